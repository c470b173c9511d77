import { PartitaError } from "@partita/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { generateLfr, pycabemGrid } from "../lfr.js";
import { DENSE, mean, plainNodes, SMALL } from "./testing/networks.js";

/** Everything that must hold for every network, as a list of the rules that are broken. */
function brokenRules(network) {
  const { N, maxk, minc = 3, on = 0, om = 2, mut, sup, inf } = network.parameters;
  const nodes = [...plainNodes(network).values()];
  const sizes = network.truth.toArrays().map((members) => members.length);
  const edges = [...network.graph.edges()];
  const rules = {
    "N nodes": nodes.length === N,
    "no loops": edges.every(([a, b]) => a !== b),
    "no repeats": nodes.every((node) => node.neighbours.size === node.degree),
    "no isolated nodes": nodes.every((node) => node.degree > 0),
    "positive weights": edges.every(([, , weight]) => weight > 0 && weight < Infinity),
    "degrees up to maxk": nodes.every((node) => node.degree <= maxk),
    "sizes add up": sizes.reduce((sum, size) => sum + size) === N + on * (om - 1),
    "sizes from minc": sizes.every((size) => size >= minc),
    "on nodes overlap": nodes.filter((node) => node.clusters.length === om).length === on,
    "the rest do not": nodes.filter((node) => node.clusters.length === 1).length === N - on,
    "mut 0 is exact": mut > 0 || nodes.every((node) => node.out === 0),
    "sup bounds": !sup || nodes.every((node) => node.out / node.degree <= mut + 1e-9),
    "inf bounds": !inf || nodes.every((node) => node.out / node.degree >= mut - 1e-9),
  };
  return Object.keys(rules).filter((rule) => !rules[rule]);
}

function plainClustering(network) {
  const nodes = plainNodes(network);
  return mean(
    [...nodes.values()].map(({ neighbours, degree }) => {
      const list = [...neighbours];
      const closed = list.flatMap((a) => list.filter((b) => nodes.get(a).neighbours.has(b))).length;
      return degree < 2 ? 0 : closed / (degree * (degree - 1));
    }),
  );
}

describe("every network", () => {
  test.each([
    ["dense", DENSE],
    ["sparse", pycabemGrid()[0].parameters],
    ["with the default sizes", { N: 500, k: 10, maxk: 40, mut: 0.1 }],
    ["without mixing", { ...SMALL, mut: 0 }],
    ["with nothing but mixing", { ...SMALL, mut: 1 }],
    ["regular", { N: 128, k: 16, maxk: 16, mut: 0.25, minc: 32, maxc: 32 }],
    ["where all nodes overlap", { ...SMALL, on: 200, om: 4 }],
    ["with one giant community", { N: 300, k: 10, maxk: 20, mut: 0.5, minc: 20, maxc: 280, t2: 0 }],
    ["bounded above", { ...DENSE, sup: true }],
    ["bounded below", { ...DENSE, inf: true }],
    ["rewired", { ...SMALL, C: 0.5 }],
  ])("is sound: %s", (_, parameters) => {
    for (const seed of [1, 2])
      expect(brokenRules(generateLfr({ ...parameters, seed }))).toEqual([]);
  });

  test("is sound, or is refused with a way out, whatever the parameters", () => {
    const share = fc.integer({ min: 0, max: 10 }).map((tenths) => tenths / 10);
    const parameters = fc
      .tuple(
        fc.record({
          N: fc.integer({ min: 3, max: 150 }),
          mut: share,
          muw: share,
          t1: fc.constantFrom(0, 1, 2, 3),
          t2: fc.constantFrom(0, 1, 2),
          beta: fc.constantFrom(-1, 0, 1.5, 6),
          om: fc.integer({ min: 2, max: 5 }),
          seed: fc.integer(),
        }),
        fc.array(share, { minLength: 5, maxLength: 5 }),
        fc.constantFrom({}, {}, { sup: true }, { inf: true }, { C: 0.4 }),
      )
      .map(([base, [a, b, c, d, e], extra]) => {
        const maxk = 2 + Math.floor(a ** 2 * (base.N - 3));
        const maxc = 3 + Math.floor(c * (base.N - 3));
        const sizes = d === 1 ? {} : { maxc, minc: 3 + Math.floor(d ** 3 * (maxc - 3)) };
        const on = Math.floor(e ** 3 * base.N);
        return { ...base, maxk, k: 1 + b * (maxk - 1), on, ...sizes, ...extra };
      });
    let made = 0;
    fc.assert(
      fc.property(parameters, (given) => {
        let network;
        try {
          network = generateLfr(given);
        } catch (error) {
          if (error instanceof PartitaError && error.hint) return;
          throw error;
        }
        made++;
        expect(brokenRules(network)).toEqual([]);
      }),
    );
    expect(made).toBeGreaterThan(40);
  });

  test("depends on the seed, and on nothing else", () => {
    const edges = (seed) => [...generateLfr({ ...SMALL, seed }).graph.edges()];
    const first = edges(7);
    expect(edges(8)).not.toEqual(first);
    expect(edges(7 + 2 ** 32)).not.toEqual(first);
    expect(edges(7)).toEqual(first);
  });

  test("comes with its true statistics", () => {
    const network = generateLfr({ ...SMALL, muw: 0.1, seed: 1 });
    const nodes = [...plainNodes(network).values()];
    const degrees = nodes.map((node) => node.degree);
    const sizes = network.truth.toArrays().map((members) => members.length);
    const near = (measure) => expect.closeTo(mean(nodes.map(measure)), 10);
    expect(network.statistics).toEqual({
      nodes: 200,
      edges: [...network.graph.edges()].length,
      meanDegree: near((node) => node.degree),
      minDegree: Math.min(...degrees),
      maxDegree: Math.max(...degrees),
      mut: near((node) => node.out / node.degree),
      muw: near((node) => node.outWeight / node.strength),
      strengthError: near((node) => Math.abs(node.strength / node.degree ** 1.5 - 1)),
      communities: sizes.length,
      minSize: Math.min(...sizes),
      maxSize: Math.max(...sizes),
      overlappingNodes: 20,
      memberships: 220,
    });
  });
});

describe("the extras", () => {
  test("rand makes one community and no mixing", () => {
    const { statistics } = generateLfr({ N: 300, k: 8, maxk: 20, rand: true, seed: 1 });
    expect(statistics).toMatchObject({ communities: 1, maxSize: 300, mut: 0, muw: 0 });
  });

  test.each([0.45, 0.14])("C %d is reached with every degree kept", (C) => {
    const degrees = (network) => [...plainNodes(network).values()].map((n) => [n.degree, n.out]);
    const parameters = { ...SMALL, k: 12, seed: 1 };
    const [plain, rewired] = [generateLfr(parameters), generateLfr({ ...parameters, C })];
    expect(Math.abs(plainClustering(plain) - C)).toBeGreaterThan(0.05);
    expect(plainClustering(rewired)).toBeCloseTo(C, 2);
    expect(rewired.statistics.clusteringCoefficient).toBeCloseTo(plainClustering(rewired), 10);
    expect(degrees(rewired)).toEqual(degrees(plain));
  });

  test("a C out of reach gets a warning", () => {
    const { warnings } = generateLfr({ ...SMALL, C: 1, seed: 1 });
    expect(warnings.join()).toMatch(/clustering coefficient is 0\.\d+, not 1/);
  });
});

describe("warnings", () => {
  test("are absent when the parameters are met", () => {
    expect(generateLfr({ ...DENSE, seed: 1 }).warnings).toEqual([]);
  });

  test("say that maxk was cut, and which figures were missed", () => {
    expect(generateLfr({ ...pycabemGrid()[2].parameters, seed: 1 }).warnings).toEqual([
      expect.stringMatching(/^maxk was cut from 45 to 3[12],/),
      expect.stringMatching(/mean degree is 3\.\d+, not 5/),
      expect.stringMatching(/muw is 0\.2\d*, not 0\.183/),
    ]);
  });

  test("say that communities were merged, of which no more are than must be", () => {
    const parameters = { N: 1000, k: 15, maxk: 15, mut: 0, minc: 10, maxc: 10, seed: 1 };
    const { warnings, statistics } = generateLfr(parameters);
    expect(warnings).toEqual([expect.stringContaining("(50 merges)")]);
    expect(statistics).toMatchObject({ minSize: 20, maxSize: 20, meanDegree: 15 });
  });
});

test.each([
  [{ N: undefined, k: undefined }, "No value for N, k."],
  [{ mut: undefined }, "No mixing"],
  [{ N: 10.5 }, "N cannot be 10.5"],
  [{ k: "8" }, 'k cannot be "8"'],
  [{ mut: NaN }, "mut cannot be NaN"],
  [{ muw: 1.2 }, "muw cannot be 1.2"],
  [{ seed: 0.5 }, "The seed cannot be 0.5"],
  [{ mu: 0.1 }, "Did you mean mut?"],
  [{ k: 30 }, "k (30) is above maxk (20)"],
  [{ maxk: 200 }, "Keep maxk below N"],
  [{ minc: 50 }, "minc (50) is above maxc (40)"],
  [{ minc: 2 }, "minc cannot be 2"],
  [{ maxc: 201 }, "maxc (201) is above N"],
  [{ on: 201 }, "on (201) is above N"],
  [{ om: 1 }, "no node can overlap"],
  [{ sup: true, inf: true }, "exclude each other"],
  [{ N: 4e8 }, "over 500 million"],
  [{ k: 1 }, "cannot be as low as 1"],
  [{ minc: 150, maxc: 200 }, "no room for 2 communities"],
  [{ on: 1, om: 12 }, "too few communities"],
  [{ k: 150, maxk: 160, on: 0 }, "too small for nodes with up to"],
])("%o is refused", (change, message) => {
  expect(() => generateLfr({ ...SMALL, seed: 1, ...change })).toThrow(message);
});
