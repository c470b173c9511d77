import { DisjointSets, groupBy, type Rows } from "@partita/core/internal";
import type { NodeClasses } from "./node-classes.js";

/** The chance that the walk goes on at each step. */
const ALPHA = 0.9;
/** Skipping smaller terms keeps long chains of clusters fast, and out of denormal numbers. */
const NEGLIGIBLE = 1e-30;

/** Groups of clusters, all of one side, that are linked by shared nodes. A walk never leaves one. */
export interface Components {
  count: number;
  ofCluster: Int32Array;
  /** Each cluster's place in its component. */
  places: Int32Array;
  clusters: Rows;
  /** For each class, where its found clusters start in `items`. */
  middles: Int32Array;
}

export function linkedClusters(classes: NodeClasses): Components {
  const { offsets, items, truthClusters, clusterCount } = classes;
  const sets = new DisjointSets(clusterCount);
  const middles = new Int32Array(classes.count);
  for (let row = 0; row < classes.count; row++) {
    for (let i = offsets[row] + 1; i < offsets[row + 1]; i++) {
      if (items[i - 1] < truthClusters && items[i] >= truthClusters) middles[row] = i;
      else sets.union(items[i - 1], items[i]);
    }
  }
  const ofCluster = new Int32Array(clusterCount).fill(-1);
  const places = new Int32Array(clusterCount);
  const sizes = new Int32Array(clusterCount);
  let count = 0;
  for (let cluster = 0; cluster < clusterCount; cluster++) {
    const root = sets.find(cluster);
    if (ofCluster[root] < 0) ofCluster[root] = count++;
    places[cluster] = sizes[(ofCluster[cluster] = ofCluster[root])]++;
  }
  return { count, ofCluster, places, clusters: groupBy(ofCluster, count), middles };
}

export function componentSize({ clusters }: Components, component: number): number {
  return clusters.offsets[component + 1] - clusters.offsets[component];
}

/** A dense square matrix for each component, end to end. */
export interface WalkMatrices {
  starts: Int32Array;
  /** Entry (c, d): what a walk that enters cluster c leaves, through d, on each member of d. */
  values: Float64Array;
}

/** Solves (1 − α)(I − αM)⁻¹ for the walk M from a cluster, by one of its nodes, to a cluster. */
export function solveWalks(
  classes: NodeClasses,
  components: Components,
  onWork: (steps: number) => void,
): WalkMatrices {
  const { offsets, items, weights, clusterCount } = classes;
  const { ofCluster, places, middles, clusters } = components;
  const starts = new Int32Array(components.count + 1);
  for (let component = 0; component < components.count; component++) {
    starts[component + 1] = starts[component] + componentSize(components, component) ** 2;
  }

  // With D the sizes, D(I − αM) is built here. Its inverse has the division by size in it already.
  const values = new Float64Array(starts[components.count]);
  const addNodes = (from: number, to: number, weight: number) => {
    const component = ofCluster[items[from]];
    const size = componentSize(components, component);
    const step = (ALPHA * weight) / (to - from);
    for (let i = from; i < to; i++) {
      const row = starts[component] + places[items[i]] * size;
      values[row + places[items[i]]] += weight;
      for (let j = from; j < to; j++) values[row + places[items[j]]] -= step;
    }
  };
  const sizes = new Int32Array(clusterCount);
  for (let row = 0; row < classes.count; row++) {
    addNodes(offsets[row], middles[row], weights[row]);
    addNodes(middles[row], offsets[row + 1], weights[row]);
    for (let i = offsets[row]; i < offsets[row + 1]; i++) sizes[items[i]] += weights[row];
  }

  for (let component = 0; component < components.count; component++) {
    const size = componentSize(components, component);
    if (size === 1) {
      values[starts[component]] = 1 / sizes[clusters.items[clusters.offsets[component]]];
      continue;
    }
    const matrix = values.subarray(starts[component], starts[component + 1]);
    invert(matrix, size, onWork);
    for (let i = 0; i < matrix.length; i++) matrix[i] *= 1 - ALPHA;
  }
  return { starts, values };
}

/** Gauss–Jordan, in place. The matrix is diagonally dominant, so it needs no pivoting. */
function invert(matrix: Float64Array, size: number, onWork: (steps: number) => void): void {
  for (let pivot = 0; pivot < size; pivot++) {
    const pivotRow = pivot * size;
    const scale = 1 / matrix[pivotRow + pivot];
    matrix[pivotRow + pivot] = 1;
    let first = pivot;
    let last = pivot;
    for (let j = 0; j < size; j++) {
      const value = matrix[pivotRow + j] * scale;
      matrix[pivotRow + j] = Math.abs(value) < NEGLIGIBLE ? 0 : value;
      if (matrix[pivotRow + j] === 0) continue;
      first = Math.min(first, j);
      last = j;
    }
    for (let row = 0; row < size * size; row += size) {
      const factor = matrix[row + pivot];
      if (row === pivotRow) continue;
      matrix[row + pivot] = 0;
      if (Math.abs(factor) < NEGLIGIBLE) continue;
      for (let j = first; j <= last; j++) matrix[row + j] -= factor * matrix[pivotRow + j];
    }
    onWork(size * size);
  }
}
