import type { ProgressListener } from "@partita/core";
import type { Time, TimeOptions } from "@partita/core/internal";

/** Which column holds what: a key of rows that are objects, or a position from 0. */
export interface CloseColumns {
  /** Defaults to the first column that has no other role. */
  object?: string | number;
  /** Defaults to the next. */
  time?: string | number;
  /** Defaults to the next. */
  cluster?: string | number;
  /** Defaults to all the rest. */
  features?: readonly (string | number)[];
}

/** The options that every rating takes. */
export interface StabilityOptions extends TimeOptions {
  /** The columns, where they are not object, time, cluster and features in that order. */
  columns?: CloseColumns;
  /** Compares clusters by Jaccard's index, so that a merge costs as a split does. */
  jaccard?: boolean;
  /** Gives the recent past more weight than the distant past. */
  weighting?: boolean;
  /** Drops the rows before this time. */
  start?: Time;
  /** Drops the rows after this time. */
  end?: Time;
  /** Told how far long work has come. */
  onProgress?: ProgressListener;
}

/** The options of the two CLOSE scores, apart from the measure. */
export interface ScoreOptions extends StabilityOptions {
  /** Scales the score by the share of objects that are in a cluster at least once. */
  exploitationTerm?: boolean;
  /** Scales each feature to [0, 1] first, by its least and greatest value in the window. */
  normalize?: boolean;
  /** For `dbi`: which nearest neighbour's distance counts. Defaults to 2. */
  minPts?: number;
  /** Adds the intermediate results, by time and by cluster, to the score. */
  details?: boolean;
}
