import { mkdirSync, utimesSync } from "node:fs";
import { basename } from "node:path";
import { extract } from "tar";
import { expect, test } from "vitest";
import { scratch } from "../testing/scratch.js";
import { backUp } from "./backup.js";

test("archives are named by the data's time, and never overwrite each other", async () => {
  const { path, write, read, has } = scratch();
  const archives = [];
  for (let i = 0; i < 12; i++) {
    write("@nets/a.nse", `version ${i}`);
    utimesSync(path("@nets"), 0, new Date("2021-02-03T04:05:06Z"));
    archives.push(await backUp([path("@nets")], path("backup"), "networks"));
    expect(has("@nets")).toBe(false);
  }
  expect([0, 11].map((i) => basename(archives[i]))).toEqual([
    "networks_210203_040506.tar.gz",
    "networks_210203_040506-10.tar.gz",
  ]);
  mkdirSync(path("restored"));
  await extract({ file: archives[0], cwd: path("restored") });
  expect(read("restored/@nets/a.nse")).toBe("version 0");
});

test("nothing is removed when the archive cannot be written", async () => {
  const { path, read } = scratch({ "a.nse": "kept", backup: "a file is in the way" });
  await expect(backUp([path("a.nse")], path("backup"), "networks")).rejects.toThrow();
  expect(read("a.nse")).toBe("kept");
});
