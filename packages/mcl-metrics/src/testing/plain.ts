// Random inputs, and slow, plain versions of the kernels on dense matrices.
import { toGraph } from "@partita/core";
import { GraphBuilder, IdTable } from "@partita/core/internal";
import fc from "fast-check";
import { expect } from "vitest";

export const range = (count) => Array.from({ length: count }, (_, i) => i);
export const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

const weight = fc.oneof(
  fc.constantFrom(1, 2, 0.5),
  fc.integer({ min: 1, max: 999 }).map((k) => Math.fround(k / 1000)),
);
const signedWeight = fc.oneof(weight, weight, fc.constantFrom(-1, -0.25));

/** A graph on the nodes 0..n − 1, its dense matrix, and a label for each node. */
export function graphs({ signed = false } = {}) {
  return fc
    .integer({ min: 1, max: 30 })
    .chain((n) =>
      fc.record({
        directed: fc.boolean(),
        // Node 0 is often a hub, so that columns of very different lengths meet.
        hub: fc.boolean(),
        edges: fc.array(fc.tuple(fc.nat(n - 1), fc.nat(n - 1), signed ? signedWeight : weight), {
          maxLength: 4 * n,
          size: "max",
        }),
        labels: fc.array(fc.nat(3), { minLength: n, maxLength: n }),
      }),
    )
    .map(({ directed, hub, edges, labels }) => {
      const nodes = range(labels.length);
      const dense = nodes.map(() => nodes.map(() => 0));
      for (const [v, u, w] of [...(hub ? nodes.map((u) => [0, u, 1]) : []), ...edges]) {
        dense[v][u] = w;
        if (!directed) dense[u][v] = w;
      }
      const builder = new GraphBuilder(IdTable.range(nodes.length));
      for (const v of nodes)
        for (const u of nodes) if (dense[v][u]) builder.addEdge(v, u, dense[v][u]);
      return { graph: builder.build({ directed }).graph, dense, labels, nodes };
    });
}

export const mapDense = (dense, valueOf) =>
  dense.map((row, v) => row.map((w, u) => valueOf(w, v, u)));
export const loopless = (dense) => mapDense(dense, (w, v, u) => (v === u ? 0 : w));
export const neighbours = (dense, v) => range(dense.length).filter((u) => dense[v][u] !== 0);

export function denseOf(graph) {
  const dense = range(graph.nodeCount).map(() => Array(graph.nodeCount).fill(0));
  for (const [v, u, w] of toGraph(graph, { directed: true }).edges()) dense[v][u] = w;
  return dense;
}

export function plainEfficiency(weights, together) {
  const members = range(weights.length).filter(together);
  const total = sum(weights);
  if (total === 0) return 0;
  const inside = sum(members.map((u) => weights[u]));
  const arcsOut = weights.filter((w, u) => w !== 0 && !together(u)).length;
  const balance = ((2 * inside - total) * total) / sum(weights.map((w) => w * w));
  return (arcsOut + balance) / (members.length + arcsOut);
}

export function reachable(dense, start) {
  const seen = new Set(neighbours(dense, start));
  for (const v of seen) for (const u of neighbours(dense, v)) seen.add(u);
  return seen;
}

export function plainComponents(dense, nodes = range(dense.length)) {
  const linked = mapDense(dense, (w, v, u) =>
    Number(nodes.includes(u) && (v === u || w !== 0 || dense[u][v] !== 0)),
  );
  return nodes
    .map((v) => [...reachable(linked, v)].sort((a, b) => a - b))
    .filter((members, i) => members[0] === nodes[i])
    .sort((a, b) => b.length - a.length);
}

export function plainCoefficient(dense, v) {
  const around = neighbours(dense, v);
  const arcs = sum(around.map((a) => around.filter((b) => dense[a][b] !== 0).length));
  return around.length < 2 ? 0 : Math.fround(arcs / (around.length * (around.length - 1)));
}

export function plainSpread(numbers) {
  const x = numbers.toSorted((a, b) => a - b);
  const k = x.length;
  const at = (p) => x[Math.floor(p)] + (p % 1) * (x[Math.ceil(p)] - x[Math.floor(p)]);
  return {
    mean: k && sum(x) / k,
    median: k && at((k - 1) / 2),
    iqr: k < 3 ? 0 : Math.abs(at((3 * k) / 4 - 1) - at(k / 4)),
  };
}

/** `expected`, with every number in it matched to nine decimals. */
export function roughly(expected) {
  if (typeof expected === "number") return expect.closeTo(expected, 9);
  if (Array.isArray(expected)) return expected.map((item) => roughly(item));
  if (typeof expected !== "object" || expected === null) return expected;
  return Object.fromEntries(Object.entries(expected).map(([k, v]) => [k, roughly(v)]));
}
