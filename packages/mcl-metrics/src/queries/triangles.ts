import type { ProgressListener } from "@partita/core";
import { isSymmetric, type MclMatrix } from "@partita/core/internal";
import { CommonNeighbours } from "../sparse/common-neighbours.js";

/** Makes a function that gives the share of the possible arcs among a node's targets that exist. */
export function coefficientFinder(graph: MclMatrix): (node: number) => number {
  const { offsets, rows } = graph;
  const common = new CommonNeighbours(graph);
  return (node) => {
    const degree = offsets[node + 1] - offsets[node];
    if (degree < 2) return 0;
    common.focus(node);
    let arcs = 0;
    for (let i = offsets[node]; i < offsets[node + 1]; i++) {
      const count = common.with(rows[i]);
      // A neighbour's loop finds the arc that led to it.
      for (let k = 0; k < count; k++) if (common.fromFocus[k] !== i) arcs++;
    }
    return arcs / (degree * (degree - 1));
  };
}

export function clusteringCoefficients(graph: MclMatrix): Float32Array {
  const coefficientOf = coefficientFinder(graph);
  return new Float32Array(graph.columnDomain.size).map((_, node) => coefficientOf(node));
}

/** How well weights, read as distances, keep the triangle inequality. */
export interface MetricTest {
  /** The number of sides that are longer than the other two of their triangle together. */
  failed: number;
  /** The number of sides that are not. */
  passed: number;
  /** The most by which a side is too long; 0 if none is. */
  largestExcess: number;
  /** The sum of all excesses. */
  totalExcess: number;
  /** The least room to spare among the sides that pass; 0 if none does. */
  smallestSlack: number;
}

/** Tests a→c against a→b→c for every such triple, and on a symmetric graph each side once. */
export function testTriangles(graph: MclMatrix, onProgress?: ProgressListener): MetricTest {
  const { offsets, rows, values, columnDomain } = graph;
  const symmetric = isSymmetric(graph);
  const common = new CommonNeighbours(graph);
  const test = { failed: 0, passed: 0, largestExcess: 0, totalExcess: 0, smallestSlack: Infinity };
  for (let a = 0; a < columnDomain.size; a++) {
    if (a % 4096 === 0) onProgress?.("Testing triangles", a, columnDomain.size);
    common.focus(a);
    for (let ab = offsets[a]; ab < offsets[a + 1]; ab++) {
      const count = common.with(rows[ab]);
      for (let k = 0; k < count; k++) {
        const ac = common.fromFocus[k];
        if (symmetric && rows[ac] >= a) break;
        const excess = values[ac] - values[ab] - values[common.fromOther[k]];
        if (excess > 0) {
          test.failed++;
          test.totalExcess += excess;
          test.largestExcess = Math.max(test.largestExcess, excess);
        } else {
          test.passed++;
          test.smallestSlack = Math.min(test.smallestSlack, Math.abs(excess));
        }
      }
    }
  }
  return test.passed > 0 ? test : { ...test, smallestSlack: 0 };
}
