import type { ByteBuffer, Encoded } from "./byte-buffer.js";
import { addJsonLiteral, addJsonNumber } from "./json-number.js";
import { addJsonString } from "./json-string.js";
import { type ValueWriter, writeBigint } from "./value-writer.js";

const COMMA = 44;
const COLON = 58;

/** Keys may come from data, so only so many are remembered. The rest are encoded each time. */
const MOST_KEYS = 2048;
const LONGEST_KEY = 40;
const LONGEST_KEPT_VALUE = 160;
/** A key whose text changes this often in a row, as an id does, is no longer compared. */
const MOST_CHANGES = 64;
/** A full cache is emptied after this many misses, in case the program has moved on to other keys. */
const MISSES_BEFORE_RESET = 500_000;

interface KnownKey {
  readonly name: string;
  /** `,"name":` */
  readonly encoded: Encoded;
  /** The key that came after it last time. It nearly always does again, which saves a look-up. */
  next: KnownKey | undefined;
  /** Many keys keep their text from line to line, as a host does. It is encoded when it comes twice. */
  lastValue: string;
  encodedValue: Encoded | undefined;
  /** How often in a row the text has changed. */
  changes: number;
}

const knownKeys = /*#__PURE__*/ new Map<string, KnownKey>();
let misses = 0;

function addKeptValue(out: ByteBuffer, key: KnownKey, text: string): void {
  if (text.length > LONGEST_KEPT_VALUE || text !== key.lastValue) {
    const keeps = ++key.changes < MOST_CHANGES && text.length <= LONGEST_KEPT_VALUE;
    key.lastValue = keeps ? text : "";
    key.encodedValue = undefined;
    return addJsonString(out, text);
  }
  key.changes = 0;
  if (key.encodedValue !== undefined) return out.addEncoded(key.encodedValue);
  const start = out.length;
  addJsonString(out, text);
  key.encodedValue = out.encodedFrom(start);
}

/**
 * Writes JSON straight into a buffer. Every member and item starts with a comma, and the first
 * comma of a container becomes its opening bracket when it closes.
 */
export class JsonWriter implements ValueWriter {
  readonly out: ByteBuffer;
  #lastKey: KnownKey | undefined;
  /** Where that key ended, which tells its own value from the strings after it. */
  #afterKey = -1;

  constructor(out: ByteBuffer) {
    this.out = out;
  }

  string(text: string): void {
    const { out } = this;
    const key = this.#lastKey;
    const isKeysValue = key !== undefined && out.length === this.#afterKey;
    if (isKeysValue && key.changes < MOST_CHANGES) addKeptValue(out, key, text);
    else addJsonString(out, text);
  }

  number(value: number): void {
    addJsonNumber(this.out, value);
  }

  bigint(value: bigint): void {
    writeBigint(this, value);
  }

  literal(value: boolean | null): void {
    addJsonLiteral(this.out, value);
  }

  key(name: string): void {
    const expected = this.#lastKey?.next;
    if (expected === undefined || expected.name !== name) return this.#unexpectedKey(name);
    this.#lastKey = expected;
    this.out.addEncoded(expected.encoded);
    this.#afterKey = this.out.length;
  }

  item(): void {
    this.out.addByte(COMMA);
  }

  open(): number {
    return this.out.length;
  }

  close(mark: number, isArray: boolean): void {
    const { out } = this;
    const opening = isArray ? 91 : 123;
    if (out.length === mark) out.addByte(opening);
    else out.bytes[mark] = opening;
    // In ASCII, each closing bracket is two after its opening one.
    out.addByte(opening + 2);
  }

  discard(mark: number): void {
    this.out.length = mark;
  }

  #unexpectedKey(name: string): void {
    let known = knownKeys.get(name);
    if (known !== undefined) this.out.addEncoded(known.encoded);
    else known = this.#newKey(name);
    if (known === undefined) return;
    if (this.#lastKey !== undefined) this.#lastKey.next = known;
    this.#lastKey = known;
    this.#afterKey = this.out.length;
  }

  #newKey(name: string): KnownKey | undefined {
    const { out } = this;
    const start = out.length;
    out.addByte(COMMA);
    addJsonString(out, name);
    out.addByte(COLON);
    if (name.length > LONGEST_KEY) return undefined;
    if (knownKeys.size >= MOST_KEYS) {
      if (++misses < MISSES_BEFORE_RESET) return undefined;
      misses = 0;
      // A writer that still points at one of them must not keep all the others alive.
      for (const known of knownKeys.values()) known.next = undefined;
      knownKeys.clear();
    }
    const known = {
      name,
      encoded: out.encodedFrom(start),
      next: undefined,
      lastValue: "",
      encodedValue: undefined,
      changes: 0,
    };
    knownKeys.set(name, known);
    return known;
  }
}
