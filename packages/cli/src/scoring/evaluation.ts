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

export function measuresOf(evaluation: Evaluation): MeasureInfo[] {
  return [...evaluation.comparisonMeasures, ...evaluation.qualityMeasures];
}
