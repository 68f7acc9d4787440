// Reads a seal, in either of its versions. A seal is the frame's number and checksum, which
// `--checksum` adds after a `*`.
import { checksum, crc32 } from "@tacet/core/shared";
import type { Unit } from "./unit.js";

/** A sealed frame's place in its channel. */
export interface SequencePlace {
  readonly channel: string;
  readonly number: number;
  /** Set if numbers run from 1 to this and round again. */
  readonly period?: number;
}

export interface Seal {
  readonly length: number;
  /** Missing for a frame that took no number. */
  readonly place?: SequencePlace;
}

const SUM_LENGTH = 4;

interface Version {
  /** It captures the channel and the number. The sum is its last four characters. */
  readonly pattern: RegExp;
  readonly period?: number;
  sumOf(body: string): string;
}

const FIRST: Version = {
  pattern: /\*(?:([0-9a-z])([0-9a-z]{2})|---)[0-9a-z]{4}/y,
  period: 1295,
  sumOf: (body) => (crc32(body) & 0xfffff).toString(36).padStart(SUM_LENGTH, "0"),
};

const SECOND: Version = {
  pattern: /\*(?:(\d{1,2}\.|)([0-9a-z]{1,10})|-)[0-9a-z]{4}/y,
  sumOf: checksum,
};

/** Whether text holds what is left of a seal, whatever else has happened to it. */
export const hasSeal = (text: string): boolean =>
  /\*(?:-{1,3}|\d{1,2}\.|[0-9a-z])[0-9a-z]{4}/.test(text);

function readVersion(text: string, from: number, version: Version): Seal | undefined {
  const { pattern, period } = version;
  pattern.lastIndex = from;
  const [whole, channel, number] = pattern.exec(text) ?? [];
  if (!whole) return undefined;
  const body = text.slice(0, from + whole.length - SUM_LENGTH);
  // The sum is of bytes, and would not see all of a character past ASCII.
  if (/[^\0-\x7f]/.test(body) || !whole.endsWith(version.sumOf(body))) return undefined;
  if (channel === undefined || number === undefined) return { length: whole.length };
  return { length: whole.length, place: { channel, number: parseInt(number, 36), period } };
}

/**
 * The seal at `from` in a frame, if one is there and matches the frame.
 * @param kind What the frame's unit says of its seals. Without one, either version will do.
 */
export function readSeal(text: string, from: number, kind?: Unit["checksum"]): Seal | undefined {
  if (kind) return readVersion(text, from, kind === true ? FIRST : SECOND);
  return readVersion(text, from, SECOND) ?? readVersion(text, from, FIRST);
}
