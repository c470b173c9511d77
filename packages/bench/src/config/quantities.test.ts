import { expect, test } from "vitest";
import { formatDuration, formatMemory, parseDuration, parseMemory } from "./quantities.js";

test.each([
  [90, 90],
  ["90", 90],
  ["90m", 5400],
  ["1d2h30m", 95_400],
  ["1h 30m", 5400],
  ["0.5s", 0.5],
  ["250ms", 0.25],
  [0, 0],
])("%j is %d seconds", (given, seconds) => expect(parseDuration(given)).toBe(seconds));

test.each(["", "m", "1h30", "-5", -5, "5 weeks", "1e3", "h1"])("%j is no duration", (given) =>
  expect(parseDuration(given)).toBeNaN(),
);

test.each([
  ["4GB", 2 ** 32],
  ["512m", 2 ** 29],
  ["1.5 GiB", 1.5 * 2 ** 30],
  ["100B", 100],
  [0, 0],
])("%j is %d bytes", (given, bytes) => expect(parseMemory(given)).toBe(bytes));

test.each([4096, "4096", "GB", "-1GB", "4 gigs"])("%j is no size", (given) =>
  expect(parseMemory(given)).toBeNaN(),
);

test("durations and sizes are shown briefly", () => {
  expect([0.254, 2.5, 59.6, 5400, 95_400].map(formatDuration)).toEqual([
    "0.25s",
    "2.5s",
    "1m",
    "1h30m",
    "1d2h",
  ]);
  expect([0, 1536, 2 ** 29, 2 ** 32].map(formatMemory)).toEqual([
    "0 B",
    "1.5 KB",
    "512 MB",
    "4 GB",
  ]);
});
