import { Clustering } from "@partita/core";
import { grown, IntegerRange, Membership, type ClusteringBuilder } from "@partita/core/internal";
import type { IntegerSink } from "../scan/scanner.js";

/**
 * Lines of integers, kept as they are until the file ends. If the ids turn out to be all of
 * 0..n − 1 or 1..n, as they mostly are, they are their own indices and need no table.
 */
export class IntegerClusters implements IntegerSink {
  private members: Int32Array;
  private count = 0;
  /** Where each line ends in `members`. */
  private ends = new Int32Array(1024);
  lineCount = 0;

  constructor(capacity: number) {
    this.members = new Int32Array(capacity);
  }

  take(integers: Int32Array, wholeLines: number): void {
    const start = this.count;
    this.count += integers.length;
    if (this.count > this.members.length) this.members = grown(this.members, this.count);
    const { members } = this;
    members.set(integers, start);
    for (let at = start, end = start + wholeLines; at < end; at++) {
      if (members[at] >= 0) continue;
      members[at] = ~members[at];
      if (++this.lineCount === this.ends.length) this.ends = grown(this.ends);
      this.ends[this.lineCount] = at + 1;
    }
  }

  dropLine(): void {
    this.count = this.ends[this.lineCount];
  }

  /** Hands the lines to `builder`, as the clusters from `first` on, and returns their number. */
  moveTo(builder: ClusteringBuilder, first: number): number {
    const { members, ends, lineCount } = this;
    for (let line = 0; line < lineCount; line++) {
      for (let at = ends[line], end = ends[line + 1]; at < end; at++) {
        builder.add(builder.nodes.addInteger(members[at]), first + line);
      }
    }
    this.count = this.lineCount = 0;
    return lineCount;
  }

  /** The lines as a clustering, unless their ids leave gaps. */
  asRange(): Clustering | undefined {
    const { ends, lineCount, count } = this;
    const members = this.members.subarray(0, count);
    const first = members.includes(0) ? 0 : 1;
    const labels = new Int32Array(count).fill(-1);
    const limit = scatter(members, ends, first, labels);
    if (limit === 0 || labels.subarray(0, limit).includes(-1)) return undefined;
    const nodes = new IntegerRange(limit, first);
    if (limit === count) return new Clustering(nodes, Membership.fromLabels(labels, lineCount));
    if (first > 0) for (let at = 0; at < count; at++) members[at]--;
    const rows = { offsets: ends.subarray(0, lineCount + 1), items: members, values: null };
    return new Clustering(nodes, Membership.fromClusters(rows, limit));
  }
}

/** Labels each member with its line. Returns the number of places spanned, or 0 if one is too far. */
function scatter(members: Int32Array, ends: Int32Array, first: number, labels: Int32Array): number {
  let limit = 0;
  for (let line = 0, at = 0; at < members.length; line++) {
    for (const end = ends[line + 1]; at < end; at++) {
      const node = members[at] - first;
      if (node >= labels.length) return 0;
      if (node >= limit) limit = node + 1;
      labels[node] = line;
    }
  }
  return limit;
}
