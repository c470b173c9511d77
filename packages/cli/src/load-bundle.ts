import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { Script } from "node:vm";

interface Bundle {
  run(args: readonly string[]): Promise<number>;
  script: Script;
}

/**
 * Loads a command that the build has wrapped in a function, with the bytecode that the build stored
 * beside it. Another version of Node ignores that bytecode and compiles the source as usual.
 */
export function loadBundle(file: string): Bundle {
  const cache = `${file}.cache`;
  const script = new Script(readFileSync(file, "latin1"), {
    filename: file,
    cachedData: existsSync(cache) ? readFileSync(cache) : undefined,
  });
  const module = { exports: {} as Bundle };
  script.runInThisContext()(module, createRequire(file), file);
  return { run: module.exports.run, script };
}
