import type { LogEvent } from "../event.js";
import { type Layout, layOut } from "../layouts/layout.js";
import { holdsLines, unwatchEnding, watchEnding } from "../process/ending.js";
import { LOOK_INTERVAL, lookForSignal } from "../process/signals.js";
import { processState } from "../process/state.js";
import type { LogRecord } from "../record.js";
import type { Destination } from "./destination.js";
import { droppedEvent } from "./dropped.js";
import { lossError } from "./failure-reports.js";
import { SendQueue } from "./send-queue.js";

const RETRY_INTERVAL = 50;
/**
 * How long an outbox that does not block waits, as the process ends, for a reader that takes
 * nothing.
 */
const LAST_PATIENCE = 1000;

/** An appender's options for buffering, checked. */
export interface OutboxSettings {
  /** With 0, each line is sent at once. */
  readonly bufferSize: number;
  readonly flushInterval: number;
  readonly blocking: boolean;
  readonly maxBacklog: number;
  /** Whether lines that cannot be written go to `fail` as events, for a fallback. */
  readonly keepsEvents: boolean;
}

/** What an outbox needs of its appender. */
export interface OutboxOwner {
  readonly name: string;
  readonly layout: Layout;
  readonly $opened: boolean;
  $recovered(): void;
}

/**
 * Holds encoded lines until their destination takes them: until the buffer is full, or for as long
 * as the destination fails. It counts what it has to drop.
 */
export class Outbox {
  readonly #queue = new SendQueue();
  readonly #settings: OutboxSettings;
  readonly #destination: Destination;
  readonly #owner: OutboxOwner;
  readonly #fail: (error: unknown, event?: LogEvent) => void;
  #scheduled = false;
  #timer: NodeJS.Timeout | undefined;
  /** Why it cannot write, while it cannot. */
  #fault: NodeJS.ErrnoException | undefined;
  #triedAt = 0;
  /** The time of the next `#lookAround`. */
  #lookAt = 0;
  /** How many lines the backlog has had no room for, and that have not been reported. */
  #dropped = 0;
  /** Whether it has already waited in vain for a reader as the process ends. */
  #outOfPatience = false;

  constructor(
    settings: OutboxSettings,
    destination: Destination,
    owner: OutboxOwner,
    fail: (error: unknown, event?: LogEvent) => void,
  ) {
    this.#settings = settings;
    this.#destination = destination;
    this.#owner = owner;
    this.#fail = fail;
    if (settings.keepsEvents) this.#queue.events = [];
  }

  /** Called when its appender has opened. */
  start(): void {
    if (this.#alwaysHolds) holdsLines(this, true);
  }

  /** Called once every appender of the configuration has opened. */
  begin(): void {
    if (this.#destination.begin()) this.#addText(this.#owner.layout.header);
  }

  /** Encodes a line, and sends it or holds it. It throws only what the layout throws. */
  add(record: LogRecord): void {
    const queue = this.#queue;
    const { bufferSize } = this.#settings;
    const { time } = record;
    const event = queue.events === undefined ? undefined : record.event;
    queue.addLine(this.#owner.layout, record, this.#destination.color);
    if (bufferSize === 0 && queue.count === 0 && this.#fault === undefined) {
      const descriptor = this.#destination.directDescriptor(time);
      if (descriptor >= 0 && queue.writeThrough(descriptor)) return;
    }
    queue.mark(time, event);
    const timerWillDo = this.#scheduled && this.#fault === undefined && !processState.mayEnd;
    if (!timerWillDo || queue.length >= bufferSize || time >= this.#lookAt) this.#attend(time);
  }

  flush(): void | Promise<void> {
    return this.#sendAll(() => !this.#owner.$opened);
  }

  close(deadline: AbortSignal): void | Promise<void> {
    const finish = (): void => {
      // It may have been configured again in the meantime.
      if (this.#owner.$opened) return;
      this.reportLoss();
      clearTimeout(this.#timer);
      this.#scheduled = false;
      this.#fault = undefined;
      holdsLines(this, false);
      this.#destination.close();
    };
    this.#addText(this.#owner.layout.footer);
    const sending = this.#sendAll(() => deadline.aborted);
    if (!sending) return finish();
    // Its appender is closed, and so no longer hears of the end of the process.
    const holder = { exit: () => this.#send() };
    watchEnding(holder);
    return sending.then(finish).finally(() => unwatchEnding(holder));
  }

  /** Gives up the lines that could not be written, and tells of them. */
  reportLoss(): void {
    const cause = this.#fault;
    if (!cause) return;
    const { lines, events } = this.#queue.takeAll();
    const lost = this.#dropped + lines;
    this.#dropped = 0;
    if (events) for (const event of events) this.#fail(cause, event);
    else if (lost > 0) this.#fail(lossError(lost, cause));
  }

  get #alwaysHolds(): boolean {
    return this.#settings.bufferSize > 0 || !this.#settings.blocking;
  }

  /** Adds a header or a footer, or a notice of how many `lines` were dropped. */
  #addText(text: string | undefined, lines = 0): void {
    if (!text) return;
    this.#queue.addText(text, lines);
    this.#queue.mark(Date.now(), undefined);
  }

  /**
   * What only some lines need. It is kept out of `add`, since V8 throws away a function's optimized
   * code when it first takes a rare branch.
   */
  #attend(time: number): void {
    const queue = this.#queue;
    if (this.#fault !== undefined && !queue.events) this.#addedWhileStalled(time);
    else if (queue.length >= this.#settings.bufferSize || processState.mayEnd) this.#send();
    else if (!this.#scheduled) this.#schedule();
    if (time >= this.#lookAt) this.#lookAround(time);
  }

  /** A busy program runs no timer and no signal listener, so this stands in for both. */
  #lookAround(time: number): void {
    const queue = this.#queue;
    this.#lookAt = time + LOOK_INTERVAL;
    const waited = queue.count > 0 ? time - (queue.times[0] as number) : 0;
    if (waited >= Math.max(this.#settings.flushInterval, LOOK_INTERVAL)) this.#send();
    lookForSignal(time);
  }

  #addedWhileStalled(time: number): void {
    const queue = this.#queue;
    // A write that fails is slow, so in a burst it is tried only once in each millisecond.
    if (time !== this.#triedAt || processState.mayEnd) this.#send();
    if (queue.length <= this.#settings.maxBacklog || queue.count < 2) return;
    queue.dropLast();
    this.#dropped++;
  }

  #schedule(): void {
    this.#scheduled = true;
    const send = (): void => {
      this.#scheduled = false;
      if (this.#owner.$opened) this.#send();
    };
    const delay = this.#fault ? RETRY_INTERVAL : this.#settings.flushInterval;
    this.#timer = setTimeout(send, delay).unref();
  }

  #send(): void {
    const queue = this.#queue;
    if (queue.count === 0) return;
    queue.patience = this.#patience();
    try {
      this.#destination.send(queue);
    } catch (error) {
      queue.compact();
      this.#stall(error as Error);
      return;
    }
    queue.compact();
    if (this.#fault) this.#recover(this.#fault);
  }

  #stall(fault: NodeJS.ErrnoException): void {
    const fresh = !this.#fault || fault.code !== this.#fault.code;
    this.#fault = fault;
    this.#triedAt = Date.now();
    this.#outOfPatience ||= processState.willEnd;
    const events = this.#queue.events ? this.#queue.takeEvents() : [];
    for (const event of events) this.#fail(fault, event);
    if (fresh && events.length === 0 && fault.code !== "EAGAIN") this.#fail(fault);
    if (processState.willEnd) return this.reportLoss();
    if (fresh && this.#owner.$opened) holdsLines(this, true);
    if (!this.#scheduled) this.#schedule();
  }

  #recover(fault: Error): void {
    const dropped = this.#dropped;
    this.#fault = undefined;
    this.#dropped = 0;
    this.#outOfPatience = false;
    this.#owner.$recovered();
    if (dropped > 0) this.#writeNotice(dropped, fault);
    if (!this.#alwaysHolds && !this.#fault) holdsLines(this, false);
  }

  #writeNotice(dropped: number, fault: Error): void {
    const { name, layout } = this.#owner;
    const notice = droppedEvent(dropped, `${name} could not write: ${fault.message}`);
    try {
      this.#addText(layOut(layout, notice, this.#destination.color), dropped);
    } catch {
      this.#fail(lossError(dropped, fault));
    }
    this.#send();
  }

  /** Sends, and if only a slow reader is in the way, goes on trying until `stop` says otherwise. */
  #sendAll(stop: () => boolean): void | Promise<void> {
    const waiting = (): boolean =>
      this.#fault?.code === "EAGAIN" && this.#queue.count > 0 && !processState.willEnd;
    this.#send();
    if (!waiting()) return;
    return new Promise((resolve) => {
      const timer = setInterval(() => {
        if (!stop()) this.#send();
        if (waiting() && !stop()) return;
        clearInterval(timer);
        resolve();
      }, 2).unref();
    });
  }

  /** How many milliseconds a write may wait for a full pipe. */
  #patience(): number {
    if (this.#settings.blocking) return Infinity;
    return processState.willEnd && !this.#outOfPatience ? LAST_PATIENCE : 0;
  }
}
