import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { globSync } from "tinyglobby";
import { naturalOrder } from "./task-name.js";

/** The files and folders that a glob matches, in natural order. A path that exists is no glob. */
export function matchPaths(glob: string, cwd: string): string[] {
  if (existsSync(resolve(cwd, glob))) return [resolve(cwd, glob)];
  const options = {
    cwd,
    expandDirectories: false,
    onlyFiles: false,
    onlyDirectories: glob.endsWith("/"),
  };
  return globSync(glob, options)
    .map((path) => resolve(cwd, path))
    .sort(naturalOrder);
}
