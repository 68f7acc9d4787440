import type { Severity } from "@tacet/core";

/**
 * `json` is shown as the device wrote it. A `value` is rendered by the host. So is an
 * `escaped-value`, in which the characters beyond ASCII are escaped only for the way.
 */
export const SENT_AS = ["json", "value", "escaped-value"] as const;

export type SentAs = (typeof SENT_AS)[number];

/** The place of one value from the frame. With a radix, an integer is spelled in that base. */
export interface ValueSlot {
  readonly radix?: 2 | 8 | 16;
  /**
   * Set if the value may be an array or an object, which the device sends as JSON. `json` is shown
   * as it came. `value` is rendered by the decoder, so that an error shows as its name and message.
   */
  readonly as?: SentAs;
}

/** Constant text, colors included, or the next value of the frame. */
export type EntryPart = string | ValueSlot;

/**
 * A field. Without a constant `value`, it takes the next value of the frame, after those of the
 * parts.
 */
export interface EntryField {
  readonly key: string;
  readonly value?: string | number | boolean | null;
  readonly as?: ValueSlot["as"];
}

/** All that is known of one statement when the program is built. */
export interface Entry {
  readonly line: number;
  /** The enclosing function; empty at the top level. */
  readonly func: string;
  /** The name of its level struct. */
  readonly level: string;
  readonly severity: Severity;
  readonly desc: string;
  /** The message, which follows `desc`. */
  readonly parts: readonly EntryPart[];
  readonly fields?: readonly EntryField[];
  /**
   * It is some words of a console call. The rest of its line, further frames included, is the same
   * statement's.
   */
  readonly console?: true;
}

/**
 * The statements of one source file. A frame names its unit by the tag, and its entry by the index.
 */
export interface Unit {
  readonly tag: string;
  readonly file: string;
  /** The version of the seal that its frames have: none, `true` for the first, or a later one. */
  readonly checksum: boolean | typeof SEAL_VERSION;
  readonly entries: readonly Entry[];
}

/** The seal that devices write now. */
export const SEAL_VERSION = 2;

/** The places of the values that a frame brings, in order. */
export function valueSlotsOf({ parts, fields = [] }: Entry): ValueSlot[] {
  const inText = parts.filter((part) => typeof part !== "string");
  return [...inText, ...fields.filter(({ value }) => value === undefined)];
}

const withAs = <T>(given: T, as: ValueSlot["as"]): T => (as ? { ...given, as } : given);

export const TAG_LENGTH = 4;

const TAG_DIGITS = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

/**
 * An entry in its canonical form, with adjacent texts joined and keys in a fixed order. Tags are
 * hashes of its JSON, so equal entries must be spelled alike.
 */
function normalize(given: Entry): Entry {
  const { line, func, level, severity, desc, parts, fields } = given;
  const joined: EntryPart[] = [];
  for (const part of parts) {
    const last = joined.length - 1;
    if (typeof part !== "string")
      joined.push(withAs(part.radix ? { radix: part.radix } : {}, part.as));
    else if (typeof joined[last] === "string") joined[last] += part;
    else if (part) joined.push(part);
  }
  const entry = { line, func, level, severity, desc, parts: joined };
  if (given.console) return { ...entry, console: true };
  if (!fields?.length) return entry;
  // JSON has no NaN and no Infinity, but their text prints the same.
  const storable = (value: EntryField["value"]): EntryField["value"] =>
    typeof value === "number" && !Number.isFinite(value) ? `${value}` : value;
  return {
    ...entry,
    fields: fields.map(({ key, value, as }) =>
      value === undefined ? withAs({ key }, as) : { key, value: storable(value) },
    ),
  };
}

/** 32-bit FNV-1a over UTF-8, folded to the 24 bits of a tag. */
function tagOf(text: string): string {
  let hash = 0x811c9dc5;
  for (const byte of new TextEncoder().encode(text)) hash = Math.imul(hash ^ byte, 0x01000193);
  hash ^= hash >>> 24;
  return [18, 12, 6, 0].map((shift) => TAG_DIGITS[(hash >>> shift) & 63]).join("");
}

/**
 * Gives a file's statements their tag. The tag is a hash of all that decoding shows, so a table
 * from another build does not match it.
 */
export function createUnit(
  file: string,
  entries: readonly Entry[],
  options: { readonly checksum?: Unit["checksum"] } = {},
): Unit {
  const checksum = options.checksum ?? false;
  const normal = entries.map(normalize);
  return { tag: tagOf(JSON.stringify([file, checksum, normal])), file, checksum, entries: normal };
}

/** Whether two units decode alike. */
export function sameUnit(a: Unit, b: Unit): boolean {
  return (
    a.file === b.file &&
    a.checksum === b.checksum &&
    JSON.stringify(a.entries) === JSON.stringify(b.entries)
  );
}
