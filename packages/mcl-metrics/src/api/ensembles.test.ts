import fc from "fast-check";
import { expect, test } from "vitest";
import { consensusGraph, distances, meet, nodeStability } from "../index.js";
import { denseOf, graphs, mapDense, roughly, sum } from "../testing/plain.js";

const ensembles = graphs().chain((input) => {
  const n = input.nodes.length;
  const labels = fc.array(fc.nat(3), { minLength: n, maxLength: n });
  return fc.tuple(labels, labels).map((more) => ({ ...input, all: [input.labels, ...more] }));
});

/** The nodes that are with v in every one of the partitions. */
const company = (v, ...all) => [...all[0].keys()].filter((u) => all.every((p) => p[u] === p[v]));

test("distances agree with sums over nodes", () => {
  fc.assert(
    fc.property(ensembles, ({ nodes, all: [a, b] }) => {
      const parts = (term) => {
        const [first, second] = [a, b].map((p) => sum(nodes.map((v) => term(v, p))));
        return { total: first + second, first, second };
      };
      const cell = (v) => company(v, a, b).length;
      const size = (v, p) => company(v, p).length;
      expect(distances(a, b)).toEqual(
        roughly({
          splitJoin: parts((v, p) => 1 - Math.max(...company(v, p).map(cell)) / size(v, p)),
          variationOfInformation: parts((v, p) => Math.log(size(v, p) / cell(v)) / nodes.length),
          mirkin: parts((v, p) => size(v, p) - cell(v)),
        }),
      );
    }),
  );
});

test("the meet holds the intersections in size order", () => {
  fc.assert(
    fc.property(ensembles, ({ nodes, all }) => {
      const cells = nodes.map((v) => company(v, ...all)).filter((cell, v) => cell[0] === v);
      const expected = cells.sort((x, y) => y.length - x.length).map((cell) => cell.map(String));
      expect(meet(all).toArrays()).toEqual(expected);
    }),
  );
});

test("stability and the consensus graph are means over the pairs", () => {
  fc.assert(
    fc.property(ensembles, ({ graph, dense, nodes, all }) => {
      const pairs = all.map((p, i) => [p, all[(i + 1) % 3]]);
      const share = (v, u, [a, b]) =>
        company(v, a, b).includes(u)
          ? company(v, a, b).length / Math.min(company(v, a).length, company(v, b).length)
          : 0;
      const mean = (v, u) => sum(pairs.map((pair) => share(v, u, pair))) / 3;
      expect([...nodeStability(all).values()]).toEqual(roughly(nodes.map((v) => mean(v, v))));
      const found = denseOf(consensusGraph(graph, all));
      const errors = mapDense(dense, (w, v, u) => Math.abs(found[v][u] - (w && mean(v, u))));
      expect(Math.max(...errors.flat())).toBeLessThan(1e-6);
    }),
  );
});

test("partitions must be enough, and of the same nodes", () => {
  expect(() => nodeStability([[0, 1]])).toThrow("2 or more");
  expect(() => distances([0, 1], [0, 1, 1])).toThrow("Clustering 2 does not have the nodes");
  expect(() => meet([[["a", "b"], ["b"]]])).toThrow("several clusters");
});
