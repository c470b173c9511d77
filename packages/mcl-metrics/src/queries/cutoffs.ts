import type { MclMatrix } from "@partita/core/internal";
import { valueRange } from "./column-statistics.js";

export function evenCutoffs(start: number, increment: number, count: number): Float64Array {
  return new Float64Array(count).map((_, step) => start + step * increment);
}

/** Cutoffs over the range of the weights, the first a little below the smallest. */
export function spanningCutoffs(graph: MclMatrix, count: number): Float64Array {
  const [least, most] = valueRange(graph);
  const range = most - least;
  return evenCutoffs(least - range / (10 * count), range / count, count);
}

/** Steps of 0.04 up to 1, without the redundant ones below the smallest weight. */
export function correlationCutoffs(graph: MclMatrix): Float64Array {
  const [least] = valueRange(graph);
  const increment = 0.8 / 20;
  let [start, count] = least < 0 ? [-1, 50] : [0.2, 20];
  if (start < least) {
    for (; start < least && count > 0; count--) start += increment;
    start -= increment;
    count++;
  }
  return evenCutoffs(start, increment, count);
}
