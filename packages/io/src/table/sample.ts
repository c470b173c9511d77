import { PartitaError } from "@partita/core";
import { quote } from "@partita/core/internal";
import { COMMA, LF, PIPE, SEMICOLON, TAB, textOf } from "../text/ascii.js";
import { isNumeric } from "../text/spelling.js";
import type { Text } from "../text/text.js";
import { BLANKS, Cells, OPEN_QUOTE } from "./cells.js";
import { isComment } from "./row.js";

/** A line from the start of a file. */
export interface SampleRow {
  /** Up to the last that is not empty. */
  cells: string[];
  /** The number of cells, empty ones at the end included. */
  width: number;
  offset: number;
  /** Where the next line starts. */
  end: number;
  quoted: boolean;
}

const MAX_CELLS = 6000;
const FEW_CELLS = 300;
const MAX_CELLS_IN_ROW = 20_000;
const FIRST_CELLS = 40;
const SEPARATOR_ROWS = 60;
const MIN_ROWS = 20;

/** Measurements with no cell left empty: below the first few, the rows have nothing new to show. */
function isAllDecimals({ start }: Text): boolean {
  const body = start.slice(start.indexOf("\n") + 1);
  return /^[^,\n]*,[^.\n]*\.\d/.test(body) && !/[^\d.,\n-]|[,\n][,\n]/.test(body);
}

/** The first rows that are neither blank nor comments. With a `limit`, only their first cells. */
export function sampleRows(text: Text, separator: number, limit = Infinity): SampleRow[] {
  const bytes = text.head.slice();
  const line = new Cells(separator);
  const rows: SampleRow[] = [];
  let budget = limit === Infinity && isAllDecimals(text) ? FEW_CELLS : MAX_CELLS;
  for (
    let at = 0;
    at < bytes.length && rows.length < limit && (budget > 0 || rows.length < MIN_ROWS);
  ) {
    const skipped = isComment(bytes, at);
    const end = skipped ? bytes.indexOf(LF, at) + 1 : line.split(bytes, at);
    if (end === OPEN_QUOTE) break;
    if (!skipped && line.count > 0) {
      const length = Math.min(line.count, limit < Infinity ? FIRST_CELLS : MAX_CELLS_IN_ROW);
      const cells = Array.from({ length }, (_, cell) => line.text(cell));
      rows.push({ cells, width: line.width, offset: at, end, quoted: line.isQuoted(0) });
      budget -= length;
    }
    at = end;
  }
  return rows;
}

/** The comment lines before the byte `end`, with their marks. */
export function commentsBefore({ head }: Text, end: number): string[] {
  const lines = textOf(head, 0, end).split("\n");
  return lines.map((line) => line.trim()).filter((line) => /^[#%]/.test(line));
}

/** Python's `print` leaves brackets that would become part of the ids. */
export function refusePrintedList(text: Text, row: SampleRow | undefined): void {
  const line = row ? textOf(text.head, row.offset, row.end).trim() : "";
  if (!row || !/^\w*[([{]/.test(line) || !/[)\]}]$/.test(line) || !line.includes(", ")) return;
  throw text.error(
    "The line is a printed list, with brackets.",
    row.offset,
    "Write the ids alone, or use json.dump.",
  );
}

/** The most frequent width; of equals, the one that comes last, since titles come first. */
export function usualWidth(rows: readonly SampleRow[]): number {
  const counts = new Map<number, number>();
  let [usual, most] = [0, 0];
  for (const { width } of rows) {
    const count = (counts.get(width) ?? 0) + 1;
    counts.set(width, count);
    if (count >= most) [usual, most] = [width, count];
  }
  return usual;
}

const NAMED_SEPARATORS = /* @__PURE__ */ new Map([
  ["tab", TAB],
  ["\\t", TAB],
  ["space", BLANKS],
  ["comma", COMMA],
  ["semicolon", SEMICOLON],
]);

function givenSeparator(name: string): number {
  const separator =
    NAMED_SEPARATORS.get(name) ?? (/^[\t !$-/:-@^_|~]$/.test(name) ? name.charCodeAt(0) : 0);
  if (separator) return separator;
  throw new PartitaError(`Cannot use ${quote(name)} as a separator.`, {
    kind: "usage",
    hint: "Give one punctuation mark, or tab, space, comma or semicolon.",
  });
}

/** The separator that the options name, or the one that the first lines show. */
export function findSeparator(text: Text): number {
  if (text.options.separator !== undefined) return givenSeparator(text.options.separator);
  const declared = /^"?sep=(.)"?\n/i.exec(text.start)?.[1];
  if (declared) return givenSeparator(declared);
  const byBlanks = sampleRows(text, BLANKS, SEPARATOR_ROWS);
  const unquoted = textOf(
    text.head,
    byBlanks[0]?.offset,
    byBlanks.length < SEPARATOR_ROWS ? undefined : byBlanks.at(-1)?.end,
  )
    .slice(0, 1 << 16)
    .replace(/(?<=^|[\s,;|])(?:"[^"]*")+(?=[\s,;|])/g, "");
  let ragged: number | undefined;
  let tabbed = 0;
  for (const separator of [TAB, SEMICOLON, COMMA, PIPE]) {
    if (!unquoted.includes(String.fromCharCode(separator))) continue;
    const rows = sampleRows(text, separator, SEPARATOR_ROWS);
    const parted = rows.filter((row) => row.width > 1).length;
    if (parted === 0 || blanksFitBetter(separator, rows, byBlanks, unquoted)) continue;
    // Where tabs part the first line, a mark on fewer lines belongs to the ids.
    if (parted <= tabbed) continue;
    const lower = rows.slice(rows.length >> 1);
    if (lower.filter((row) => row.width > 1).length >= 0.8 * lower.length) return separator;
    // Lists of members: the lines without the separator are clusters of one.
    const alone = rows.filter((row) => row.width === 1);
    if (separator === TAB && rows[0].width > 1) [ragged, tabbed] = [TAB, parted];
    if (separator !== PIPE && alone.every((row) => row.quoted || !/\s/.test(row.cells[0])))
      ragged ??= separator;
  }
  if (ragged) return ragged;
  // One column of a CSV file may hold labels with spaces in them.
  const isCsv = /\.[ct]sv(\.gz)?$/i.test(text.file ?? "");
  const hasWords =
    byBlanks.some((row) => row.width === 1) &&
    !byBlanks.some((row) => row.cells.length > 1 && row.cells.every(isNumeric));
  return isCsv &&
    hasWords &&
    new Set(byBlanks.map((row) => row.cells.join(" "))).size < byBlanks.length
    ? COMMA
    : BLANKS;
}

/** Whether a mark that is on the lines is part of the cells, and blanks part them. */
function blanksFitBetter(
  separator: number,
  rows: SampleRow[],
  byBlanks: SampleRow[],
  unquoted: string,
): boolean {
  const lower = byBlanks.slice(byBlanks.length > 1 ? 1 : 0);
  if (separator === TAB) {
    const isNumbers = (cell: string) => cell.includes(" ") && cell.split(/ +/).every(isNumeric);
    const mixed =
      rows.some(({ cells }) => cells.some(isNumbers)) &&
      lower.every(({ cells }) => cells.every(isNumeric));
    const tabless =
      rows.slice(1).some((row) => row.width === 1) &&
      lower.every((row) => row.width > 1 && row.width === lower[0].width);
    return mixed || tabless;
  }
  if (!lower.every((row) => row.width > 1)) return false;
  const hasDictionaries = lower.every(
    ({ cells }) => cells.length === 3 && cells[2].startsWith("{"),
  );
  // Ids such as sp|P1|X hold pipes, but never beside a blank.
  if (separator === PIPE) return !/(^|\s)\||\|\s/.test(unquoted);
  const mark = String.fromCharCode(separator);
  const atEdge = (cell: string) => cell.startsWith(mark) || cell.endsWith(mark);
  if (lower.some(({ cells }) => cells.some(atEdge))) return false;
  if (hasDictionaries) return true;

  // "a b 0,5" has a decimal comma, while "Ann Lee,5" has a separator.
  return lower.every(
    ({ cells }) =>
      cells.length > 2 &&
      cells.every(
        (cell) =>
          !cell.includes(mark) || (separator === COMMA && /^[-+]?\d+,\d+(e[-+]?\d+)?$/i.test(cell)),
      ),
  );
}
