import type { ReportInput, ReportMeasure } from "../types.js";

/** A network of a benchmark, all its instances and shuffles taken together. */
export interface BenchNetwork {
  /** The name that scores and jobs refer to. */
  name: string;
  /** Its number of nodes (the mean over instances). */
  nodes?: number;
  /** Its number of edges (the mean over instances). */
  edges?: number;
  /** The share of a node's links that leave its communities: LFR's `mut`. */
  mixing?: number;
  /**
   * Names the networks that differ in mixing alone, such as `N 1000, k 20`; each such family gets
   * its own chart. Defaults to the number of nodes.
   */
  family?: string;
}

/** One algorithm's scores by one measure on one network, aggregated. */
export interface BenchScore {
  /** The algorithm's name. */
  algorithm: string;
  /** The network's name. */
  network: string;
  /** The measure's id. */
  measure: string;
  /** The mean over instances and shuffles, or null if no run gave a score. */
  mean: number | null;
  /** The sample standard deviation. */
  sd?: number | null;
  /** The least score. */
  min?: number | null;
  /** The greatest score. */
  max?: number | null;
  /** The number of scores. */
  count?: number;
  /** The algorithm's setting that was kept, such as `k4`. */
  params?: string;
}

/** One job of a benchmark. */
export interface BenchJob {
  /** The algorithm's name; empty for a job that made a network. */
  algorithm: string;
  /** The network's name. */
  network: string;
  /** `ok`, or how it failed: `crashed`, `timeout`, `out of memory`, `skipped` and so on. */
  status: string;
  /** What the job did. Only `run` jobs, the default, count towards time and memory. */
  stage?: string;
  /** Its full name, with instance, setting and shuffle. */
  task?: string;
  /** The wall-clock time. */
  seconds?: number | null;
  /** The peak resident memory, in mebibytes. */
  memoryMb?: number | null;
  /** Why it failed. */
  detail?: string;
}

/** The results of a benchmark. */
export interface BenchReportInput extends ReportInput {
  /** The measures. The first gives the page its answer. */
  measures: readonly ReportMeasure[];
  /** The networks. */
  networks: readonly BenchNetwork[];
  /** The aggregated scores. */
  scores: readonly BenchScore[];
  /** Every run of an algorithm, and any other job that failed. */
  jobs: readonly BenchJob[];
  /** Whether levels and settings were chosen by the score itself, making it an upper bound. */
  upperBound?: boolean;
}
