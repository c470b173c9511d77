import { grown } from "./arrays.js";
import { PartitaError } from "./errors.js";

/** A node's id. Ids are text: `1` and `"1"` are one node, `"007"` and `7` are two. */
export type NodeId = string | number | bigint;

const MAX_INTEGER = 0x7fffffff;
const MAX_TEXT_BYTES = 0x7fffffff;
const MIN_DIRECT_LIMIT = 1 << 24;
/** Texts up to this long live inside their hash slot, so a look-up costs one cache miss. */
const INLINE_BYTES = 11;
const INTEGER_TAG = -1;
const LONG_TAG = -2;

const encoder = /* @__PURE__ */ new TextEncoder();
const decoder = /* @__PURE__ */ new TextDecoder("utf-8", { ignoreBOM: true });
let encoded = /* @__PURE__ */ new Uint8Array(256);

/** The value of a plain decimal (no sign, no leading zero) below 2³¹, or −1. */
function integerOf(bytes: Uint8Array, start: number, end: number): number {
  const length = end - start;
  if (length === 0 || length > 10 || (length > 1 && bytes[start] === 48)) return -1;
  let value = 0;
  for (let i = start; i < end; i++) {
    const digit = bytes[i] - 48;
    if (digit < 0 || digit > 9) return -1;
    value = value * 10 + digit;
  }
  return value <= MAX_INTEGER ? value | 0 : -1;
}

function mix(a: number, b: number, c: number): number {
  let hash = Math.imul(a, 0x9e3779b1);
  hash = Math.imul(hash ^ (hash >>> 15) ^ b, 0x85ebca6b);
  hash = Math.imul(hash ^ (hash >>> 13) ^ c, 0xc2b2ae35);
  return hash ^ (hash >>> 16);
}

/**
 * Gives ids dense indices, in order of first appearance, without a string or an object per id.
 * Small integers index an array directly; other ids are hashed from their UTF-8 bytes.
 */
export class IdTable {
  size = 0;
  /** Per index: the integer id itself, or the complement of its place among the texts. */
  private codes = new Int32Array(16);
  /** Index + 1 by integer id. */
  private direct = new Int32Array(0);
  /** Four words a slot: index + 1, then three words of key. */
  private slots = new Int32Array(64);
  private slotsUsed = 0;
  private text = new Uint8Array(0);
  private textEnds = new Int32Array(1);
  private textCount = 0;

  /** The ids first, first + 1, ..., in that order. */
  static range(count: number, first = 0): IdTable {
    const table = new IdTable();
    for (let i = 0; i < count; i++) table.addInteger(first + i);
    return table;
  }

  get allIntegers(): boolean {
    return this.textCount === 0;
  }

  /** The index of an id, which is added if it is new. */
  add(id: NodeId): number {
    return this.lookUp(id, true);
  }

  /** The index of an id, or −1. */
  indexOf(id: NodeId): number {
    return this.lookUp(id, false);
  }

  /** As `add`, for an integer from 0 to 2³¹ − 1. */
  addInteger(value: number): number {
    if (value >= this.direct.length) return this.addFarInteger(value);
    const index = this.direct[value] - 1;
    return index >= 0 ? index : (this.direct[value] = this.append(value) + 1) - 1;
  }

  indexOfInteger(value: number): number {
    if (value < this.direct.length) return this.direct[value] - 1;
    return this.slots[this.slotOf(value, 0, INTEGER_TAG)] - 1;
  }

  /** As `add`, for the UTF-8 text `bytes[start..end)`. */
  addBytes(bytes: Uint8Array, start: number, end: number): number {
    const value = integerOf(bytes, start, end);
    return value >= 0 ? this.addInteger(value) : this.lookUpText(bytes, start, end, true);
  }

  indexOfBytes(bytes: Uint8Array, start: number, end: number): number {
    const value = integerOf(bytes, start, end);
    return value >= 0 ? this.indexOfInteger(value) : this.lookUpText(bytes, start, end, false);
  }

  /** As `add`, for the id that `other` holds at `index`. */
  addFrom(other: IdTable, index: number): number {
    const code = other.codes[index];
    if (code >= 0) return this.addInteger(code);
    return this.lookUpText(other.text, other.textEnds[~code], other.textEnds[~code + 1], true);
  }

  idAt(index: number): string {
    const code = this.codes[index];
    if (code >= 0) return String(code);
    return decoder.decode(this.text.subarray(this.textEnds[~code], this.textEnds[~code + 1]));
  }

  /** The id at `index` if it is a small integer, else a negative number. */
  integerAt(index: number): number {
    return this.codes[index];
  }

  /** For each id here, its index in `other`, or −1. */
  indicesIn(other: IdTable): Int32Array {
    const { codes, text, textEnds } = this;
    const indices = new Int32Array(this.size);
    for (let i = 0; i < indices.length; i++) {
      const code = codes[i];
      if (other === this) indices[i] = i;
      else if (code >= 0) indices[i] = other.indexOfInteger(code);
      else indices[i] = other.lookUpText(text, textEnds[~code], textEnds[~code + 1], false);
    }
    return indices;
  }

  private lookUp(id: NodeId, add: boolean): number {
    if (typeof id === "number" && id >= 0 && id === (id | 0)) {
      return add ? this.addInteger(id | 0) : this.indexOfInteger(id | 0);
    }
    const text = String(id);
    if (encoded.length < 3 * text.length) encoded = new Uint8Array(3 * text.length);
    const { written } = encoder.encodeInto(text, encoded);
    return add ? this.addBytes(encoded, 0, written) : this.indexOfBytes(encoded, 0, written);
  }

  private append(code: number): number {
    if (this.size === this.codes.length) this.codes = grown(this.codes);
    this.codes[this.size] = code;
    return this.size++;
  }

  private addFarInteger(value: number): number {
    // The direct array stays in proportion to the table, so sparse ids cannot blow it up.
    if (value < Math.min(Math.max(MIN_DIRECT_LIMIT, 8 * this.size), 1 << 30)) {
      const direct = (this.direct = grown(this.direct, value + 1));
      const { slots } = this;
      for (let slot = 0; slot < slots.length; slot += 4) {
        if (slots[slot + 3] === INTEGER_TAG && slots[slot + 1] < direct.length) {
          direct[slots[slot + 1]] = slots[slot];
        }
      }
      return this.addInteger(value);
    }
    const slot = this.slotOf(value, 0, INTEGER_TAG);
    if (this.slots[slot] > 0) return this.slots[slot] - 1;
    return this.fill(slot, this.append(value), value, 0, INTEGER_TAG);
  }

  private lookUpText(bytes: Uint8Array, start: number, end: number, add: boolean): number {
    const length = end - start;
    let a = 0;
    let b = 0;
    let c = LONG_TAG;
    if (length <= INLINE_BYTES) {
      let i = start;
      for (const stop = Math.min(end, start + 4); i < stop; i++) a = (a << 8) | bytes[i];
      for (const stop = Math.min(end, start + 8); i < stop; i++) b = (b << 8) | bytes[i];
      for (c = 0; i < end; i++) c = (c << 8) | bytes[i];
      c = (c << 4) | length;
    } else {
      for (let i = start; i < end; i++) a = Math.imul(a ^ bytes[i], 0x01000193);
      b = length;
    }
    let slot = this.slotOf(a, b, c);
    if (c === LONG_TAG) {
      while (this.slots[slot] > 0 && !this.textEquals(this.slots[slot] - 1, bytes, start, end)) {
        slot = this.slotOf(a, b, c, slot + 4);
      }
    }
    if (this.slots[slot] > 0 || !add) return this.slots[slot] - 1;
    return this.fill(slot, this.append(~this.storeText(bytes, start, end)), a, b, c);
  }

  private textEquals(index: number, bytes: Uint8Array, start: number, end: number): boolean {
    const { text } = this;
    let at = this.textEnds[~this.codes[index]];
    for (let i = start; i < end; i++) if (text[at++] !== bytes[i]) return false;
    return true;
  }

  private storeText(bytes: Uint8Array, start: number, end: number): number {
    let at = this.textEnds[this.textCount];
    const needed = at + end - start;
    if (needed > MAX_TEXT_BYTES) {
      throw new PartitaError("The distinct ids take more than 2 GB.", { hint: "Use shorter ids." });
    }
    if (needed > this.text.length) this.text = grown(this.text, needed);
    if (this.textCount + 1 === this.textEnds.length) this.textEnds = grown(this.textEnds);
    const { text } = this;
    for (let i = start; i < end; i++) text[at++] = bytes[i];
    this.textEnds[this.textCount + 1] = at;
    return this.textCount++;
  }

  /** The next slot that is free or holds this key. */
  private slotOf(a: number, b: number, c: number, from = mix(a, b, c) << 2): number {
    const { slots } = this;
    const mask = slots.length - 1;
    let slot = from & mask;
    while (
      slots[slot] > 0 &&
      (slots[slot + 1] !== a || slots[slot + 2] !== b || slots[slot + 3] !== c)
    ) {
      slot = (slot + 4) & mask;
    }
    return slot;
  }

  private fill(slot: number, index: number, a: number, b: number, c: number): number {
    const { slots } = this;
    slots[slot] = index + 1;
    slots[slot + 1] = a;
    slots[slot + 2] = b;
    slots[slot + 3] = c;
    if (++this.slotsUsed > (slots.length / 4) * 0.7) this.rehash();
    return index;
  }

  private rehash(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(2 * old.length));
    const mask = slots.length - 1;
    for (let from = 0; from < old.length; from += 4) {
      if (old[from] === 0) continue;
      let to = (mix(old[from + 1], old[from + 2], old[from + 3]) << 2) & mask;
      while (slots[to] > 0) to = (to + 4) & mask;
      for (let word = 0; word < 4; word++) slots[to + word] = old[from + word];
    }
  }
}
