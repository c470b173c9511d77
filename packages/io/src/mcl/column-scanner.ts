import { quote } from "@partita/core/internal";
import { COLON, CR, HASH, LF, POINT, SPACE, textOf, ZERO } from "../text/ascii.js";
import { parseCount, parseDecimal } from "../text/decimal.js";
import { ListedColumns } from "./columns.js";

const DOLLAR = 36;
const CLOSE = 41;
const MAX_ID = 0x7fffffff;
const POWERS = /* @__PURE__ */ Float64Array.of(1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9);
const ENTRY_FORM = "A column is its id, then entries such as 7 or 7:0.5, then $.";

/** A fault at a place in the bytes on offer. The reader knows the file and the line. */
export class SyntaxFault extends Error {
  constructor(
    problem: string,
    readonly offset: number,
    readonly hint: string,
  ) {
    super(problem);
  }
}

/** Reads the columns of an interchange matrix, up to the `)` that closes them. */
export class ColumnScanner {
  /** Whether the closing `)` has been read. */
  closed = false;
  /** Whether a column has begun and its `$` has not come. */
  inColumn = false;
  private columnId = -1;
  private previousRow = -1;
  /** What a value would belong to, if a colon came now or has just come. */
  private valueOwner: "nothing" | "column" | "entry" = "nothing";
  private afterColon = false;

  constructor(readonly listed = new ListedColumns()) {}

  /** Begins a column that the text gives no id, as in a domain. */
  beginColumn(id = -1): void {
    this.inColumn = true;
    this.columnId = id;
    this.previousRow = -1;
  }

  /** `bytes` must end in a line feed. Returns the place after `)`, or else the length. */
  scan(bytes: Uint8Array, at: number, expectedEntries = 0): number {
    this.listed.reserve(((bytes.length - at) >> 1) + 1, expectedEntries);
    while (at < bytes.length && !this.closed) {
      const byte = bytes[at];
      if (byte <= SPACE) at++;
      else if ((byte - ZERO) >>> 0 < 10 && !this.afterColon) {
        const next = this.inColumn ? this.plainEntries(bytes, at) : at;
        at = next > at ? next : this.id(bytes, at);
      } else at = this.other(bytes, at);
    }
    return at;
  }

  /** The hot loop: takes entries such as `17` and `17:0.25` for as long as they ascend. */
  private plainEntries(bytes: Uint8Array, at: number): number {
    const { rows, values } = this.listed;
    let count = this.listed.entryCount;
    let previous = this.previousRow;
    let hadValue = true;
    for (let digit = bytes[at] - ZERO; digit >>> 0 < 10; digit = bytes[++at] - ZERO) {
      let end = at;
      let row = digit;
      while ((digit = bytes[++end] - ZERO) >>> 0 < 10) row = (Math.imul(row, 10) + digit) | 0;
      if (end - at > 9 || row <= previous) break;
      const hasValue = digit === COLON - ZERO;
      let value = 1;
      if (hasValue) {
        const colon = end;
        let digits = 0;
        while ((digit = bytes[++end] - ZERO) >>> 0 < 10)
          digits = (Math.imul(digits, 10) + digit) | 0;
        const whole = digits;
        const point = end;
        if (point - colon > 10) break;
        if (digit === POINT - ZERO) {
          while ((digit = bytes[++end] - ZERO) >>> 0 < 10) {
            digits = (Math.imul(digits, 10) + digit) | 0;
          }
        }
        const decimals = Math.max(0, end - point - 1);
        if (digits === 0 || decimals > 9 || (whole !== 0 && end - colon > 11)) break;
        value = digits / POWERS[decimals];
      }
      if (digit > SPACE - ZERO) break;
      rows[count] = previous = row;
      values[count++] = value;
      hadValue = hasValue;
      at = end;
      if (digit !== SPACE - ZERO) break;
    }
    this.listed.entryCount = count;
    this.previousRow = previous;
    this.valueOwner = hadValue ? "nothing" : "entry";
    return at;
  }

  private id(bytes: Uint8Array, at: number): number {
    const end = tokenEnd(bytes, at);
    const signed = bytes[at] === 43 || bytes[at] === 45;
    const magnitude = parseCount(bytes, signed ? at + 1 : at, end);
    const id = bytes[at] === 45 ? 0 - magnitude : magnitude;
    if (magnitude < 0 || id > MAX_ID || (id < 0 && this.inColumn)) {
      const problem = `${quote(textOf(bytes, at, end))} is not an id from 0 to ${MAX_ID}.`;
      throw new SyntaxFault(problem, at, ENTRY_FORM);
    }
    this.valueOwner = this.inColumn ? "entry" : "column";
    if (!this.inColumn) this.beginColumn(Math.max(id, -1) | 0);
    else {
      const { listed } = this;
      if (id <= this.previousRow) listed.tidy = false;
      listed.rows[listed.entryCount] = this.previousRow = id | 0;
      listed.values[listed.entryCount++] = 1;
    }
    return end;
  }

  private value(bytes: Uint8Array, at: number): number {
    const end = tokenEnd(bytes, at);
    const value = Math.fround(parseDecimal(bytes, at, end));
    if (this.valueOwner === "entry") {
      if (!Number.isFinite(value)) {
        const problem = `${quote(textOf(bytes, at, end))} is not a finite number.`;
        throw new SyntaxFault(problem, at, "Give values such as 0.5 or 2e-3, of at most 3.4e38.");
      }
      if (value === 0) this.listed.tidy = false;
      this.listed.values[this.listed.entryCount - 1] = value;
    }
    this.valueOwner = "nothing";
    this.afterColon = false;
    return end;
  }

  private other(bytes: Uint8Array, at: number): number {
    const byte = bytes[at];
    if (byte === HASH) {
      while (bytes[at] !== LF && bytes[at] !== CR) at++;
      return at;
    }
    if (!isMark(byte)) return this.afterColon ? this.value(bytes, at) : this.id(bytes, at);
    const fits =
      byte === COLON ? this.valueOwner !== "nothing" : this.inColumn === (byte === DOLLAR);
    if (!fits || this.afterColon) {
      throw new SyntaxFault(`${quote(textOf(bytes, at, at + 1))} is out of place.`, at, ENTRY_FORM);
    }
    if (byte === COLON) this.afterColon = true;
    else if (byte === CLOSE) this.closed = true;
    else {
      this.listed.endColumn(this.columnId);
      this.inColumn = false;
      this.valueOwner = "nothing";
    }
    return at + 1;
  }
}

function isMark(byte: number): boolean {
  return byte === COLON || byte === DOLLAR || byte === CLOSE;
}

function tokenEnd(bytes: Uint8Array, at: number): number {
  while (bytes[at] > SPACE && bytes[at] !== HASH && !isMark(bytes[at])) at++;
  return at;
}
