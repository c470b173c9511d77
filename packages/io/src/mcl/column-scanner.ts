import { quote } from "@partita/core/internal";
import { COLON, CR, HASH, LF, POINT, SPACE, textOf, ZERO } from "../text/ascii.js";
import { parseCount, parseDecimal } from "../text/decimal.js";
import { ListedColumns } from "./columns.js";
import { leadingDigits, valueOfDigits, viewOf } from "./words.js";

const DOLLAR = 36;
const CLOSE = 41;
const MAX_ID = 0x7fffffff;
const COLON_ZERO_POINT = COLON | (ZERO << 8) | (POINT << 16);
/** More than the hot loop can read of one entry. What it leaves is read a byte at a time. */
const LOOK_AHEAD = 32;
const POWERS = /* @__PURE__ */ Int32Array.of(1, 10, 100, 1000, 10000);
const SCALES = /* @__PURE__ */ Float64Array.from({ length: 12 }, (_, i) => Number(`1e${i}`));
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
    const view = viewOf(bytes);
    while (at < bytes.length && !this.closed) {
      const byte = bytes[at];
      if (byte <= SPACE) at++;
      else if ((byte - ZERO) >>> 0 < 10 && !this.afterColon) {
        const next = this.inColumn ? this.plainEntries(view, at, bytes.length - LOOK_AHEAD) : at;
        at = next > at ? next : this.id(bytes, at);
      } else at = this.other(bytes, at);
    }
    return at;
  }

  /** The hot loop: takes entries such as `17` and `17:0.25` for as long as they ascend. */
  private plainEntries(view: DataView, at: number, stop: number): number {
    const { rows, values } = this.listed;
    let count = this.listed.entryCount;
    let previous = this.previousRow;
    let hadValue = true;
    while (at < stop) {
      let word = view.getInt32(at, true);
      let length = leadingDigits(word);
      if (length === 0) break;
      let row = valueOfDigits(word, length);
      let end = at + length;
      if (length === 4) {
        length = leadingDigits((word = view.getInt32(end, true)));
        row = (Math.imul(row, POWERS[length]) + valueOfDigits(word, length)) | 0;
        end += length;
      }
      word = view.getInt32(end, true);
      const hasValue = (word & 0xff) === COLON;
      let value = 1;
      if (hasValue) {
        let whole = 0;
        if ((word & 0xffffff) === COLON_ZERO_POINT) end += 2;
        else {
          length = leadingDigits((word = view.getInt32(++end, true)));
          whole = valueOfDigits(word, length);
          end += length;
        }
        value = whole;
        if (view.getUint8(end) === POINT) {
          const first = ++end;
          do {
            length = leadingDigits((word = view.getInt32(end, true)));
            value = value * POWERS[length] + valueOfDigits(word, length);
            end += length;
          } while (length === 4 && end - first < 9);
          if (end - first > 11) break;
          value /= SCALES[end - first];
        }
      }
      const next = view.getUint8(end);
      if (next > SPACE || row <= previous || value === 0) break;
      rows[count] = previous = row;
      values[count++] = value;
      hadValue = hasValue;
      at = end + 1;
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
