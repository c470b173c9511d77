import fc from "fast-check";
import { expect, test } from "vitest";
import { ByteWriter } from "./byte-writer.js";
import { formatFixed, formatGeneral } from "./numbers.js";

test.each([
  [0.125, 2, "0.12"],
  [0.375, 2, "0.38"],
  [2.5, 0, "2"],
  [99.5, 0, "100"],
  [0.145, 2, "0.14"],
  [-1e-9, 4, "-0.0000"],
  [2 ** 70, 1, "1180591620717411303424.0"],
  [-Infinity, 2, "-inf"],
])("%d with %d decimals is %s", (value, decimals, text) => {
  expect(formatFixed(value, decimals)).toBe(text);
});

test.each([
  [0, 6, "0"],
  [100000, 6, "100000"],
  [999999.5, 6, "1e+06"],
  [1234565, 6, "1.23456e+06"],
  [1234575, 6, "1.23458e+06"],
  [0.0001, 6, "0.0001"],
  [0.00001, 6, "1e-05"],
  [-562.25, 4, "-562.2"],
  [2.5, 0, "2"],
  [1e100, 6, "1e+100"],
])("%d with %d digits is %s", (value, digits, text) => {
  expect(formatGeneral(value, digits)).toBe(text);
});

test("the byte writer prints numbers as the exact formatter does", () => {
  const dyadic = fc.tuple(fc.integer(), fc.nat(40)).map(([k, shift]) => k / 2 ** shift);
  const round = fc.tuple(fc.constantFrom(1, 9.999995, 2.5), fc.integer({ min: -6, max: 10 }));
  const number = fc.oneof(
    fc.double(),
    dyadic,
    round.map(([x, power]) => x * 10 ** power),
  );
  fc.assert(
    fc.property(fc.array(number), fc.nat(12), fc.nat(), (values, digits, whole) => {
      const out = new ByteWriter().integer(whole);
      for (const value of values)
        out
          .text(" é")
          .general(value, digits)
          .fixed(value, digits % 10);
      const expected = [
        whole,
        ...values.map((value) => formatGeneral(value, digits) + formatFixed(value, digits % 10)),
      ].join(" é");
      expect(Buffer.from(out.take()).toString()).toBe(expected);
    }),
  );
});
