import fc from "fast-check";
import { expect, test } from "vitest";
import { largest, spread, thinned } from "./numbers.js";
import { compact, lead, percent, score } from "./words.js";

test("largest agrees with a stable sort", () => {
  fc.assert(
    fc.property(fc.array(fc.nat(5)), fc.nat(6), (values, most) => {
      const order = [...values.keys()]
        .filter((i) => values[i] > 0)
        .sort((a, b) => values[b] - values[a]);
      expect(largest(values, most)).toEqual(order.slice(0, most));
    }),
  );
});

test("spread interpolates, and thinned keeps both ends", () => {
  expect(spread([30, 0, 10, 20], 0.25)).toEqual({ y: 15, low: 7.5, high: 22.5 });
  expect(thinned([1, 2, 3, 4, 5, 6, 7], 3)).toEqual([1, 4, 7]);
});

test("a narrow lead gets more decimals", () => {
  expect(lead(0.77304, "b", 0.77296)).toBe("0.77304, ahead of b at 0.77296");
});

test("rounding never turns some into none or all", () => {
  expect([0, 1e-6, 0.004, 0.996, 1].map(percent)).toEqual(["0%", "<0.1%", "0.4%", ">99%", "100%"]);
  expect([0, 2e-5, -0.25, 12345.6, null].map((value) => score(value))).toEqual([
    "0.000",
    "2.0e-5",
    "−0.250",
    "12,346",
    "n/a",
  ]);
  expect([99_999, 999_999, 1_234_567].map((value) => compact(value))).toEqual([
    "99,999",
    "1M",
    "1.23M",
  ]);
});
