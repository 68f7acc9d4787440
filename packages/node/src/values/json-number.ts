import type { ByteBuffer } from "./byte-buffer.js";

/** The longest number, such as -1.7976931348623157e+308, and to spare. */
const NUMBER_ROOM = 32;
const ZERO = 48;
const POINT = 46;

/** For 0 to 2^31 - 1. */
function putDigits(bytes: Uint8Array, at: number, value: number): number {
  // An unsigned division by a constant becomes a multiplication.
  let n = value >>> 0;
  // A loop: with a ladder of comparisons, V8 would throw its code away at each new length.
  let end = at + 1;
  for (let limit = 10; limit <= n && end - at < 10; limit = Math.imul(limit, 10)) end++;
  for (let i = end - 1; i >= at; i--) {
    const rest = (n / 10) >>> 0;
    bytes[i] = ZERO + n - Math.imul(rest, 10);
    n = rest;
  }
  return end;
}

function putAscii(bytes: Uint8Array, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
  return at + text.length;
}

/**
 * Prices and durations mostly have few decimals, and the engine's conversion of a double costs as
 * much as the rest of a line.
 */
function putDouble(bytes: Uint8Array, at: number, n: number): number {
  const thousandths = (n * 1000 + 0.5) | 0;
  const isShort = thousandths > 0 && thousandths / 1000 === n;
  if (!isShort) return putAscii(bytes, at, Number.isFinite(n) ? "" + n : "null");
  const whole = n | 0;
  const point = putDigits(bytes, at, whole);
  const fraction = (thousandths - Math.imul(whole, 1000)) >>> 0;
  const hundredths = (fraction / 10) >>> 0;
  const tenths = (fraction / 100) >>> 0;
  bytes[point] = POINT;
  bytes[point + 1] = ZERO + tenths;
  bytes[point + 2] = ZERO + hundredths - tenths * 10;
  bytes[point + 3] = ZERO + fraction - hundredths * 10;
  let end = point + 4;
  while (bytes[end - 1] === ZERO) end--;
  return end;
}

export function putNumber(bytes: Uint8Array, at: number, n: number): number {
  const isCount = (n | 0) === n && n >= 0;
  return isCount ? putDigits(bytes, at, n | 0) : putDouble(bytes, at, n);
}

export function addJsonNumber(out: ByteBuffer, n: number): void {
  out.reserve(NUMBER_ROOM);
  out.length = putNumber(out.bytes, out.length, n);
}

export function addJsonLiteral(out: ByteBuffer, value: boolean | null): void {
  out.reserve(NUMBER_ROOM);
  out.length = putAscii(out.bytes, out.length, String(value));
}
