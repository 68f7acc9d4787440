// Strings as JSON, in UTF-8. Beyond what JSON asks, U+007F to U+009F, U+2028 and U+2029 are
// escaped, since some terminals obey them and some readers end a line at them.
import { chunkEnd } from "../escape.js";
import type { ByteBuffer } from "./byte-buffer.js";

const QUOTE = 34;
const BACKSLASH = 92;
/** The most bytes that one character can take, as in `\u001b`. */
const WIDEST = 6;
/** From this length on, a call into native code is quicker than reading each character. */
export const LONG = 48;
/** Enough for any shorter string, with its quotes. */
const SHORT_ROOM = LONG * WIDEST;
/** A long string goes in parts, each of which stays in the processor's cache. */
const CHUNK = 4096;
/** Past this many characters, room is made for the whole string at once, up to the second limit. */
const HUGE = 1 << 20;
const MOST_RESERVED = 1 << 28;
/** How many bytes `moveLatin1` reads and writes at once. */
const STRIDE = 8;
const TOP_BITS = 0x80808080 | 0;

/** V8 answers this at once for a string that it holds in single bytes, as it does most. */
const BEYOND_LATIN1 = /[^\0-\xff]/;

type Latin1Write = (this: Buffer, text: string, at: number, length: number) => number;

/** What `write(text, "latin1")` ends in. Its checks on the way there cost as much as the copy. */
const latin1Write = /*#__PURE__*/ (() =>
  (Buffer.prototype as { latin1Write: Latin1Write }).latin1Write)();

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

const isPlainAscii = (code: number): boolean =>
  code >= 32 && code < 127 && code !== QUOTE && code !== BACKSLASH;

/** Writes any characters, from the `start`th on. Each `put` function returns where it ended. */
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
 * Looks at four bytes at once. It is 0 if all are plain ASCII, and otherwise its lowest bit is the
 * top bit of the first that is not. Each term sets that bit by a borrow or a carry.
 */
const specialBits = (four: number): number => {
  // The xor turns a quote into 32, next to the control characters, and a blank into 34.
  const controlOrQuote = ((four ^ 0x02020202) - 0x21212121) | 0;
  const backslash = ((four ^ 0x5c5c5c5c) - 0x01010101) | 0;
  const beyondTilde = (four + 0x01010101) | 0;
  return (controlOrQuote | backslash | beyondTilde) & TOP_BITS;
};

/** How many of eight bytes come before the first special one, by the `specialBits` of each half. */
const plainCount = (inFirst: number, inSecond: number): number => {
  const bits = inFirst === 0 ? inSecond : inFirst;
  const inHalf = (31 - Math.clz32(bits & -bits)) >> 3;
  return inFirst === 0 ? 4 + inHalf : inHalf;
};

/** Where the first special byte is, from `start` on. There must be one. */
function findSpecial(view: DataView, start: number): number {
  for (let at = start | 0; ; at = (at + STRIDE) | 0) {
    const inFirst = specialBits(view.getInt32(at, true));
    const inSecond = specialBits(view.getInt32((at + 4) | 0, true));
    if ((inFirst | inSecond) !== 0) return at + plainCount(inFirst, inSecond);
  }
}

/**
 * Moves Latin-1 to an earlier place in its buffer, and encodes it on the way. The byte at `end`
 * must be a special one, which spares the loop a test for the end.
 */
function moveLatin1({ bytes, view }: ByteBuffer, to: number, start: number, end: number): number {
  // Each `| 0` lets V8 keep a number in a register.
  let at = to | 0;
  let from = start | 0;
  for (;;) {
    const first = view.getInt32(from, true);
    const second = view.getInt32((from + 4) | 0, true);
    const inFirst = specialBits(first);
    const inSecond = specialBits(second);
    view.setInt32(at, first, true);
    view.setInt32((at + 4) | 0, second, true);
    if ((inFirst | inSecond) === 0) {
      from = (from + STRIDE) | 0;
      at = (at + STRIDE) | 0;
      continue;
    }
    const plain = plainCount(inFirst, inSecond);
    from = (from + plain) | 0;
    at = (at + plain) | 0;
    if (from === end) return at;
    const code = bytes[from++] as number;
    if (code < 0xa0) {
      at = putEscape(bytes, at, code) | 0;
    } else {
      bytes[at++] = 0xc0 | (code >> 6);
      bytes[at++] = 0x80 | (code & 63);
    }
  }
}

function addChunk(out: ByteBuffer, text: string): void {
  const { length } = text;
  out.reserve(length * WIDEST + 2 * STRIDE);
  if (BEYOND_LATIN1.test(text)) {
    out.length = putCharacters(out.bytes, out.length, text, 0);
    return;
  }
  const { bytes, length: start } = out;
  const end = start + latin1Write.call(bytes, text, start, length);
  bytes[end] = QUOTE;
  const special = findSpecial(out.view, start);
  if (special === end) {
    out.length = end;
    return;
  }
  // The rest is put far enough ahead that its escapes cannot catch up with it.
  const gap = length * (WIDEST - 1) + STRIDE;
  bytes.copyWithin(special + gap, special, end + 1);
  out.length = moveLatin1(out, special, special + gap, end + gap);
}

function addLongText(out: ByteBuffer, text: string): void {
  if (text.length <= CHUNK) return addChunk(out, text);
  // Growing step by step would leave copies behind. Room that is never written costs no memory,
  // so there is some to spare for the rest of the line.
  if (text.length > HUGE) out.reserve(Math.min(text.length * WIDEST + HUGE, MOST_RESERVED));
  for (let start = 0; start < text.length;) {
    const end = chunkEnd(text, start, CHUNK);
    addChunk(out, text.slice(start, end));
    start = end;
  }
}

/** Writes a text that is shorter than `LONG`, for which there must be room. */
function putShortText({ bytes, view }: ByteBuffer, at: number, text: string): number {
  const { length } = text;
  let i = 0;
  for (; i + 3 < length; i = (i + 4) | 0) {
    const a = text.charCodeAt(i);
    const b = text.charCodeAt(i + 1);
    const c = text.charCodeAt(i + 2);
    const d = text.charCodeAt(i + 3);
    const four = a | (b << 8) | (c << 16) | (d << 24);
    if ((a | b | c | d) > 127 || specialBits(four) !== 0) break;
    view.setInt32((at + i) | 0, four, true);
  }
  for (; i < length; i++) {
    const code = text.charCodeAt(i);
    if (!isPlainAscii(code)) return putCharacters(bytes, (at + i) | 0, text, i);
    bytes[(at + i) | 0] = code;
  }
  return (at + length) | 0;
}

/** Adds what stands between the quotes of a string. */
export function addJsonText(out: ByteBuffer, text: string): void {
  if (text.length >= LONG) return addLongText(out, text);
  out.reserve(SHORT_ROOM);
  out.length = putShortText(out, out.length, text);
}

/** Writes a string of fewer than `LONG` characters, with its quotes. There must be room. */
export function putShortString(out: ByteBuffer, at: number, text: string): number {
  const { bytes } = out;
  const end = putShortText(out, at + 1, text);
  bytes[at] = bytes[end] = QUOTE;
  return end + 1;
}

export function addJsonString(out: ByteBuffer, text: string): void {
  if (text.length >= LONG) return addLongString(out, text);
  out.reserve(SHORT_ROOM);
  out.length = putShortString(out, out.length, text);
}

export function addLongString(out: ByteBuffer, text: string): void {
  out.addByte(QUOTE);
  addLongText(out, text);
  out.addByte(QUOTE);
}
