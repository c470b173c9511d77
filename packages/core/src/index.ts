/**
 * The types that every Partita package shares, and the way from plain data to them.
 * @module
 */
export type { NodeCounts, NodePolicy } from "./align.js";
export type { ClusteredGraph, GraphNodeCounts } from "./clustered-graph.js";
export { Clustering } from "./clustering.js";
export { PartitaError, type ErrorDetails, type ErrorKind } from "./errors.js";
export { Graph } from "./graph.js";
export type { NodeId } from "./ids.js";
export type { Measure, MeasureInfo, NoScore, ProgressListener, Score, Scores } from "./measure.js";
export {
  toClustering,
  type AttributeClustering,
  type ClusteringInput,
  type ClusteringOptions,
  type Label,
} from "./to-clustering.js";
export { toGraph, type EdgeInput, type GraphInput, type GraphOptions } from "./to-graph.js";
