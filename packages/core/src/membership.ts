import { groupBy, transpose, type Rows } from "./rows.js";

/**
 * Which nodes are in which clusters, by index alone. A node may be in none, one or several.
 * Immutable: the arrays that it hands out are shared and must not be written to.
 */
export class Membership {
  /** The number of members of each cluster. */
  readonly sizes: Int32Array;
  private clusterRows?: Rows;

  private constructor(
    readonly nodeCount: number,
    readonly clusterCount: number,
    /** Each node's cluster, −1 for none; null when some node has several. */
    readonly labels: Int32Array | null,
    private nodeRows?: Rows,
  ) {
    const clusters = labels ?? this.byNode.items;
    const sizes = (this.sizes = new Int32Array(clusterCount));
    for (let i = 0; i < clusters.length; i++) if (clusters[i] >= 0) sizes[clusters[i]]++;
  }

  static fromLabels(labels: Int32Array, clusterCount: number): Membership {
    return new Membership(labels.length, clusterCount, labels);
  }

  /** From (node, cluster, share) triples in any order. Of repeated pairs the first counts. */
  static fromPairs(
    nodeCount: number,
    clusterCount: number,
    nodes: Int32Array,
    clusters: Int32Array,
    shares: Float64Array | null = null,
  ): Membership {
    const labels = new Int32Array(nodeCount).fill(-1);
    for (let i = 0; i < nodes.length; i++) {
      const earlier = labels[nodes[i]];
      if (earlier >= 0 && earlier !== clusters[i]) {
        const rows = withoutRepeats(groupBy(clusters, clusterCount, nodes, shares), nodeCount);
        return new Membership(nodeCount, clusterCount, null, transpose(rows, nodeCount));
      }
      labels[nodes[i]] = clusters[i];
    }
    return Membership.fromLabels(labels, clusterCount);
  }

  /** Each node's clusters, ascending. The values are the shares as given, if any were. */
  get byNode(): Rows {
    return (this.nodeRows ??= transpose(this.byCluster, this.nodeCount));
  }

  /** Each cluster's members, ascending. */
  get byCluster(): Rows {
    return (this.clusterRows ??= this.labels
      ? groupBy(this.labels, this.clusterCount)
      : transpose(this.byNode, this.clusterCount));
  }

  /** The number of clusters that hold a node. */
  countOf(node: number): number {
    if (this.labels) return this.labels[node] >= 0 ? 1 : 0;
    const { offsets } = this.byNode;
    return offsets[node + 1] - offsets[node];
  }

  /** The first node that is in several clusters, or −1. */
  firstOverlap(): number {
    if (this.labels) return -1;
    let node = 0;
    while (this.countOf(node) < 2) node++;
    return node;
  }
}

function withoutRepeats({ offsets, items, values }: Rows, itemCount: number): Rows {
  const lastRow = new Int32Array(itemCount).fill(-1);
  let kept = 0;
  for (let row = 0, i = 0; row + 1 < offsets.length; row++) {
    for (const end = offsets[row + 1]; i < end; i++) {
      if (lastRow[items[i]] === row) continue;
      lastRow[items[i]] = row;
      if (values) values[kept] = values[i];
      items[kept++] = items[i];
    }
    offsets[row + 1] = kept;
  }
  return { offsets, items: items.subarray(0, kept), values: values && values.subarray(0, kept) };
}

/** A membership moved onto other nodes. */
export interface Reindexed {
  membership: Membership;
  /** For each cluster, its index before the move; for a singleton added as padding, ~node. */
  origins: Int32Array;
  /** How many nodes the source lacked. */
  absent: number;
}

/**
 * Moves a membership onto new nodes, of which node v is `sources[v]` of the old ones, or −1.
 * With `pad` the nodes without a source become singletons. Clusters left empty are dropped.
 */
export function reindex(source: Membership, sources: Int32Array, pad: boolean): Reindexed {
  const nodeCount = sources.length;
  let absent = 0;
  for (let node = 0; node < nodeCount; node++) if (sources[node] < 0) absent++;
  const padding = pad ? absent : 0;

  const { nodes, clusters, shares } = source.labels
    ? { nodes: null, clusters: gatherLabels(source.labels, sources), shares: null }
    : gatherPairs(source, sources, padding);

  const renumbered = new Int32Array(source.clusterCount).fill(-1);
  for (let i = 0; i < clusters.length; i++) if (clusters[i] >= 0) renumbered[clusters[i]] = 0;
  const origins = new Int32Array(source.clusterCount + padding);
  let count = 0;
  for (let cluster = 0; cluster < renumbered.length; cluster++) {
    if (renumbered[cluster] === 0) origins[(renumbered[cluster] = count++)] = cluster;
  }
  if (count < source.clusterCount || padding > 0) {
    for (let i = 0; i < clusters.length; i++) {
      if (clusters[i] >= 0) clusters[i] = renumbered[clusters[i]];
      else if (pad) origins[(clusters[i] = count++)] = ~(nodes ? nodes[i] : i);
    }
  }
  const membership = nodes
    ? Membership.fromPairs(nodeCount, count, nodes, clusters, shares)
    : Membership.fromLabels(clusters, count);
  return { membership, origins: origins.subarray(0, count), absent };
}

function gatherLabels(labels: Int32Array, sources: Int32Array): Int32Array {
  const gathered = new Int32Array(sources.length);
  for (let node = 0; node < sources.length; node++) {
    gathered[node] = sources[node] < 0 ? -1 : labels[sources[node]];
  }
  return gathered;
}

function gatherPairs(source: Membership, sources: Int32Array, padding: number) {
  const { offsets, items, values } = source.byNode;
  let total = padding;
  for (const from of sources) if (from >= 0) total += offsets[from + 1] - offsets[from];
  const nodes = new Int32Array(total);
  const clusters = new Int32Array(total).fill(-1);
  const shares = values && new Float64Array(total).fill(1);
  for (let node = 0, at = 0; node < sources.length; node++) {
    const from = sources[node];
    if (from < 0) {
      if (padding > 0) nodes[at++] = node;
      continue;
    }
    for (let i = offsets[from]; i < offsets[from + 1]; i++, at++) {
      nodes[at] = node;
      clusters[at] = items[i];
      if (values && shares) shares[at] = values[i];
    }
  }
  return { nodes, clusters, shares };
}
