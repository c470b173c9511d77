import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";

export const BIN = fileURLToPath(new URL("../../bin/partita.js", import.meta.url));

/** A folder of files that lasts for one test, and a way to run the built command in it. */
export function project(files = {}) {
  const dir = mkdtempSync(join(tmpdir(), "partita-"));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  /** `args` is an array, or a string that is split at spaces. */
  const run = (args, options = {}) =>
    spawnSync(process.execPath, [BIN, ...(Array.isArray(args) ? args : args.split(" "))], {
      cwd: dir,
      encoding: "utf8",
      input: "",
      maxBuffer: 1 << 28,
      ...options,
    });
  const json = (args) => {
    const { status, stdout, stderr } = run(`${args} --format json`);
    if (status !== 0) throw new Error(stderr);
    return JSON.parse(stdout);
  };
  return { dir, run, json, read: (name) => readFileSync(join(dir, name), "utf8") };
}

/** Whether to skip tests that need an outside program. In CI a missing program is a failure. */
export function lacks(program) {
  if (spawnSync("sh", ["-c", 'command -v "$0"', program]).status === 0) return false;
  if (process.env.CI) throw new Error(`${program} must be installed in CI`);
  console.warn(`Skipping the tests that need ${program}: it is not on PATH.`);
  return true;
}
