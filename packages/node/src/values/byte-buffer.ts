const START = 4096;
/** A buffer that grew past this for one long line or a backlog is let go of once it is empty. */
const KEPT = 1 << 20;
/** Past this, measuring a text costs less than making room for its worst case. */
const LONG_TEXT = 1 << 14;

/**
 * UTF-8 that is written again and again. It is held eight bytes to a double, since storing a few
 * doubles is much quicker than a call to `set`. An engine may change the bits of a NaN, but valid
 * UTF-8 never spells one.
 */
export interface Encoded {
  readonly words: readonly number[];
  /** In bytes. */
  readonly length: number;
}

/** Bytes that are added at the end and taken from the front. */
export class ByteBuffer {
  bytes: Buffer = Buffer.allocUnsafeSlow(0);
  view: DataView = new DataView(this.bytes.buffer);
  length = 0;
  #capacity = 0;

  /** Makes room for `more` bytes after the last. That may replace `bytes` and `view`. */
  reserve(more: number): void {
    if (this.length + more > this.#capacity) {
      this.#move(Math.max(this.length + more, this.#capacity * 2, START));
    }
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

  addEncoded({ words, length }: Encoded): void {
    // The last word may reach past the end.
    this.reserve(length + 8);
    const { view, length: start } = this;
    for (let i = 0, count = words.length; i < count; i++) {
      view.setFloat64((start + (i << 3)) | 0, words[i] as number, true);
    }
    this.length = start + length;
  }

  /** The bytes from `start` on, for `addEncoded`. */
  encodedFrom(start: number): Encoded {
    this.reserve(8);
    this.view.setFloat64(this.length, 0);
    const words: number[] = [];
    for (let at = start; at < this.length; at += 8) words.push(this.view.getFloat64(at, true));
    return { words, length: this.length - start };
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

  #move(capacity: number): void {
    const bytes = Buffer.allocUnsafeSlow(capacity);
    this.bytes.copy(bytes, 0, 0, this.length);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, capacity);
    this.#capacity = capacity;
  }
}

export function encodedOf(text: string): Encoded {
  const out = new ByteBuffer();
  out.addText(text);
  return out.encodedFrom(0);
}
