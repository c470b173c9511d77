/**
 * Results as self-contained HTML pages, with charts that can be saved as SVG.
 * @module
 */
export type { BenchJob, BenchNetwork, BenchReportInput, BenchScore } from "./bench/input.js";
export type {
  CloseReportInput,
  RatedCluster,
  RatedClustering,
  RatedObject,
} from "./close/input.js";
export type {
  EvaluatedClustering,
  EvaluationReportInput,
  PerClusterScores,
} from "./evaluation/input.js";
export * from "./first.js";
export type { MatrixReportInput, ScoreMatrix } from "./matrix/input.js";
export type { SweepReportInput, SweepStep } from "./sweep/input.js";
export type { TrackEvents, TrackReportInput, TrackSnapshot } from "./track/input.js";
export type { ReportInput, ReportMeasure } from "./types.js";
