import fc from "fast-check";
import { expect, test } from "vitest";
import { jsonText } from "./json.js";

const roundTrip = (value) => JSON.parse([...jsonText(value)].join(""));

test("means the same as JSON.stringify", () => {
  fc.assert(
    fc.property(fc.jsonValue(), (value) => {
      expect(JSON.stringify(roundTrip(value))).toBe(JSON.stringify(value));
    }),
  );
});

test("writes iterables as arrays, and honours toJSON", () => {
  const value = { a: Float64Array.of(1, NaN), b: new Set(["x"]), c: new Date(0), d: { toJSON: 1 } };
  expect(roundTrip(value)).toEqual({
    a: [1, null],
    b: ["x"],
    c: "1970-01-01T00:00:00.000Z",
    d: { toJSON: 1 },
  });
});
