import {
  type Holder,
  holdsLines,
  type LogEvent,
  processState,
  unwatchEnding,
  watchEnding,
} from "@tacet/node";
import { backOff } from "../delivery/back-off.js";
import { failureText } from "../delivery/failure-text.js";
import { holdWhile } from "../delivery/waiting.js";
import type { Reports } from "../reports.js";
import type { Mail, MailTransport } from "./connection.js";
import { DeferredRecipients, isFinal } from "./deferred-recipients.js";

const MAX_RETRY_DELAY = 30_000;
/**
 * How long a finished program waits for mail. It is longer than a stream's `PATIENCE`, since a mail
 * takes several exchanges and servers pause on purpose.
 */
const MAIL_LAST_CALL_LIMIT = 5000;

export interface MailerSettings extends Reports {
  address: string;
  bufferSize: number;
  minInterval: number;
  /** The last of `events` is the latest that asked for a mail. */
  compose(events: readonly LogEvent[], dropped: number): Mail;
}

/** Events for one mail, and the count of those before them that there was no room for. */
interface Batch {
  events: LogEvent[];
  dropped: number;
}

/**
 * Holds the events that are due to be mailed, and sends them as often as the rate limit and the
 * server allow.
 */
export class Mailer implements Holder {
  private due: Batch = { events: [], dropped: 0 };
  private sending: Batch | undefined;
  private readonly deferredRecipients: DeferredRecipients;
  private failures = 0;
  private outage: Error | undefined;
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
    this.deferredRecipients = new DeferredRecipients(settings, transport, () => this.noteHolding());
    watchEnding(this);
  }

  add(events: readonly LogEvent[]): void {
    this.keep(this.due.events.concat(events));
    if (processState.willEnd) return this.exit();
    if (!this.pause && !this.sending) this.start();
  }

  lastCall(): boolean {
    if (this.draining || !this.holding) return false;
    this.draining = true;
    void this.drain(AbortSignal.timeout(MAIL_LAST_CALL_LIMIT)).then(() => (this.draining = false));
    return true;
  }

  exit(): void {
    const { due, sending = { events: [], dropped: 0 } } = this;
    this.due = { events: [], dropped: 0 };
    this.sending = undefined;
    this.giveUp({
      events: [...sending.events, ...due.events],
      dropped: sending.dropped + due.dropped,
    });
    this.deferredRecipients.giveUp();
    this.noteHolding();
  }

  async close(deadline: AbortSignal): Promise<void> {
    this.closed = true;
    await this.drain(deadline);
    unwatchEnding(this);
  }

  private get holding(): boolean {
    return !!this.sending || this.due.events.length > 0 || this.deferredRecipients.waiting;
  }

  private noteHolding(): void {
    holdsLines(this, this.holding);
  }

  /**
   * Sends what is due at once, whatever the rate limit says, since the appender is closing or the
   * program is ending.
   */
  private async drain(deadline: AbortSignal): Promise<void> {
    await holdWhile(() => this.sending, deadline);
    if (!this.sending && !deadline.aborted) this.start();
    await holdWhile(() => this.sending, deadline);
    await this.deferredRecipients.drain(deadline);
    clearTimeout(this.pause);
    this.pause = undefined;
    this.exit();
    this.abort();
  }

  private keep(events: LogEvent[]): void {
    const excess = events.splice(0, events.length - this.settings.bufferSize);
    this.due.events = events;
    if (this.settings.fallBack) this.giveUp({ events: excess, dropped: 0 });
    else this.due.dropped += excess.length;
    this.noteHolding();
  }

  private giveUp({ events, dropped }: Batch): void {
    const { address, fallBack, reportDropped } = this.settings;
    const count = events.length + dropped;
    if (count === 0) return;
    if (!fallBack) return reportDropped(count, address);
    const error = this.outage ?? new Error(`mail by ${address} was not sent in time`);
    for (const event of events) fallBack(error, event);
  }

  private start(): void {
    this.attempt = this.send();
  }

  private async send(): Promise<void> {
    const { due: batch, settings } = this;
    clearTimeout(this.pause);
    this.pause = undefined;
    if (batch.events.length === 0) return;
    this.due = { events: [], dropped: 0 };
    this.sending = batch;
    let delay = settings.minInterval;
    let mail: Mail | undefined;
    try {
      mail = settings.compose(batch.events, batch.dropped);
      const result = await this.transport.sendMail(mail);
      // It may have been given up on meanwhile, and has then been counted.
      if (this.sending !== batch) return;
      this.noteSuccess(batch);
      this.deferredRecipients.noteResult(mail, batch.events.length, result);
    } catch (cause) {
      if (this.sending !== batch) return;
      this.noteFailure(cause);
      // A mail that cannot be made, or that the server refuses for good, would fare no better next
      // time.
      if (!mail || isFinal(cause)) this.giveUp(batch);
      else {
        this.due.dropped += batch.dropped;
        this.keep(batch.events.concat(this.due.events));
        delay = backOff(this.failures, MAX_RETRY_DELAY);
      }
    }
    this.sending = undefined;
    this.noteHolding();
    if (!this.closed) this.pause = setTimeout(() => this.start(), delay).unref();
  }

  private noteSuccess({ dropped }: Batch): void {
    const { address, recovered, reportDropped } = this.settings;
    this.failures = 0;
    this.outage = undefined;
    recovered();
    if (dropped) reportDropped(dropped, address);
  }

  private noteFailure(cause: unknown): void {
    const { address, fail } = this.settings;
    this.outage = new Error(`cannot send mail by ${address}: ${failureText(cause)}`, { cause });
    if (this.failures++ === 0) fail(this.outage);
  }
}
