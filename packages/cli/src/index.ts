/**
 * The `partita` command, as a function.
 * @module
 */
import { join } from "node:path";
import { loadBundle } from "./load-bundle.js";

/**
 * Runs `partita ARGS` in this process, on its standard streams.
 *
 * @returns The exit status: 0 on success, 2 for a wrong call, 1 for bad input or a failure.
 */
export function run(args: readonly string[]): Promise<number> {
  return (loadBundle(join(__dirname, "run.js")) as { run: typeof run }).run(args);
}
