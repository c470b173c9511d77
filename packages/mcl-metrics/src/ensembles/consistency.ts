import { overlapTable, type MclMatrix } from "@partita/core/internal";
import { cellsOfNodes, type FullPartition } from "./partitions.js";

/**
 * Calls `add` for each pair with each node's cell of the overlap table, and with its consistency:
 * the size of that cell over the size of the smaller of the node's two clusters.
 */
export function forEachPair(
  pairs: Iterable<readonly [FullPartition, FullPartition]>,
  add: (consistencies: Float64Array, cells: Int32Array) => void,
): void {
  for (const [a, b] of pairs) {
    const table = overlapTable(a, b);
    const cells = cellsOfNodes(table, a, b);
    const consistencies = new Float64Array(cells.length);
    for (let node = 0; node < cells.length; node++) {
      const smaller = Math.min(a.sizes[a.labels[node]], b.sizes[b.labels[node]]);
      consistencies[node] = table.counts[cells[node]] / smaller;
    }
    add(consistencies, cells);
  }
}

/** Adds its source's consistency to each arc whose ends lie in one cell. */
export function addToArcs(
  { offsets, rows }: MclMatrix,
  sums: Float32Array | Float64Array,
  consistencies: Float64Array,
  cells: Int32Array,
): void {
  for (let node = 0; node < cells.length; node++) {
    const consistency = Math.fround(consistencies[node]);
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      if (cells[rows[i]] === cells[node]) sums[i] += consistency;
    }
  }
}

/**
 * The scores of `clm vol` for nodes and for the arcs of `graph`, from 0 to 1000. To match it to the
 * last digit, the sums are floats that start at 1, and one that stays near 1 gets a small marker.
 */
export function volatilityScores(
  pairs: Iterable<readonly [FullPartition, FullPartition]>,
  pairCount: number,
  nodeCount: number,
  graph?: MclMatrix,
) {
  const nodes = new Float32Array(nodeCount).fill(1);
  const arcs = new Float32Array(graph?.rows.length ?? 0).fill(1);
  forEachPair(pairs, (consistencies, cells) => {
    for (let node = 0; node < nodeCount; node++) nodes[node] += consistencies[node];
    if (graph) addToArcs(graph, arcs, consistencies, cells);
  });
  const unit = pairCount / 1000;
  const finish = (sum: number) => Math.fround(sum > 1.01 ? sum - 1 : 0.01111111 * unit) / unit;
  return { nodes: nodes.map(finish), arcs: arcs.map(finish) };
}
