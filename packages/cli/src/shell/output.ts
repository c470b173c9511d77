import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { clearProgress } from "./messages.js";
import type { OutputOptions } from "./options.js";
import { alignedText, delimited, markdown, type Table } from "./tables.js";

/** A result in both of its forms. Only the one that is asked for is made. */
export interface Printable {
  json(): unknown;
  /** CSV and TSV hold one table, so they get the last: the most detailed that was asked for. */
  tables(): readonly Table[];
}

/** Writes to a file, whole or not at all, or to stdout when `path` is absent or `-`. */
export async function writeOutput(
  path: string | undefined,
  chunks: Iterable<string | Uint8Array>,
): Promise<void> {
  clearProgress();
  await pipeline(chunks, path && path !== "-" ? createWriteStream(path) : process.stdout);
}

export async function printResult(result: Printable, options: OutputOptions): Promise<void> {
  await writeOutput(options.output, render(result, options));
}

function* render(result: Printable, { output, format }: OutputOptions): Iterable<string> {
  const extension = /\.(json|csv|tsv|md)$/i.exec(output ?? "")?.[1].toLowerCase();
  const chosen = format ?? (extension === "md" ? "markdown" : extension) ?? "table";
  if (chosen === "json") return yield `${JSON.stringify(result.json(), null, 2)}\n`;
  const tables = result.tables();
  if (chosen === "csv" || chosen === "tsv") {
    return yield* delimited(tables[tables.length - 1], chosen === "csv" ? "," : "\t");
  }
  const colour = !output && !process.env.NO_COLOR && process.stdout.isTTY;
  for (const table of tables) {
    if (table !== tables[0]) yield "\n";
    yield* chosen === "markdown" ? markdown(table) : alignedText(table, colour);
  }
}
