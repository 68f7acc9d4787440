import type { LogEvent } from "../event.js";
import { encodeLine, type Layout } from "../layouts/layout.js";
import type { LogRecord } from "../record.js";
import { fs, sleep } from "../system.js";
import { ByteBuffer } from "../values/byte-buffer.js";

const LONGEST_NAP = 16;
/** A longer entry is queued, since only `compact` shrinks a buffer that has grown for it. */
const LONGEST_DIRECT = 4096;

/**
 * Encoded entries on their way to a file descriptor: lines, headers, footers and notices. It knows
 * where each ends, so that none is torn by a roll or a failure.
 */
export class SendQueue {
  /** How many bytes its whole entries have. */
  length = 0;
  /** How many entries it has. */
  count = 0;
  /** How many of them are written. */
  done = 0;
  /** How many bytes are written. */
  sent = 0;
  readonly ends: number[] = [];
  readonly times: number[] = [];
  /** Kept only for an appender that has a fallback. */
  events: (LogEvent | undefined)[] | undefined;
  /** How many milliseconds `write` waits on a full pipe that takes nothing. */
  patience = Infinity;
  /** The entries that are not one line each, by their index, and how many lines they stand for. */
  #texts: { index: number; readonly lines: number }[] = [];
  #buffer = new ByteBuffer();
  /** Whether a layout is in the middle of an entry in the buffer. */
  #encoding = false;

  get bytes(): Buffer {
    return this.#buffer.bytes;
  }

  /** Adds a line, which `mark` must follow. If the layout throws, nothing is added. */
  addLine(layout: Layout, record: LogRecord, color: boolean): void {
    const buffer = this.#ownBuffer();
    const start = this.length;
    this.#encoding = true;
    try {
      encodeLine(layout, record, buffer, color);
    } finally {
      this.#encoding = false;
    }
    if (buffer !== this.#buffer) {
      this.#ownBuffer().addBytes(buffer.bytes.subarray(start, buffer.length));
    }
    this.length = this.#buffer.length;
  }

  /**
   * Adds a header, a footer or a notice. `lines` is how many count as lost if it is. `mark` must
   * follow.
   */
  addText(text: string, lines: number): void {
    this.#texts.push({ index: this.count, lines });
    this.#ownBuffer().addText(text);
    this.length = this.#buffer.length;
  }

  /**
   * The buffer, with only the whole entries. Encoding runs the user's getters, which may log or
   * flush. The unfinished entry then keeps the old buffer, and is copied over once it is whole.
   */
  #ownBuffer(): ByteBuffer {
    if (this.#encoding) {
      const whole = this.#buffer.bytes.subarray(0, this.length);
      this.#buffer = new ByteBuffer();
      this.#buffer.addBytes(whole);
      this.#encoding = false;
    }
    this.#buffer.length = this.length;
    return this.#buffer;
  }

  /** Ends an entry at the current length. */
  mark(time: number, event: LogEvent | undefined): void {
    if (this.events) this.events[this.count] = event;
    this.times[this.count] = time;
    this.ends[this.count++] = this.length;
  }

  /** Takes back the last entry, which must not be the only one. */
  dropLast(): void {
    this.length = this.ends[--this.count - 1] as number;
  }

  /** Whether the next entry is written in part. */
  get torn(): boolean {
    return this.sent > this.#doneLength;
  }

  get #doneLength(): number {
    return this.done === 0 ? 0 : (this.ends[this.done - 1] as number);
  }

  /** Has a torn entry written again from its start. */
  rewind(): void {
    this.sent = this.#doneLength;
  }

  /** Writes the entries before the `upTo`th. After a throw it knows how far it got. */
  write(descriptor: number, upTo: number): void {
    const end = this.ends[upTo - 1] as number;
    try {
      for (let waited = 0, nap = 0.25; this.sent < end;) {
        const written = this.#writeSome(descriptor, end);
        this.sent += written;
        if (written > 0) {
          waited = 0;
          nap = 0.25;
        } else if (waited >= this.patience) {
          throw Object.assign(new Error("nothing is reading it"), { code: "EAGAIN" });
        } else {
          sleep(nap);
          waited += nap;
          nap = Math.min(nap * 2, LONGEST_NAP);
        }
      }
      this.done = upTo;
    } catch (error) {
      while ((this.ends[this.done] as number) <= this.sent) this.done++;
      throw error;
    }
  }

  /**
   * One try at writing the only entry, which is not marked yet. Code runs several times slower just
   * after a system call, so the usual case is kept this short. If it gives false, mark the entry,
   * and `write` will finish it or meet the same error.
   */
  writeThrough(descriptor: number): boolean {
    if (this.length > LONGEST_DIRECT) return false;
    try {
      this.sent = fs().writeSync(descriptor, this.bytes, 0, this.length);
    } catch {
      return false;
    }
    if (this.sent < this.length) return false;
    this.sent = this.length = 0;
    return true;
  }

  #writeSome(descriptor: number, end: number): number {
    try {
      return fs().writeSync(descriptor, this.bytes, this.sent, end - this.sent);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === "EAGAIN" || code === "EINTR") return 0;
      throw error;
    }
  }

  /** Forgets the entries that are written whole. */
  compact(): void {
    const { done } = this;
    if (done === 0) return;
    const gone = this.#doneLength;
    this.count -= done;
    for (let i = 0; i < this.count; i++) {
      this.ends[i] = (this.ends[i + done] as number) - gone;
      this.times[i] = this.times[i + done] as number;
    }
    this.events?.splice(0, done);
    if (this.#texts.length > 0) {
      this.#texts = this.#texts.filter((text) => (text.index -= done) >= 0);
    }
    this.#ownBuffer().consume(gone);
    this.length -= gone;
    this.sent -= gone;
    this.done = 0;
  }

  /**
   * Gives up its entries, and returns their events. A torn one stays, to be made whole if the fault
   * passes.
   */
  takeEvents(): LogEvent[] {
    return this.#truncate(this.torn ? 1 : 0) ?? [];
  }

  /** Gives up all of its entries. Says how many lines they stood for, and their events if kept. */
  takeAll(): { lines: number; events: LogEvent[] | undefined } {
    const lines = this.#texts.reduce((sum, text) => sum + text.lines - 1, this.count);
    this.sent = 0;
    return { lines, events: this.#truncate(0) };
  }

  #truncate(count: number): LogEvent[] | undefined {
    this.count = count;
    this.length = this.ends[count - 1] ?? 0;
    this.#texts = this.#texts.filter(({ index }) => index < count);
    return this.events?.splice(count).filter((event) => event !== undefined);
  }
}
