import type { Data, LogEvent } from "../event.js";
import { type Piece, putLine } from "../layouts/json-bytes.js";
import { JsonLayout } from "../layouts/json.js";
import { checkLayout, type Layout, layOut } from "../layouts/layout.js";
import { PrettyLayout } from "../layouts/pretty.js";
import { dying, ending, holdsLines } from "../process/lifetime.js";
import { bytes, flag, integer, type Size } from "../options.js";
import { origin } from "../origin.js";
import type { Shape, Statement } from "../loggers/statement.js";
import type { OptionTable } from "../option-table.js";
import { Appender, appenderOptions, type AppenderOptions } from "./appender.js";
import { droppedEvent } from "./dropped.js";
import { RecordQueue } from "./record-queue.js";

const RETRY_INTERVAL = 50;
/** How long an appender that does not block waits, as the process ends, for a reader that takes nothing. */
const LAST_PATIENCE = 1000;
const LARGEST_BUFFER = 1 << 30;

/** What the console and file appenders take. */
export interface OutputOptions extends AppenderOptions {
  /** The default is `PrettyLayout`. */
  layout?: Layout;
  /** Gathers lines and writes them together. Otherwise each is with the system before its statement returns. */
  buffered?: boolean;
  /** How much it gathers. The default is 64KB. */
  bufferSize?: Size;
  /** How many milliseconds a line may wait in the buffer. The default is 100. */
  flushInterval?: number;
  /** Whether a full pipe holds up the program, which is the default. Otherwise lines wait in the backlog. */
  blocking?: boolean;
  /** How much it keeps while it cannot write. Lines past that are dropped and counted. The default is 4MB. */
  maxBacklog?: Size;
}

export const outputOptions = (): OptionTable<OutputOptions> => ({
  layout: "part",
  buffered: ["boolean", "BufferedIO"],
  bufferSize: ["size"],
  flushInterval: ["number"],
  blocking: ["boolean"],
  maxBacklog: ["size"],
  ...appenderOptions(),
});

/** An appender that writes to a file descriptor with synchronous calls, which still work while the process is ending. */
export abstract class DescriptorAppender extends Appender {
  readonly layout: Layout;
  /** @internal Whether its layout wants the statement's place. */
  $locationInfo = false;
  /** @internal */
  protected readonly $queue: RecordQueue = new RecordQueue();
  /** @internal */
  protected readonly $blocking: boolean;
  /** @internal */
  protected $color = false;
  readonly #bufferSize: number;
  readonly #flushInterval: number;
  readonly #maxBacklog: number;
  #scheduled = false;
  #timer: NodeJS.Timeout | undefined;
  /** Why it cannot write, while it cannot. */
  #fault: NodeJS.ErrnoException | undefined;
  #triedAt = 0;
  #dropped = 0;
  #outOfPatience = false;

  protected constructor(options: OutputOptions) {
    super(options);
    this.layout = checkLayout(this.name, options.layout ?? new PrettyLayout());
    this.$blocking = flag(`the blocking option of ${this.name}`, options.blocking, true);
    const bufferSize = bytes(
      `the bufferSize of ${this.name}`,
      options.bufferSize ?? "64KB",
      LARGEST_BUFFER,
    );
    this.#bufferSize = flag(`the buffered option of ${this.name}`, options.buffered, false)
      ? bufferSize
      : 0;
    this.#flushInterval = integer(
      `the flushInterval of ${this.name}`,
      options.flushInterval ?? 100,
      0,
      2 ** 31 - 1,
    );
    this.#maxBacklog = bytes(
      `the maxBacklog of ${this.name}`,
      options.maxBacklog ?? "4MB",
      LARGEST_BUFFER,
    );
    if (this.errorHandler.fallback) this.$queue.events = [];
  }

  /** @internal Writes all of the queue, or throws. */
  protected $transmit(): void {}

  /** @internal The descriptor, if a line of this time can go to it with no more ado, or else -1. */
  protected $ready(_time: number): number {
    return -1;
  }

  /** @internal Lets go of the descriptor. */
  protected $release(): void {}

  /** @internal */
  override $start(): void {
    super.$start();
    // Not in the constructor, which runs before a subclass's fields are set.
    const json =
      this.layout.format === JsonLayout.prototype.format ? (this.layout as JsonLayout) : undefined;
    const overridden =
      this.append !== DescriptorAppender.prototype.append ||
      this.doAppend !== Appender.prototype.doAppend;
    this.$takesBytes = !!json && !json.$iso && !this.$queue.events && !overridden;
    this.$locationInfo = !!json?.$locationInfo;
    if (this.#bufferSize > 0 || !this.$blocking) holdsLines(this, true);
  }

  protected append(event: LogEvent): void {
    this.$queue.add(layOut(this.layout, event, this.$color));
    this.#added(event.time, event);
  }

  /** @internal The short way of `append`, for a JSON line that no filter needs to see. */
  $appendBytes(
    statement: Statement,
    time: number,
    before: Piece,
    between: Piece | undefined,
    shape: Shape,
    values: readonly Data[],
    message: string,
  ): void {
    try {
      putLine(this.$queue, statement, time, before, between, shape, values, message);
    } catch (error) {
      this.fail(error);
      return;
    }
    this.#added(time, undefined);
  }

  /** @internal Adds a header or a footer. */
  protected $addText(text: string | undefined): void {
    if (!text) return;
    this.$queue.add(text);
    this.$queue.mark(Date.now(), undefined);
  }

  #added(time: number, event: LogEvent | undefined): void {
    const queue = this.$queue;
    const direct =
      this.#bufferSize === 0 && queue.count === 0 && this.#fault === undefined
        ? this.$ready(time)
        : -1;
    if (direct >= 0 && queue.writeThrough(direct)) return;
    queue.mark(time, event);
    if (this.#fault !== undefined && !queue.events) this.#addedWhileStalled(time);
    else if (queue.length >= this.#bufferSize || ending) this.#send();
    else if (!this.#scheduled) this.#schedule();
  }

  #addedWhileStalled(time: number): void {
    const queue = this.$queue;
    // A failing call is slow, so a burst makes one in each millisecond.
    if (time !== this.#triedAt || ending) this.#send();
    if (queue.length <= this.#maxBacklog || queue.count < 2) return;
    queue.dropLast();
    this.#dropped++;
  }

  #schedule(): void {
    this.#scheduled = true;
    const send = (): void => {
      this.#scheduled = false;
      if (this.$opened) this.#send();
    };
    // A worker hears of no signal, and is not told when another thread ends it, so it keeps nothing past its current task.
    if (!this.#fault && !origin().isMainThread) queueMicrotask(send);
    else this.#timer = setTimeout(send, this.#fault ? RETRY_INTERVAL : this.#flushInterval).unref();
  }

  #send(): void {
    const queue = this.$queue;
    if (queue.count === 0) return;
    queue.patience = this.$blocking ? Infinity : dying && !this.#outOfPatience ? LAST_PATIENCE : 0;
    try {
      this.$transmit();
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
    this.#outOfPatience ||= dying;
    if (this.$queue.events) for (const event of this.$queue.surrender()) this.fail(fault, event);
    else if (fresh && fault.code !== "EAGAIN") this.fail(fault);
    if (!this.#scheduled) this.#schedule();
  }

  #recover(fault: Error): void {
    const dropped = this.#dropped;
    this.#fault = undefined;
    this.#dropped = 0;
    this.#outOfPatience = false;
    if (dropped === 0) return;
    try {
      this.$addText(
        layOut(
          this.layout,
          droppedEvent(dropped, `${this.name} could not write: ${fault.message}`),
          this.$color,
        ),
      );
    } catch (error) {
      this.fail(error);
    }
    this.#send();
  }

  /** Sends, and if only a slow reader is in the way, goes on trying until `stop` says otherwise. */
  #sendAll(stop: () => boolean): void | Promise<void> {
    const waiting = (): boolean =>
      this.#fault?.code === "EAGAIN" && this.$queue.count > 0 && !dying;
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

  #reportLoss(): void {
    const lost = this.#dropped + this.$queue.count;
    if (this.#fault && lost > 0)
      this.fail(
        new Error(`${lost} lines were not written: ${this.#fault.message}`, { cause: this.#fault }),
      );
  }

  override flush(): void | Promise<void> {
    return this.#sendAll(() => !this.$opened);
  }

  /** @internal */
  override $rescue(): void {
    super.$rescue();
    if (dying) this.#reportLoss();
  }

  protected override close(deadline: AbortSignal): void | Promise<void> {
    const finish = (): void => {
      // It may have been configured again in the meantime.
      if (this.$opened) return;
      this.#reportLoss();
      clearTimeout(this.#timer);
      this.#scheduled = false;
      holdsLines(this, false);
      this.$release();
    };
    this.$addText(this.layout.footer);
    const sending = this.#sendAll(() => deadline.aborted);
    return sending ? sending.then(finish) : finish();
  }
}
