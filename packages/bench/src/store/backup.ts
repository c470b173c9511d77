import { existsSync, lstatSync, mkdirSync, renameSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { isInside, remove } from "./files.js";

/** `yymmdd_HHMMSS`, in UTC. */
function stamp(milliseconds: number): string {
  return new Date(milliseconds).toISOString().slice(2, 19).replace(/[-:]/g, "").replace("T", "_");
}

/**
 * Moves files and folders into `folder/<name>_<time of the newest>.tar.gz`, and returns its path.
 * Nothing is removed until the archive is whole, and no archive is ever overwritten.
 */
export async function backUp(paths: readonly string[], folder: string, name: string) {
  const { create } = await import("tar");
  const newest = paths.reduce((time, path) => Math.max(time, lstatSync(path).mtimeMs), 0);
  let cwd = dirname(folder);
  while (!paths.every((path) => isInside(cwd, path))) cwd = dirname(cwd);

  mkdirSync(folder, { recursive: true });
  const partial = join(folder, `${name}.part`);
  // "./" keeps tar from reading a leading @ as the name of another archive.
  const entries = paths.map((path) => relative(cwd, path).replace(/^@/, "./@"));
  await create({ file: partial, cwd, gzip: { level: 1 }, strict: true }, entries);

  const stem = join(folder, `${name}_${stamp(newest)}`);
  let archive = `${stem}.tar.gz`;
  for (let clash = 0; existsSync(archive); clash++) archive = `${stem}-${clash}.tar.gz`;
  renameSync(partial, archive);
  paths.forEach(remove);
  return archive;
}
