/**
 * CLOSE: how stable the clusterings of a set of time series are over time.
 * @module
 */
export type { Time, TimeOptions, TimeTable } from "@partita/core/internal";
export type { CloseColumns, ScoreOptions, StabilityOptions } from "./options.js";
export type { ClusterMeasureName } from "./quality/measures.js";
export {
  rateClustering,
  rateClusters,
  rateObjects,
  rateRows,
  rateTimeClustering,
  type CloseOptions,
  type TimeCloseOptions,
} from "./rate.js";
export type { CloseScore, ClusterRating, ObjectRating, RowRating, TimeRating } from "./results.js";
export type { CloseInput } from "./rows.js";
