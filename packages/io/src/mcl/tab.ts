import {
  domainOf,
  grown,
  idInDomain,
  IdTable,
  plural,
  type Domain,
  type Ids,
} from "@partita/core/internal";
import { HASH, isDigit, LF, SPACE } from "../text/ascii.js";
import { parseCount } from "../text/decimal.js";
import type { Text } from "../text/text.js";
import { SyntaxFault } from "./column-scanner.js";
import { scanUntil } from "./interchange.js";

/** The labels of a domain's nodes. */
export interface Tab<Labels extends Ids = IdTable> {
  readonly domain: Domain;
  /** The distinct labels. */
  readonly labels: Labels;
  /** Each position's index in `labels`; null when the two are the same, as no label repeats. */
  readonly labelIndices: Int32Array | null;
}

export function labelAt({ labels, labelIndices }: Tab<Ids>, position: number): string {
  return labels.idAt(labelIndices ? labelIndices[position] : position);
}

/** Makes a function from a label's bytes to the first position that has it, or −1. */
export function labelFinder({ labels, labelIndices }: Tab) {
  const firsts = labelIndices && new Int32Array(labels.size);
  if (firsts) for (let i = labelIndices.length - 1; i >= 0; i--) firsts[labelIndices[i]] = i;
  return (bytes: Uint8Array, start: number, end: number): number => {
    const index = labels.indexOfBytes(bytes, start, end);
    return firsts && index >= 0 ? firsts[index] : index;
  };
}

/** The place of the first byte that is not a blank, or of the line's end. */
export function skipBlanks(bytes: Uint8Array, at: number): number {
  while (bytes[at] <= SPACE && bytes[at] !== LF) at++;
  return at;
}

export function spacedLabels(lines: number): string {
  return `on ${plural(lines, "line")} a label begins or ends with a space, which counts as part of it.`;
}

/** Blanks at the end of a line are part of its label, as in MCL, unless `trim` is set. */
export async function readTab(text: Text, { trim = false } = {}): Promise<Tab> {
  let spaced = 0;
  const labels = new IdTable();
  let ids = new Int32Array(16);
  let indices = new Int32Array(16);
  let count = 0;
  await scanUntil(text, (bytes) => {
    for (let at = 0, end; at < bytes.length; at = end + 1) {
      const start = skipBlanks(bytes, at);
      for (end = start; bytes[end] !== LF;) end++;
      if (start === end || bytes[start] === HASH) continue;
      for (at = start; isDigit(bytes[at]);) at++;
      const id = parseCount(bytes, start, at);
      if (id < 0 || id > 0x7fffffff || bytes[at] > SPACE) {
        const hint = "Each line of a tab file is an id, a tab and a label.";
        throw new SyntaxFault("The line does not start with an id.", start, hint);
      }
      if (count > 0 && id <= ids[count - 1]) {
        const problem = `The id ${id} comes after ${ids[count - 1]}.`;
        throw new SyntaxFault(problem, start, "List each id once, in ascending order.");
      }
      if (count === ids.length) [ids, indices] = [grown(ids), grown(indices)];
      ids[count] = id;
      const label = skipBlanks(bytes, at);
      let labelEnd = end;
      while (labelEnd > label && bytes[labelEnd - 1] <= SPACE) labelEnd--;
      if (labelEnd < end && !trim) spaced++;
      indices[count++] = labels.addBytes(bytes, label, trim ? labelEnd : end);
    }
    return true;
  });
  if (spaced > 0) text.notice(spacedLabels(spaced));
  const labelIndices = labels.size === count ? null : indices.subarray(0, count);
  return { domain: domainOf(ids.subarray(0, count)), labels, labelIndices };
}

export function* writeTab(tab: Tab<Ids>): Iterable<string> {
  for (let position = 0; position < tab.domain.size; position++) {
    yield `${idInDomain(tab.domain, position)}\t${labelAt(tab, position)}\n`;
  }
}
