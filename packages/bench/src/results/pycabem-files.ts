// The text files of PyCABeM's `results` folder.
import { constants } from "node:os";
import { fileSafe, naturalOrder } from "../plan/task-name.js";
import { groupsOf } from "./aggregate.js";
import { cpuOf } from "./resources.js";
import type { JobResult, ResourceSummary, RunResult, ScoreSummary, Usage } from "./types.js";

const MEBIBYTE = 2 ** 20;
/** Measure id, PyCABeM's extension, and the heading of its files. */
const PYCABEM_MEASURES = [
  ["modularity", "mod", "Q"],
  ["gnmi", "nmi", "NMI"],
  ["onmi-sum", "nmi_s", "NMI_s"],
];

/** PyCABeM's `nmi` is our `gnmi`, so our `nmi` needs another name. */
export function extensionOf(measure: string): string {
  return (
    PYCABEM_MEASURES.find(([id]) => id === measure)?.[1] ??
    (measure === "nmi" ? "nmi-mean" : measure)
  );
}

export function measureOfExtension(extension: string): string {
  const id = PYCABEM_MEASURES.find(([, known]) => known === extension)?.[0];
  return id ?? (extension === "nmi-mean" ? "nmi" : extension);
}

export const NO_SCORE = "# no score";

const lines = (rows: readonly string[]) => rows.map((row) => `${row}\n`).join("");
const fixed = (value: number | null | undefined, digits: number, absent = "nan") =>
  value?.toFixed(digits) ?? absent;
const significant = (value: number | null) =>
  value === null ? "None" : String(Number(value.toPrecision(6)));

/** One instance and setting, all its shuffles. Values are in full, so that re-aggregating loses nothing. */
export function scoreFile(measure: string, runs: readonly RunResult[]): string {
  const heading = PYCABEM_MEASURES.find(([id]) => id === measure)?.[2] ?? measure;
  const rows = runs.flatMap(({ levels, shuffle }) => {
    const suffix = shuffle ? `/${shuffle}` : "";
    const scored = levels.filter(({ scores }) => scores[measure] != null);
    if (scored.length === 0) return [`${NO_SCORE}\t/${shuffle}`];
    return scored.map(({ level, scores }) => `${scores[measure]}\t${level}${suffix}`);
  });
  return lines([`# ${heading}\tlevel[/shuffle]`, ...rows]);
}

type Costed = Pick<JobResult, "exitCode" | "signal"> & { usage: Usage; task: string };

/** As Clubmark writes it, with the exit status: negative for the signal that ended a run. */
export function rcpFile(runs: readonly Costed[]): string {
  const header =
    "# ExecTime(sec)\tCPU_time(sec)\tCPU_usr(sec)\tCPU_kern(sec)\tRSS_RAM_peak(Mb)\tRcode\tTaskName";
  const rows = runs.map(({ usage, exitCode, signal, task }) => {
    const times = [usage.wall, cpuOf(usage), usage.user, usage.system].map((seconds) =>
      fixed(seconds, 6),
    );
    const code = exitCode ?? -(constants.signals[signal as NodeJS.Signals] ?? 1);
    return [...times, fixed(usage.peakMemory && usage.peakMemory / MEBIBYTE, 3), code, task].join(
      "\t",
    );
  });
  return lines([header, ...rows]);
}

interface Cell {
  network: string;
  algorithm: string;
}

function byNetwork<T extends Cell>(cells: readonly T[]): T[][] {
  const order = (a: string, b: string) => naturalOrder(fileSafe(a), fileSafe(b));
  const sorted = cells.toSorted(
    (a, b) => order(a.network, b.network) || order(a.algorithm, b.algorithm),
  );
  return groupsOf(sorted, (cell) => cell.network);
}

function table<T extends Cell>(cells: readonly T[], text: (cell: T) => string): string {
  const algorithms = [...new Set(cells.map((cell) => fileSafe(cell.algorithm)))].sort(naturalOrder);
  const rows = byNetwork(cells).map((row) => {
    const texts = new Map(row.map((cell) => [fileSafe(cell.algorithm), text(cell)]));
    return [fileSafe(row[0].network), ...algorithms.map((name) => texts.get(name) ?? "")];
  });
  return lines([["# <network>", ...algorithms], ...rows].map((row) => row.join("\t")));
}

function listing<T extends Cell>(cells: readonly T[], text: (cell: T) => string): string {
  const rows = byNetwork(cells).flatMap((row) => [
    fileSafe(row[0].network),
    ...row.map((cell) => `\t${fileSafe(cell.algorithm)}${text(cell)}`),
  ]);
  return lines(rows);
}

/** One aggregation, to be added to a file under a time stamp. */
export interface Block {
  file: string;
  /** What follows the time in the stamp. */
  stampEnd: string;
  body: string;
}

const LEGEND = [
  "# <network>",
  "#\t<algorithm> (!<params>)>\tQ: mean (min .. max), s: sample standard deviation, count: scores, fails: runs without one,",
  "#\td(shuf): widest range over the shuffles of an instance, s(shuf): mean standard deviation over them,",
  "#\tcount(shuf): scores, fails(shuf): instances without any",
];

export function scoreBlocks(measure: string, summaries: readonly ScoreSummary[]): Block[] {
  const extended = (cell: ScoreSummary) => {
    const [mean, min, max] = [cell.mean, cell.min, cell.max].map((value) =>
      fixed(value, 6, "None"),
    );
    return [
      `${cell.params && ` (!${cell.params})`}>\tQ: ${mean} (${min} .. ${max})`,
      `s: ${significant(cell.sd)}, count: ${cell.count}, fails: ${cell.fails}`,
      `d(shuf): ${significant(cell.shuffleRange)}, s(shuf): ${significant(cell.shuffleSd)}`,
      `count(shuf): ${cell.count}, fails(shuf): ${cell.failedInstances}`,
    ].join(", ");
  };
  const name = extensionOf(measure);
  return [
    {
      file: `${name}.res`,
      stampEnd: ", output:  Q_avg",
      body: table(summaries, ({ mean }) => fixed(mean, 6, "")),
    },
    { file: `${name}.resx`, stampEnd: " ---", body: lines(LEGEND) + listing(summaries, extended) },
  ];
}

export function resourceBlocks(summaries: readonly ResourceSummary[]): Block[] {
  const figures = [
    { name: "exectime", field: "wall", cell: "total", unit: 1 },
    { name: "cputime", field: "cpu", cell: "total", unit: 1 },
    { name: "rssmem", field: "memory", cell: "mean", unit: MEBIBYTE },
  ] as const;
  return figures.flatMap(({ name, field, cell, unit }) => {
    const text = (summary: ResourceSummary, part: typeof cell | "min" | "max", absent = "None") =>
      fixed(summary[field] && summary[field][part] / unit, 3, absent);
    const extended = (s: ResourceSummary) =>
      `>\ttotal: ${text(s, cell)}, per_item: ${text(s, "mean")} (${text(s, "min")} .. ${text(s, "max")})`;
    return [
      { file: `${name}.res`, stampEnd: " ---", body: table(summaries, (s) => text(s, cell, "")) },
      { file: `${name}.resx`, stampEnd: " ---", body: listing(summaries, extended) },
    ];
  });
}
