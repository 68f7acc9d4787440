// The seal that `--checksum` ends each frame with, which docs/reference/formats.md describes. There
// is a function for each engine and each kind of output, since a board pays for every call and
// every test.
import type { Severity } from "./levels.js";

/** The CRC-32 of ASCII text, as in zlib. */
export function crc32(text: string): number {
  let crc = -1;
  for (let bit = 0; text[bit >> 3]; bit++)
    crc = (crc >>> 1) ^ (((crc ^ (text.charCodeAt(bit >> 3) >> (bit % 8))) & 1) * 0xedb88320);
  return ~crc;
}

/**
 * All but the smallest boards have it in native code, where a loop over the bytes would take most
 * of a statement's time.
 */
declare const E: { CRC32?: typeof crc32 };

/** Added to 20 bits, this gives four digits of base 36 whatever the bits are. */
const FOUR_DIGITS = 50000;

/** The sum of a frame, from its marker to its number. */
export function checksum(text: string): string {
  return (FOUR_DIGITS + (crc32(text) >>> 12)).toString(36);
}

let framesOnConsole = 0;

export function sealOnConsole(frame: string): string {
  return (frame += "*" + (framesOnConsole++).toString(36)) + checksum(frame);
}

export function sealOnEspruinoConsole(frame: string): string {
  return (
    (frame += "*" + (framesOnConsole++).toString(36)) +
    (FOUR_DIGITS + ((E.CRC32 || crc32)(frame) >>> 12)).toString(36)
  );
}

/** An output that keeps the lines of some severities back, as a flight recorder does. */
export interface Holding {
  holds?(severity: Severity): boolean;
}

/**
 * After this many outputs, channels are reused, so that a program which keeps making outputs does
 * not keep them all.
 */
const CHANNELS = 36;

/**
 * Each output counts on a channel of its own, since two may share a port or go to different ones.
 */
const outputs: object[] = [];
const counts: number[] = [];
let channels = 0;

function placeOn(output: Holding, severity?: Severity): string {
  // A frame that is held back may never be sent, so a number given to it would be missed.
  if (output.holds && output.holds(severity as Severity)) return "*-";
  let channel = outputs.indexOf(output);
  if (channel < 0) {
    outputs[(channel = channels++ % CHANNELS)] = output;
    counts[channel] = 0;
  }
  return "*" + channel + "." + (counts[channel]!++).toString(36);
}

/**
 * Adds the next number and a checksum. The frame must then be written, or the decoder reports it as
 * lost.
 */
export function seal(frame: string, output: object, severity?: Severity): string {
  return (frame += placeOn(output, severity)) + checksum(frame);
}

export function sealOnEspruino(frame: string, output: object, severity?: Severity): string {
  return (
    (frame += placeOn(output, severity)) +
    (FOUR_DIGITS + ((E.CRC32 || crc32)(frame) >>> 12)).toString(36)
  );
}
