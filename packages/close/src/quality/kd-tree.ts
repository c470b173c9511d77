import type { Points } from "./points.js";

const LEAF_SIZE = 24;

/** Points split in boxes. A node comes before its children, and the root is node 0. */
export class KdTree {
  /** The points, reordered so that each node's are together. */
  readonly values: Float64Array;
  readonly dimensions: number;
  readonly starts = [0];
  readonly ends: number[];
  /** A node's first child, the second being the next node; 0 for a leaf. */
  readonly children: number[] = [];
  /** Whether all of a node's points coincide. Such a node is a leaf, however large. */
  readonly flat: boolean[] = [];
  /** For each node and axis, the least and then the greatest coordinate. */
  private readonly bounds: number[] = [];

  constructor({ values, count, dimensions }: Points) {
    this.values = values.slice();
    this.dimensions = dimensions;
    this.ends = [count];
    for (let node = 0; node < this.starts.length; node++) this.divide(node);
  }

  /** The squared distance from `point` to the nearest part of a node's box. */
  gap(node: number, point: Float64Array): number {
    const { bounds, dimensions } = this;
    let sum = 0;
    for (let axis = 0, at = 2 * node * dimensions; axis < dimensions; axis++, at += 2) {
      const below = bounds[at] - point[axis];
      const above = point[axis] - bounds[at + 1];
      if (below > 0) sum += below * below;
      else if (above > 0) sum += above * above;
    }
    return sum;
  }

  /** The squared distance from `point` to the farthest corner of a node's box. */
  reach(node: number, point: Float64Array): number {
    const { bounds, dimensions } = this;
    let sum = 0;
    for (let axis = 0, at = 2 * node * dimensions; axis < dimensions; axis++, at += 2) {
      const far = Math.max(point[axis] - bounds[at], bounds[at + 1] - point[axis]);
      sum += far * far;
    }
    return sum;
  }

  /** The squared distance from `point` to the tree's i-th, or any value from `limit` up if more. */
  distance(i: number, point: Float64Array, limit: number): number {
    const { values, dimensions } = this;
    let sum = 0;
    for (let axis = 0, at = i * dimensions; axis < dimensions; axis++, at++) {
      const difference = values[at] - point[axis];
      sum += difference * difference;
      if ((axis & 7) === 7 && sum >= limit) break;
    }
    return sum;
  }

  private divide(node: number): void {
    const { values, dimensions } = this;
    const [start, end] = [this.starts[node], this.ends[node]];
    let widest = 0;
    let width = 0;
    let cut = 0;
    for (let axis = 0; axis < dimensions; axis++) {
      let low = Infinity;
      let high = -Infinity;
      for (let at = start * dimensions + axis; at < end * dimensions; at += dimensions) {
        if (values[at] < low) low = values[at];
        if (values[at] > high) high = values[at];
      }
      this.bounds.push(low, high);
      if (high - low <= width) continue;
      [widest, width, cut] = [axis, high - low, low / 2 + high / 2];
      // Between neighbouring doubles the middle may round to either end.
      if (cut >= high || cut < low) cut = low;
    }
    this.flat.push(width === 0);
    const isLeaf = width === 0 || end - start <= LEAF_SIZE;
    this.children.push(isLeaf ? 0 : this.starts.length);
    if (isLeaf) return;
    const middle = this.partition(start, end, widest, cut);
    this.starts.push(start, middle);
    this.ends.push(middle, end);
  }

  /** Moves the points at or below `cut` to the front, and returns where they end. */
  private partition(start: number, end: number, axis: number, cut: number): number {
    const { values, dimensions } = this;
    let middle = start;
    for (let i = start; i < end; i++) {
      if (values[i * dimensions + axis] > cut) continue;
      for (let a = i * dimensions, b = middle * dimensions; a < (i + 1) * dimensions; a++, b++) {
        const value = values[a];
        values[a] = values[b];
        values[b] = value;
      }
      middle++;
    }
    return middle;
  }
}
