import fc from "fast-check";
import { expect, test } from "vitest";
import { expandGrid } from "./algorithms.js";
import { fileSafe, naturalOrder, parseTaskName, seedFor, taskName } from "./task-name.js";

const parts = (network, instance = 0, params = "", shuffle = 0, pathId = "") => ({
  network,
  instance,
  params,
  shuffle,
  pathId,
});

test("a task's name leaves out the parts that are 0 or empty", () => {
  expect(taskName(parts("1K10", 1, "k7", 2, "1"))).toBe("1K10^1!k7.2#1");
  expect(taskName(parts("1K10"))).toBe("1K10");
});

test.each([
  ["1K10^1.2#f1", parts("1K10", 1, "", 2, "f1")],
  ["1K10^1!r0.5#1", parts("1K10", 1, "r0.5", 0, "1")],
  ["1K10@05p=k7^1%2#1", parts("1K10@05p", 1, "k7", 2, "1")],
  ["com-dblp.ungraph", parts("com-dblp.ungraph")],
])("%s is read", (name, expected) => expect(parseTaskName(name)).toEqual(expected));

test("any label becomes a short, plain file name", () => {
  fc.assert(
    fc.property(
      fc.string({ unit: "binary", minLength: 1, maxLength: 300, size: "max" }),
      (label) => {
        expect(fileSafe(label)).toMatch(/^[^-][^\s/\\.^!#$`'";&|<>*?]*$/u);
        expect(Buffer.byteLength(fileSafe(label))).toBeLessThan(64);
      },
    ),
  );
  expect(fileSafe("../Zürich net")).toBe("___Zürich_net");
});

test("numbers in names are ordered by value", () => {
  const ordered = ["k3", "k10", "r0.05", "r0.1", "r0.15", "tp", "tp1", "tp2"];
  expect(ordered.toReversed().sort(naturalOrder)).toEqual(ordered);
});

test("a seed follows from the master seed and the job, and from nothing else", () => {
  const seeds = [seedFor(1, "run", "a"), seedFor(2, "run", "a"), seedFor(1, "run", "b")];
  expect(new Set(seeds).size).toBe(3);
  expect(seeds[0]).toBe(seedFor(1, "run", "a"));
  for (const seed of seeds) expect(seed > 0 && seed < 2 ** 31 && Number.isInteger(seed)).toBe(true);
});

test("a grid gives every combination a label of its own", () => {
  const labels = (grid) => expandGrid(grid).map(({ label }) => label);
  expect(labels({ k: [3, 4, 3], r: 0.5, fast: true })).toEqual([
    "k3_r0.5_fast-true",
    "k4_r0.5_fast-true",
  ]);
  expect(labels({})).toEqual([""]);
  expect(new Set(labels({ mode: ["a b", "a/b", "a_b"] })).size).toBe(3);
});

test("a decimal in a setting is never taken for a shuffle", () => {
  expect(taskName(parts("n", 0, "r0", 1))).toBe("n!r0.1");
  expect(taskName(parts("n", 0, "r0.1", 0))).toBe("n!r0.1.0");
});
