import type { Panel } from "../panel.js";

/** What a cluster's stability is made from. */
export interface Tally {
  /** By row: the sum of p(A, B) over its object's earlier clusters, each times its weight. */
  readonly sums: Float64Array;
  /** By cluster: the number of earlier clusters that share an object with it. */
  readonly earlierClusters: Int32Array;
  /** By cluster: the number of distinct times of those. */
  readonly earlierTimes: Int32Array;
}

export function emptyTally({ object, size }: Panel): Tally {
  return {
    sums: new Float64Array(object.length),
    earlierClusters: new Int32Array(size.length),
    earlierTimes: new Int32Array(size.length),
  };
}

export const TASK = "rating stability";
