import type { NodePolicy } from "@partita/core";
import { expect, test } from "vitest";
import pairs from "../fixtures/recorded.json";
import { compare, comparisonMeasures } from "../index.js";

const members = (lines: string[]) => lines.map((line) => line.split(" "));
const cases = pairs.flatMap(({ recorded, ...pair }) =>
  recorded.map((one) => ({ ...pair, ...one })),
);

test.each(cases)("$name, $nodes: $source", ({ truth, found, nodes, scores, tolerance }) => {
  const options = { nodes: nodes as NodePolicy, measures: Object.keys(scores) };
  const actual = compare(members(truth), members(found), options).scores;
  for (const [id, expected] of Object.entries(scores)) {
    expect(Math.abs((actual[id] ?? Infinity) - expected), id).toBeLessThan(tolerance);
  }
});

test("every measure has a recorded value", () => {
  const recorded = new Set(cases.flatMap(({ scores }) => Object.keys(scores)));
  expect(recorded).toEqual(new Set(comparisonMeasures.map(({ id }) => id)));
});
