import { DisjointSets } from "@partita/core/internal";

/** Union-find for edges that arrive before the number of nodes is known. */
export class GrowingSets {
  /** How many edges have joined two sets. */
  joins = 0;
  private capacity = 0;
  private sets = new DisjointSets(0);

  add(a: number, b: number): void {
    if (this.holding(Math.max(a, b) + 1).union(a, b) >= 0) this.joins++;
  }

  /** The sets, with at least the elements 0..count − 1. */
  holding(count: number): DisjointSets {
    if (count > this.capacity) this.grow(Math.max(count, 2 * this.capacity, 1024));
    return this.sets;
  }

  private grow(capacity: number): void {
    const larger = new DisjointSets(capacity);
    for (let element = 0; element < this.capacity; element++) {
      larger.union(this.sets.find(element), element);
    }
    this.sets = larger;
    this.capacity = capacity;
  }
}
