import { formatFixed } from "@partita/io/internal";
import { inflate, meanOver, withLoops } from "@partita/mcl-metrics/internal";
import { loadLevels, requirePartition } from "../../mcl/cluster-input.js";
import { badValue, type Flags } from "../../mcl/flags.js";
import { transformOf } from "../../mcl/graph-input.js";
import type { Mode } from "../../mcl/modes.js";
import { inTurn, written, type Chunks } from "../../mcl/outputs.js";
import { efficienciesOf, isScored, type Scoring } from "../../mcl/threads/node-ranges.js";
import { Team } from "../../mcl/threads/team.js";
import { writeOutput } from "../../shell/output.js";
import { loadScored, preparedForInfo, SCORING_FLAGS, treeReport } from "./scoring.js";

export const info2: Mode = {
  summary: "the efficiency of clusterings, as a whole or node by node",
  files: "GRAPH CLUSTERING...",
  flags: {
    "--list": "print each node's efficiency instead of the mean",
    ...SCORING_FLAGS,
    "-t <n>": "the number of threads",
    "-J <n>": "the number of jobs that share the nodes; implies --list",
    "-j <i>": "which of those jobs this is, from 0",
  },
  run,
};

function shardOf(flags: Flags): Scoring["shard"] {
  const jobs = flags.whole("-J", 1) ?? 1;
  const job = flags.whole("-j") ?? 0;
  if (job < jobs) return { job, jobs, run: flags.whole("-t") || 1 };
  throw badValue("-j", String(job), `Jobs count from 0 and must be below -J, which is ${jobs}.`);
}

function* nodeList(scores: Float32Array): Chunks {
  yield* written(scores.length, (out, node) =>
    out.text(node > 0 ? "\t" : "").fixed(scores[node], 4),
  );
  yield "\n";
}

async function run(flags: Flags): Promise<void> {
  const transform = transformOf(flags);
  const power = flags.number("-pi") ?? -1;
  const addLoops = power < 0 && !flags.has("-tf");
  const scoring = { addLoops, ceiling: flags.limit("-cl-ceil"), shard: shardOf(flags) };
  const team = new Team(flags.whole("-t"));
  const { matrix, known, paths } = await loadScored(flags, team);
  const looped = addLoops ? matrix : withLoops(matrix);
  const graph = transform(power < 0 ? looped : inflate(looped, power));

  const parts: Chunks[] = [];
  for (const path of paths) {
    if (path === "--") parts.push(["\n"]);
    for (const level of path === "--"
      ? []
      : await loadLevels(path, known, flags.limit("-cat-max"))) {
      const partition = requirePartition(level, { missingAllowed: true });
      const scores = efficienciesOf(graph, partition, scoring, team);
      if (flags.has("--list") || scoring.shard.jobs > 1) parts.push(nodeList(scores));
      else parts.push([`${formatFixed(meanOver(scores, isScored(partition, scoring)), 4)}\n`]);
    }
  }
  const tree = flags.text("-cl-tree");
  if (tree !== undefined) {
    parts.push(await treeReport(tree, preparedForInfo(flags, transform(matrix)), known, flags));
  }
  await writeOutput(flags.text("-o"), inTurn(parts));
}
