// The device's half of the frame format, which docs/formats.md describes.
import type { Severity } from "./levels.js";
import type { Output } from "./output.js";
import type { Admitted } from "./write.js";

/** Text as a value in a frame: a JSON string of printable ASCII, so that no console, file or radio can mistake it. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (char) => "\\u" + (0x10000 + char.charCodeAt(0)).toString(16).substring(1),
  );
}

/** The same for Espruino alone, whose own `JSON.stringify` writes nothing but printable ASCII. */
export function quoteOnEspruino(text: string): string {
  return JSON.stringify(text);
}

declare const E: { CRC32?(text: string): number } | undefined;

function crc32(text: string): number {
  // Espruino has it in native code, where a loop over the bytes would take most of a statement's time.
  if (typeof E !== "undefined" && E.CRC32) return E.CRC32(text);
  let crc = -1;
  for (let bit = 0; bit < 8 * text.length; bit++)
    crc = (crc >>> 1) ^ ((crc ^ (text.charCodeAt(bit >> 3) >> (bit & 7))) & 1 ? 0xedb88320 : 0);
  return ~crc;
}

/** The lowest 20 bits of the CRC-32 of ASCII text, as four digits of base 36. */
export function checksum(text: string): string {
  return (1679616 + (crc32(text) & 0xfffff)).toString(36).substring(1);
}

/** An output that keeps the lines of some severities back, as a flight recorder does. */
export interface Holding {
  holds?(severity: Severity): boolean;
}

/** Each output counts on a channel of its own, since two may share a port or go to different ones. */
const outputs: (Output | undefined)[] = [];
const counts: number[] = [];
let channels = 0;

/** Ends a frame with its channel, its number and a checksum. Call it only for a frame that is written straight away. */
export function seal(frame: string, output?: Admitted, severity?: Severity): string {
  const holds = output && (output as Holding).holds;
  let place = "---";
  // A frame that is held back may never be sent, so a number given to it would be missed.
  if (!(holds && holds(severity as Severity))) {
    let channel = outputs.indexOf(output || undefined);
    if (channel < 0) {
      channel = channels++ % 36;
      outputs[channel] = output || undefined;
      counts[channel] = 0;
    }
    const count = counts[channel] as number;
    // Only the first frame has the number 0, which is how a restart is told from a gap.
    counts[channel] = (count % 1295) + 1;
    place = (46656 + channel * 1296 + count).toString(36).substring(1);
  }
  const body = frame + "*" + place;
  return body + checksum(body);
}
