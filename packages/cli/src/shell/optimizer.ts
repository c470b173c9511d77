import type { ProgressListener } from "@partita/core";
import { existsSync, statSync } from "node:fs";

const SMALL_BYTES = 1 << 19;
const PATIENCE_SECONDS = 0.25;

/**
 * On small files the work is over before V8's optimising compiler pays off, and the process then
 * waits for it at exit. This holds it back, and returns a listener that releases it if the work
 * turns out to be long after all.
 */
export async function holdOptimizer(
  paths: readonly string[],
  onProgress: ProgressListener,
): Promise<ProgressListener> {
  const sizeOf = (path: string) => (existsSync(path) && statSync(path).size) || Infinity;
  if (paths.reduce((total, path) => total + sizeOf(path), 0) > SMALL_BYTES) return onProgress;
  const { setFlagsFromString } = await import("node:v8");
  setFlagsFromString("--no-opt");
  let held = true;
  return (task, done, total) => {
    if (held && process.uptime() > PATIENCE_SECONDS) {
      setFlagsFromString("--opt");
      held = false;
    }
    onProgress(task, done, total);
  };
}
