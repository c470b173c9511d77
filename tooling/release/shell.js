import { spawnSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { root } from "../scripts/workspace.js";

// A user's shell has none of the variables that npm and pnpm give to scripts.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(npm_|pnpm_|INIT_CWD|NODE_PATH)/.test(name)),
);

/** Runs a program and returns its output, or throws with all that it printed. */
export function run(cwd, program, ...args) {
  const { status, stdout, stderr, error } = spawnSync(program, args, {
    cwd,
    env,
    encoding: "utf8",
  });
  if (status === 0) return stdout;
  throw new Error(`${program} ${args.join(" ")}\n${stdout}${stderr}`, { cause: error });
}

/** A folder that lasts until the end of the test file. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "partita-release-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A new npm project that holds only the examples. */
export function emptyProject() {
  const folder = scratchFolder();
  writeFileSync(join(folder, "package.json"), '{ "private": true }');
  cpSync(join(root, "examples"), join(folder, "examples"), { recursive: true });
  return folder;
}

/** A git repository of the working tree as it is now, committed or not. */
export function snapshotRepository(folder) {
  run(folder, "git", "init", "-q", "-b", "main");
  const git = [
    "--git-dir",
    join(folder, ".git"),
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
  ];
  run(root, "git", ...git, "--work-tree", root, "add", "-A");
  run(root, "git", ...git, "--work-tree", root, "commit", "-qm", "Snapshot");
  run(folder, "git", "reset", "-q", "--hard");
}
