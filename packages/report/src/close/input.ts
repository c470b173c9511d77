import type { ReportInput } from "../types.js";

/** CLOSE's rating of one cluster at one time. */
export interface RatedCluster {
  /** Its time, as in {@link RatedClustering.times}. */
  time: string | number;
  /** Its label at that time. */
  cluster: string | number;
  /** Its number of objects. */
  size: number;
  /** Its over-time stability, or null if it is unrated. */
  stability: number | null;
  /** Its quality q: an error, so lower is better. */
  quality?: number | null;
}

/** How steadily one object stays with its peers. */
export interface RatedObject {
  /** The object's id. */
  object: string | number;
  /** The mean of its ratings over time, or null if it has none. */
  stability: number | null;
  /** Its rating at each of {@link RatedClustering.times}: `null` or `NaN` where it has none. */
  ratings?: ArrayLike<number | null>;
}

/** One clustering over time, rated by CLOSE. */
export interface RatedClustering {
  /** What to call it. */
  name: string;
  /** The CLOSE score. */
  score: number;
  /** The mean stability. */
  stability: number | null;
  /** The mean quality. */
  quality: number | null;
  /** The factor that penalises having few clusters for the number of times. */
  preFactor: number | null;
  /** The times, in order, as they are to be shown. */
  times: readonly (string | number)[];
  /** Every cluster of every time. */
  clusters: readonly RatedCluster[];
  /** Every object, in any order. It is read once, so a generator will do. */
  objects: Iterable<RatedObject>;
}

/** Clusterings over time, rated by CLOSE. */
export interface CloseReportInput extends ReportInput {
  /** The rated clusterings. */
  results: readonly RatedClustering[];
  /** The measure of quality, such as `mae`. Only with `exploit` is a higher quality better. */
  measure?: string;
}
