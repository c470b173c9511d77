import type { StabilityOptions } from "../options.js";
import type { Panel } from "../panel.js";
import { tallyByHistories } from "./by-histories.js";
import { tallyByPairs } from "./by-pairs.js";
import { widestTime } from "./earlier-clusters.js";

/** These keep the tally by pairs under 200 MB. */
const MAX_PAIRED_OBJECTS = 4096;
const MAX_LANE_ENTRIES = 2 ** 24;
/** Shorter series are cheap either way. */
const MIN_PAIRED_TIMES = 64;

/** The ratings of a panel. NaN marks what has none. */
export interface Stability {
  readonly ofRow: Float64Array;
  readonly ofCluster: Float64Array;
  readonly meanRowRating: Float64Array;
  readonly earlierClusters: Int32Array;
  readonly earlierTimes: Int32Array;
}

export function rateStability(
  panel: Panel,
  options: StabilityOptions,
  tallyOf = !options.jaccard && pairsPay(panel) ? tallyByPairs : tallyByHistories,
): Stability {
  const { age, firstRow, size, timeOfCluster } = panel;
  const { sums, earlierClusters, earlierTimes } = tallyOf(panel, options);
  const ofRow = new Float64Array(age.length).fill(NaN);
  const ofCluster = new Float64Array(size.length);
  const meanRowRating = new Float64Array(size.length);
  for (let cluster = 0; cluster < size.length; cluster++) {
    let total = 0;
    let rated = 0;
    for (let row = firstRow[cluster], end = row + size[cluster]; row < end; row++) {
      const k = age[row];
      if (k === 0) continue;
      // Rounding can carry a sum of shares just past its bound.
      total += ofRow[row] = Math.min(1, sums[row] / (options.weighting ? (k * (k + 1)) / 2 : k));
      rated++;
    }
    meanRowRating[cluster] = total / rated;
    const share = earlierTimes[cluster] / earlierClusters[cluster];
    ofCluster[cluster] = timeOfCluster[cluster] === 0 ? 1 : meanRowRating[cluster] * share;
  }
  return { ofRow, ofCluster, meanRowRating, earlierClusters, earlierTimes };
}

function pairsPay(panel: Panel): boolean {
  const { table, times, size, age } = panel;
  if (table.objects.size > MAX_PAIRED_OBJECTS || times.length < MIN_PAIRED_TIMES) return false;
  if (widestTime(panel) * (size.length + times.length) > MAX_LANE_ENTRIES) return false;
  const pairs = size.reduce((sum, members) => sum + members * members, 0);
  return pairs < 2 * age.reduce((sum, rows) => sum + rows, 0);
}
