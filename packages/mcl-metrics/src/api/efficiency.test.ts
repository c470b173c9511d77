import { toClustering, toGraph } from "@partita/core";
import { layOnGraph } from "@partita/core/internal";
import fc from "fast-check";
import Graphology from "graphology";
import { expect, test } from "vitest";
import { areaFraction, efficiency, massFraction, mclMeasures, nodeEfficiency } from "../index.js";
import { graphs, loopless, plainEfficiency, roughly, sum } from "../testing/plain.js";

const path = ["ab", "bc", "cd"].map((ends) => [...ends]);
const clusters = (...names) => names.map((members) => [...members]);
const measured = (graph, clustering) =>
  mclMeasures.map((m) => m.compute(layOnGraph(toGraph(graph), toClustering(clustering))));

test("node scores, their means and the measures agree with the definitions", () => {
  fc.assert(
    fc.property(graphs(), ({ graph, dense, labels }) => {
      const looped = loopless(dense).map((row, v) => row.with(v, Math.max(...row) || 1));
      const own = (v) => (u) => labels[u] === labels[v];
      const scores = looped.map((row, v) => plainEfficiency(row, own(v)));
      const masses = looped.map((row, v) => sum(row.filter((_, u) => own(v)(u))) / sum(row));
      const n = labels.length;
      const pairs = sum(
        labels.map((label) => labels.filter((other) => other === label).length - 1),
      );
      const means = [sum(scores) / n, sum(masses) / n, n > 1 ? pairs / (n * (n - 1)) : 0];
      expect([...nodeEfficiency(graph, labels).values()]).toEqual(roughly(scores));
      expect([
        efficiency(graph, labels),
        massFraction(graph, labels),
        areaFraction(labels),
      ]).toEqual(roughly(means));
      expect(measured(graph, labels)).toEqual(roughly(means));
    }),
  );
});

test("takes a graphology graph", () => {
  const graph = new Graphology({ type: "undirected" });
  for (const other of "bcde") graph.mergeEdge("a", other);
  graph.addNode("f");
  expect(nodeEfficiency(graph, clusters("abcdf", "e")).get("a")).toBeCloseTo(4 / 6, 12);
});

test("unclustered nodes are skipped, or are singletons as in the measures", () => {
  expect([...nodeEfficiency(path, clusters("ab")).keys()]).toEqual(["a", "b"]);
  const padded = efficiency(path, clusters("ab"), { unclustered: "singletons" });
  expect(padded).toBe(efficiency(path, clusters("ab", "c", "d")));
  expect(measured(path, clusters("ab"))[0]).toBe(padded);
});

test("a size limit leaves large clusters out, and inflation raises the weights", () => {
  expect(efficiency(path, clusters("abc", "d"), { maxClusterSize: 2 })).toBe(0.5);
  const weighted = (power) => path.map((edge, i) => [...edge, (i + 1) ** power]);
  expect(efficiency(weighted(1), clusters("ab", "cd"), { inflation: 2 })).toBeCloseTo(
    efficiency(weighted(2), clusters("ab", "cd")),
    6,
  );
});

test("overlap is refused, and the measures say why they have no value", () => {
  expect(() => efficiency(path, clusters("ab", "bcd"))).toThrow('Node "b" is in several clusters');
  const reasons = (graph, clustering) => measured(graph, clustering).map((s) => s.undefinedBecause);
  expect(reasons(path, clusters("ab", "bcd"))).toEqual(Array(3).fill("the clusters overlap"));
  expect(reasons([["a", "b", -1]], clusters("ab"))[0]).toBe("a weight is negative");
  expect(reasons([["a", "b", 1e300]], clusters("ab"))[1]).toMatch(/32-bit/);
});
