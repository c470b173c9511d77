import { describe, expect, test } from "vitest";
import { clubmarkGrid, generateLfr, mixingSweep, pycabemGrid } from "../lfr.js";
import { degreeLaw } from "./degrees.js";
import { DENSE, mean, plainNodes } from "./testing/networks.js";

const grid = Object.fromEntries(pycabemGrid().map(({ name, parameters }) => [name, parameters]));
const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8, 9, 10];

function probabilities(min, max, exponent) {
  const values = Array.from({ length: max - min + 1 }, (_, i) => min + i);
  const total = values.reduce((sum, value) => sum + value ** -exponent, 0);
  return values.map((value) => [value, value ** -exponent / total]);
}

/** Pearson's statistic, in standard deviations above its mean (Wilson and Hilferty). */
function misfit(sample, law) {
  let chiSquare = 0;
  for (const [value, p] of law) {
    const expected = p * sample.length;
    chiSquare += (sample.filter((x) => x === value).length - expected) ** 2 / expected;
  }
  const variance = 2 / (9 * (law.length - 1));
  return (Math.cbrt(chiSquare / (law.length - 1)) - (1 - variance)) / Math.sqrt(variance);
}

// muw and the strength error are the reference program's, as means over ten seeds.
describe.each([
  { name: "1K5", given: grid["1K5"], kmin: 1, slack: 0.02, muw: 0.219, error: 0.134 },
  { name: "5K10", given: grid["5K10"], kmin: 2, slack: 0.02, muw: 0.159, error: 0.041 },
  { name: "dense", given: DENSE, kmin: 10, slack: 0.005, muw: 0.2, error: 0.0006 },
])("$name", ({ given, kmin, slack, muw, error }) => {
  const networks = SEEDS.map((seed) => generateLfr({ ...given, seed }));
  const statistics = networks.map((network) => network.statistics);
  const degrees = networks.flatMap((n) => [...plainNodes(n).values()].map((node) => node.degree));
  const t1 = given.t1 ?? 2;
  const law = probabilities(kmin, given.maxk, t1);

  test("has the mean degree of the discrete law", () => {
    const moment = (power) => law.reduce((sum, [value, p]) => sum + p * value ** power, 0);
    const standardError = Math.sqrt((moment(2) - moment(1) ** 2) / degrees.length);
    expect(Math.abs(mean(degrees) - moment(1))).toBeLessThan(4 * standardError);
  });

  test("has degrees that fit that law, and not one beside it", () => {
    expect(degrees.filter((degree) => degree < kmin).length / degrees.length).toBeLessThan(0.002);
    expect(misfit(degrees, law)).toBeLessThan(3.1);
    expect(misfit(degrees, probabilities(kmin, given.maxk, t1 + 0.25))).toBeGreaterThan(3.1);
  });

  test("has the mixing that was asked for", () => {
    for (const { mut } of statistics) expect(Math.abs(mut - given.mut)).toBeLessThan(slack);
  });

  test("has the weights of the reference program", () => {
    for (const real of statistics) expect(Math.abs(real.muw - muw)).toBeLessThan(slack);
    const realError = mean(statistics.map((real) => real.strengthError));
    expect(Math.abs(realError - error)).toBeLessThan(0.009);
  });
});

test("community sizes fit their law", () => {
  const parameters = { N: 30_000, k: 3, maxk: 5, mut: 0.3, minc: 10, maxc: 40, t2: 1.5, seed: 1 };
  const sizes = generateLfr(parameters)
    .truth.toArrays()
    .map((members) => members.length);
  expect(misfit(sizes, probabilities(10, 40, 1.5))).toBeLessThan(3.1);
  expect(misfit(sizes, probabilities(10, 40, 0.5))).toBeGreaterThan(3.1);
});

describe("the grids", () => {
  test("PyCABeM's has the mean degrees that its integer kmin allows", () => {
    const means = (k) =>
      [1, 2, 5, 10, 25, 50].map((n) => degreeLaw(grid[`${n}K${k}`]).mean.toFixed(2)).join(" ");
    expect(means(5)).toBe("3.68 3.68 6.27 6.27 6.27 6.27");
    expect(means(10)).toBe("10.08 9.71 8.85 10.18 12.25 12.79");
    expect(degreeLaw(grid["50K10"]).max).toBe(176);
    expect(grid["5K10"]).toMatchObject({ N: 5000, maxk: 71, minc: 10, maxc: 1666, on: 378 });
  });

  test("Clubmark's follows its rules", () => {
    expect(clubmarkGrid()).toHaveLength(12);
    expect(clubmarkGrid()[2]).toMatchObject({ name: "1K75", parameters: { maxk: 225, minc: 3 } });
    expect(clubmarkGrid()[9]).toMatchObject({ name: "50K5", parameters: { maxk: 801, minc: 9 } });
  });

  test("the sweep raises the mixing in steps of 0.05", () => {
    const sweep = mixingSweep();
    expect([0, 1, 9].map((i) => sweep[i].name)).toEqual(["10K20m00", "10K20m05", "10K20m45"]);
    expect(sweep[9].parameters).toMatchObject({ N: 10_000, k: 20, mut: 0.45, on: 296 });
  });
});
