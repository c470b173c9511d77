import { expect, test } from "vitest";
import { scratch } from "../testing/scratch.js";
import { findLevels, levelLabel, spreadLevels } from "./levels.js";

test.each([
  ["1K5^1.2_3.cnl", "3"],
  ["run_1K5^1.2-fine.cnl", "fine"],
  ["1K5^1.2.cnl", "0"],
  ["tp1", "tp1"],
  ["r0.05.icpm", "r0.05"],
])("%s is the level %s", (file, label) => expect(levelLabel(file, "1K5^1.2")).toBe(label));

test("levels come in natural order, without empty files, and never share a label", () => {
  const { path } = scratch({
    "a/t_10.cnl": "1",
    "a/t_9.cnl": "1",
    "a/t_1.cnl": "",
    "b/x/c.cnl": "1",
    "b/y/c.cnl": "1",
  });
  const labels = (folder) =>
    findLevels(path(folder), { globs: ["**/*.cnl"], task: "t" }).map(({ level }) => level);
  expect(labels("a")).toEqual(["9", "10"]);
  expect(labels("b")).toEqual(["0_x_c", "1_y_c"]);
});

test("too many levels are thinned evenly, halves towards the coarser", () => {
  expect(spreadLevels([0, 1, 2, 3], 3)).toEqual([0, 2, 3]);
  expect(spreadLevels([0, 1, 2, 3], 1)).toEqual([3]);
  expect(spreadLevels([0, 1, 2, 3], 0)).toEqual([0, 1, 2, 3]);
  expect(spreadLevels([0, 1], 10)).toEqual([0, 1]);
});
