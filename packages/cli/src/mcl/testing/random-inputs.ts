import fc from "fast-check";
import { clusterFile, native } from "./harness.js";

const range = (count) => Array.from({ length: count }, (_, i) => i);
const int = (min, max) => fc.noBias(fc.integer({ min, max }));

const WEIGHTS = [
  fc.constant(1),
  int(1, 5),
  int(1, 10).map((k) => k / 10),
  int(1, 999).map((k) => k / 1000),
  int(1, 9_999_999).map((k) => k / 100_000),
];

function groups(items, keyOf) {
  const keys = [...new Set(items.map(keyOf))].filter((key) => key >= 0);
  return keys.map((key) => items.filter((item, i) => keyOf(item, i) === key));
}

/**
 * The files of a random data set: graph `g`, its `tab` and label pairs `abc`, partitions `a`, `b` and
 * `c`, `part` which misses some nodes, `cover` which also overlaps, and a `stack` and a `cone`.
 */
export function dataSets({
  directed = fc.boolean(),
  sparseIds = fc.boolean(),
  signed = false,
} = {}) {
  const shape = fc.tuple(int(5, 40), int(0, 5), fc.constantFrom(...WEIGHTS));
  return shape
    .chain(([n, density, weight]) => {
      const perNode = (values) => fc.array(values, { minLength: n, maxLength: n });
      // Opposite arcs must not cancel, since MCL then takes them for absent.
      const sign = signed ? fc.constantFrom(1, 1, 1, -17 / 16) : fc.constant(1);
      const edge = fc.tuple(int(0, n - 1), int(0, n - 1), weight, sign);
      return fc.record({
        directed,
        gaps: sparseIds.chain((sparse) => perNode(sparse ? int(1, 3000) : fc.constant(1))),
        edges: fc.array(edge, { minLength: density * n + 2, maxLength: density * n + 2 }),
        labels: fc.tuple(...[2, 4, 14].map((most) => perNode(int(0, Math.min(most, n - 2))))),
      });
    })
    .map(({ directed, gaps, edges, labels }) => {
      let id = -1;
      const ids = gaps.map((gap) => (id += gap));
      const columns = ids.map(() => new Map());
      for (const [v, u, weight, sign] of edges) {
        columns[v].set(u, sign * weight);
        if (!directed) columns[u].set(v, sign * weight);
      }
      const entries = (column) => [...column].map(([u, weight]) => `${ids[u]}:${weight}`).join(" ");
      const partition = (keyOf) => groups(ids, (_, v) => keyOf(v));
      const [a, b, c] = labels.map((label) => partition((v) => label[v]));
      const part = partition((v) => (v % 4 === 3 ? -1 : labels[1][v]));
      const parents = groups(range(b.length), (cluster) => cluster % 2);
      const coarse = parents.map((children) => children.flatMap((child) => b[child]));
      return {
        g: native(
          ids,
          ids,
          columns.map((column, v) => `${ids[v]} ${entries(column)} $`).join("\n"),
        ),
        tab: ids.map((id) => `${id}\tnode ${id}\n`).join(""),
        abc: edges.map(([v, u, weight, sign]) => `n${v}\tn${u}\t${sign * weight}\n`).join(""),
        a: clusterFile(ids, a),
        b: clusterFile(ids, b),
        c: clusterFile(ids, c),
        part: clusterFile(ids, part),
        cover: clusterFile(ids, [...part, [], ids.slice(0, 3)]),
        stack: clusterFile(ids, b) + clusterFile(ids, coarse),
        cone: clusterFile(ids, b) + clusterFile(b.length, parents),
      };
    });
}

/** Expands a pattern: `{x|y}` is one of the choices, and `<1..5>` a whole number in that range. */
export function expansions(pattern) {
  const parts = pattern.split(/(\{[^{}]*\}|<\d+\.\.\d+>)/).map((part) => {
    if (part.startsWith("{")) return fc.oneof(...part.slice(1, -1).split("|").map(expansions));
    const [, min, max] = /^<(\d+)\.\.(\d+)>$/.exec(part) ?? [];
    return min === undefined ? fc.constant(part) : int(Number(min), Number(max));
  });
  return fc.noBias(fc.tuple(...parts)).map((texts) => texts.join(""));
}
