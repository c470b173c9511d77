import { fstatSync, writeSync } from "node:fs";

/** Standard output or standard error. */
export type Standard = 1 | 2;

const streamOf = (descriptor: Standard) => (descriptor === 1 ? process.stdout : process.stderr);

export function isTerminal(descriptor: Standard): boolean {
  return fstatSync(descriptor).isCharacterDevice() && streamOf(descriptor).isTTY;
}

/**
 * Writes before it returns. Files and pipes are written directly, since Node takes longer to set up
 * a stream than a small command takes to run.
 */
export function writeStandard(descriptor: Standard, chunk: string | Uint8Array): void {
  if (isTerminal(descriptor)) return void streamOf(descriptor).write(chunk);
  const bytes = typeof chunk === "string" ? Buffer.from(chunk) : chunk;
  for (let at = 0; at < bytes.length;) {
    try {
      at += writeSync(descriptor, bytes, at);
    } catch (error) {
      // A pipe that does not block is full: give its reader a moment.
      if ((error as NodeJS.ErrnoException).code !== "EAGAIN") throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 1);
    }
  }
}

/** As `writeStandard`, for words that need not arrive: a reader that has gone away is no failure. */
export function tell(descriptor: Standard, text: string): void {
  try {
    writeStandard(descriptor, text);
  } catch (error) {
    if (!["EPIPE", "EIO"].includes((error as NodeJS.ErrnoException).code ?? "")) throw error;
  }
}
