import type { LogEvent } from "../event.js";
import { type Appender, OnlyOnceErrorHandler } from "./appender.js";
import { FailureReports } from "./failure-reports.js";

/** Reports each outage, and hands each event that could not be written to another appender. */
export class FallbackErrorHandler extends OnlyOnceErrorHandler {
  readonly fallback: Appender;
  /** @internal */
  protected override $reports: FailureReports = new FailureReports(true);

  constructor(fallback: Appender) {
    super();
    if (typeof fallback?.doAppend !== "function") {
      throw new TypeError("tacet: FallbackErrorHandler takes the appender to fall back to.");
    }
    this.fallback = fallback;
  }

  override error(error: Error, appender: Appender, event?: LogEvent): void {
    super.error(error, appender);
    if (event) void this.fallback.doAppend(event);
  }

  recovered(appender: Appender): void {
    this.$reports.recovered(appender);
  }
}
