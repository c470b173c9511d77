import type { Cover } from "./inputs.js";

export const sum = (values: number[]) => values.reduce((a, b) => a + b, 0);
export const mean = (values: number[]) => sum(values) / values.length;
export const harmonic = (a: number, b: number) => (a + b === 0 ? 0 : (2 * a * b) / (a + b));
export const h = (p: number) => (p > 0 ? -p * Math.log2(p) : 0);
export const sizes = (cover: Cover) => cover.map((cluster) => cluster.length);
export const nodesOf = (...covers: Cover[]) => [...new Set(covers.flat(2))];
export const shared = (a: number[], b: number[]) => a.filter((node) => b.includes(node)).length;
export const tableOf = (t: Cover, f: Cover) => t.map((a) => f.map((b) => shared(a, b)));
export const rowMaxima = (table: number[][]) => table.map((row) => Math.max(...row));
export const finite = (value: number) => (Number.isFinite(value) ? value : null);

export const clustersOf = (cover: Cover, node: number) =>
  cover.flatMap((cluster, index) => (cluster.includes(node) ? [index] : []));

export function distinct(cover: Cover): Cover {
  return [...new Map(cover.map((c) => [String(c.toSorted((a, b) => a - b)), c])).values()];
}

export const areEqual = (t: Cover, f: Cover) =>
  [t, f].every((side) => distinct(side).length === distinct([...t, ...f]).length);

/** For every pair of nodes, how many clusters it shares on each side. */
export function sharedByPairs(t: Cover, f: Cover): number[][] {
  const rows = nodesOf(t, f).map((node) => [clustersOf(t, node), clustersOf(f, node)]);
  return rows.flatMap((u, i) => rows.slice(0, i).map((v) => [0, 1].map((s) => shared(u[s], v[s]))));
}
