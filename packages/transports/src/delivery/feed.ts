import type { Backlog } from "./backlog.js";
import type { Channel } from "./channel.js";

const RUN_BYTES = 65536;

export interface FeedEvents {
  /** The record that tells the far end of a gap. */
  notice(dropped: number): string;
  /** The feed has moved on. */
  advanced(): void;
}

/** One reader's place in a backlog. It passes each line to a channel once, and puts a notice where lines are missing. */
export class Feed {
  /** When a channel last took something. */
  progressAt = 0;
  private dropped = 0;
  private channel: Channel | undefined;
  private sending = false;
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
  hurry(last: boolean): void {
    this.pump();
    for (let before = -1; this.pending && before !== this.next; this.channel?.hurry(last))
      before = this.next;
  }

  /** Counts what is pending as dropped. */
  abandon(): void {
    this.dropped += this.pending;
    this.next = this.backlog.end;
  }

  /** How many lines were dropped since the last call. */
  takeDropped(): number {
    const dropped = this.dropped;
    this.dropped = 0;
    return dropped;
  }

  private wake(reached: number): void {
    while (this.waiters[0] && this.waiters[0].end <= reached) this.waiters.shift()!.resolve();
  }

  private sendRun(channel: Channel): void {
    const from = this.next;
    let run = this.backlog.read(from, channel.maxLines, RUN_BYTES);
    const gap = run.first - from;
    if (gap) {
      const bytes = Buffer.from(this.events.notice(gap));
      run = { first: from, bytes, ends: [bytes.length] };
    }
    this.sending = true;
    channel.send(run, (sent) => {
      this.sending = false;
      // A line that was cut short stays, and goes whole over the next connection.
      const whole = run.ends.findLastIndex((end) => end <= sent) + 1;
      if (whole && this.next === from) {
        this.next += gap || whole;
        this.dropped += gap;
        this.progressAt = performance.now();
        this.wake(this.next);
        this.events.advanced();
      }
      if (sent < run.bytes.length) this.channel = undefined;
      else this.pump();
    });
  }
}
