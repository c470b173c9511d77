import {
  PartitaError,
  toClustering,
  toGraph,
  type ClusteredGraph,
  type ClusteringInput,
  type GraphInput,
  type MeasureInfo,
} from "@partita/core";
import { layOnGraph, quote, valueOrNull } from "@partita/core/internal";
import type { QualityFunction, QualityMeasure, ScoreOptions } from "./types.js";

export function prepare(
  graph: GraphInput,
  clustering: ClusteringInput,
  options: ScoreOptions,
): ClusteredGraph {
  const { resolution = 1 } = options;
  if (!(Number.isFinite(resolution) && resolution >= 0)) {
    throw new PartitaError(`The resolution is ${resolution}.`, {
      kind: "usage",
      hint: "Give a finite number, 0 or more.",
    });
  }
  return layOnGraph(toGraph(graph, options), toClustering(clustering, options), resolution);
}

/** Why a measure cannot be applied at all, if it cannot. */
export function refusal(measure: MeasureInfo, input: ClusteredGraph): PartitaError | undefined {
  if (measure.accepts === "covers" || input.membership.labels) return undefined;
  const node = quote(input.graph.nodes.idAt(input.membership.firstOverlap()));
  return new PartitaError(
    `${measure.id} needs a partition, but node ${node} is in several clusters.`,
    {
      hint: "Use a measure that allows overlap, such as modularity, modularity-overlap or conductance.",
    },
  );
}

export function asFunction(measure: QualityMeasure): QualityFunction {
  return (graph, clustering, options = {}) => {
    const input = prepare(graph, clustering, options);
    const error = refusal(measure, input);
    if (error) throw error;
    return valueOrNull(measure.compute(input, options.onProgress));
  };
}
