import { grown } from "@partita/core/internal";
import type { NodeClasses } from "./node-classes.js";

/**
 * For each chosen class and each subset of its clusters, the number of nodes that are in all of
 * that subset. A subset is a bit mask over the class's row, and its count is at `bases[class] +
 * mask`; 0 stands for the class's own weight. Classes not chosen have a negative base.
 *
 * The subsets are walked as a tree, each with the classes that have it, so a count is found once
 * however many classes want it, and a branch ends as soon as one class is alone on it.
 *
 * @returns null if that would take more than `budget` steps.
 */
export function subsetCounts(
  classes: NodeClasses,
  bases: Int32Array,
  size: number,
  budget: number,
): Int32Array | null {
  const tree = new SubsetTree(classes, bases, size);
  const { pending } = tree;
  while (pending.length > 0) {
    const to = pending[pending.length - 1];
    const from = pending[pending.length - 2];
    pending.length -= 2;
    const steps = tree.tally(from, to);
    if ((budget -= steps) < 0) return null;
    tree.openBranches(to, steps);
    tree.record(from, to);
    tree.clear();
  }
  return tree.counts;
}

class SubsetTree {
  readonly counts: Int32Array;
  /** Ranges of `entries` still to visit. Later ones lie higher, so all above the last is free. */
  readonly pending: number[];
  /** Three words an entry: a class, its next item, and its subset so far as a place in `counts`. */
  private entries: Int32Array;
  private readonly nodesWith: Int32Array;
  /** First how many entries could go on from a cluster; then where the next goes, or −1. */
  private readonly branches: Int32Array;
  private readonly wanted: Uint8Array;
  private readonly seen: Int32Array;
  private seenCount = 0;

  constructor(
    private readonly classes: NodeClasses,
    bases: Int32Array,
    size: number,
  ) {
    const { count, offsets, items, clusterCount } = classes;
    this.counts = new Int32Array(size);
    this.pending = [0, 3 * count];
    this.nodesWith = new Int32Array(clusterCount);
    this.branches = new Int32Array(clusterCount);
    this.wanted = new Uint8Array(clusterCount);
    this.seen = new Int32Array(clusterCount);
    const entries = (this.entries = new Int32Array(3 * (count + items.length)));
    for (let row = 0; row < count; row++) {
      entries[3 * row] = row;
      entries[3 * row + 1] = offsets[row];
      entries[3 * row + 2] = bases[row];
    }
  }

  /** Counts the nodes that each further cluster has in common with a branch. Returns the work done. */
  tally(from: number, to: number): number {
    const { offsets, items, weights } = this.classes;
    const { entries, nodesWith, branches, wanted, seen } = this;
    let steps = 0;
    for (let at = from; at < to; at += 3) {
      const weight = weights[entries[at]];
      const end = offsets[entries[at] + 1];
      steps += end - entries[at + 1];
      for (let i = entries[at + 1]; i < end; i++) {
        const cluster = items[i];
        if (nodesWith[cluster] === 0) seen[this.seenCount++] = cluster;
        nodesWith[cluster] += weight;
        if (i + 1 === end) continue;
        branches[cluster]++;
        if (entries[at + 2] >= 0) wanted[cluster] = 1;
      }
    }
    return steps;
  }

  openBranches(top: number, mostEntries: number): void {
    const needed = top + 3 * mostEntries;
    if (needed > this.entries.length) this.entries = grown(this.entries, needed);
    const { branches, wanted, seen } = this;
    for (let i = 0; i < this.seenCount; i++) {
      const length = 3 * branches[seen[i]];
      const goesOn = length > 3 && wanted[seen[i]] === 1;
      branches[seen[i]] = goesOn ? top : -1;
      if (goesOn) this.pending.push(top, (top += length));
    }
  }

  /** Writes the tallies to `counts`, and deals the entries out to the open branches. */
  record(from: number, to: number): void {
    const { offsets, items } = this.classes;
    const { entries, counts, nodesWith, branches } = this;
    for (let at = from; at < to; at += 3) {
      const row = entries[at];
      const subset = entries[at + 2];
      for (let i = entries[at + 1], end = offsets[row + 1]; i < end; i++) {
        const extended = subset < 0 ? -1 : subset + (1 << (i - offsets[row]));
        if (extended >= 0) counts[extended] = nodesWith[items[i]];
        const place = branches[items[i]];
        if (place < 0 || i + 1 === end) continue;
        branches[items[i]] += 3;
        entries[place] = row;
        entries[place + 1] = i + 1;
        entries[place + 2] = extended;
      }
    }
  }

  clear(): void {
    while (this.seenCount > 0) {
      const cluster = this.seen[--this.seenCount];
      this.nodesWith[cluster] = this.branches[cluster] = this.wanted[cluster] = 0;
    }
  }
}
