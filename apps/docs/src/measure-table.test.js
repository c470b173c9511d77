import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { measurePage, PAGE } from "./measure-table.js";

test("docs/measures.md is what the Measure values give", () => {
  expect(readFileSync(PAGE, "utf8"), "run the measure-table script").toBe(measurePage());
});
