import type { StabilityOptions } from "../options.js";
import type { Panel } from "../panel.js";
import { countEarlierClusters } from "./earlier-clusters.js";
import { emptyTally, TASK, type Tally } from "./tally.js";

/**
 * The tally for long series of few objects, without Jaccard. Since |A ∩ B| / |A| is a sum over the
 * members of B, a running total for each pair of objects gives a row's sum at a cost of |B|,
 * however long its history.
 */
export function tallyByPairs(panel: Panel, { weighting, onProgress }: StabilityOptions): Tally {
  const { object, age, firstRow, size } = panel;
  const objectCount = panel.table.objects.size;
  const tally = emptyTally(panel);
  const { sums } = tally;
  const together = new Float64Array(objectCount * objectCount);

  for (let cluster = 0; cluster < size.length; cluster++) {
    const start = firstRow[cluster];
    const end = start + size[cluster];
    for (let row = start; row < end; row++) {
      const base = object[row] * objectCount;
      const gain = (weighting ? age[row] + 1 : 1) / (end - start);
      let sum = 0;
      for (let other = start; other < end; other++) {
        sum += together[base + object[other]];
        together[base + object[other]] += gain;
      }
      sums[row] = sum;
    }
    onProgress?.(TASK, end, 2 * object.length);
  }
  countEarlierClusters(panel, tally, (rows) =>
    onProgress?.(TASK, object.length + rows, 2 * object.length),
  );
  return tally;
}
