// Text taken four bytes at a time, as little-endian words. That spares a branch for each byte.

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** How many of a word's bytes are digits before the first that is not. */
export function leadingDigits(word: number): number {
  const others = ((word + 0x46464646) | (word - 0x30303030)) & 0x80808080;
  return (32 - Math.clz32(~others & (others - 1))) >> 3;
}

/** The number that the first `count` bytes spell, 0 to 4 digits. */
export function valueOfDigits(word: number, count: number): number {
  // Two shifts, because a shift by 32 does nothing.
  const digits = ((word << (16 - 4 * count)) << (16 - 4 * count)) & 0x0f0f0f0f;
  const pairs = (Math.imul(digits, 10 * 0x100 + 1) >>> 8) & 0x00ff00ff;
  return Math.imul(pairs, 100 * 0x10000 + 1) >>> 16;
}

/** The place of the next blank or control byte. Three more bytes must follow that one. */
export function wordEnd(view: DataView, at: number): number {
  for (; ; at += 4) {
    const word = view.getInt32(at, true);
    const blanks = (word - 0x21212121) & ~word & 0x80808080;
    if (blanks !== 0) return at + ((31 - Math.clz32(blanks & -blanks)) >> 3);
  }
}

/** Whether the `length` bytes at `a` and at `b` are equal. Three more must follow each. */
export function sameBytes(view: DataView, a: number, b: number, length: number): boolean {
  for (; length > 4; length -= 4, a += 4, b += 4) {
    if (view.getInt32(a, true) !== view.getInt32(b, true)) return false;
  }
  return (view.getInt32(a, true) ^ view.getInt32(b, true)) << (32 - 8 * length) === 0;
}
