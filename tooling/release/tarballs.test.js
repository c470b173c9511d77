import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { packages } from "../scripts/packages.js";
import { root } from "../scripts/workspace.js";
import { testInstalledCommand } from "./cli-checks.js";
import { emptyProject, run, scratchFolder } from "./shell.js";

const tool = (name) => join(root, "tooling/node_modules/.bin", name);
const store = scratchFolder();
const tarballOf = ({ name }) => join(store, `${name.replace("@partita/", "")}.tgz`);

beforeAll(() => {
  for (const { folder, manifest } of packages)
    run(folder, "pnpm", "pack", "--out", tarballOf(manifest));
});

describe.each(packages)("$manifest.name", ({ manifest, entries }) => {
  const project = emptyProject();

  // Siblings come from their tarballs, but only those that the package itself asks for.
  beforeAll(() => {
    const overrides = Object.fromEntries(
      packages.map((sibling) => [sibling.manifest.name, `file:${tarballOf(sibling.manifest)}`]),
    );
    const dependencies = { [manifest.name]: overrides[manifest.name] };
    writeFileSync(join(project, "package.json"), JSON.stringify({ dependencies, overrides }));
    run(project, "npm", "install", "--prefer-offline");
  });

  test("passes publint and attw", () => {
    expect(run(store, tool("publint"), "run", tarballOf(manifest), "--strict")).toContain(
      "All good",
    );
    const types = run(
      store,
      tool("attw"),
      tarballOf(manifest),
      "--profile",
      "node16",
      "--no-color",
    );
    expect(types).toContain("🟢");
  });

  test("carries its licence and README", () => {
    const read = (file) => readFileSync(join(project, "node_modules", manifest.name, file), "utf8");
    expect(read("LICENSE")).toContain("MIT License");
    expect(read("README.md")).toContain(manifest.name);
  });

  test.each(entries)("$specifier gives the same names to import and require", ({ specifier }) => {
    const names = (load) =>
      run(project, "node", "-e", `(async () => console.log(Object.keys(${load}).sort().join()))()`);
    const imported = names(`await import("${specifier}")`);
    expect(imported).toMatch(/\w/);
    expect(names(`require("${specifier}")`)).toBe(imported);
  });

  if (manifest.bin) testInstalledCommand(project);

  if (manifest.name === "@partita/bench") {
    test("data read by the CommonJS build is scored by the ESM build", () => {
      const script = `require("@partita/io/node").readClustering("examples/karate/mcl.cnl").then(async (c) =>
        console.log((await import("@partita/compare")).ari(c, c), require("@partita/compare").nmi(c, c)))`;
      expect(run(project, "node", "-e", script)).toBe("1 1\n");
    });
  }
});
