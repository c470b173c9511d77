import { plural } from "@partita/core/internal";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileSafe, taskName } from "../plan/task-name.js";
import { backUp } from "../store/backup.js";
import { readIfThere, readOwnJson, writeWhole } from "../store/files.js";
import type { Layout } from "../store/layout.js";
import type { PlanRecord } from "../store/records.js";
import { groupsOf } from "./aggregate.js";
import {
  extensionOf,
  rcpFile,
  resourceBlocks,
  scoreBlocks,
  scoreFile,
  type Block,
} from "./pycabem-files.js";
import { tidyFiles } from "./tidy.js";
import type { BenchmarkResults, RunResult } from "./types.js";

/** Adds each block to its file under the time, unless the file already ends with it. */
export function appendBlocks(folder: string, blocks: readonly Block[]): void {
  const time = `${new Date().toISOString().replace("T", " ").slice(0, -1)}000`;
  for (const { file, stampEnd, body } of blocks) {
    const before = readIfThere(join(folder, file)) ?? "";
    if (before.endsWith(`${stampEnd}\n${body}`)) continue;
    writeWhole(join(folder, file), `${before}${before && "\n"}# --- ${time}${stampEnd}\n${body}`);
  }
}

function* algorithmFiles(
  runs: readonly RunResult[],
  measures: readonly string[],
): Iterable<[string, string]> {
  const folder = fileSafe(runs[0].algorithm);
  yield [
    `${folder}.rcp`,
    rcpFile(runs.flatMap(({ usage, ...run }) => (usage ? [{ ...run, usage }] : []))),
  ];
  for (const measure of measures) {
    const extension = extensionOf(measure);
    const scored = runs.filter((run) => run.measures.includes(measure));
    const nameOf = (run: RunResult) => taskName({ ...run, shuffle: undefined });
    for (const shuffles of groupsOf(scored, nameOf)) {
      yield [
        `${folder}/${extension}/${nameOf(shuffles[0])}.${extension}`,
        scoreFile(measure, shuffles),
      ];
    }
    const costs = scored.flatMap(({ task, scoringUsage: { [measure]: usage } }) =>
      usage ? [{ task, usage, exitCode: 0, signal: null }] : [],
    );
    if (costs.length > 0) yield [`${folder}/${extension}.rcp`, rcpFile(costs)];
  }
}

/** Writes the `results` folder. A file there that we did not write is moved to a backup first. */
export async function exportResults(
  layout: Layout,
  results: BenchmarkResults,
  { paths }: PlanRecord,
  onNotice: (message: string) => void,
): Promise<void> {
  const measures = results.measures.map(({ id }) => id);
  const files = new Map([
    ...groupsOf(results.runs, (run) => run.algorithm).flatMap((runs) => [
      ...algorithmFiles(runs, measures),
    ]),
    ...tidyFiles(results),
    ["results.json", `${JSON.stringify(results, null, 1)}\n`],
  ]);
  if (paths.length > 0) {
    const rows = paths.map(({ id, path }) => `${id}\t${path.replace(/[\t\r\n]/g, " ")}\n`);
    files.set("path_ids.map", `# id\tpath\n${rows.join("")}`);
  }

  const pathOf = (name: string) => join(layout.results, name);
  const ours = new Set(readOwnJson<string[]>(layout.exported));
  const changed = [...files].filter(([name, text]) => readIfThere(pathOf(name)) !== text);
  const foreign = changed
    .filter(([name]) => !ours.has(name))
    .map(([name]) => pathOf(name))
    .filter(existsSync);
  if (foreign.length > 0) {
    const archive = await backUp(foreign, layout.backup, "exports");
    onNotice(
      `Moved ${plural(foreign.length, "file")} that another program left in results/ to ${archive}.`,
    );
  }
  writeWhole(layout.exported, JSON.stringify([...new Set([...ours, ...files.keys()])]));
  for (const [name, text] of changed) writeWhole(pathOf(name), text);

  const summaries = groupsOf(results.summary, (row) => row.measure);
  appendBlocks(
    layout.results,
    summaries.flatMap((rows) => scoreBlocks(rows[0].measure, rows)),
  );
  if (results.resources.length > 0) appendBlocks(layout.results, resourceBlocks(results.resources));
}
