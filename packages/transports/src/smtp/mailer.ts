import type { LogEvent } from "@tacet/node";
import { backOff, reason } from "../delivery/back-off.js";
import { type Ending, holdWhile, unwatchEnding, watchEnding } from "../delivery/ending.js";
import type { Mail, MailTransport } from "./connection.js";

const MAX_RETRY_DELAY = 30_000;
/** Longer than for a stream, since a mail takes several exchanges and servers pause on purpose. */
const LAST_CALL_LIMIT = 5000;

export interface MailerSettings {
  address: string;
  bufferSize: number;
  minInterval: number;
  /** The last of `events` is the latest that asked for a mail. */
  compose(events: readonly LogEvent[], dropped: number): Mail;
  fail(error: Error): void;
  reportDropped(count: number): void;
}

/** Holds the events that are due to be mailed, and sends them as often as the rate limit and the server allow. */
export class Mailer implements Ending {
  private due: LogEvent[] = [];
  private dropped = 0;
  /** How many events, listed or counted, the mail that is on its way stands for. */
  private sending = 0;
  private failures = 0;
  /** Settles when the latest attempt has ended, well or badly. */
  attempt: Promise<void> | undefined;
  /** Runs while the rate limit or the back-off forbids a mail. */
  private pause: NodeJS.Timeout | undefined;
  private draining = false;
  private closed = false;

  constructor(
    private readonly settings: MailerSettings,
    private readonly transport: MailTransport,
    private readonly abort: () => void,
  ) {
    watchEnding(this);
  }

  add(events: readonly LogEvent[]): void {
    this.keep(this.due.concat(events));
    if (!this.pause && !this.sending) this.start();
  }

  lastCall(): boolean {
    if (this.draining || !(this.sending || this.due.length)) return false;
    this.draining = true;
    void this.drain(AbortSignal.timeout(LAST_CALL_LIMIT)).then(() => (this.draining = false));
    return true;
  }

  exit(): void {
    const lost = this.sending + this.due.length + this.dropped;
    this.due = [];
    this.sending = this.dropped = 0;
    if (lost) this.settings.reportDropped(lost);
  }

  async close(deadline: AbortSignal): Promise<void> {
    this.closed = true;
    await this.drain(deadline);
    unwatchEnding(this);
  }

  /** There is no later for the rate limit to put a mail off to, so one more goes at once. */
  private async drain(deadline: AbortSignal): Promise<void> {
    await holdWhile(() => this.sending, deadline);
    if (!this.sending && !deadline.aborted) this.start();
    await holdWhile(() => this.sending, deadline);
    clearTimeout(this.pause);
    this.pause = undefined;
    this.exit();
    this.abort();
  }

  private keep(events: LogEvent[]): void {
    const excess = Math.max(0, events.length - this.settings.bufferSize);
    this.dropped += excess;
    this.due = excess ? events.slice(excess) : events;
  }

  private start(): void {
    this.attempt = this.send();
  }

  private async send(): Promise<void> {
    const { due, dropped, settings } = this;
    clearTimeout(this.pause);
    this.pause = undefined;
    if (!due.length) return;
    this.due = [];
    this.dropped = 0;
    this.sending = due.length + dropped;
    let delay = settings.minInterval;
    let mail: Mail | undefined;
    try {
      await this.transport.sendMail((mail = settings.compose(due, dropped)));
      this.failures = 0;
      if (dropped) settings.reportDropped(dropped);
    } catch (cause) {
      // It was given up on, and has been counted.
      if (!this.sending) return;
      // A mail that cannot be made, or that the server refuses for good, would fare no better next time.
      const final =
        !mail || Number((cause as { responseCode?: number } | undefined)?.responseCode) >= 500;
      if (!this.failures++)
        settings.fail(
          new Error(`cannot send mail by ${settings.address}: ${reason(cause)}`, { cause }),
        );
      if (final) settings.reportDropped(this.sending);
      else {
        this.dropped += dropped;
        this.keep(due.concat(this.due));
        delay = backOff(this.failures, MAX_RETRY_DELAY);
      }
    }
    this.sending = 0;
    if (!this.closed) this.pause = setTimeout(() => this.start(), delay).unref();
  }
}
