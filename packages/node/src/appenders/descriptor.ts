import type { LogEvent } from "../event.js";
import { checkLayout, type Layout } from "../layouts/layout.js";
import { PrettyLayout } from "../layouts/pretty.js";
import type { OptionTable } from "../option-table.js";
import { bytes, flag, integer, type Size } from "../options.js";
import { origin } from "../origin.js";
import { processState } from "../process/state.js";
import { LogRecord } from "../record.js";
import { Appender, type AppenderOptions, appenderOptions } from "./appender.js";
import type { Destination } from "./destination.js";
import { Outbox, type OutboxSettings } from "./outbox.js";

const LARGEST_BUFFER = 1 << 30;

/** What the console and file appenders take. */
export interface OutputOptions extends AppenderOptions {
  /** The default is `PrettyLayout`. */
  layout?: Layout;
  /**
   * Gathers lines and writes them together, on the main thread. Otherwise each is with the system
   * before its statement returns.
   */
  buffered?: boolean;
  /** How much it gathers. The default is 64KB. */
  bufferSize?: Size;
  /** How many milliseconds a line may wait in the buffer. The default is 100. */
  flushInterval?: number;
  /**
   * Whether a full pipe holds up the program, which is the default. Otherwise lines wait in the
   * backlog.
   */
  blocking?: boolean;
  /**
   * How much it keeps while it cannot write. Lines past that are dropped and counted. The default
   * is 4MB.
   */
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

function outboxSettings({ name, errorHandler }: Appender, options: OutputOptions): OutboxSettings {
  const place = (option: string): string => `the ${option} of ${name}`;
  const bufferSize = bytes(place("bufferSize"), options.bufferSize ?? "64KB", LARGEST_BUFFER);
  const buffered = flag(place("buffered option"), options.buffered, false);
  return {
    // A worker hears of no signal, and is not told when another thread ends it.
    bufferSize: buffered && origin().isMainThread ? bufferSize : 0,
    flushInterval: integer(place("flushInterval"), options.flushInterval ?? 100, 0, 2 ** 31 - 1),
    blocking: flag(place("blocking option"), options.blocking, true),
    maxBacklog: bytes(place("maxBacklog"), options.maxBacklog ?? "4MB", LARGEST_BUFFER),
    keepsEvents: !!errorHandler.fallback,
  };
}

/** An appender whose layout encodes lines into an outbox, which sends them to a destination. */
export abstract class DescriptorAppender extends Appender {
  readonly layout: Layout;
  /** @internal Each subclass makes its own. */
  protected abstract readonly $destination: Destination;
  readonly #settings: OutboxSettings;
  #outbox: Outbox | undefined;

  protected constructor(options: OutputOptions) {
    super(options);
    this.layout = checkLayout(this.name, options.layout ?? new PrettyLayout());
    this.#settings = outboxSettings(this, options);
  }

  /** It is made on first use, since a subclass sets its destination after this constructor. */
  get #box(): Outbox {
    return this.#outbox ?? this.#newOutbox();
  }

  #newOutbox(): Outbox {
    const fail = (error: unknown, event?: LogEvent): void => this.fail(error, event);
    return (this.#outbox = new Outbox(this.#settings, this.$destination, this, fail));
  }

  /** @internal */
  override $start(): void {
    super.$start();
    this.#box.start();
  }

  /** @internal */
  protected override $begin(): void {
    this.#box.begin();
  }

  /** @internal An event is made only if a filter or a subclass wants to see one. */
  override $accept(record: LogRecord): void {
    const wantsEvent =
      this.filters.length > 0 || this.append !== OWN.append || this.doAppend !== OWN.doAppend;
    if (wantsEvent || !this.$opened) return super.$accept(record);
    try {
      this.#box.add(record);
      if (this.$threw) this.$recovered();
    } catch (error) {
      this.$failLine(error, record.event);
    }
  }

  protected append(event: LogEvent): void {
    this.#box.add(LogRecord.of(event));
  }

  override flush(): void | Promise<void> {
    return this.#box.flush();
  }

  /** @internal */
  override $rescue(): void {
    super.$rescue();
    if (processState.willEnd) this.#box.reportLoss();
  }

  protected override close(deadline: AbortSignal): void | Promise<void> {
    return this.#box.close(deadline);
  }
}

/** Reading a method from a prototype is a slow look-up, and `$accept` needs these for each line. */
const OWN = /*#__PURE__*/ (() => ({
  append: DescriptorAppender.prototype["append"],
  doAppend: Appender.prototype.doAppend,
}))();
