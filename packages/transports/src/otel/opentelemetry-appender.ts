import {
  Appender,
  appenderOptions,
  type AppenderOptions,
  type Holder,
  holdsLines,
  type LogEvent,
  loggerName,
  type OptionTable,
  ownOptions,
  processState,
  unwatchEnding,
  watchEnding,
} from "@tacet/node";
import { LAST_CALL_LIMIT, PATIENCE } from "../delivery/waiting.js";
import { loadPeer } from "../peer.js";
import { reportsOf } from "../reports.js";
import { Intake } from "./intake.js";
import { toLogRecord } from "./log-record.js";
import { waitOrUnref } from "./wait-or-unref.js";

/** What tacet needs of the SDK's `LoggerProvider`. */
export interface OpenTelemetryLoggerProvider {
  getLogger(name: string): { emit(record: never): void };
  forceFlush?(): Promise<unknown>;
}

export interface OpenTelemetryAppenderOptions extends AppenderOptions {
  /**
   * The default is the global one of `@opentelemetry/api-logs`. Given this, tacet loads no package,
   * which suits a bundle.
   */
  loggerProvider?: OpenTelemetryLoggerProvider;
}

export const openTelemetryAppenderOptions = (): OptionTable<OpenTelemetryAppenderOptions> => ({
  loggerProvider: "code",
  ...appenderOptions(),
});

interface LogsApi {
  logs: { getLoggerProvider(): OpenTelemetryLoggerProvider };
}

const flushes = /*#__PURE__*/ new WeakMap<object, Promise<unknown>>();

/**
 * While the SDK is flushing, it answers another request at once and leaves the newer records where
 * they are.
 */
function flushInTurn(provider: OpenTelemetryLoggerProvider): Promise<unknown> {
  const flush = (): unknown => provider.forceFlush?.();
  const done = (flushes.get(provider) ?? Promise.resolve()).then(flush, flush);
  flushes.set(provider, done);
  return done;
}

/**
 * Hands each event to OpenTelemetry's logs API, which adds the active trace and span. Export and
 * retries are the SDK's.
 */
export class OpenTelemetryAppender extends Appender {
  readonly #given: OpenTelemetryLoggerProvider | undefined;
  #api: LogsApi | undefined;
  #emitting = false;
  #dropped = 0;
  readonly #reports = reportsOf(this, (error, event) => this.fail(error, event));
  readonly #intake = new Intake({
    emit: (event) => this.#emit(event),
    flush: async () => flushInTurn(this.#provider()),
    fail: (error) => this.fail(error),
    drop: (event) => this.#drop(event),
    holding: (holds) => this.#holding(holds),
  });
  /**
   * The SDK's batches wait on a timer that does not hold the process, so a short program would end
   * with its lines unsent.
   */
  readonly #holder: Holder = {
    lastCall: () => this.#lastCall(),
    exit: () => this.#intake.giveUp(),
  };

  constructor(options: OpenTelemetryAppenderOptions = {}) {
    super(
      ownOptions(
        "OpenTelemetryAppender",
        new.target === OpenTelemetryAppender,
        options,
        openTelemetryAppenderOptions(),
      ),
    );
    this.#given = options.loggerProvider;
    if (this.#given !== undefined && typeof this.#given?.getLogger !== "function") {
      throw new TypeError(
        "tacet: the loggerProvider of OpenTelemetryAppender has no getLogger() method.",
      );
    }
  }

  protected override open(): void {
    if (!this.#given)
      this.#api ??= loadPeer(
        "@opentelemetry/api-logs",
        "OpenTelemetryAppender",
        "pass it a loggerProvider",
      );
    watchEnding(this.#holder);
  }

  protected override append(event: LogEvent): void {
    // The SDK's diagnostics may be routed to a logger, and what they say about a line would come
    // back here without end.
    if (this.#emitting) return;
    const provider = this.#provider();
    if (!this.#given && /^(Proxy|Noop)LoggerProvider$/.test(provider.constructor.name)) {
      throw new Error(
        "no logger provider is registered. Start the SDK first, or pass a loggerProvider",
      );
    }
    // Only an exporter that writes at once can still do anything.
    if (processState.willEnd || !provider.forceFlush) this.#emit(event);
    else this.#intake.add(event);
  }

  override async flush(): Promise<void> {
    // At exit or on a signal there is no time for an export, and one begun here would be in the way
    // of a `shutdown` that follows.
    if (!processState.mayEnd) await this.#intake.drain();
  }

  /** The provider is the application's, so it is flushed and left running. */
  protected override async close(deadline: AbortSignal): Promise<void> {
    try {
      if (!this.#intake.idle) await this.#finish(deadline);
    } finally {
      // It may have been configured again in the meantime.
      if (!this.$opened) unwatchEnding(this.#holder);
    }
  }

  #emit(event: LogEvent): void {
    this.#emitting = true;
    try {
      this.#provider()
        .getLogger(loggerName(event))
        .emit(toLogRecord(event) as never);
    } catch (error) {
      this.fail(error, event);
    } finally {
      this.#emitting = false;
    }
  }

  #drop(event: LogEvent): void {
    const { fallBack } = this.#reports;
    if (fallBack) fallBack(new Error("its provider did not take lines in time"), event);
    else this.#dropped++;
  }

  #holding(holds: boolean): void {
    holdsLines(this, holds);
    if (holds || this.#dropped === 0) return;
    this.#reports.reportDropped(this.#dropped, "its provider");
    this.#dropped = 0;
  }

  #lastCall(): boolean {
    if (this.#intake.idle) return false;
    const deadline = new AbortController();
    const limit = setTimeout(() => deadline.abort(), LAST_CALL_LIMIT).unref();
    const patience = setTimeout(() => deadline.abort(), PATIENCE).unref();
    this.#finish(deadline.signal, () => patience.refresh())
      .catch((error) => this.fail(error))
      .finally(() => [limit, patience].forEach((timer) => clearTimeout(timer)));
    return true;
  }

  async #finish(deadline: AbortSignal, progressed?: () => void): Promise<void> {
    try {
      await waitOrUnref(() => this.#intake.drain(progressed), deadline);
    } catch (error) {
      this.#intake.giveUp();
      throw error;
    }
  }

  /** Looked up each time, since the SDK may start after logging is configured. */
  #provider(): OpenTelemetryLoggerProvider {
    return this.#given ?? this.#api!.logs.getLoggerProvider();
  }
}
