import { readFile } from "node:fs/promises";
import { PartitaError } from "@partita/core";
import { grown, sequence } from "@partita/core/internal";
import { NEWLINE } from "../lfr/byte-writer.js";
import { Random } from "../lfr/random.js";
import { reasonOf, writeTogether } from "../lfr/write-together.js";

const RETURN = 13;
const COMMENT = /^\s*([#%]|$)/;
const COLUMN_NAMES = /^\W*(source|src|from|node_?[1a])\W+(target|dst|dest|to|node_?[2b])\b/i;
/** How GML, XML, JSON, Pajek, Matrix Market and MCL files begin. */
const STRUCTURED = /^\s*(graph\s*(\[|$)|Creator\s+"|[<{[*]|%%MatrixMarket|\(mclheader)/;

/** Where each line starts, and then where the text ends. The text must end with a line end. */
function lineStarts(bytes: Uint8Array): Int32Array {
  let starts = new Int32Array(1024);
  let count = 1;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at] !== NEWLINE && (bytes[at] !== RETURN || bytes[at + 1] === NEWLINE)) continue;
    if (count === starts.length) starts = grown(starts);
    starts[count++] = at + 1;
  }
  return starts.subarray(0, count);
}

const countNumbers = (line: string) =>
  line.split(/[\s,;"]+/).filter((field) => field && !Number.isNaN(Number(field))).length;

/** Comments and blank lines at the top, and a row of column names after them. */
function countHeaderLines(lineAt: (line: number) => string, lineCount: number): number {
  let line = 0;
  while (line < lineCount && COMMENT.test(lineAt(line))) line++;
  if (line + 1 >= lineCount) return line;
  const first = lineAt(line);
  const titled = countNumbers(first) === 0 && countNumbers(lineAt(line + 1)) > 0;
  return titled || COLUMN_NAMES.test(first) ? line + 1 : line;
}

/** The lines of an edge list in a random order, but for its header. `file` is for messages. */
export function shuffleLines(text: Uint8Array, seed: number, file?: string): Uint8Array {
  const bytes = text.at(-1) === NEWLINE ? text : Buffer.concat([text, Buffer.of(NEWLINE)]);
  const starts = lineStarts(bytes);
  const order = sequence(starts.length - 1);
  const decoder = new TextDecoder();
  const lineAt = (line: number) => decoder.decode(bytes.subarray(starts[line], starts[line + 1]));
  const header = countHeaderLines(lineAt, order.length);
  const top = Array.from(order.subarray(0, header + 1), lineAt);
  if (bytes.includes(0) || top.some((line) => STRUCTURED.test(line))) {
    throw new PartitaError("Only an uncompressed UTF-8 edge list can be shuffled line by line.", {
      file,
      hint: "Make one with `partita convert FILE network.nse`.",
    });
  }
  new Random(seed).shuffle(order.subarray(header));

  const shuffled = new Uint8Array(bytes.length);
  // A byte-order mark belongs to the file, not to its first line.
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) {
    shuffled.set(bytes.subarray(0, (starts[0] = 3)));
  }
  for (let i = 0, length = starts[0]; i < order.length; i++) {
    for (let at = starts[order[i]], end = starts[order[i] + 1]; at < end; at++) {
      shuffled[length++] = bytes[at];
    }
  }
  return shuffled;
}

/** Writes a copy of an edge list with its links in a seeded random order, whole or not at all. */
export async function shuffleNetworkFile(from: string, to: string, seed: number): Promise<void> {
  const text = await readFile(from).catch((cause: unknown) => {
    const hint = "Give an edge list of under 2 GB.";
    throw new PartitaError(`Cannot read it: ${reasonOf(cause)}.`, { file: from, hint, cause });
  });
  await writeTogether([[to, [shuffleLines(text, seed, from)]]]);
}
