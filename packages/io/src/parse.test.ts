import { expect, test } from "vitest";
import { parseClustering, parseClusterings, parseGraph } from "./index.js";

test("the examples of the doc comments hold", async () => {
  expect((await parseGraph("a b\nb c 2.5\n")).edgeCount).toBe(2);
  expect((await parseClustering("node,team\nann,red\nbo,red\n")).toArrays()).toEqual([
    ["ann", "bo"],
  ]);
  expect((await parseClusterings("id,x,y\na,1,1\nb,1,2\n")).map(({ name }) => name)).toEqual([
    "x",
    "y",
  ]);
});
