// JsonLayout's short way: the same line as its `format` gives, written as bytes with no event and no string in between.
import type { ByteBuffer } from "../appenders/byte-buffer.js";
import type { Data } from "../event.js";
import type { Shape, Statement } from "../loggers/statement.js";
import { jsonText } from "./json.js";

/**
 * Constant bytes, eight to a double, since storing a few doubles is much quicker than a call to `set`. None is a NaN, whose bits
 * an engine may change: that would take the byte 0x7f, which `jsonText` escapes, or 0xff, which UTF-8 does not use.
 */
export interface Piece {
  readonly words: readonly number[];
  readonly length: number;
}

/** Longer strings are left to native code. */
const SHORT_STRING = 96;
/** Room for any value that is written without asking for more, and for what a piece writes past its end. */
const VALUE_ROOM = SHORT_STRING + 16;
const NEEDS_ESCAPE = /[\0-\x1f"\\\x7f-\x9f\u2028\u2029\ud800-\udfff]/;

let scratch: Buffer | undefined;

export function piece(json: string): Piece {
  const room = json.length * 3 + 8;
  const bytes = room > 4096 ? Buffer.allocUnsafe(room) : (scratch ??= Buffer.allocUnsafe(4096));
  const length = bytes.write(json);
  for (let i = 0; i < 8; i++) bytes[length + i] = 0;
  const words: number[] = [];
  for (let at = 0; at < length; at += 8) words.push(bytes.readDoubleLE(at));
  return { words, length };
}

function putPiece(view: DataView, at: number, { words, length }: Piece): number {
  for (let i = 0, count = words.length; i < count; i++)
    view.setFloat64((at + (i << 3)) | 0, words[i] as number, true);
  return at + length;
}

/** For 0 to 2^31 - 1. */
function putDigits(bytes: Uint8Array, at: number, n: number): number {
  // A loop, where a ladder of comparisons would have V8 throw its code away each time that a count reaches a new length.
  let end = at + 1;
  for (let rest = n; rest >= 10; rest = (rest / 10) | 0) end++;
  for (let i = end - 1; i >= at; i--) {
    const rest = (n / 10) | 0;
    bytes[i] = 48 + n - rest * 10;
    n = rest;
  }
  return end;
}

function putAscii(bytes: Uint8Array, at: number, text: string): number {
  for (let i = 0; i < text.length; i++) bytes[at + i] = text.charCodeAt(i);
  return at + text.length;
}

function putNumber(bytes: Uint8Array, at: number, n: number): number {
  if ((n | 0) === n && n >= 0) return putDigits(bytes, at, n | 0);
  // Prices and durations mostly have few decimals, and the engine's conversion of a double costs as much as the rest of a line.
  const thousandths = Math.round(n * 1000);
  if (!(thousandths > 0 && thousandths < 2 ** 31 && thousandths / 1000 === n)) {
    return putAscii(bytes, at, Number.isFinite(n) ? "" + n : "null");
  }
  const whole = n | 0;
  const point = putDigits(bytes, at, whole);
  let end = putDigits(bytes, point, (1000 + thousandths - whole * 1000) | 0);
  bytes[point] = 46;
  while (bytes[end - 1] === 48) end--;
  return end;
}

/** Gives -1 for a string that is long, or more than plain ASCII. */
function putShortString(bytes: Uint8Array, at: number, text: string): number {
  const length = text.length;
  if (length > SHORT_STRING) return -1;
  bytes[at++] = 34;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code < 32 || code > 126 || code === 34 || code === 92) return -1;
    bytes[at + i] = code;
  }
  bytes[at + length] = 34;
  return at + length + 1;
}

/** It may move the buffer, and leaves `room` bytes free after the value. */
function putAnyValue(out: ByteBuffer, at: number, value: Data, room: number): number {
  const json =
    typeof value === "string" && !NEEDS_ESCAPE.test(value) ? `"${value}"` : jsonText(value);
  out.reserve(at, json.length * 3 + room);
  return at + out.bytes.write(json, at);
}

let stampTime = NaN;
let stamp: Piece;

/** Adds a line. `before` is the logger's part, and `between` whatever else comes before the fields. */
export function putLine(
  out: ByteBuffer,
  statement: Statement,
  time: number,
  before: Piece,
  between: Piece | undefined,
  shape: Shape,
  values: readonly Data[],
  message: string,
): void {
  if (time !== stampTime) stamp = piece("" + (stampTime = time));
  const { pieces } = shape;
  const tail = message === statement.text ? statement.tail : undefined;
  const room =
    shape.size + (pieces.length + 2) * VALUE_ROOM + (tail === undefined ? 0 : tail.length);
  let at = out.length;
  out.reserve(at, room + before.length + (between === undefined ? 0 : between.length));
  let { bytes, view } = out;
  at = putPiece(view, putPiece(view, putPiece(view, at, statement.head), stamp), before);
  if (between !== undefined) at = putPiece(view, at, between);

  for (let i = 0; i < pieces.length; i++) {
    const value = values[i];
    if (value === undefined) continue;
    at = putPiece(view, at, pieces[i] as Piece);
    let end = -1;
    if (typeof value === "number") end = putNumber(bytes, at, value);
    else if (typeof value === "string") end = putShortString(bytes, at, value);
    else if (typeof value === "boolean") end = putAscii(bytes, at, value ? "true" : "false");
    if (end < 0) {
      end = putAnyValue(out, at, value, room);
      ({ bytes, view } = out);
    }
    at = end;
  }

  if (tail !== undefined) {
    out.length = putPiece(view, at, tail);
    return;
  }
  // ,"msg":
  view.setUint32(at, 0x2c226d73);
  view.setUint32(at + 4, 0x67223a00);
  const end = putShortString(bytes, at + 7, message);
  at = end < 0 ? putAnyValue(out, at + 7, message, 2) : end;
  // }\n
  out.view.setUint16(at, 0x7d0a);
  out.length = at + 2;
}
