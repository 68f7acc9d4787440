import { type Appender, lineCount, type LogEvent, report } from "@tacet/node";

/** How the part of an appender that delivers tells what becomes of its lines. */
export interface Reports {
  /** An outage has begun. */
  fail(error: Error): void;
  /** It is over. */
  recovered(): void;
  reportDropped(count: number, address: string): void;
  /** If the appender has a fallback, it takes the events that would be dropped. */
  fallBack: ((error: Error, event: LogEvent) => void) | undefined;
}

/** `fail` is the appender's own, which is protected. */
export function reportsOf(
  appender: Appender,
  fail: (error: Error, event?: LogEvent) => void,
): Reports {
  return {
    fail,
    recovered: () => appender.$recovered(),
    // Not through the error handler, which has by then said its word on this outage.
    reportDropped: (count, address) =>
      report(`the appender ${appender.name} dropped ${lineCount(count)} on the way to ${address}.`),
    fallBack: appender.errorHandler.fallback && fail,
  };
}
