import {
  type Holder,
  holdsLines,
  type LogEvent,
  processState,
  unwatchEnding,
  watchEnding,
} from "@tacet/node";
import { showAddress } from "../address.js";
import { Backlog } from "./backlog.js";
import type { Channel } from "./channel.js";
import { connectAtExit } from "./exit-channel.js";
import { Feed } from "./feed.js";
import { Link, type LinkSettings } from "./link.js";
import { LINES_PER_MILLISECOND } from "./udp.js";
import { UnsentEvents } from "./unsent-events.js";
import { holdWhile, LAST_CALL_LIMIT, LINGER, PATIENCE, sendBeforeExit } from "./waiting.js";

/** How long `close` keeps trying a receiver that refuses, which covers a quick restart. */
const CLOSING_RETRIES = 1000;
const CLOSING_RETRY_DELAY = 100;

export interface SenderSettings extends LinkSettings {
  maxQueueSize: number;
  notice(dropped: number): string;
}

/** Takes records at any time, and gets them to one receiver in order whenever it can be reached. */
export class Sender implements Holder {
  private readonly backlog: Backlog;
  private readonly feed: Feed;
  private readonly link: Link;
  private readonly unsent: UnsentEvents | undefined;
  /**
   * Why lines go to the fallback while the receiver is connected but too slow. It is cleared once
   * the receiver has caught up.
   */
  private overflow: Error | undefined;
  private wakeUp: NodeJS.Timeout | undefined;
  private draining = false;
  private triedAtExit = false;

  constructor(private readonly settings: SenderSettings) {
    const { fallBack } = settings;
    this.backlog = new Backlog(settings.maxQueueSize);
    this.unsent = fallBack && new UnsentEvents((event) => fallBack(this.trouble(), event));
    this.feed = new Feed(this.backlog, 0, {
      notice: settings.notice,
      unsent: this.unsent,
      advanced: () => this.advanced(),
    });
    this.link = new Link(settings, (channel) => this.use(channel));
  }

  open(): void {
    watchEnding(this);
    holdsLines(this, true);
    this.link.connect();
  }

  push(record: string, event: LogEvent): void {
    const { backlog, feed, link, unsent } = this;
    unsent?.add(backlog.end, event);
    const full = backlog.push(record) && feed.pending > 1;
    unsent?.evict(feed.firstWaiting, backlog.start);
    if (processState.willEnd) return this.exit();
    if (unsent && !link.mayConnect) return this.giveUp();
    // A full block goes at once, so that a long synchronous burst does not have to fit the queue.
    if (full || processState.mayEnd) feed.sendNow(processState.mayEnd);
    this.wakeUp ??= setTimeout(() => {
      this.wakeUp = undefined;
      if (link.channel) feed.pump();
      else if (link.reconnects && !link.failures) link.connect();
    }).unref();
  }

  /**
   * Sends what it can at once. Resolves when the rest has gone, or the receiver is found to be
   * away.
   */
  flush(): void | Promise<void> {
    this.feed.sendNow(processState.mayEnd);
    if (this.feed.pending && this.link.channel) return this.feed.caughtUp();
  }

  exit(): void {
    const { feed, link, settings } = this;
    sendBeforeExit([feed]);
    if (!feed.pending) return;
    const worthTrying = !feed.blocked && link.mayAnswer && !this.triedAtExit;
    feed.cut();
    if (worthTrying) {
      this.triedAtExit = true;
      feed.attach(connectAtExit(settings.endpoint, settings.connectTimeout));
    }
    if (feed.pending) this.giveUp();
  }

  async close(deadline: AbortSignal): Promise<void> {
    this.link.reconnects = false;
    await holdWhile(() => this.draining, deadline);
    this.link.unanswered = false;
    await this.drain(deadline, Infinity, CLOSING_RETRIES);
    holdsLines(this, false);
    unwatchEnding(this);
  }

  lastCall(onlyForLines: boolean): boolean {
    const { feed, link } = this;
    if (this.draining || !link.reconnects) return false;
    if (onlyForLines) feed.sendNow(feed.pending <= LINES_PER_MILLISECOND);
    const owesGoodbye = link.channel && !onlyForLines;
    if (!feed.pending && !owesGoodbye) return false;
    this.draining = true;
    void this.drain(AbortSignal.timeout(LAST_CALL_LIMIT), PATIENCE, 0).then(
      () => (this.draining = false),
    );
    return true;
  }

  private get address(): string {
    return showAddress(this.settings.endpoint.host, this.settings.endpoint.port);
  }

  private use(channel: Channel | undefined): void {
    this.feed.attach(channel);
    if (this.unsent && !this.link.mayConnect) this.giveUp();
  }

  private advanced(): void {
    this.backlog.release(this.feed.next);
    this.link.carried();
    if (this.feed.pending) return;
    this.reportDropped();
    if (this.overflow) this.settings.recovered();
    this.overflow = undefined;
  }

  /** Why lines go to the fallback. */
  private trouble(): Error {
    if (this.link.outage) return this.link.outage;
    return (this.overflow ??= new Error(`${this.address} did not take lines in time`));
  }

  private async drain(deadline: AbortSignal, patience: number, retries: number): Promise<void> {
    const { feed, link } = this;
    const lastAttempt = performance.now() + retries;
    const mayRetry = (): boolean => !link.channel && !link.unanswered && link.mayConnect;
    while (feed.pending && !deadline.aborted) {
      if (mayRetry()) link.connect();
      feed.progressAt = performance.now();
      feed.pump();
      await holdWhile(
        () => feed.pending && link.channel && performance.now() - feed.progressAt < patience,
        deadline,
      );
      if (!mayRetry() || performance.now() >= lastAttempt) break;
      await holdWhile(() => feed.pending, deadline, CLOSING_RETRY_DELAY);
    }
    await this.hangUp(deadline);
  }

  private async hangUp(deadline: AbortSignal): Promise<void> {
    const { feed, link } = this;
    const { channel } = link;
    const inGoodOrder = link.connected && !feed.pending;
    link.cancel();
    if (feed.pending) feed.cut();
    feed.attach(undefined);
    this.giveUp();
    if (channel && inGoodOrder) {
      // Closing with the far end's data unread resets the connection, and that discards whatever is
      // still on its way.
      channel.end();
      await holdWhile(() => link.channel === channel, deadline, LINGER);
    }
    link.drop();
    // Another `beforeExit` listener may have given the program more to do, and then its next line
    // connects again.
    if (link.mayConnect || inGoodOrder) link.failures = 0;
    if (feed.pending && link.reconnects && !link.failures) link.connect();
  }

  private giveUp(): void {
    this.feed.abandon();
    this.backlog.release(this.feed.next);
    this.reportDropped();
  }

  private reportDropped(): void {
    const dropped = this.feed.takeDropped();
    if (dropped) this.settings.reportDropped(dropped, this.address);
  }
}
