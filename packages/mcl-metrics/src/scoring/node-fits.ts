import { groupBy, type MclMatrix } from "@partita/core/internal";
import { fitOf, type NodeFit, type Partition } from "./node-scores.js";

const ENOUGH_MASS = 0.95;
const MOST_CLUSTERS = 10;

/** Each clustered node in its own cluster, by cluster and then by node. */
export function* ownFits(graph: MclMatrix, partition: Partition): Iterable<NodeFit> {
  const { items } = groupBy(partition.labels, partition.sizes.length);
  for (const node of items) yield fitOf(graph, partition, node);
}

/** Each clustered node in its own cluster and in those that get most of its weight. */
export function* nearbyFits(graph: MclMatrix, partition: Partition): Iterable<NodeFit> {
  const { offsets, rows, values } = graph;
  const { labels, sizes } = partition;
  const masses = new Float64Array(sizes.length);
  const reachedBy = new Int32Array(sizes.length).fill(-1);
  for (let node = 0; node < labels.length; node++) {
    if (labels[node] < 0) continue;
    const reached: number[] = [];
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      const cluster = labels[rows[i]];
      if (cluster < 0) continue;
      if (reachedBy[cluster] !== node) {
        reachedBy[cluster] = node;
        masses[cluster] = 0;
        reached.push(cluster);
      }
      masses[cluster] += values[i];
    }
    const chosen = heaviest(reached, masses);
    if (!chosen.includes(labels[node])) chosen.push(labels[node]);
    for (const cluster of chosen.sort(ascending)) yield fitOf(graph, partition, node, cluster);
  }
}

const ascending = (a: number, b: number) => a - b;

function heaviest(clusters: number[], masses: Float64Array): number[] {
  let total = 0;
  for (const cluster of clusters.sort(ascending)) total += Math.fround(masses[cluster]);
  if (!(total > 0)) return [];
  for (const cluster of clusters)
    masses[cluster] = Math.fround(Math.fround(masses[cluster]) / total);
  clusters.sort((a, b) => masses[b] - masses[a]);
  const most = Math.min(clusters.length, MOST_CLUSTERS);
  let count = 0;
  for (let taken = 0; count < most && taken < ENOUGH_MASS;) taken += masses[clusters[count++]];
  return clusters.slice(0, count);
}
