import type { ClusteringPair } from "../pair.js";

/** For each cluster of one side, taken as a yes/no variable over the nodes, in bits. */
export interface ClusterEntropies {
  own: Float64Array;
  /** Given the other side's most telling cluster, among those more like it than like its complement. */
  conditional: Float64Array;
}

export interface CoverEntropies {
  truth: ClusterEntropies;
  found: ClusterEntropies;
  /** Whether each cluster of either side is also a cluster of the other. */
  equal: boolean;
}

export function coverEntropies({ table, nodeCount: n }: ClusteringPair): CoverEntropies {
  const { offsets, columns, counts, rowSizes, columnSizes } = table;
  const known = new Float64Array(n + 1);
  const h = (count: number) => count && (known[count] ||= (count / n) * Math.log2(n / count));
  const [truth, found] = [rowSizes, columnSizes].map((sizes) => {
    const own = new Float64Array(sizes.length);
    for (let i = 0; i < own.length; i++) own[i] = h(sizes[i]) + h(n - sizes[i]);
    return { own, conditional: own.slice() };
  });

  const consider = (row: number, column: number, shared: number) => {
    const alike = h(shared) + h(n - rowSizes[row] - columnSizes[column] + shared);
    const unlike = h(rowSizes[row] - shared) + h(columnSizes[column] - shared);
    if (alike <= unlike) return;
    const givenFound = Math.max(0, alike + unlike - found.own[column]);
    const givenTruth = Math.max(0, alike + unlike - truth.own[row]);
    if (givenFound < truth.conditional[row]) truth.conditional[row] = givenFound;
    if (givenTruth < found.conditional[column]) found.conditional[column] = givenTruth;
  };

  // A disjoint pair qualifies only if it covers over half the nodes, so one of the two has over a
  // quarter. Such clusters are few.
  const allColumns = columnSizes.map((_, column) => column);
  const largeColumns = allColumns.filter((column) => 4 * columnSizes[column] > n);
  const lastRowMet = new Int32Array(columnSizes.length).fill(-1);
  const rowHasTwin = new Uint8Array(rowSizes.length);
  const columnHasTwin = new Uint8Array(columnSizes.length);
  for (let row = 0; row < rowSizes.length; row++) {
    for (let cell = offsets[row]; cell < offsets[row + 1]; cell++) {
      const column = columns[cell];
      lastRowMet[column] = row;
      consider(row, column, counts[cell]);
      if (counts[cell] === rowSizes[row] && counts[cell] === columnSizes[column]) {
        rowHasTwin[row] = columnHasTwin[column] = 1;
      }
    }
    const candidates = 4 * rowSizes[row] > n ? allColumns : largeColumns;
    for (let i = 0; i < candidates.length; i++) {
      if (lastRowMet[candidates[i]] !== row) consider(row, candidates[i], 0);
    }
  }
  return { truth, found, equal: !rowHasTwin.includes(0) && !columnHasTwin.includes(0) };
}
