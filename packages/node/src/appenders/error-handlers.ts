import type { LogEvent } from "../event.js";
import { type Appender, OnlyOnceErrorHandler } from "./appender.js";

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
