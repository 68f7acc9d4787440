import type { LogEvent } from "../event.js";
import { reasonOf, report } from "../report.js";
import type { Appender } from "./appender.js";

/** Decides what becomes of an appender's failures. */
export interface ErrorHandler {
  /** `event` is the one that was not written, where the appender has let go of it. */
  error(error: Error, appender: Appender, event?: LogEvent): void;
  /** An appender that takes over the events of one that fails. It is opened and closed along with it. */
  readonly fallback?: Appender;
}

/** Reports the first failure on standard error, and none after it. */
export class OnlyOnceErrorHandler implements ErrorHandler {
  #reported = false;

  error(error: Error, appender: Appender, _event?: LogEvent): void {
    if (this.#reported) return;
    this.#reported = true;
    report(
      `the appender ${appender.name} failed: ${reasonOf(error)}. Its later failures are not reported.`,
    );
  }
}

/** Reports the first failure, and hands each event that could not be written to another appender. */
export class FallbackErrorHandler extends OnlyOnceErrorHandler {
  readonly fallback: Appender;

  constructor(fallback: Appender) {
    super();
    if (typeof fallback?.doAppend !== "function")
      throw new TypeError("tacet: FallbackErrorHandler takes the appender to fall back to.");
    this.fallback = fallback;
  }

  override error(error: Error, appender: Appender, event?: LogEvent): void {
    super.error(error, appender);
    if (event) void this.fallback.doAppend(event);
  }
}
