import { mkdir, rename, rm, stat, writeFile } from "node:fs/promises";
import { basename, dirname, join } from "node:path";
import { PartitaError } from "@partita/core";

export type Chunks = Iterable<string | Uint8Array>;

/** What a failed call to the system says, without the call and the path. */
export function reasonOf(cause: unknown): string {
  const { message } = cause as Error;
  return /^[A-Z]+: ([^,]+)/.exec(message)?.[1] ?? message;
}

/**
 * Writes files that belong together. None gets its name until all are written, so that a failure
 * cannot leave a new network beside old communities. They are named in the order given.
 */
export async function writeTogether(files: readonly [path: string, Chunks][]): Promise<void> {
  const mark = `${process.pid}-${Math.random().toString(36).slice(2, 8)}`;
  const staged = (path: string) => join(dirname(path), `.${basename(path)}.${mark}.tmp`);
  let file = "";
  try {
    for (const [path, chunks] of files) {
      await mkdir(dirname((file = path)), { recursive: true });
      if ((await stat(path).catch(() => null))?.isDirectory()) throw new Error("it is a folder");
      await writeFile(staged(path), chunks);
    }
    for ([file] of files) await rename(staged(file), file);
  } catch (cause) {
    await Promise.allSettled(files.map(([path]) => rm(staged(path))));
    if (cause instanceof PartitaError) throw cause;
    const hint = "Choose a folder that you can write to and that has room.";
    throw new PartitaError(`Cannot write it: ${reasonOf(cause)}.`, { file, hint, cause });
  }
}
