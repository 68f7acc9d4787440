// Most lines have the same few keys, so the JSON of each is made once and remembered.
import { type ByteBuffer, type Encoded, encodedBy } from "./byte-buffer.js";
import { addJsonString } from "./json-string.js";

const COMMA = 44;
const COLON = 58;

/** Keys may come from data, so only so many are remembered. The rest are encoded each time. */
const MOST_KEYS = 2048;
const LONGEST_KEY = 40;
/**
 * A full cache is emptied after this many misses, in case the program has moved on to other keys.
 */
const MISSES_BEFORE_RESET = 500_000;
const LONGEST_KEPT_TEXT = 160;
/** A key whose text changes this often in a row, as an id does, is no longer compared. */
const MOST_CHANGES = 64;

export class KnownKey {
  readonly name: string;
  /** `,"name":` */
  readonly encoded: Encoded;
  /** The last two keys that came after it. One of them mostly does again, which saves a look-up. */
  next: KnownKey = this;
  otherNext: KnownKey = this;
  #text = "";
  #encodedWithText: Encoded | undefined;
  /** How often in a row the text has changed. */
  #changes = 0;

  constructor(name: string) {
    this.name = name;
    this.encoded = encodedBy((out) => addJsonKey(out, name));
  }

  /** `,"name":"text"`, if that is the text that it had last time, as a host's mostly is. */
  encodedWith(text: string): Encoded | undefined {
    if (this.#changes >= MOST_CHANGES) return undefined;
    const isShort = text.length <= LONGEST_KEPT_TEXT;
    if (isShort && text === this.#text) {
      this.#changes = 0;
      return this.#encodedWithText ?? this.#encodeWithText();
    }
    this.#text = ++this.#changes < MOST_CHANGES && isShort ? text : "";
    return (this.#encodedWithText = undefined);
  }

  #encodeWithText(): Encoded {
    return (this.#encodedWithText = encodedBy((out) => {
      out.addEncoded(this.encoded);
      addJsonString(out, this.#text);
    }));
  }
}

const knownKeys = /*#__PURE__*/ new Map<string, KnownKey>();
let misses = 0;

/** Adds `,"name":`. */
export function addJsonKey(out: ByteBuffer, name: string): void {
  out.addByte(COMMA);
  addJsonString(out, name);
  out.addByte(COLON);
}

/** What is remembered of a key that comes after `previous`, unless there is no room for it. */
export function keyAfter(previous: KnownKey, name: string): KnownKey | undefined {
  if (previous.otherNext.name === name) return previous.otherNext;
  const known = knownKeys.get(name) ?? newKey(name);
  if (known === undefined) return undefined;
  previous.otherNext = previous.next;
  previous.next = known;
  return known;
}

function newKey(name: string): KnownKey | undefined {
  if (name.length > LONGEST_KEY) return undefined;
  if (knownKeys.size >= MOST_KEYS) {
    if (++misses < MISSES_BEFORE_RESET) return undefined;
    misses = 0;
    // A writer that still points at one of them must not keep all the others alive.
    for (const known of knownKeys.values()) known.next = known.otherNext = known;
    knownKeys.clear();
  }
  const known = new KnownKey(name);
  knownKeys.set(name, known);
  return known;
}
