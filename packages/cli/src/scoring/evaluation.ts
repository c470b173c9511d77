import type { Comparison } from "@partita/compare";
import type { Graph, MeasureInfo, NodePolicy, Scores } from "@partita/core";
import type { NamedClustering } from "@partita/io";
import type { QualityResult } from "@partita/quality";

/** One found clustering, with its scores against the truth and on the graph together. */
export interface Scored extends NamedClustering, Scores {
  comparison?: Comparison;
  quality?: QualityResult;
}

/** What `evaluate`, `compare` and `quality` work out, before it is printed or drawn. */
export interface Evaluation {
  truth?: NamedClustering;
  graph?: { name: string; graph: Graph };
  policy: NodePolicy;
  overlap: "keep" | "drop";
  /** Whether the measures were left to Partita to choose. */
  defaulted: boolean;
  comparisonMeasures: readonly MeasureInfo[];
  qualityMeasures: readonly MeasureInfo[];
  results: readonly Scored[];
}

/** A listing takes an object for each cluster, and more than this could fill Node's default heap. */
export const MOST_LISTED = 2_000_000;

/** How many clusters `--matches` and `--per-cluster` would list. */
export function listedClusters(found: readonly NamedClustering[], truth?: NamedClustering) {
  return {
    matches: found.length * (truth?.clustering.clusterCount ?? 0),
    perCluster: found.reduce((sum, { clustering }) => sum + clustering.clusterCount, 0),
  };
}

export function measuresOf(evaluation: Evaluation): MeasureInfo[] {
  return [...evaluation.comparisonMeasures, ...evaluation.qualityMeasures];
}
