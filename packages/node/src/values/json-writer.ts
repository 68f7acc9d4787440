import { type ByteBuffer, putEncoded } from "./byte-buffer.js";
import { addJsonKey, keyAfter, KnownKey } from "./json-keys.js";
import { addJsonLiteral, putNumber } from "./json-number.js";
import { addLongString, LONG, putShortString } from "./json-string.js";
import { type Key, type ValueWriter, writeBigint } from "./value-writer.js";

const COMMA = 44;
const OPENING_BRACKET = 91;
const OPENING_BRACE = 123;

/** Enough for a known key with its kept text, or with a short string or a number. */
const ROOM = 2048;

/**
 * Writes JSON straight into a buffer. Every member and item starts with a comma, and the first
 * comma of a container becomes its opening bracket when it closes.
 */
export class JsonWriter implements ValueWriter {
  readonly out: ByteBuffer;
  #lastKey = new KnownKey("");

  constructor(out: ByteBuffer) {
    this.out = out;
  }

  string(key: Key, text: string): void {
    const { out } = this;
    const known = key === undefined ? undefined : this.#lookUpOrAdd(key);
    out.reserve(ROOM);
    let at = out.length;
    if (known !== undefined) {
      const withText = known.encodedWith(text);
      at = out.length = putEncoded(out.view, at, withText ?? known.encoded);
      if (withText !== undefined) return;
    }
    if (text.length < LONG) out.length = putShortString(out, at, text);
    else addLongString(out, text);
  }

  number(key: Key, value: number): void {
    const { out } = this;
    const known = key === undefined ? undefined : this.#lookUpOrAdd(key);
    out.reserve(ROOM);
    const at = known === undefined ? out.length : putEncoded(out.view, out.length, known.encoded);
    out.length = putNumber(out.bytes, at, value);
  }

  bigint(key: Key, value: bigint): void {
    writeBigint(this, key, value);
  }

  literal(key: Key, value: boolean | null): void {
    if (key !== undefined) this.#addKey(key);
    addJsonLiteral(this.out, value);
  }

  item(): void {
    this.out.addByte(COMMA);
  }

  open(key: Key): number {
    if (key !== undefined) this.#addKey(key);
    return this.out.length;
  }

  close(mark: number, isArray: boolean): void {
    const { out } = this;
    const opening = isArray ? OPENING_BRACKET : OPENING_BRACE;
    out.reserve(2);
    const { bytes } = out;
    const end = out.length === mark ? mark + 1 : out.length;
    bytes[mark] = opening;
    // In ASCII, each closing bracket is two after its opening one.
    bytes[end] = opening + 2;
    out.length = end + 1;
  }

  discard(mark: number): void {
    this.out.length = mark;
  }

  #addKey(name: string): void {
    const known = this.#lookUpOrAdd(name);
    if (known !== undefined) this.out.addEncoded(known.encoded);
  }

  /** Gives a key that is known, for the caller to write. Any other key it writes itself. */
  #lookUpOrAdd(name: string): KnownKey | undefined {
    const { next } = this.#lastKey;
    return next.name === name ? (this.#lastKey = next) : this.#unexpectedKey(name);
  }

  #unexpectedKey(name: string): KnownKey | undefined {
    const known = keyAfter(this.#lastKey, name);
    if (known === undefined) addJsonKey(this.out, name);
    else this.#lastKey = known;
    return known;
  }
}
