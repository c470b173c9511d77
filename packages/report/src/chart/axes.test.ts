import fc from "fast-check";
import { expect, test } from "vitest";
import { ruler } from "./axes.js";
import { allFitted, textWidth } from "./drawing.js";

test("an axis holds its data, and has a few ticks that read differently", () => {
  const value = fc
    .tuple(fc.integer({ min: -99, max: 9999 }), fc.integer({ min: -8, max: 9 }))
    .map(([digits, power]) => digits * 10 ** power);
  fc.assert(
    fc.property(
      fc.array(value, { minLength: 1, maxLength: 3 }),
      fc.boolean(),
      fc.boolean(),
      (values, log, tight) => {
        const { scale, ticks, format } = ruler({ title: "x", log, tight }, values, 380, 56);
        const [least, greatest] = scale.domain;
        expect(values.every((one) => one >= least && one <= greatest)).toBe(true);
        expect(new Set(ticks.map(format)).size).toBe(ticks.length);
        expect(ticks.length).toBeGreaterThan(1);
        expect(ticks.length).toBeLessThan(12);
      },
    ),
  );
});

test("labels that differ only in the middle stay distinct when cut", () => {
  const labels = allFitted(
    [1, 2, 12].map((i) => `${"folder/".repeat(9)}run-${i}${"/sub".repeat(9)}`),
    80,
  );
  expect(labels).toEqual(["…1…", "…2…", "…12…"]);
  expect(textWidth(allFitted(["W".repeat(500)], 80)[0])).toBeLessThanOrEqual(80);
});
