import type { LogEvent } from "../event.js";
import { checkLayout, type Layout, layOut } from "../layouts/layout.js";
import { PrettyLayout } from "../layouts/pretty.js";
import { bytes, type Size } from "../options.js";
import type { OptionTable } from "../option-table.js";
import { Appender, appenderOptions, type AppenderOptions, ownOptions } from "./appender.js";
import { wantsColor } from "./color.js";
import { droppedEvent } from "./dropped.js";

/** The part of a Writable that is used. */
export interface WritableLike {
  write(text: string, done: (error?: Error | null) => void): unknown;
  on(event: "error", listener: (error: Error) => void): unknown;
  off(event: "error", listener: (error: Error) => void): unknown;
  readonly isTTY?: boolean;
}

export interface StreamAppenderOptions extends AppenderOptions {
  /** It stays yours: closing the appender does not end it. */
  stream: WritableLike;
  /** The default is `PrettyLayout`. */
  layout?: Layout;
  /** The default is as for the console if the stream is a terminal, and otherwise none. */
  color?: boolean;
  /** How much may wait in the stream. Lines past that are dropped and counted. The default is 32MB. */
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
  #dropped = 0;
  #failed = false;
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
    if (this.#backlog < this.#maxBacklog && this.#dropped === 0)
      this.#write(layOut(this.layout, event, this.#color), event);
    else if (this.errorHandler.fallback)
      this.fail(new Error("its stream is not keeping up"), event);
    else this.#dropped++;
  }

  #write(text: string | undefined, event?: LogEvent): void {
    if (!text) return;
    const { length } = text;
    const kept = this.errorHandler.fallback && event;
    this.#backlog += length;
    try {
      this.#stream.write(text, (error) => this.#written(length, error, kept));
    } catch (error) {
      this.#written(length, error as Error, event);
    }
  }

  #written(length: number, error: Error | null | undefined, event: LogEvent | undefined): void {
    this.#backlog -= length;
    this.#failed ||= !!error;
    if (error) this.fail(error, event);
    const dropped = this.#dropped;
    if (dropped > 0 && this.#backlog <= this.#maxBacklog / 2) {
      this.#dropped = 0;
      this.#write(
        this.layout.format(
          droppedEvent(dropped, `the stream of ${this.name} was not keeping up`),
          this.#color,
        ),
      );
    }
    if (this.#backlog === 0) for (const resolve of this.#waiters.splice(0)) resolve();
  }

  override flush(): void | Promise<void> {
    if (this.#backlog > 0) return new Promise((resolve) => this.#waiters.push(resolve));
  }

  protected override close(deadline: AbortSignal): void | Promise<void> {
    // A stream that has failed is about to emit `error`, which with no listener would end the process.
    const finish = (): void =>
      void (this.$opened || this.#failed || this.#stream.off("error", this.#onError));
    this.#write(this.layout.footer);
    const flushing = this.flush();
    if (!flushing) return finish();
    return Promise.race([
      flushing.then(finish),
      new Promise<void>((resolve) => deadline.addEventListener("abort", () => resolve())),
    ]);
  }
}
