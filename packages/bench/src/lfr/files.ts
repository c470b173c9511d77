import { mkdir, rename, rm, stat } from "node:fs/promises";
import { dirname, join } from "node:path";
import { PartitaError } from "@partita/core";

export type Chunks = Iterable<string | Uint8Array>;

/** Loaded on first use, so that generating a network in memory does not pay for the readers. */
const loadIo = () => import("@partita/io/internal");

/** A text file in any encoding, compressed or not, as UTF-8 in which every line ends in LF. */
export async function readCleanText(path: string): Promise<Buffer> {
  const { Text, withFile } = await loadIo();
  const pieces: Buffer[] = [];
  await withFile(path, async (file) => {
    const text = await Text.open(file);
    await text.scan((bytes) => {
      pieces.push(Buffer.from(bytes));
      return bytes.length;
    });
  });
  return Buffer.concat(pieces);
}

/**
 * Writes files that belong together, making their folder if need be. None gets its name until all
 * are written, so that a failure cannot leave a new network beside old communities. The first is
 * named last: whoever finds it finds the rest.
 */
export async function writeTogether(files: readonly [path: string, Chunks][]): Promise<void> {
  const { writeFileWhole } = await loadIo();
  const mark = `.partita-${process.pid}-${Math.random().toString(36).slice(2)}`;
  const staged = files.map(([path], i) => join(dirname(path), `${mark}-${i}.tmp`));
  let file = "";
  try {
    for (const [i, [path, chunks]] of files.entries()) {
      await mkdir(dirname((file = path)), { recursive: true });
      if ((await stat(path).catch(() => null))?.isDirectory()) {
        throw new PartitaError("This is a folder.", { hint: "Choose another name." });
      }
      await writeFileWhole(staged[i], chunks);
    }
    for (let i = files.length - 1; i >= 0; i--) await rename(staged[i], (file = files[i][0]));
  } catch (cause) {
    await Promise.allSettled(staged.map((path) => rm(path)));
    const { problem, hint } =
      cause instanceof PartitaError
        ? cause
        : {
            problem: `Cannot write the file: ${(cause as Error).message}.`,
            hint: "Write elsewhere.",
          };
    throw new PartitaError(problem, { file, hint, cause });
  }
}
