import type { MclMatrix } from "@partita/core/internal";
import { meanOver, scoreNodes, type Partition } from "./node-scores.js";

export function sumOfSquares(sizes: Int32Array): number {
  return sizes.reduce((sum, size) => sum + size * size, 0);
}

/** The share of all pairs of nodes that lie in one cluster; 0 if there are no pairs. */
export function pairShare(sizes: Int32Array, nodeCount: number): number {
  const pairs = sizes.reduce((sum, size) => sum + size * (size - 1), 0);
  return nodeCount < 2 ? 0 : pairs / (nodeCount * (nodeCount - 1));
}

/** Modularity without loops. A directed graph's null model takes out-strength for both ends. */
function modularity({ offsets, rows, values }: MclMatrix, { labels, sizes }: Partition): number {
  const inside = new Float64Array(sizes.length);
  const strengths = new Float64Array(sizes.length);
  let total = 0;
  for (let node = 0; node < labels.length; node++) {
    const cluster = labels[node];
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      if (rows[i] === node) continue;
      total += values[i];
      if (cluster < 0) continue;
      strengths[cluster] += values[i];
      if (labels[rows[i]] === cluster) inside[cluster] += values[i];
    }
  }
  if (total === 0) return 0;
  return inside.reduce((sum, weight, c) => sum + (weight / total - (strengths[c] / total) ** 2), 0);
}

/** How many of the smallest clusters it takes to hold `wanted` nodes; 0 if all are too few. */
function smallestHolding(ascending: Int32Array, wanted: number): number {
  for (let count = 0, held = 0; count < ascending.length;) {
    held += ascending[count++];
    if (held >= wanted) return count;
  }
  return 0;
}

/** The figures of `clm info`, on a graph that already has its loops. */
export function summarise(graph: MclMatrix, partition: Partition) {
  const { labels, sizes } = partition;
  const { efficiencies, massFractions } = scoreNodes(graph, partition);
  const clustered = (node: number) => labels[node] >= 0;
  const ascending = sizes.slice().sort();
  const largest = ascending.at(-1) ?? 0;
  const members = sizes.reduce((sum, size) => sum + size, 0);
  const holdingHalf = smallestHolding(ascending, Math.floor((labels.length + 1) / 2));
  return {
    efficiency: meanOver(efficiencies, clustered),
    massFraction: meanOver(massFractions, clustered),
    areaFraction: pairShare(sizes, labels.length),
    modularity: modularity(graph, partition),
    clusters: sizes.length,
    largest,
    smallest: ascending.at(0) ?? 0,
    sizeSeenByNode: members === 0 ? 0 : sumOfSquares(sizes) / members,
    meanSize: sizes.length === 0 ? 0 : labels.length / sizes.length,
    smallestToMatchLargest: smallestHolding(ascending, largest),
    clustersAboveHalf: holdingHalf === 0 ? 0 : sizes.length - holdingHalf,
    sizeAtHalf: holdingHalf === 0 ? 0 : ascending[holdingHalf - 1],
    singletons: sizes.filter((size) => size === 1).length,
    atMostFour: sizes.filter((size) => size <= 4).length,
  };
}
