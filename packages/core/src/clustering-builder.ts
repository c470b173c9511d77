import { grown } from "./arrays.js";
import { Clustering } from "./clustering.js";
import { IdTable } from "./id-table.js";
import { Membership } from "./membership.js";

/**
 * Collects memberships in any order. Add to `nodes` only the nodes that get a cluster.
 * Clusters are positions from 0, or indices into `labels`; those left empty are dropped.
 */
export class ClusteringBuilder {
  readonly nodes = new IdTable();
  readonly labels = new IdTable();
  private count = 0;
  private members: Int32Array;
  private clusters: Int32Array;
  /** NaN where no share was given. */
  private shares: Float64Array | null = null;

  constructor(capacity = 16) {
    this.members = new Int32Array(capacity);
    this.clusters = new Int32Array(capacity);
  }

  add(node: number, cluster: number): void {
    if (this.count === this.members.length) {
      this.members = grown(this.members);
      this.clusters = grown(this.clusters);
      if (this.shares) this.shares = grown(this.shares).fill(NaN, this.count);
    }
    this.members[this.count] = node;
    this.clusters[this.count++] = cluster;
  }

  /** As `add`, with the node's positive share in the cluster. */
  addShare(node: number, cluster: number, share: number): void {
    this.add(node, cluster);
    (this.shares ??= new Float64Array(this.members.length).fill(NaN))[this.count - 1] = share;
  }

  build(): Clustering {
    const { nodes, labels } = this;
    const members = this.members.subarray(0, this.count);
    const clusters = this.clusters.subarray(0, this.count);
    const given = closeGaps(clusters);
    const shares = this.shares && this.shares.subarray(0, this.count);
    const membership = Membership.fromPairs(nodes.size, given.length, members, clusters, shares);
    if (membership.labels === null) completeShares(membership);
    const labelled = labels.size > 0;
    return new Clustering(nodes, membership, namer(given, labelled ? labels : null), labelled);
  }
}

// Apart from build(), so that the closure does not keep the builder's arrays alive.
function namer(given: Int32Array, labels: IdTable | null) {
  return (cluster: number) => (labels ? labels.idAt(given[cluster]) : String(given[cluster]));
}

/** Renumbers clusters so that none is empty. Returns each one's former number. */
function closeGaps(clusters: Int32Array): Int32Array {
  let limit = 0;
  for (let i = 0; i < clusters.length; i++) if (clusters[i] >= limit) limit = clusters[i] + 1;
  const renumbered = new Int32Array(limit);
  for (let i = 0; i < clusters.length; i++) renumbered[clusters[i]] = 1;
  const former = new Int32Array(limit);
  let count = 0;
  for (let cluster = 0; cluster < limit; cluster++) {
    if (renumbered[cluster]) former[(renumbered[cluster] = count++)] = cluster;
  }
  if (count < limit)
    for (let i = 0; i < clusters.length; i++) clusters[i] = renumbered[clusters[i]];
  return former.subarray(0, count);
}

/** Memberships without a share split what the node's other shares leave of 1, or else count 1. */
function completeShares({ byNode: { offsets, values }, nodeCount }: Membership): void {
  if (!values) return;
  for (let node = 0; node < nodeCount; node++) {
    let left = 1;
    let open = 0;
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      if (Number.isNaN(values[i])) open++;
      else left -= values[i];
    }
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      if (Number.isNaN(values[i])) values[i] = left > 1e-9 ? left / open : 1;
    }
  }
}
