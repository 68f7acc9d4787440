const START = 4096;
/** A buffer that grew past this for one long line or a backlog is let go of once it is empty. */
const KEPT = 1 << 20;

/** Bytes that are added at the end and taken from the front. */
export class ByteBuffer {
  bytes: Buffer = Buffer.allocUnsafeSlow(0);
  view: DataView = new DataView(this.bytes.buffer);
  length = 0;
  #capacity = 0;

  /** Makes room for `more` bytes after the first `used`, which it keeps. */
  reserve(used: number, more: number): void {
    if (used + more > this.#capacity)
      this.#move(used, Math.max(used + more, this.#capacity * 2, START));
  }

  add(text: string): void {
    this.reserve(this.length, text.length * 3);
    this.length += this.bytes.write(text, this.length);
  }

  /** Removes the first `count` bytes. */
  consume(count: number): void {
    if (count < this.length) this.bytes.copyWithin(0, count, this.length);
    else if (this.#capacity > KEPT && this.length * 4 < this.#capacity) this.#move(0, START);
    this.length -= count;
  }

  #move(used: number, capacity: number): void {
    const bytes = Buffer.allocUnsafeSlow(capacity);
    this.bytes.copy(bytes, 0, 0, used);
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, capacity);
    this.#capacity = capacity;
  }
}
