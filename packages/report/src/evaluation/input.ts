import type { ClusteringInput, GraphInput, NodePolicy } from "@partita/core";
import type { ReportInput, ReportMeasure } from "../types.js";

/** The value of some measures on each cluster of one clustering. */
export interface PerClusterScores {
  /** Each cluster's name. */
  names: readonly string[];
  /** Each cluster's number of nodes. */
  sizes: ArrayLike<number>;
  /** By measure id, each cluster's value: `null` or `NaN` where it is undefined. */
  values: Readonly<Record<string, ArrayLike<number | null>>>;
}

/** One found clustering and its scores. */
export interface EvaluatedClustering {
  /** What to call it. */
  name: string;
  /** By measure id: the score, or null where it is undefined. */
  scores: Readonly<Record<string, number | null>>;
  /** By measure id: the reason for a null score. */
  undefined?: Readonly<Record<string, string>>;
  /** The clustering itself. Without it the page shows only its scores. */
  clustering?: ClusteringInput;
  /** The quality of each of its clusters. */
  perCluster?: PerClusterScores;
}

/** Clusterings scored against a ground truth, on their graph, or both. */
export interface EvaluationReportInput extends ReportInput {
  /** The columns of the table of scores. The first with a better direction ranks the results. */
  measures: readonly ReportMeasure[];
  /** The found clusterings. */
  results: readonly EvaluatedClustering[];
  /** The ground truth. */
  truth?: ClusteringInput;
  /** What to call the ground truth. */
  truthName?: string;
  /** The graph that was clustered. */
  graph?: GraphInput;
  /** What to call the graph. */
  graphName?: string;
  /** Which nodes the scores were computed on, so that the charts show the same. Default `known`. */
  nodes?: NodePolicy;
  /** Whether the scores left out the nodes that are in several clusters. Default `keep`. */
  overlap?: "keep" | "drop";
}
