import { remember } from "../bounded-cache.js";
import { escapeText } from "../escape.js";
import { joinMessage } from "../message.js";
import type { LogRecord } from "../record.js";
import { type ByteBuffer, type Encoded, encodedOf } from "../values/byte-buffer.js";
import { addJsonNumber } from "../values/json-number.js";
import { isSimple } from "../values/kinds.js";
import type { Converter } from "./conversions.js";
import type { Encoder } from "./layout.js";

/** Longer text is left to native code. */
const SHORT_TEXT = 64;

/** A part of a pattern that can be written with no event. */
export type PatternPart =
  | { readonly shows: "constant"; readonly text: string }
  | { readonly shows: "time"; readonly spell: (time: number) => string }
  | { readonly shows: "level" | "logger"; readonly convert: Converter }
  | { readonly shows: "message" };

type PartEncoder = (record: LogRecord, out: ByteBuffer) => void;

/** Adds a user's text as `escapeText` gives it. */
function addEscaped(out: ByteBuffer, text: string): void {
  const { length } = text;
  if (length > SHORT_TEXT) return out.addText(escapeText(text));
  out.reserve(2 * SHORT_TEXT);
  const { bytes } = out;
  let at = out.length;
  for (let i = 0; i < length; i++) {
    const code = text.charCodeAt(i);
    if (code >= 32 && code < 127) {
      bytes[at++] = code;
    } else if (code >= 0xa0 && code < 0x800) {
      bytes[at++] = 0xc0 | (code >> 6);
      bytes[at++] = 0x80 | (code & 63);
    } else {
      return out.addText(escapeText(text));
    }
  }
  out.length = at;
}

/** Adds ` key=value` for each. At the start of `%m` there is no blank. */
function addFields(
  out: ByteBuffer,
  start: number,
  keys: readonly string[],
  values: readonly unknown[],
): void {
  for (let i = 0; i < keys.length; i++) {
    const value = values[i];
    if (out.length > start) out.addByte(32);
    addEscaped(out, keys[i] as string);
    out.addByte(61);
    if (typeof value === "number" && Number.isFinite(value)) addJsonNumber(out, value);
    else addEscaped(out, typeof value === "string" ? value : String(value));
  }
}

function addMessage(record: LogRecord, out: ByteBuffer): void {
  const start = out.length;
  const { bindings } = record.source;
  addEscaped(out, joinMessage(record.message));
  addFields(out, start, bindings.keys, bindings.values);
  addFields(out, start, record.keys, record.values);
}

function timeEncoder(spell: (time: number) => string): PartEncoder {
  const last: { time: number; encoded?: Encoded } = { time: NaN, encoded: undefined };
  return ({ time }, out) => {
    if (last.encoded === undefined || time !== last.time) {
      last.encoded = encodedOf(spell(time));
      last.time = time;
    }
    out.addEncoded(last.encoded);
  };
}

/** For a part that follows from the name of the level or of the logger alone. */
function nameEncoder(ofLevel: boolean, convert: Converter): PartEncoder {
  const known = new Map<string, Encoded>();
  let lastName: string | undefined;
  let last: Encoded | undefined;
  return (record, out) => {
    const name = ofLevel ? record.statement.level : record.source.name;
    if (last === undefined || name !== lastName) {
      last = known.get(name) ?? remember(known, name, encodedOf(convert(record.event, false)));
      lastName = name;
    }
    out.addEncoded(last);
  };
}

function partEncoder(part: PatternPart): PartEncoder {
  switch (part.shows) {
    case "constant": {
      const encoded = encodedOf(part.text);
      return (_record, out) => out.addEncoded(encoded);
    }
    case "time":
      return timeEncoder(part.spell);
    case "message":
      return addMessage;
    default:
      return nameEncoder(part.shows === "level", part.convert);
  }
}

/** An object moves the keys that are integers to its front, and an event's fields are an object. */
function mayBeInteger(key: string): boolean {
  const first = key.charCodeAt(0);
  return first >= 48 && first <= 57;
}

/**
 * Whether its fields are primitives that can be written as they are, in the order that they have.
 */
function isFlat({ keys, values, policy, source: { bindings } }: LogRecord): boolean {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i] as string;
    if (!isSimple(values[i]) || policy.changes(key) || mayBeInteger(key)) return false;
    if (bindings.keys.length > 0 && bindings.keys.includes(key)) return false;
  }
  return (
    bindings.keys.length === 0 ||
    (bindings.values.every(isSimple) && !bindings.keys.some(mayBeInteger))
  );
}

/** Writes the lines of a pattern. A line with an object among its fields is left to `convert`. */
export class PatternEncoder implements Encoder {
  readonly #parts: readonly PartEncoder[] | undefined;
  readonly #convert: Converter;

  /**
   * `parts` is left out if one of them needs the event, since one string is then the quicker way.
   */
  constructor(parts: readonly PatternPart[] | undefined, convert: Converter) {
    this.#parts = parts?.map(partEncoder);
    this.#convert = convert;
  }

  encode(record: LogRecord, out: ByteBuffer, color: boolean): void {
    const parts = this.#parts;
    if (parts === undefined || !isFlat(record)) {
      return out.addText(this.#convert(record.event, color));
    }
    for (let i = 0; i < parts.length; i++) (parts[i] as PartEncoder)(record, out);
  }
}
