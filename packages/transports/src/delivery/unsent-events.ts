import type { LogEvent } from "@tacet/node";

/** The events behind the lines in a backlog, by their numbers, kept for an appender's fallback. */
export class UnsentEvents {
  private readonly events = new Map<number, LogEvent>();
  /** The end of the last range that `evict` was given. */
  private evicted = 0;

  constructor(private readonly fallBack: (event: LogEvent) => void) {}

  add(number: number, event: LogEvent): void {
    this.events.set(number, event);
  }

  /** Forgets the events from number `from` up to `to`, which have been sent. */
  sent(from: number, to: number): void {
    for (let number = from; number < to; number++) this.events.delete(number);
  }

  /** Hands the events from number `from` up to `to` to the fallback, each only once. */
  giveUp(from: number, to: number): void {
    for (let number = from; number < to; number++) {
      const event = this.events.get(number);
      this.events.delete(number);
      if (event) this.fallBack(event);
    }
  }

  /**
   * `giveUp` for the lines that the backlog has dropped. It is called for every new line, so it
   * skips the part of the range that earlier calls covered.
   */
  evict(from: number, to: number): void {
    const start = Math.max(from, this.evicted);
    this.evicted = Math.max(to, this.evicted);
    this.giveUp(start, to);
  }
}
