// `npm start -- ARGS`: installs and builds when the sources have changed, then runs the CLI.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { packages } from "./packages.js";
import { installAndRun, root } from "./workspace.js";

function sourceFingerprint() {
  const files = [join(root, "pnpm-lock.yaml"), join(root, "tooling/tsup.js")];
  for (const { folder } of packages) {
    files.push(join(folder, "package.json"));
    const sources = readdirSync(join(folder, "src"), { recursive: true });
    files.push(...sources.map((file) => join(folder, "src", file)));
  }
  const hash = createHash("sha1");
  for (const file of files) hash.update(`${file} ${statSync(file).mtimeMs}\n`);
  return hash.digest("hex");
}

const stamp = join(root, "node_modules/.partita-build");
const fingerprint = sourceFingerprint();
const current =
  existsSync(stamp) &&
  readFileSync(stamp, "utf8") === fingerprint &&
  packages.every(({ folder }) => existsSync(join(folder, "dist")));

if (!current) {
  console.error("Installing and building Partita. Later runs start at once.");
  const status = installAndRun(["--silent", "run", "build"], { stdout: 2 });
  if (status !== 0) process.exit(status);
  writeFileSync(stamp, fingerprint);
}

// npm moves to the package's folder, but the user's paths are relative to where they typed.
process.chdir(process.env.INIT_CWD ?? process.cwd());
await import(pathToFileURL(join(root, "packages/cli/bin/partita.js")).href);
