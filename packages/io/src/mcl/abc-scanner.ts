import { HASH, LF, SPACE, TAB, textOf } from "../text/ascii.js";
import { parseDecimal } from "../text/decimal.js";
import { SyntaxFault } from "./column-scanner.js";
import { skipBlanks } from "./tab.js";

const FLOAT_MAX = 3.4028234663852886e38;
const LEADING_NUMBER = /^([+-]?)(?:(0x[\da-f]+)|((?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)|inf)/i;

/** Gives a label's node, or −1 to drop the lines that hold it. */
export type NodeFinder = (bytes: Uint8Array, start: number, end: number) => number;

/** Takes the edges of a label-pair file. None has weight 0. */
export interface EdgeSink {
  add(source: number, target: number, weight: number): void;
}

/** Reads `label label [weight]` lines by MCL's rules. */
export class AbcScanner {
  /** Lines dropped for a label that has no node. */
  unknown = 0;
  /** Lines skipped for holding one field only. */
  incomplete = 0;
  /** Third fields that were not wholly a number in range. */
  oddWeights = 0;

  constructor(
    private readonly nodeOf: NodeFinder,
    private readonly sink: EdgeSink,
  ) {}

  /** `bytes` must end in a line feed. */
  scan(bytes: Uint8Array): void {
    // Files are mostly sorted by their first label, and comparing is cheaper than looking up.
    let previousStart = 0;
    let previousLength = -1;
    let source = -1;
    for (let at = 0; at < bytes.length; at++) {
      let start = at;
      let firstEnd = wordEnd(bytes, at);
      let tabbed = firstEnd > at && bytes[firstEnd] === TAB;
      let first = at;
      if (!tabbed) {
        first = skipBlanks(bytes, at);
        const tab = fieldEnd(bytes, firstEnd);
        tabbed = bytes[tab] === TAB;
        if (!tabbed) start = first;
        firstEnd = tabbed ? tab : wordEnd(bytes, first);
      }
      const second = skipBlanks(bytes, firstEnd);
      const secondEnd = tabbed ? fieldEnd(bytes, second) : wordEnd(bytes, second);
      const third = skipBlanks(bytes, secondEnd);
      const thirdEnd = wordEnd(bytes, third);
      for (at = thirdEnd; bytes[at] !== LF;) at++;
      if (bytes[first] === HASH || bytes[first] === LF) continue;
      if (firstEnd === start || secondEnd === second) {
        this.incomplete++;
        continue;
      }

      const length = firstEnd - start;
      let same = length === previousLength ? length : -1;
      while (same > 0 && bytes[start + same - 1] === bytes[previousStart + same - 1]) same--;
      if (same !== 0) source = this.nodeOf(bytes, start, firstEnd);
      previousStart = start;
      previousLength = length;
      const target = this.nodeOf(bytes, second, secondEnd);
      const weight = third === thirdEnd ? 1 : this.weight(bytes, third, thirdEnd);
      if (source < 0 || target < 0) this.unknown++;
      else if (weight !== 0) this.sink.add(source, target, weight);
    }
  }

  private weight(bytes: Uint8Array, start: number, end: number): number {
    const weight = parseDecimal(bytes, start, end);
    if (Math.abs(weight) <= FLOAT_MAX) return Math.fround(weight);
    this.oddWeights++;
    const match = LEADING_NUMBER.exec(textOf(bytes, start, end));
    const leading = match
      ? Number(match[2] ?? match[3] ?? Infinity) * (match[1] === "-" ? -1 : 1)
      : 1;
    if (leading >= -FLOAT_MAX) return leading > FLOAT_MAX ? 1 : Math.fround(leading);
    throw new SyntaxFault("The weight is below −3.4e38.", start, "Give finite weights.");
  }
}

function wordEnd(bytes: Uint8Array, at: number): number {
  while (bytes[at] > SPACE) at++;
  return at;
}

/** The place of the next tab, or of the line's end. */
function fieldEnd(bytes: Uint8Array, at: number): number {
  while ((bytes[at] - TAB) >>> 0 > LF - TAB) at++;
  return at;
}
