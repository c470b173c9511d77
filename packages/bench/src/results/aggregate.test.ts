import fc from "fast-check";
import { expect, test } from "vitest";
import { aggregate } from "./aggregate.js";

const run = (instance, shuffle, values, more = {}) => ({
  ...{ algorithm: "a", network: "n", params: "", pathId: "", instance, shuffle },
  levels: values.map((value, level) => ({ level: String(level), value, merit: value })),
  ...more,
});
const near = (figures) =>
  Object.fromEntries(Object.entries(figures).map(([key, x]) => [key, expect.closeTo(x, 6)]));
const WORKED = [run(0, 0, [0.5, 0.8]), run(0, 1, [0.7, 0.2]), run(1, 0, [0.9]), run(1, 1, [0.9])];

test("one level for all the shuffles of an instance", () => {
  expect(aggregate("q", WORKED, "per-instance")).toMatchObject([
    near({
      mean: 0.75,
      min: 0.5,
      max: 0.9,
      sd: 0.191485,
      shuffleRange: 0.2,
      shuffleSd: 0.070711,
      count: 4,
    }),
  ]);
});

test("the best level of each shuffle", () => {
  expect(aggregate("q", WORKED, "per-shuffle")).toMatchObject([
    near({
      mean: 0.825,
      min: 0.7,
      max: 0.9,
      sd: 0.095743,
      shuffleRange: 0.1,
      shuffleSd: 0.035355,
      count: 4,
    }),
  ]);
});

test("runs and instances without a score are counted, not taken as 0", () => {
  const runs = [run(0, 0, [0.4]), run(0, 1, []), run(0, 0, [], { pathId: "x" })];
  expect(aggregate("q", runs, "per-shuffle")).toMatchObject([
    {
      mean: 0.4,
      count: 1,
      fails: 2,
      failedInstances: 1,
      sd: null,
      shuffleSd: null,
      shuffleRange: 0,
    },
  ]);
  expect(aggregate("q", [run(0, 0, [])], "per-shuffle")).toMatchObject([
    { mean: null, count: 0, fails: 1 },
  ]);
});

test("the best setting is kept, and of equals the first in natural order", () => {
  const runs = Object.entries({ k10: [0.6], k9: [0.6], k3: [0.5], k2: [] }).map(([params, x]) =>
    run(0, 0, x, { params }),
  );
  expect(aggregate("q", runs, "per-shuffle")).toMatchObject([{ params: "k9", mean: 0.6 }]);
});

test("the merit chooses, and the value is reported", () => {
  const levels = [0.9, 0.3].map((value, i) => ({ level: String(i), value, merit: i }));
  expect(aggregate("q", [run(0, 0, [], { levels })], "per-shuffle")[0].mean).toBe(0.3);
});

test("the mean is that of a plain count, whatever the order of the runs", () => {
  const three = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
  const score = fc.integer({ min: -8, max: 8 }).map((n) => n / 8);
  fc.assert(
    fc.property(three(three(three(three(score)))), (settings) => {
      const runs = settings.flatMap((instances, p) =>
        instances.flatMap((shuffles, i) =>
          shuffles.map((values, s) => run(i, s, values, { params: `p${p}` })),
        ),
      );
      const means = settings.map((instances) => {
        const bests = instances.flat().map((values) => Math.max(...values));
        return bests.reduce((a, b) => a + b) / bests.length;
      });
      const summary = aggregate("q", runs, "per-shuffle");
      expect(summary[0].mean).toBeCloseTo(Math.max(...means), 12);
      expect(aggregate("q", runs.toReversed(), "per-shuffle")).toEqual(summary);
    }),
  );
});
