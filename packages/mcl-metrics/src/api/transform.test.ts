import fc from "fast-check";
import { expect, test } from "vitest";
import { transform } from "../index.js";
import { denseOf, graphs, loopless, mapDense, neighbours, sum } from "../testing/plain.js";

function top(row, k) {
  const weights = row.filter((w) => w !== 0);
  return row.map((w) => (weights.filter((other) => other >= w).length <= k ? w : 0));
}

function ceiled(dense, k) {
  const result = dense.map((row) => [...row]);
  const degree = (v) => neighbours(dense, v).length;
  for (const v of [...dense.keys()].sort((a, b) => degree(b) - degree(a))) {
    top(result[v], k).forEach((w, u) => w !== result[v][u] && (result[v][u] = result[u][v] = 0));
  }
  return result;
}

function similar(dense) {
  const worth = (z) => Math.LN2 / Math.log(neighbours(dense, z).length);
  const common = (v, u) =>
    neighbours(dense, v).filter((z) => dense[u][z] && neighbours(dense, z).length > 1);
  return mapDense(dense, (w, v, u) => (w || dense[u][v]) && sum(common(v, u).map(worth)));
}

const pairs = (rule) => (d) => mapDense(d, (w, v, u) => rule(w, d[u][v]));
const PLAIN = {
  "gq(0.5), mul(3), ceil(2)": (d) => mapDense(d, (w) => (w >= 0.5 ? Math.min(3 * w, 2) : 0)),
  "#tp()": pairs((_, b) => b),
  "@min()": pairs(Math.min),
  "#arcsub()": pairs((a, b) => a - b),
  "#arcmaxgt(0.5)": pairs((a, b) => (Math.max(a, b) > 0.5 ? a : 0)),
  "#rank(2)": (d) => d.map((row) => top(row, 2)),
  "#knn(3)": (d) => pairs((a, b) => b && a)(d.map((row) => top(row, 3))),
  "#knnj(1)": (d) => pairs(Math.max)(d.map((row) => top(row, 1))),
  "#ceilnb(2)": (d) => ceiled(d, 2),
  "#step(1)": (d) => mapDense(d, (_, v, u) => sum(d[v].map((w, z) => w * d[z][u]))),
  "#ils()": (d) => similar(loopless(d)),
};

test.each(Object.keys(PLAIN))("%s agrees with a dense matrix", (spec) => {
  fc.assert(
    fc.property(graphs(), ({ graph, dense }) => {
      const expected = mapDense(PLAIN[spec](dense), (w) => Math.fround(w));
      expect(String(denseOf(transform(graph, spec)))).toBe(String(expected));
    }),
  );
});

const weights = (spec, options) =>
  [...transform([[0, 1, 4]], spec, options).edges()].map((e) => e[2]);

test("a weight may pass through 0 within a run of value functions only", () => {
  expect(weights("add(-4),add(10)")).toEqual([10]);
  expect(weights("add(-4),#tp(),add(10)")).toEqual([]);
  expect(weights("add(-4),gq(-1),add(10)")).toEqual([]);
  expect(weights(" ")).toEqual([4]);
});

test("random transforms draw from the given source", () => {
  expect(weights("rand(0.5)", { random: () => 0.4 })).toEqual([4]);
  expect(weights("rand(0.5)", { random: () => 0.6 })).toEqual([]);
  expect(weights("#shrug(1024)", { random: () => 0 })).toEqual([4 * (1 - 2 ** -13)]);
});

test("#mcl() cuts the bridge between two triangles", () => {
  const edges = ["ab", "bc", "ca", "cd", "de", "ef", "fd"].map((ends) => [...ends]);
  const kept = [...transform(edges, "#mcl(2)").edges()].map(([v, u]) => v + u);
  expect(kept).toEqual(["ab", "ac", "bc", "de", "df", "ef"]);
});

test.each([
  ["gq(1) lt(2)", "Cannot read the transform"],
  ["gq(1),", "Cannot read the transform"],
  ["gq()", "needs a number"],
  ["gq(x)", "needs a number"],
  ["knn(3)", "Did you mean #knn?"],
  ["#constructor()", "Unknown transform"],
  ["mul(-1),pow(0.5)", "pow(0.5) has no value for the weight -4"],
  ["pow(100)", "too large"],
  ["pow(100),#arcsub()", "overflowed"],
])("%s is refused", (spec, message) => {
  expect(() => weights(spec)).toThrow(message);
});
