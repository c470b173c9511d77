import type { OverlapTable } from "@partita/core/internal";
import { sumOfSquares } from "../scoring/summary.js";

/** A distance between two partitions, as the sum of each one's distance to their meet. */
export interface SplitDistance {
  /** The whole distance. */
  total: number;
  /** From the first partition to the meet: 0 if the first refines the second. */
  first: number;
  /** From the second partition to the meet: 0 if the second refines the first. */
  second: number;
}

function split(first: number, second: number): SplitDistance {
  return { total: first + second, first, second };
}

const total = (numbers: Int32Array) => numbers.reduce((sum, number) => sum + number, 0);

export function splitJoin(table: OverlapTable): SplitDistance {
  const { offsets, columns, counts, rowSizes, columnSizes } = table;
  const largestInRow = new Int32Array(rowSizes.length);
  const largestInColumn = new Int32Array(columnSizes.length);
  for (let row = 0; row < rowSizes.length; row++) {
    for (let cell = offsets[row]; cell < offsets[row + 1]; cell++) {
      largestInRow[row] = Math.max(largestInRow[row], counts[cell]);
      largestInColumn[columns[cell]] = Math.max(largestInColumn[columns[cell]], counts[cell]);
    }
  }
  const nodeCount = total(rowSizes);
  return split(nodeCount - total(largestInRow), nodeCount - total(largestInColumn));
}

export function variationOfInformation(table: OverlapTable): SplitDistance {
  const { offsets, columns, counts, rowSizes, columnSizes } = table;
  let first = 0;
  let second = 0;
  for (let row = 0; row < rowSizes.length; row++) {
    for (let cell = offsets[row]; cell < offsets[row + 1]; cell++) {
      first += counts[cell] * Math.log(rowSizes[row] / counts[cell]);
      second += counts[cell] * Math.log(columnSizes[columns[cell]] / counts[cell]);
    }
  }
  const nodeCount = Math.max(total(rowSizes), 1);
  return split(first / nodeCount, second / nodeCount);
}

export function mirkin({ counts, rowSizes, columnSizes }: OverlapTable): SplitDistance {
  const common = sumOfSquares(counts);
  return split(sumOfSquares(rowSizes) - common, sumOfSquares(columnSizes) - common);
}

/** The Rand, Jaccard and adjusted Rand indices. Each is 1 where its formula gives 0/0. */
export function pairIndices({ counts, rowSizes, columnSizes }: OverlapTable) {
  const nodeCount = total(rowSizes);
  const pairsIn = (sizes: Int32Array) => (sumOfSquares(sizes) - nodeCount) / 2;
  const [first, second, both] = [rowSizes, columnSizes, counts].map(pairsIn);
  if (first === both && second === both) return { rand: 1, jaccard: 1, adjustedRand: 1 };
  const all = (nodeCount * (nodeCount - 1)) / 2;
  const byChance = (first * second) / all;
  return {
    rand: (all - first - second + 2 * both) / all,
    jaccard: both / (first + second - both),
    adjustedRand: (both - byChance) / ((first + second) / 2 - byChance),
  };
}
