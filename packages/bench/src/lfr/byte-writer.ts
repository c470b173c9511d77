import { grown } from "@partita/core/internal";
import { decimalPlaces, POWERS_OF_TEN } from "./decimals.js";

export const TAB = 9;
export const NEWLINE = 10;
export const SPACE = 32;
const POINT = 46;
const ZERO = 48;
const CHUNK_BYTES = 1 << 20;
const LONGEST_NUMBER = 32;

/** Spells numbers straight into bytes: several times as fast as making a string of each. */
export class ByteWriter {
  private bytes = new Uint8Array(CHUNK_BYTES + 4096);
  private length = 0;

  /** Whether it is time to `take` a chunk. */
  get full(): boolean {
    return this.length >= CHUNK_BYTES;
  }

  take(): Uint8Array {
    const chunk = this.bytes.slice(0, this.length);
    this.length = 0;
    return chunk;
  }

  /** Writes a whole number from 0 to 2³¹ − 1, and the byte that follows it. */
  integer(value: number, after: number): void {
    let count = 1;
    while (value >= POWERS_OF_TEN[count]) count++;
    this.digits(value, count, after);
  }

  /** Writes any finite number so that it reads back exactly, and the byte that follows it. */
  number(value: number, after: number): void {
    let places = decimalPlaces(value);
    const scale = POWERS_OF_TEN[Math.max(places, 0)];
    const scaled = Math.round(value * scale);
    if (places < 0 || scaled / scale !== value) return this.ascii(String(value), after);

    const whole = value | 0;
    let fraction = (scaled - whole * scale) | 0;
    if (fraction === 0) return this.integer(whole, after);
    for (; fraction % 10 === 0; places--) fraction = (fraction / 10) | 0;
    this.integer(whole, POINT);
    this.digits(fraction, places, after);
  }

  ascii(text: string, after: number): void {
    const bytes = this.reserve(text.length + 1);
    for (let i = 0; i < text.length; i++) bytes[this.length++] = text.charCodeAt(i);
    bytes[this.length++] = after;
  }

  private digits(value: number, count: number, after: number): void {
    const bytes = this.reserve(LONGEST_NUMBER);
    const start = this.length;
    for (let at = start + count - 1, rest = value | 0; at >= start; at--) {
      const next = (rest / 10) | 0;
      bytes[at] = ZERO + rest - 10 * next;
      rest = next;
    }
    bytes[start + count] = after;
    this.length = start + count + 1;
  }

  private reserve(count: number): Uint8Array {
    const needed = this.length + count;
    return needed > this.bytes.length ? (this.bytes = grown(this.bytes, needed)) : this.bytes;
  }
}
