const START = 4096;
/** A buffer that grew past this for one long line or a backlog is let go of once it is empty. */
const KEPT = 1 << 20;
/** Past this, measuring a text costs less than making room for its worst case. */
const LONG_TEXT = 1 << 14;
/** The bytes of two doubles. */
const PAIR = 16;

/**
 * UTF-8 that is written again and again. It is held eight bytes to a double, since storing a few
 * doubles is much quicker than a call to `set`. An engine may change the bits of a NaN, but valid
 * UTF-8 never spells one.
 */
export interface Encoded {
  /** At least two, and an even number, since they are stored in pairs. */
  readonly words: readonly number[];
  /** In bytes. */
  readonly length: number;
}

/** For what is written only once or twice, making an `Encoded` would cost more than it saves. */
export const USES_BEFORE_KEEPING = 3;

/** Writes at `start`, and returns where it ended. It may overwrite `PAIR` bytes after that. */
export const putEncoded = (view: DataView, start: number, { words, length }: Encoded): number => {
  let i = 0;
  do {
    const at = (start + (i << 3)) | 0;
    view.setFloat64(at, words[i] as number, true);
    view.setFloat64((at + 8) | 0, words[i + 1] as number, true);
    i += 2;
  } while (i < words.length);
  return start + length;
};

/** Bytes that are added at the end and taken from the front. */
export class ByteBuffer {
  bytes: Buffer = Buffer.allocUnsafeSlow(0);
  view: DataView = new DataView(this.bytes.buffer);
  length = 0;
  #capacity = 0;

  /** Makes room for `more` bytes after the last. That may replace `bytes` and `view`. */
  reserve(more: number): void {
    if (this.length + more > this.#capacity) this.#grow(more);
  }

  addByte(byte: number): void {
    this.reserve(1);
    this.bytes[this.length++] = byte;
  }

  addBytes(bytes: Uint8Array): void {
    this.reserve(bytes.length);
    this.bytes.set(bytes, this.length);
    this.length += bytes.length;
  }

  addText(text: string): void {
    this.reserve(text.length > LONG_TEXT ? Buffer.byteLength(text) : text.length * 3);
    this.length += this.bytes.write(text, this.length);
  }

  addEncoded(encoded: Encoded): void {
    this.reserve(encoded.length + PAIR);
    this.length = putEncoded(this.view, this.length, encoded);
  }

  /** The bytes from `start` on, for `addEncoded`. */
  encodedFrom(start: number): Encoded {
    this.reserve(PAIR);
    const { view, length: end } = this;
    view.setFloat64(end, 0);
    view.setFloat64(end + 8, 0);
    const words: number[] = [];
    let at = start;
    do {
      words.push(view.getFloat64(at, true), view.getFloat64(at + 8, true));
      at += PAIR;
    } while (at < end);
    return { words, length: end - start };
  }

  /** Removes the bytes from `start` on, and gives them as text. */
  takeText(start = 0): string {
    const text = this.bytes.toString("utf8", start, this.length);
    if (start === 0) this.consume(this.length);
    else this.length = start;
    return text;
  }

  /** Removes the first `count` bytes. */
  consume(count: number): void {
    const oversized = this.#capacity > KEPT && this.length * 4 < this.#capacity;
    if (count < this.length) this.bytes.copyWithin(0, count, this.length);
    this.length -= count;
    if (oversized && this.length === 0) this.#move(START);
  }

  #grow(more: number): void {
    this.#move(Math.max(this.length + more, this.#capacity * 2, START));
  }

  #move(capacity: number): void {
    const bytes = Buffer.allocUnsafeSlow(capacity);
    this.bytes.copy(bytes, 0, 0, this.length);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, capacity);
    this.#capacity = capacity;
  }
}

let scratch: ByteBuffer | undefined;

/** The bytes that `add` writes. It must run none of the user's code, which could come back here. */
export function encodedBy(add: (out: ByteBuffer) => void): Encoded {
  const out = (scratch ??= new ByteBuffer());
  out.length = 0;
  add(out);
  const encoded = out.encodedFrom(0);
  if (out.length > START) scratch = undefined;
  return encoded;
}

export function encodedOf(text: string): Encoded {
  return encodedBy((out) => out.addText(text));
}
