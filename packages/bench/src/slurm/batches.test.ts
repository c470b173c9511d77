import { expect, test } from "vitest";
import { sbatchOptions } from "./batches.js";
import { parseTimeLimit } from "./client.js";

const CLUSTER = { maxArraySize: 1001, megabytes: 64_000, minutes: 120 };
const LIMITS = { timeout: 600, memory: 1000 * 2 ** 20 };
const asked = (...args) => sbatchOptions(...args).slice(2);

test("Slurm is asked for a little more than our own limits, and the user has the last word", () => {
  expect(
    asked({ partition: "p", account: "lab", options: ["--qos=low"] }, CLUSTER, LIMITS),
  ).toEqual([...["--partition=p", "--account=lab", "--time=15", "--mem=1356M", "--qos=low"]]);
  expect(asked({ options: ["--mem-per-cpu=2G"] }, CLUSTER, LIMITS)).toEqual([
    "--time=15",
    "--mem-per-cpu=2G",
  ]);
});

test("it is never asked for more than it can grant", () => {
  expect(asked({}, CLUSTER, { timeout: 1e6, memory: 1e12 })).toEqual([
    "--time=120",
    "--mem=64000M",
  ]);
  expect(asked({}, { ...CLUSTER, megabytes: 0 }, { memory: 1e9 })).toEqual([]);
});

test("time limits are read", () => {
  expect(["30:00", "2:00:00", "1-12:00:00", "infinite"].map(parseTimeLimit)).toEqual([
    30,
    120,
    2160,
    Infinity,
  ]);
});
