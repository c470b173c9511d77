import { MINUS, PLUS, POINT, ZERO, textOf } from "./ascii.js";

const LOWER_E = 101;
const EXACT_POWERS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
  1e18, 1e19, 1e20, 1e21, 1e22,
];

/**
 * The double nearest to the decimal `bytes[start..end)`, as `Number` gives it, or NaN if that is
 * anything but sign, digits, one `mark` and an exponent. Too large a value is infinite.
 */
export function parseDecimal(bytes: Uint8Array, start: number, end: number, mark = POINT): number {
  const negative = bytes[start] === MINUS;
  const first = negative || bytes[start] === PLUS ? start + 1 : start;
  let digits = 0;
  let markAt = -1;
  let at = first;
  for (; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >>> 0 < 10) digits = digits * 10 + digit;
    else if (bytes[at] === mark && markAt < 0) markAt = at;
    else break;
  }
  if (at - first <= (markAt < 0 ? 0 : 1)) return NaN;
  let power = markAt < 0 ? 0 : markAt + 1 - at;
  if (at < end) {
    if ((bytes[at++] | 32) !== LOWER_E) return NaN;
    const sign = bytes[at] === MINUS ? -1 : 1;
    if (sign < 0 || bytes[at] === PLUS) at++;
    const exponent = parseCount(bytes, at, end);
    if (exponent < 0) return NaN;
    power += sign * exponent;
  }
  // With both operands exact, the one rounding of the product or quotient is the right one.
  if (digits <= Number.MAX_SAFE_INTEGER && power >= -22 && power <= 22) {
    const value = power < 0 ? digits / EXACT_POWERS[-power] : digits * EXACT_POWERS[power];
    return negative ? -value : value;
  }
  const text = textOf(bytes, start, end);
  return Number(mark === POINT ? text : text.replace(String.fromCharCode(mark), "."));
}

/** The value of `bytes[start..end)` if that is digits alone, or else −1. */
export function parseCount(bytes: Uint8Array, start: number, end: number): number {
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >>> 0 > 9) return -1;
    value = value * 10 + digit;
  }
  return end > start ? value : -1;
}

/** As {@link parseDecimal}, for a string. */
export function decimalOf(text: string): number {
  return /^[-+]?(\d+(\.\d*)?|\.\d+)(e[-+]?\d+)?$/i.test(text) ? Number(text) : NaN;
}
