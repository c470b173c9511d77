import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { Script } from "node:vm";

/**
 * Runs a bundle that the build has wrapped in a function, with the bytecode that the build stored
 * beside it. Another version of Node ignores that bytecode and compiles the source as usual.
 */
export function loadBundle(file: string): unknown {
  const cache = `${file}.cache`;
  const script = new Script(readFileSync(file, "latin1"), {
    filename: file,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  const module = { exports: {} };
  script.runInThisContext()(module, createRequire(file), file, dirname(file));
  return module.exports;
}
