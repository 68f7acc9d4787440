import {
  Appender,
  appenderOptions,
  type AppenderOptions,
  type LogEvent,
  loggerName,
  type OptionTable,
  ownOptions,
} from "@tacet/node";
import { ending } from "@tacet/node/process/lifetime";
import { type Ending, PATIENCE, unwatchEnding, watchEnding } from "../delivery/ending.js";
import { loadPeer } from "../peer.js";
import { toLogRecord } from "./log-record.js";
import { waitThenLetGo } from "./loose-ends.js";

/** What tacet needs of the SDK's `LoggerProvider`. */
export interface OpenTelemetryLoggerProvider {
  getLogger(name: string): { emit(record: never): void };
  forceFlush?(): Promise<unknown>;
}

export interface OpenTelemetryAppenderOptions extends AppenderOptions {
  /** The default is the global one of `@opentelemetry/api-logs`. Given this, tacet loads no package, which suits a bundle. */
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

/** While the SDK is flushing, it answers another request at once and leaves the newer records where they are. */
function flushInTurn(provider: OpenTelemetryLoggerProvider): Promise<unknown> {
  const flush = (): unknown => provider.forceFlush?.();
  const done = (flushes.get(provider) ?? Promise.resolve()).then(flush, flush);
  flushes.set(provider, done);
  return done;
}

/** Hands each event to OpenTelemetry's logs API, which adds the active trace and span. Queueing and export are the SDK's. */
export class OpenTelemetryAppender extends Appender {
  readonly #given: OpenTelemetryLoggerProvider | undefined;
  #api: LogsApi | undefined;
  #unflushed = false;
  #emitting = false;
  /** The SDK's batches wait on a timer that does not hold the process, so a short program would end with its lines unsent. */
  readonly #ending: Ending = {
    lastCall: () => {
      if (!this.#unflushed) return false;
      this.#finish(AbortSignal.timeout(PATIENCE)).catch((error) => this.fail(error));
      return true;
    },
    exit: () => {},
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
    watchEnding(this.#ending);
  }

  protected override append(event: LogEvent): void {
    // The SDK's diagnostics may be routed to a logger, and what they say about a line would come back here without end.
    if (this.#emitting) return;
    const provider = this.#provider();
    if (!this.#given && /^(Proxy|Noop)LoggerProvider$/.test(provider.constructor.name)) {
      throw new Error(
        "no logger provider is registered. Start the SDK first, or pass a loggerProvider",
      );
    }
    this.#emitting = this.#unflushed = true;
    try {
      provider.getLogger(loggerName(event)).emit(toLogRecord(event) as never);
    } finally {
      this.#emitting = false;
    }
  }

  override async flush(): Promise<void> {
    // At exit or on a signal there is no time for an export, and one begun here would be in the way of a `shutdown` that follows.
    if (this.#unflushed && !ending) await flushInTurn(this.#provider());
  }

  /** The provider is the application's, so it is flushed and left running. */
  protected override async close(deadline: AbortSignal): Promise<void> {
    unwatchEnding(this.#ending);
    if (this.#unflushed) await this.#finish(deadline);
  }

  #finish(deadline: AbortSignal): Promise<void> {
    this.#unflushed = false;
    return waitThenLetGo(() => flushInTurn(this.#provider()), deadline);
  }

  /** Looked up each time, since the SDK may start after logging is configured. */
  #provider(): OpenTelemetryLoggerProvider {
    return this.#given ?? this.#api!.logs.getLoggerProvider();
  }
}
