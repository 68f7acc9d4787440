import { checksum } from "@tacet/core/frame";
import type { Value } from "./items.js";
import { TAG_LENGTH } from "./unit.js";

/** A value, and how the device spelled it, since engines spell some numbers differently. */
export interface Token {
  readonly value: Value;
  readonly text: string;
}

/** A sealed frame's place in its channel. */
export interface Place {
  readonly channel: string;
  readonly number: number;
}

export interface Frame {
  readonly tag: string;
  readonly id: number;
  readonly tokens: readonly Token[];
  /** `broken` if something like a seal follows the values but does not match them. */
  readonly seal: "none" | "broken" | "good";
  /** Missing unless the seal is good and has a number. */
  readonly place?: Place;
  /** The length of the frame, with its seal if that is good. */
  readonly length: number;
}

const HEAD = new RegExp(`^\\x1e([\\w-]{${TAG_LENGTH}})(0|[1-9]\\d{0,8})`);
const VALUE =
  /,("[^"\\]*(?:\\.[^"\\]*)*"|-?(?:\d+(?:\.\d+)?(?:e[-+]?\d+)?|Infinity)|NaN|true|false|)/y;
const SEAL = /\*(?:([0-9a-z])([0-9a-z]{2})|---)([0-9a-z]{4})/y;

/** Whether text holds what is left of a seal, whatever else has happened to it. */
export const hasSeal = (text: string): boolean => /\*[0-9a-z-]{3}[0-9a-z]{4}/.test(text);

const strictUtf8 = /*#__PURE__*/ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/**
 * Most Espruino boards hold text as UTF-8 bytes, and escape each byte as if it were a character. Only Espruino writes escapes in
 * upper case, so a run of those that spells a UTF-8 character is taken for that character.
 */
const ESCAPE =
  /\\u00[CD][\dA-F]\\u00[89AB][\dA-F]|\\u00E[\dA-F](?:\\u00[89AB][\dA-F]){2}|\\u00F[0-4](?:\\u00[89AB][\dA-F]){3}|\\./g;

function joinBytes(escapes: string): string {
  if (escapes.length === 2) return escapes;
  try {
    return strictUtf8.decode(
      Uint8Array.from(escapes.split("\\u").slice(1), (hex) => parseInt(hex, 16)),
    );
  } catch {
    return escapes;
  }
}

function tokenOf(text: string): Token | undefined {
  // Joining an array leaves nothing of `undefined`, which is what a number that was read past an array's end holds.
  if (!text) return { value: undefined, text: "undefined" };
  if (!text.startsWith('"'))
    return { value: text === "true" || (text !== "false" && Number(text)), text };
  try {
    const value = JSON.parse(text.replace(ESCAPE, joinBytes)) as string;
    return { value, text: value };
  } catch {
    return undefined;
  }
}

/**
 * Reads the frame that `text` starts with, marker included.
 * @param countValues How many values a statement has, or Infinity if that is not known. A comma after them is not the frame's.
 */
export function readFrame(
  text: string,
  countValues: (tag: string, id: number) => number,
): Frame | undefined {
  const head = HEAD.exec(text);
  if (!head) return undefined;
  const [tag, id] = [head[1] as string, Number(head[2])];
  const tokens: Token[] = [];
  let length = head[0].length;
  for (const wanted = countValues(tag, id); tokens.length < wanted; length = VALUE.lastIndex) {
    VALUE.lastIndex = length;
    const match = VALUE.exec(text);
    const token = match && tokenOf(match[1] as string);
    if (!token) break;
    tokens.push(token);
  }
  SEAL.lastIndex = length;
  const seal = SEAL.exec(text);
  const body = text.slice(0, length + 4);
  // The checksum is of bytes, and would not see all of a character past ASCII.
  if (!seal || /[^\0-\x7f]/.test(body) || checksum(body) !== seal[3]) {
    return { tag, id, tokens, length, seal: hasSeal(text.slice(length)) ? "broken" : "none" };
  }
  const place = seal[1] ? { channel: seal[1], number: parseInt(seal[2] as string, 36) } : undefined;
  return { tag, id, tokens, length: length + seal[0].length, seal: "good", place };
}
