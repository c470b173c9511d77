import { Sum } from "@partita/core/internal";
import type { ClusteringPair, Overlaps } from "../pair.js";

/** The mean, over one side's clusters, of each one's best score on the other side. */
export interface SideMeans {
  /** With sizes as weights. */
  weighted: number;
  /** With equal weights. */
  macro: number;
}

export type BothSides = readonly [truth: SideMeans, found: SideMeans];

type Similarity = (shared: number, truthSize: number, foundSize: number) => number;

/** Each row's and each column's greatest similarity to a cluster that it meets; 0 if it meets none. */
export function maxima(table: Overlaps, similarity: Similarity) {
  const { offsets, columns, counts, rowSizes, columnSizes } = table;
  const ofRows = new Float64Array(rowSizes.length);
  const ofColumns = new Float64Array(columnSizes.length);
  for (let row = 0; row < rowSizes.length; row++) {
    for (let cell = offsets[row]; cell < offsets[row + 1]; cell++) {
      const column = columns[cell];
      const value = similarity(counts[cell], rowSizes[row], columnSizes[column]);
      if (value > ofRows[row]) ofRows[row] = value;
      if (value > ofColumns[column]) ofColumns[column] = value;
    }
  }
  return { ofRows, ofColumns };
}

export function total(values: Int32Array | Float64Array): number {
  const sum = new Sum();
  for (let i = 0; i < values.length; i++) sum.add(values[i]);
  return sum.value;
}

function sideMeans(best: Float64Array, sizes: Int32Array): SideMeans {
  return {
    weighted: total(best.map((score, cluster) => score * sizes[cluster])) / total(sizes),
    macro: total(best) / best.length,
  };
}

function bothSides(table: Overlaps, similarity: Similarity): BothSides {
  const { ofRows, ofColumns } = maxima(table, similarity);
  return [sideMeans(ofRows, table.rowSizes), sideMeans(ofColumns, table.columnSizes)];
}

export function bestF1s({ table }: ClusteringPair): BothSides {
  return bothSides(table, (shared, a, b) => (2 * shared) / (a + b));
}

export function bestCosines({ table }: ClusteringPair): BothSides {
  return bothSides(table, (shared, a, b) => shared / Math.sqrt(a * b));
}

/** The size of each cluster's largest intersection. */
export function largestOverlaps({ table }: ClusteringPair) {
  return maxima(table, (shared) => shared);
}

export function harmonicMean(a: number, b: number): number {
  return a + b > 0 ? (2 * a * b) / (a + b) : 0;
}
