import type { BenchReportInput } from "./bench/input.js";
import type { CloseReportInput } from "./close/input.js";
import type { EvaluationReportInput } from "./evaluation/input.js";
import type { MatrixReportInput } from "./matrix/input.js";
import { render, tag, type Content } from "./page/markup.js";
import type { SweepReportInput } from "./sweep/input.js";
import type { TrackReportInput } from "./track/input.js";

function tablePage(title: string, rows: readonly (readonly Content[])[]): string {
  const cells = rows.map((row) =>
    tag(
      "tr",
      {},
      row.map((cell) => tag("td", {}, cell)),
    ),
  );
  const body = [tag("title", {}, title), tag("h1", {}, title), tag("table", {}, cells)];
  return `<!doctype html><meta charset="utf-8">${render(body)}\n`;
}

/** A page of scored clusterings. */
export function evaluationReport({ title, measures, results }: EvaluationReportInput): string {
  const ids = measures.map(({ id }) => id);
  const rows = results.map(({ name, scores }) => [name, ...ids.map((id) => scores[id])]);
  return tablePage(title ?? "Evaluation", [["", ...ids], ...rows]);
}

/** A page of pairwise scores. */
export function matrixReport({ title, names, matrices }: MatrixReportInput): string {
  const rows = matrices.flatMap(({ measure, values }) => [
    [measure.id, ...names],
    ...values.map((row, i) => [names[i], ...row]),
  ]);
  return tablePage(title ?? "Agreement", rows);
}

/** A page of communities over time. */
export function trackReport({ title, snapshots, trend }: TrackReportInput): string {
  const rows = snapshots.map(({ time }, i) => [time, trend?.[i - 1]]);
  return tablePage(title ?? "Communities over time", [["time", "trend"], ...rows]);
}

/** A page of CLOSE ratings. */
export function closeReport({ title, results }: CloseReportInput): string {
  const rows = results.map(({ name, score, stability }) => [name, score, stability]);
  return tablePage(title ?? "CLOSE", [["", "score", "stability"], ...rows]);
}

/** A page of benchmark results. */
export function benchReport({ title, scores }: BenchReportInput): string {
  const rows = scores.map((score) => [score.algorithm, score.network, score.measure, score.mean]);
  return tablePage(title ?? "Benchmark", [["algorithm", "network", "measure", "mean"], ...rows]);
}

/** A page of a threshold sweep. */
export function sweepReport({ title, steps }: SweepReportInput): string {
  const rows = steps.map(({ cutoff, largest, singletons }) => [cutoff, largest, singletons]);
  return tablePage(title ?? "Sweep", [["cutoff", "largest", "singletons"], ...rows]);
}
