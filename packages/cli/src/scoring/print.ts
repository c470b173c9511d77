import { notice } from "../shell/messages.js";
import { printResult } from "../shell/output.js";
import type { Cell, Table } from "../shell/tables.js";
import { bestOf } from "./best.js";
import { detailTables } from "./details.js";
import { measuresOf, type Evaluation, type Scored } from "./evaluation.js";
import { caveats, describeClustering, describeGraph, verdicts } from "./notes.js";
import type { ScoringOptions } from "./options.js";

/** With more measures than this a table reads better with one measure a row. */
const MOST_COLUMNS = 8;

export async function printEvaluation(evaluation: Evaluation, options: ScoringOptions) {
  await printResult(
    {
      json: () => ({
        formatVersion: 1,
        results: evaluation.results.map((result) => resultJson(result, options)),
      }),
      tables: (forPeople) => [
        scoreTable(evaluation, forPeople),
        ...detailTables(evaluation, options),
      ],
    },
    options,
  );
  if (options.report === undefined) return;
  const { writeEvaluationReport } = await import("../report/evaluation.js");
  await writeEvaluationReport(options.report, evaluation);
  notice(`Wrote ${options.report}.`);
}

function resultJson(result: Scored, options: ScoringOptions) {
  const { name, clustering, scores, comparison, quality } = result;
  const onGraph = quality && {
    ...quality.nodes,
    compared: quality.nodes.found - quality.nodes.notInGraph,
  };
  return {
    name,
    scores,
    undefined: result.undefined,
    nodes: { ...onGraph, ...comparison?.nodes },
    clusters: clustering.clusterCount,
    overlapping: clustering.overlapping,
    warnings: [...(comparison?.warnings ?? []), ...(quality?.warnings ?? [])],
    standardErrors: comparison?.standardErrors,
    spread: quality?.spread,
    matches: comparison?.matches,
    perCluster: options.perCluster ? quality?.perCluster : undefined,
    perNode: comparison?.perNode,
  };
}

function scoreTable(evaluation: Evaluation, forPeople: boolean): Table {
  const { results, truth, graph } = evaluation;
  const columns: [string, Cell[]][] = [
    ["clustering", results.map(({ name }) => name)],
    ["clusters", results.map(({ clustering }) => ({ count: clustering.clusterCount }))],
  ];
  const nodes = results.flatMap(({ comparison }) => comparison?.nodes ?? []);
  const unequal = nodes.some(({ compared }) => compared !== nodes[0].compared);
  if (truth && (unequal || !forPeople)) {
    columns.push(["compared", nodes.map(({ compared }) => ({ count: compared }))]);
  }
  const measures = measuresOf(evaluation);
  for (const { id, better } of measures) {
    const scores = results.map((result) => result.scores[id]);
    const best = bestOf(scores, better);
    columns.push([id, scores.map((s, i) => (s !== null && best.includes(i) ? { best: s } : s))]);
  }

  const sideways = forPeople && measures.length > Math.max(MOST_COLUMNS, results.length);
  const about = [
    truth && `Truth: ${truth.name} (${describeClustering(truth.clustering)})`,
    graph && `Graph: ${graph.name} (${describeGraph(graph.graph)})`,
  ];
  return {
    title: about.filter(Boolean).join("\n"),
    header: sideways ? ["", ...results.map(({ name }) => name)] : columns.map(([name]) => name),
    rows: sideways
      ? columns.slice(1).map(([name, cells]) => [name, ...cells])
      : results.map((_, i) => columns.map(([, cells]) => cells[i])),
    notes: [...verdicts(evaluation), ...caveats(evaluation)],
  };
}
