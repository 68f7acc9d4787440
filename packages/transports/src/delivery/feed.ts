import type { Backlog } from "./backlog.js";
import type { Channel } from "./channel.js";
import type { UnsentEvents } from "./unsent-events.js";

const RUN_BYTES = 65536;

export interface FeedEvents {
  /** The record that tells the far end of a gap. */
  notice(dropped: number): string;
  /** If given, lines that cannot be sent go to a fallback appender, and do not count as dropped. */
  unsent?: UnsentEvents;
  /** Called after a channel has taken lines. */
  advanced(): void;
}

/**
 * One reader's place in a backlog. It passes each line to a channel once, and puts a notice where
 * lines are missing.
 */
export class Feed {
  /** When a channel last took something. */
  progressAt = 0;
  private dropped = 0;
  private channel: Channel | undefined;
  private sending = false;
  /** How many lines the `send` that is under way carries. */
  private inFlight = 0;
  private pumping = false;
  private readonly waiters: { end: number; resolve(): void }[] = [];

  constructor(
    private readonly backlog: Backlog,
    /** The number of the first line that no channel has taken. */
    public next: number,
    private readonly events: FeedEvents,
  ) {}

  get pending(): number {
    return this.backlog.end - this.next;
  }

  /** The number of the first line that is neither sent nor on its way. */
  get firstWaiting(): number {
    return this.next + this.inFlight;
  }

  /** Whether lines wait for the far end to make room. */
  get blocked(): boolean {
    return this.pending > 0 && !!this.channel?.blocked;
  }

  attach(channel: Channel | undefined): void {
    this.channel = channel;
    this.progressAt = performance.now();
    if (channel) this.pump();
    else this.wake(Infinity);
  }

  /** Resolves when the lines that are pending now have gone, or the channel has. */
  caughtUp(): Promise<void> {
    return new Promise((resolve) => this.waiters.push({ end: this.backlog.end, resolve }));
  }

  /** Sends until the channel has to wait. */
  pump(): void {
    if (this.pumping) return;
    this.pumping = true;
    try {
      while (this.channel && !this.sending && this.pending) this.sendRun(this.channel);
    } finally {
      this.pumping = false;
    }
  }

  /** Sends all that can be sent without waiting. */
  sendNow(last: boolean): void {
    this.pump();
    for (let before = -1; this.pending && before !== this.next; this.channel?.sendNow(last))
      before = this.next;
  }

  /** Destroys the channel, and takes note of the lines that it had sent of an unfinished run. */
  cut(): void {
    const { channel } = this;
    this.attach(undefined);
    channel?.destroy();
    channel?.sendNow(true);
  }

  /** Drops the pending lines, or hands them to the fallback. */
  abandon(): void {
    this.skip(this.pending);
  }

  /** How many lines were dropped since the last call. */
  takeDropped(): number {
    const dropped = this.dropped;
    this.dropped = 0;
    return dropped;
  }

  private skip(count: number): void {
    const { unsent } = this.events;
    const from = this.next;
    this.next += count;
    if (unsent) unsent.giveUp(from, from + count);
    else this.dropped += count;
    this.wake(this.next);
  }

  private wake(reached: number): void {
    while (this.waiters[0] && this.waiters[0].end <= reached) this.waiters.shift()!.resolve();
  }

  private sendRun(channel: Channel): void {
    const from = this.next;
    let run = this.backlog.read(from, channel.maxLines, RUN_BYTES);
    const gap = run.first - from;
    if (gap && this.events.unsent) return this.skip(gap);
    if (gap) {
      const bytes = Buffer.from(this.events.notice(gap));
      run = { first: from, bytes, ends: [bytes.length] };
    }
    this.sending = true;
    this.inFlight = gap ? 0 : run.ends.length;
    channel.send(run, (sent) => {
      this.sending = false;
      this.inFlight = 0;
      // A line that was cut short stays, and goes whole over the next connection.
      const whole = run.ends.findLastIndex((end) => end <= sent) + 1;
      if (whole && this.next === from) {
        this.events.unsent?.sent(from, from + whole);
        this.next += gap || whole;
        this.dropped += gap;
        this.progressAt = performance.now();
        this.wake(this.next);
        this.events.advanced();
      }
      if (sent < run.bytes.length && this.channel === channel) this.channel = undefined;
      else this.pump();
    });
  }
}
