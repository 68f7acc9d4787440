import type { LogEvent } from "../event.js";
import { checkLayout, type Layout, layOut } from "../layouts/layout.js";
import { PrettyLayout } from "../layouts/pretty.js";
import { holdsLines } from "../process/ending.js";
import { processState } from "../process/state.js";
import { bytes, type Size } from "../options.js";
import type { OptionTable } from "../option-table.js";
import { Appender, appenderOptions, type AppenderOptions, ownOptions } from "./appender.js";
import { wantsColor } from "./color.js";
import { droppedEvent } from "./dropped.js";
import { lossError, reportUnfinished } from "./failure-reports.js";

/** The part of a Writable that is used. */
export interface WritableLike {
  write(text: string, done: (error?: Error | null) => void): unknown;
  on(event: "error", listener: (error: Error) => void): unknown;
  off(event: "error", listener: (error: Error) => void): unknown;
  readonly isTTY?: boolean;
}

/** More members, which Node's own streams have. */
interface NodeStream {
  readonly errored?: Error | null;
  readonly writableLength?: number;
}

export interface StreamAppenderOptions extends AppenderOptions {
  /** It stays yours: closing the appender does not end it. */
  stream: WritableLike;
  /** The default is `PrettyLayout`. */
  layout?: Layout;
  /** The default is as for the console if the stream is a terminal, and otherwise none. */
  color?: boolean;
  /**
   * How much may wait in the stream. Lines past that are dropped and counted. The default is 32MB.
   */
  maxBacklog?: Size;
}

export const streamAppenderOptions = (): OptionTable<StreamAppenderOptions> => ({
  stream: "code",
  layout: "part",
  color: ["boolean"],
  maxBacklog: ["size"],
  ...appenderOptions(),
});

/** Writes to any Writable. */
export class StreamAppender extends Appender {
  readonly layout: Layout;
  readonly #stream: WritableLike;
  readonly #maxBacklog: number;
  readonly #color: boolean;
  readonly #onError = (error: Error): void => this.fail(error);
  #backlog = 0;
  /** How many lines the stream has been given, and has not yet called back for. */
  #unanswered = 0;
  #dropped = 0;
  #failed = false;
  /** Why its writes fail while they do, and how many lines that has cost. */
  #fault: { readonly cause: Error; lines: number } | undefined;
  #waiters: (() => void)[] = [];

  constructor(options: StreamAppenderOptions) {
    super(
      ownOptions("StreamAppender", new.target === StreamAppender, options, streamAppenderOptions()),
    );
    const { stream } = options;
    if (typeof stream?.write !== "function" || typeof stream.on !== "function") {
      throw new TypeError(`tacet: the stream of ${this.name} must be a Writable.`);
    }
    this.#stream = stream;
    this.layout = checkLayout(this.name, options.layout ?? new PrettyLayout());
    this.#maxBacklog = bytes(`the maxBacklog of ${this.name}`, options.maxBacklog ?? "32MB");
    this.#color = options.color ?? (!!stream.isTTY && wantsColor(undefined, () => true));
  }

  protected override open(): void {
    this.#stream.off("error", this.#onError);
    this.#stream.on("error", this.#onError);
  }

  /** @internal */
  protected override $begin(): void {
    this.#write(this.layout.header);
  }

  protected append(event: LogEvent): void {
    if (this.#backlog < this.#maxBacklog && this.#dropped === 0) {
      this.#write(layOut(this.layout, event, this.#color), event);
    } else if (this.errorHandler.fallback) {
      this.fail(new Error("its stream is not keeping up"), event);
    } else if (this.#dropped++ === 0) holdsLines(this, true);
  }

  #write(text: string | undefined, event?: LogEvent, standsFor = 0): void {
    if (!text) return;
    const { length } = text;
    const kept = this.errorHandler.fallback && event;
    const lines = event ? 1 : standsFor;
    this.#backlog += length;
    this.#unanswered += lines;
    let answered = false;
    const answer = (error: Error | null | undefined, failed = kept): void => {
      if (answered) return;
      answered = true;
      this.#written(length, lines, error, failed);
    };
    try {
      this.#stream.write(text, (error) => answer(error));
    } catch (error) {
      answer(error as Error, event);
    }
    // A broken stream calls back in a later tick, which the process may not see.
    const { errored } = this.#stream as NodeStream;
    if (errored) answer(errored);
  }

  #written(
    length: number,
    lines: number,
    error: Error | null | undefined,
    event: LogEvent | undefined,
  ): void {
    this.#backlog -= length;
    this.#unanswered -= lines;
    if (error) this.#failWrite(error, event, lines);
    else if (this.#fault) this.#recover();
    const dropped = this.#dropped;
    if (dropped > 0 && this.#backlog <= this.#maxBacklog / 2) {
      this.#dropped = 0;
      holdsLines(this, !!this.#fault);
      this.#write(
        this.layout.format(
          droppedEvent(dropped, `the stream of ${this.name} was not keeping up`),
          this.#color,
        ),
        undefined,
        dropped,
      );
    }
    if (this.#backlog === 0) for (const resolve of this.#waiters.splice(0)) resolve();
  }

  #failWrite(cause: Error, event: LogEvent | undefined, lines: number): void {
    this.#failed = true;
    if (!this.#fault && this.$opened) holdsLines(this, true);
    this.#fault ??= { cause, lines: 0 };
    if (!event) this.#fault.lines += lines;
    this.fail(cause, event);
    if (processState.willEnd) this.#reportLoss(0);
  }

  #recover(): void {
    this.#reportLoss(0);
    holdsLines(this, this.#dropped > 0);
    this.$recovered();
  }

  #reportLoss(dropped: number): void {
    const { cause = new Error("its stream was not keeping up"), lines = 0 } = this.#fault ?? {};
    this.#fault = undefined;
    this.#dropped -= dropped;
    if (lines + dropped > 0) this.fail(lossError(lines + dropped, cause));
  }

  /** @internal */
  override $rescue(): void {
    super.$rescue();
    if (!processState.willEnd) return;
    this.#reportLoss(this.#dropped);
    // A stream that writes at once is done with its lines before it calls back.
    if ((this.#stream as NodeStream).writableLength) reportUnfinished(this, this.#unanswered);
  }

  override flush(): void | Promise<void> {
    if (this.#backlog > 0) return new Promise((resolve) => this.#waiters.push(resolve));
  }

  protected override close(deadline: AbortSignal): void | Promise<void> {
    // A stream that has failed is about to emit `error`, which with no listener would end the
    // process.
    const letGo = (): void =>
      void (this.$opened || this.#failed || this.#stream.off("error", this.#onError));
    const finish = (): void => {
      this.#reportLoss(this.#dropped);
      holdsLines(this, false);
    };
    this.#write(this.layout.footer);
    const flushing = this.flush();
    if (!flushing) {
      letGo();
      return finish();
    }
    return Promise.race([
      flushing.then(letGo),
      new Promise<void>((resolve) => deadline.addEventListener("abort", () => resolve())),
    ]).then(finish);
  }
}
