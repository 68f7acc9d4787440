// Espruino takes the bytes of a string as they are, and images and fonts are stored that way.
import { isUtf8 } from "node:buffer";

/**
 * While a program is built, a byte above 127 that is no text is this private-use character plus the
 * byte.
 */
export const BYTE_BASE = 0xf700;

const STAND_INS = /([\uf780-\uf7ff]+)/;

const standInsFor = (latin1: string): string =>
  latin1.replace(/[\x80-\xff]/g, (char) => String.fromCharCode(BYTE_BASE + char.charCodeAt(0)));

/** A file as text from which `encodeBytes` gives the same bytes again. */
export function decodeBytes(bytes: Buffer): string {
  const sequences =
    /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;
  const text = bytes.toString("latin1").replace(sequences, (sequence) => {
    const own = Buffer.from(sequence, "latin1");
    return isUtf8(own) && !STAND_INS.test(own.toString()) ? own.toString() : standInsFor(sequence);
  });
  return text.replace(/^\ufeff/, "");
}

export function encodeBytes(text: string): Buffer {
  // Latin-1 keeps the low byte of each character.
  const runs = text.split(STAND_INS).map((run, i) => Buffer.from(run, i % 2 ? "latin1" : "utf8"));
  return Buffer.concat(runs);
}
