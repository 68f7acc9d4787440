import { ending } from "@tacet/node/process/lifetime";
import { backOff, reason } from "./back-off.js";
import { Backlog } from "./backlog.js";
import type { Channel, Dial } from "./channel.js";
import {
  type Ending,
  exiting,
  holdWhile,
  LAST_CALL_LIMIT,
  LINGER,
  PATIENCE,
  unwatchEnding,
  watchEnding,
} from "./ending.js";
import { Feed } from "./feed.js";

/** A connection that lasts this long ends an outage. */
const STABLE_AFTER = 1000;
/** A proxy with nothing behind it accepts and then hangs up. After a failure, the backlog waits this long to see if that happens. */
const PROBATION = 50;
/** How long `close` keeps trying a receiver that refuses, which covers a quick restart. */
const CLOSING_RETRIES = 1000;
const CLOSING_RETRY_DELAY = 100;

export interface SenderSettings {
  dial: Dial;
  /** For reports. */
  address: string;
  maxQueueSize: number;
  /** The longest wait between attempts, or 0 for a single attempt. */
  reconnectionDelay: number;
  connectTimeout: number;
  notice(dropped: number): string;
  fail(error: Error): void;
  reportDropped(count: number): void;
}

/** Takes records at any time, and gets them to one receiver in order whenever it can be reached. */
export class Sender implements Ending {
  private readonly backlog: Backlog;
  private readonly feed: Feed;
  private channel: Channel | undefined;
  private openedAt: number | undefined;
  private failures = 0;
  /** This outage has been reported. */
  private warned = false;
  /** The last attempt got no answer, so another would only keep a finished program waiting. */
  private unanswered = false;
  /** The next attempt, or the time limit or probation of this one. */
  private timer: NodeJS.Timeout | undefined;
  private wakeUp: NodeJS.Timeout | undefined;
  private closing = false;
  private draining = false;

  constructor(private readonly settings: SenderSettings) {
    this.backlog = new Backlog(settings.maxQueueSize);
    this.feed = new Feed(this.backlog, 0, {
      notice: settings.notice,
      advanced: () => {
        this.backlog.release(this.feed.next);
        if (!this.feed.pending) this.reportDropped();
      },
    });
  }

  open(): void {
    watchEnding(this);
    this.connect();
  }

  push(record: string): void {
    const full = this.backlog.push(record) && this.feed.pending > 1;
    if (exiting) return this.exit();
    // A full block goes at once, so that a long synchronous burst does not have to fit the queue.
    if (full || ending) this.feed.hurry(ending);
    this.wakeUp ??= setTimeout(() => {
      this.wakeUp = undefined;
      if (this.channel) this.feed.pump();
      else if (!this.closing && !this.failures) this.connect();
    }).unref();
  }

  /** Sends what it can at once. Resolves when the rest has gone, or the receiver is found to be away. */
  flush(): void | Promise<void> {
    this.feed.hurry(ending);
    if (this.feed.pending && this.channel) return this.feed.caughtUp();
  }

  exit(): void {
    this.feed.hurry(true);
    this.feed.abandon();
    this.reportDropped();
  }

  async close(deadline: AbortSignal): Promise<void> {
    this.closing = true;
    await holdWhile(() => this.draining, deadline);
    this.unanswered = false;
    await this.drain(deadline, Infinity, CLOSING_RETRIES);
    unwatchEnding(this);
  }

  lastCall(): boolean {
    if (this.draining || this.closing || !(this.channel || this.feed.pending)) return false;
    this.draining = true;
    void this.drain(AbortSignal.timeout(LAST_CALL_LIMIT), PATIENCE, 0).then(
      () => (this.draining = false),
    );
    return true;
  }

  private async drain(deadline: AbortSignal, patience: number, retries: number): Promise<void> {
    const { feed } = this;
    const lastAttempt = performance.now() + retries;
    while (feed.pending && !deadline.aborted) {
      if (!this.channel && !this.unanswered && this.mayConnect) this.connect();
      feed.progressAt = performance.now();
      feed.pump();
      await holdWhile(
        () => feed.pending && this.channel && performance.now() - feed.progressAt < patience,
        deadline,
      );
      if (this.channel || this.unanswered || !this.mayConnect || performance.now() >= lastAttempt)
        break;
      await holdWhile(() => feed.pending, deadline, CLOSING_RETRY_DELAY);
    }
    await this.hangUp(deadline);
  }

  private async hangUp(deadline: AbortSignal): Promise<void> {
    const { channel, connected, feed } = this;
    const delivered = !feed.pending;
    this.schedule(undefined);
    feed.attach(undefined);
    feed.abandon();
    this.backlog.release(feed.next);
    this.reportDropped();
    if (channel && connected && delivered) {
      // Closing with the far end's data unread resets the connection, and that discards whatever is still on its way.
      channel.end();
      await holdWhile(() => this.channel === channel, deadline, LINGER);
    }
    this.channel?.destroy();
    this.channel = this.openedAt = undefined;
    this.schedule(undefined);
    // Another `beforeExit` listener may have given the program more to do, and then its next line connects again.
    if (this.mayConnect || (connected && delivered)) this.failures = 0;
    if (feed.pending && !this.closing && !this.failures) this.connect();
  }

  private get mayConnect(): boolean {
    return this.settings.reconnectionDelay > 0 || !this.failures;
  }

  private get connected(): boolean {
    return this.openedAt !== undefined;
  }

  private connect(): void {
    const { dial, connectTimeout } = this.settings;
    this.unanswered = false;
    this.openedAt = undefined;
    try {
      const channel: Channel = (this.channel = dial({
        opened: () => {
          if (this.channel !== channel) return;
          this.openedAt = performance.now();
          this.schedule(this.failures ? () => this.feed.attach(channel) : undefined, PROBATION);
          if (!this.failures) this.feed.attach(channel);
        },
        closed: (error) => this.channel === channel && this.disconnected(error),
      }));
      const expire = (): void => {
        this.unanswered = true;
        channel.destroy();
        this.disconnected(new Error(`no answer in ${connectTimeout} ms`));
      };
      // In two halves, so that a program that was busy all that time gets to look at the answer.
      this.schedule(() => this.schedule(expire, connectTimeout / 2), connectTimeout / 2);
    } catch (error) {
      this.disconnected(error);
    }
  }

  private disconnected(error: unknown): void {
    const { address, reconnectionDelay, fail } = this.settings;
    const stable = this.openedAt !== undefined && performance.now() - this.openedAt >= STABLE_AFTER;
    if (stable) {
      this.failures = 0;
      this.warned = false;
    }
    if (error && !this.warned) {
      this.warned = true;
      // UDP learns of a refusal only after it has "connected".
      const lost = this.connected && (error as NodeJS.ErrnoException).code !== "ECONNREFUSED";
      fail(
        new Error(`${lost ? "lost" : "cannot reach"} ${address}: ${reason(error)}`, {
          cause: error,
        }),
      );
    }
    this.failures++;
    this.channel = this.openedAt = undefined;
    this.feed.attach(undefined);
    this.schedule(
      reconnectionDelay && !this.closing ? () => this.connect() : undefined,
      backOff(this.failures, reconnectionDelay),
    );
  }

  private schedule(step: (() => void) | undefined, delay?: number): void {
    clearTimeout(this.timer);
    this.timer = step && setTimeout(step, delay).unref();
  }

  private reportDropped(): void {
    const dropped = this.feed.takeDropped();
    if (dropped) this.settings.reportDropped(dropped);
  }
}
