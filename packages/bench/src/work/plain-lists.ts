import { createReadStream } from "node:fs";
import { writeFile } from "node:fs/promises";

const chunksOf = (file: string, encoding: BufferEncoding): AsyncIterable<string> =>
  createReadStream(file, { encoding, highWaterMark: 1 << 20 });

/** A file's text in pieces that each end with a whole line. */
async function* wholeLines(file: string, encoding: BufferEncoding): AsyncIterable<string> {
  let rest = "";
  for await (const chunk of chunksOf(file, encoding)) {
    const end = chunk.lastIndexOf("\n") + 1;
    if (end > 0) yield rest + chunk.slice(0, end);
    rest = (end > 0 ? "" : rest) + chunk.slice(end);
  }
  if (rest) yield `${rest}\n`;
}

/** Whether any program could read the file: comments at the top, then rows of two or three numbers. */
export async function isPlainList(file: string): Promise<boolean> {
  let first = true;
  for await (const text of wholeLines(file, "latin1")) {
    const rows = first ? text.replace(/^(#[^\r\n]*\n)*/, "") : text;
    first = false;
    if (/(?:^|\n)(?!\d+[ \t]+\d+(?:[ \t]+[\d.eE+-]+)?[ \t]*\n|$)/.test(rows)) return false;
  }
  return true;
}

/** Copies a plain edge list in its own order, without comments, as three columns parted by tabs. */
export async function writeBareEdges(from: string, to: string): Promise<void> {
  async function* rows() {
    for await (const text of wholeLines(from, "latin1")) {
      const kept = text.split("\n").filter((line) => line !== "" && !line.startsWith("#"));
      yield kept
        .map((line) => {
          const [source, target, weight] = line.split(/[ \t]+/);
          return `${source}\t${target}\t${weight || 1}\n`;
        })
        .join("");
    }
  }
  await writeFile(to, rows(), "latin1");
}
