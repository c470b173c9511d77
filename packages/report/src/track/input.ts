import type { ClusteringInput } from "@partita/core";
import type { ReportInput, ReportMeasure } from "../types.js";

/** The communities of one time. */
export interface TrackSnapshot {
  /** The time, as it is to be shown. */
  time: string | number;
  /** The communities. */
  clustering: ClusteringInput;
  /** Each community's id, if it is not `{time}_{position}`. */
  ids?: readonly string[];
}

/** What happened to a community. */
export interface TrackEvents {
  /** How it came about: `birth`, `merge` and so on. */
  backward?: {
    /** The name of the event. */
    event: string;
  } | null;
  /** What became of it: `death`, `split` and so on. */
  forward?: {
    /** The name of the event. */
    event: string;
  } | null;
}

/** Communities followed over time. */
export interface TrackReportInput extends ReportInput {
  /** The snapshots, in time order. */
  snapshots: readonly TrackSnapshot[];
  /** By community id, its events. */
  events?: Readonly<Record<string, TrackEvents>>;
  /** One score for each pair of adjacent snapshots; null where it is undefined. */
  trend?: readonly (number | null)[];
  /** The measure of the trend. */
  trendMeasure?: ReportMeasure;
}
