// Strings as JSON, in UTF-8. Beyond what JSON asks, U+007F to U+009F, U+2028 and U+2029 are
// escaped, since some terminals obey them and some readers end a line at them.
import { chunkEnd } from "../escape.js";
import type { ByteBuffer } from "./byte-buffer.js";

const QUOTE = 34;
const BACKSLASH = 92;
/** The most bytes that one character can take, as in `\u001b`. */
const WIDEST = 6;
/** From this length on, a call into native code is quicker than reading each character. */
const LONG = 48;
/** Room is made for the worst case, so a long string goes in parts. */
const CHUNK = 4096;

/** V8 answers this at once for a string that it holds in single bytes, as it does most. */
const BEYOND_LATIN1 = /[^\0-\xff]/;

/** The letters of the escapes for 8 to 13. A vertical tab has none. */
const LETTERS = "btn fr";
const HEX = "0123456789abcdef";

function putEscape(bytes: Uint8Array, at: number, code: number): number {
  bytes[at] = BACKSLASH;
  if (code === QUOTE || code === BACKSLASH) {
    bytes[at + 1] = code;
    return at + 2;
  }
  if (code >= 8 && code <= 13 && code !== 11) {
    bytes[at + 1] = LETTERS.charCodeAt(code - 8);
    return at + 2;
  }
  bytes[at + 1] = 117;
  for (let i = 0; i < 4; i++) bytes[at + 2 + i] = HEX.charCodeAt((code >> (12 - 4 * i)) & 15);
  return at + WIDEST;
}

function isPlainAscii(code: number): boolean {
  return code >= 32 && code < 127 && code !== QUOTE && code !== BACKSLASH;
}

/** Writes any characters, from the `start`th on. Like the rest, it returns where it ended. */
function putCharacters(bytes: Uint8Array, at: number, text: string, start: number): number {
  for (let i = start; i < text.length; i++) {
    const code = text.charCodeAt(i);
    if (isPlainAscii(code)) {
      bytes[at++] = code;
    } else if (code < 0xa0 || code === 0x2028 || code === 0x2029) {
      at = putEscape(bytes, at, code);
    } else if (code < 0x800) {
      bytes[at++] = 0xc0 | (code >> 6);
      bytes[at++] = 0x80 | (code & 63);
    } else if (code < 0xd800 || code > 0xdfff) {
      bytes[at++] = 0xe0 | (code >> 12);
      bytes[at++] = 0x80 | ((code >> 6) & 63);
      bytes[at++] = 0x80 | (code & 63);
    } else {
      const point = text.codePointAt(i) as number;
      // Half of a surrogate pair has no UTF-8.
      if (point === code) {
        at = putEscape(bytes, at, code);
        continue;
      }
      bytes[at++] = 0xf0 | (point >> 18);
      bytes[at++] = 0x80 | ((point >> 12) & 63);
      bytes[at++] = 0x80 | ((point >> 6) & 63);
      bytes[at++] = 0x80 | (point & 63);
      i++;
    }
  }
  return at;
}

/**
 * Whether one of four bytes is not plain ASCII. Each term sets the top bit of a byte that it finds:
 * by a borrow if that is under 32 or is zero after the xor, and by a carry if it is 127.
 */
function hasSpecial(four: number): boolean {
  const control = (four - 0x20202020) | 0;
  const quote = ((four ^ 0x22222222) - 0x01010101) | 0;
  const backslash = ((four ^ 0x5c5c5c5c) - 0x01010101) | 0;
  const del = (four + 0x01010101) | 0;
  return ((four | control | quote | backslash | del) & 0x80808080) !== 0;
}

/** Moves Latin-1 to an earlier place in its buffer, four bytes at a time, and encodes it on the way. */
function moveLatin1(out: ByteBuffer, at: number, from: number, end: number): number {
  const { bytes, view } = out;
  while (from < end) {
    for (const last = end - 4; from <= last; from = (from + 4) | 0, at = (at + 4) | 0) {
      const four = view.getInt32(from, true);
      if (hasSpecial(four)) break;
      view.setInt32(at, four, true);
    }
    while (from < end && isPlainAscii(bytes[from] as number)) bytes[at++] = bytes[from++] as number;
    if (from === end) break;
    const code = bytes[from++] as number;
    if (code < 0xa0) {
      at = putEscape(bytes, at, code);
    } else {
      bytes[at++] = 0xc0 | (code >> 6);
      bytes[at++] = 0x80 | (code & 63);
    }
  }
  return at;
}

function addChunk(out: ByteBuffer, text: string): void {
  const { length } = text;
  out.reserve(length * WIDEST);
  if (BEYOND_LATIN1.test(text)) {
    out.length = putCharacters(out.bytes, out.length, text, 0);
    return;
  }
  // Native code copies the text, far enough ahead that its escapes cannot catch up with it.
  const ahead = out.length + length * (WIDEST - 1);
  out.bytes.write(text, ahead, length, "latin1");
  out.length = moveLatin1(out, out.length, ahead, ahead + length);
}

function addLongString(out: ByteBuffer, text: string): void {
  out.addByte(QUOTE);
  for (let start = 0; start < text.length;) {
    const end = chunkEnd(text, start, CHUNK);
    addChunk(out, text.slice(start, end));
    start = end;
  }
  out.addByte(QUOTE);
}

export function addJsonString(out: ByteBuffer, text: string): void {
  const { length } = text;
  if (length >= LONG) return addLongString(out, text);
  out.reserve(LONG * WIDEST + 2);
  const { bytes, view } = out;
  const start = (out.length + 1) | 0;
  bytes[start - 1] = QUOTE;
  let i = 0;
  for (; i + 3 < length; i = (i + 4) | 0) {
    const a = text.charCodeAt(i);
    const b = text.charCodeAt(i + 1);
    const c = text.charCodeAt(i + 2);
    const d = text.charCodeAt(i + 3);
    const four = a | (b << 8) | (c << 16) | (d << 24);
    if ((a | b | c | d) > 127 || hasSpecial(four)) break;
    view.setInt32((start + i) | 0, four, true);
  }
  for (; i < length; i++) {
    const code = text.charCodeAt(i);
    if (!isPlainAscii(code)) break;
    bytes[(start + i) | 0] = code;
  }
  const at = (start + i) | 0;
  const end = i === length ? at : putCharacters(bytes, at, text, i);
  bytes[end] = QUOTE;
  out.length = end + 1;
}
