import { escapedText, FUNCTION, readDeviceJson } from "./device-json.js";
import type { Value } from "./items.js";
import { hasSeal, readSeal, type SequencePlace } from "./read-seal.js";
import { type Entry, TAG_LENGTH, type Unit, type ValueSlot, valueSlotsOf } from "./unit.js";

/** A value, and how the device spelled it, since engines spell some numbers differently. */
export interface Token {
  readonly value: Value;
  readonly text: string;
  /**
   * Whether its text shows where it ends, as a string's closing quote does. A number may have been
   * cut short.
   */
  readonly isClosed?: boolean;
}

export interface Frame {
  readonly tag: string;
  readonly id: number;
  readonly tokens: readonly Token[];
  /** `broken` if something like a seal follows the values but does not match them. */
  readonly seal: "none" | "broken" | "good";
  /** Missing unless the seal is good and has a number. */
  readonly place?: SequencePlace;
  /** The length of the frame, with its seal if that is good. */
  readonly length: number;
}

const HEAD = new RegExp(`^\\x1e([\\w-]{${TAG_LENGTH}})(0|[1-9]\\d{0,8})`);
const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/.source;
const NUMBER = /-?(?:\d+(?:\.\d+)?(?:e[-+]?\d+)?|Infinity)|NaN/.source;
/** To Espruino a pin is a number, which it spells by the pin's name. */
const PIN = /[A-Z]\d{1,3}/.source;
const VALUE = new RegExp(`${STRING}|${NUMBER}|${PIN}|true|false|null|${FUNCTION}|`, "y");

const strictUtf8 = /*#__PURE__*/ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });

/**
 * Most Espruino boards hold text as UTF-8 bytes, and escape each byte as if it were a character.
 * Only Espruino writes escapes in upper case, so a run of those that spells a UTF-8 character is
 * taken for that character.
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

function textToken(quoted: string): Token | undefined {
  try {
    const value = JSON.parse(quoted.replace(ESCAPE, joinBytes)) as string;
    return { value, text: value, isClosed: true };
  } catch {
    return undefined;
  }
}

const WORDS = new Map<string, Token>([
  // Joining an array leaves nothing of `undefined`, which is what a number that was read past an
  // array's end holds.
  ["", { value: undefined, text: "undefined" }],
  ["true", { value: true, text: "true" }],
  ["false", { value: false, text: "false" }],
  ["null", { value: null, text: "null" }],
  [FUNCTION, { value: "[Function]", text: "[Function]" }],
]);

function tokenOf(text: string): Token | undefined {
  if (text.startsWith('"')) return textToken(text);
  return WORDS.get(text) ?? { value: /^[A-Z]\d/.test(text) ? text : Number(text), text };
}

/** JSON with its characters from DEL upward as themselves. */
function unescaped(json: string): string {
  return json.replace(/\\(?:u([\da-f]{4})|.)/g, (escape, hex?: string) =>
    hex && parseInt(hex, 16) >= 0x7f ? String.fromCharCode(parseInt(hex, 16)) : escape,
  );
}

/** The value that starts at `from`, and where it ends. */
function readValue(text: string, from: number, { as }: ValueSlot): [Token | undefined, number] {
  if (!as || !/[[{]/.test(text.charAt(from))) {
    VALUE.lastIndex = from;
    const source = VALUE.exec(text)?.[0] ?? "";
    // Where the type promised an object, the device would have printed a string with its quotes.
    const token =
      as === "json" && source.startsWith('"')
        ? { value: source, text: source, isClosed: true }
        : tokenOf(source);
    return [token, from + source.length];
  }
  const read = readDeviceJson(text, from);
  if (!read) return [undefined, from];
  const source = text.slice(from, read.end);
  if (as === "json") return [{ value: source, text: source, isClosed: true }, read.end];
  const json = as === "value" ? read.json : readDeviceJson(unescaped(source), 0)?.json;
  return [textToken(`"${escapedText(json ?? read.json)}"`), read.end];
}

/** What the tables say of a frame. */
export type Lookup = (tag: string, id: number) => { unit?: Unit; entry?: Entry };

/**
 * Reads the frame that `text` starts with, marker included. It takes only as many values as the
 * frame's entry has, so a comma after those is plain text.
 */
export function readFrame(text: string, lookUp: Lookup): Frame | undefined {
  const head = HEAD.exec(text);
  if (!head) return undefined;
  const [tag, id] = [head[1] as string, Number(head[2])];
  const { unit, entry } = lookUp(tag, id);
  const slots = entry && valueSlotsOf(entry);
  const tokens: Token[] = [];
  let length = head[0].length;
  while (text[length] === "," && tokens.length < (slots?.length ?? Infinity)) {
    const [token, end] = readValue(text, length + 1, slots?.[tokens.length] ?? { as: "json" });
    if (!token) break;
    tokens.push(token);
    length = end;
  }
  const seal = readSeal(text, length, unit?.checksum);
  if (!seal)
    return { tag, id, tokens, length, seal: hasSeal(text.slice(length)) ? "broken" : "none" };
  return { tag, id, tokens, length: length + seal.length, seal: "good", place: seal.place };
}
