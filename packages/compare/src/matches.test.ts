import fc from "fast-check";
import { expect, test } from "vitest";
import { compare, type CompareOptions } from "./index.js";
import { groups, pairsOfCovers, range } from "./testing/inputs.js";
import { shared } from "./testing/plain-tools.js";

const matchesOf = (truth: string, found: string, options: CompareOptions = {}) =>
  compare(groups(truth), groups(found), { measures: [], matches: true, ...options }).matches!;

test("gives the best match by name, with precision and recall", () => {
  const truth = { a: "T", b: "T", c: "T", d: "T", e: "B" };
  const found = { a: "x", b: "x", c: "x", d: "y", e: "z" };
  expect(compare(truth, found, { matches: true }).matches![0]).toEqual({
    truth: "T",
    size: 4,
    found: "x",
    foundSize: 3,
    shared: 3,
    precision: 1,
    recall: 0.75,
    f1: 6 / 7,
    split: ["x", "y"],
    splitCount: 2,
    merged: [],
    mergedCount: 0,
    status: "split",
  });
});

test.each([
  ["abc de", "abc de", ["exact", "exact"]],
  ["abcdef", "abcde f", ["matched"]],
  ["abcde", "abcd e", ["split"]],
  ["abcdef", "a b c d e f", ["split"]],
  ["abc def", "abcdef", ["merged", "merged"]],
  ["abcdefgh i", "abcdefghi", ["matched", "merged"]],
  ["abcdef gh", "abcdgh ef", ["split and merged", "merged"]],
  ["abc def ghi", "adg beh cfi", ["scattered", "scattered", "scattered"]],
])("%s found as %s is %j", (truth, found, statuses) => {
  expect(matchesOf(truth, found).map(({ status }) => status)).toEqual(statuses);
});

test("a cluster that nothing meets is missing", () => {
  expect(matchesOf("ab cd", "ab", { nodes: "as-is" })[1]).toMatchObject({
    found: null,
    precision: 0,
    f1: 0,
    status: "missing",
  });
});

test("singletons that pad the truth are not listed", () => {
  expect(matchesOf("ab", "ab cd", { nodes: "union" })).toHaveLength(1);
});

test("names the ten largest of many, and counts them all", () => {
  const truth = range(30).flatMap((cluster) => range(cluster + 1).map(() => cluster));
  const lump = truth.map(() => "all");
  const merged = compare(truth, lump, { matches: true }).matches![28];
  expect(merged).toMatchObject({
    mergedCount: 29,
    merged: "29 27 26 25 24 23 22 21 20 19".split(" "),
  });
  const [split] = compare(lump, truth, { matches: true }).matches!;
  expect(split).toMatchObject({ splitCount: 30, split: range(10).map((i) => String(29 - i)) });
});

test("the match has the highest F1, and any cover matches itself exactly", () => {
  fc.assert(
    fc.property(pairsOfCovers(), ([truth, found]) => {
      const f1sOf = (a: number[]) => found.map((b) => (2 * shared(a, b)) / (a.length + b.length));
      const best = truth.map(f1sOf).map((f1s) => String(f1s.indexOf(Math.max(...f1s))));
      expect(compare(truth, found, { matches: true }).matches!.map((m) => m.found)).toEqual(best);
      const own = compare(truth, truth, { matches: true }).matches!;
      expect(own.map(({ status }) => status)).toEqual(truth.map(() => "exact"));
    }),
  );
});
