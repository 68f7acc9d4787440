const LINE_FEED = 10;
const START_SIZE = 64;

export interface LineEvents {
  line(text: string): void;
  /** A line has passed the limit. It is skipped to its end, and `start` is how it began. */
  tooLong(start: string): void;
}

/**
 * Cuts a stream of bytes into lines, holding no more than one line's worth however the bytes are
 * split up.
 */
export class LineSplitter {
  private held = Buffer.alloc(0);
  private length = 0;
  private skipping = false;

  constructor(
    private readonly limit: number,
    private readonly events: LineEvents,
  ) {}

  push(bytes: Buffer): void {
    let start = 0;
    for (let end; (end = bytes.indexOf(LINE_FEED, start)) >= 0; start = end + 1) {
      if (!this.length && !this.skipping && end - start <= this.limit)
        this.events.line(bytes.toString("utf8", start, end));
      else {
        this.hold(bytes.subarray(start, end));
        const line = this.rest();
        if (line !== undefined) this.events.line(line);
      }
    }
    this.hold(bytes.subarray(start));
  }

  /** Takes the line that has begun and not ended, if there is one. */
  rest(): string | undefined {
    const text = this.length ? this.held.toString("utf8", 0, this.length) : undefined;
    this.held = Buffer.alloc(0);
    this.length = 0;
    this.skipping = false;
    return text;
  }

  /**
   * Copied into one buffer, since a list of one-byte pieces would take a hundred times their size.
   */
  private hold(bytes: Buffer): void {
    if (this.skipping) return;
    const length = this.length + bytes.length;
    if (length > this.limit) {
      const start = Buffer.concat(
        [this.held.subarray(0, this.length), bytes],
        Math.min(length, START_SIZE),
      ).toString();
      this.rest();
      this.skipping = true;
      return this.events.tooLong(start);
    }
    if (length > this.held.length)
      this.held = Buffer.concat([this.held], Math.min(this.limit, length * 2));
    bytes.copy(this.held, this.length);
    this.length = length;
  }
}
