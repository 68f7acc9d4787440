import { type Appender, lineCount, type LogEvent, report } from "@tacet/node";

/** How the part of an appender that delivers tells what becomes of its lines. */
export interface Reports {
  /** An outage has begun. */
  fail(error: Error): void;
  /** The outage is over. */
  recovered(): void;
  reportDropped(count: number, address: string): void;
  /** If the appender has a fallback, it takes the events that would be dropped. */
  fallBack: ((error: Error, event: LogEvent) => void) | undefined;
}

/** The appender passes its own `fail`, since that method is protected. */
export function reportsOf(
  appender: Appender,
  fail: (error: Error, event?: LogEvent) => void,
): Reports {
  return {
    fail,
    recovered: () => appender.$recovered(),
    // This bypasses the error handler, which by default reports only the first failure of an
    // outage.
    reportDropped: (count, address) =>
      report(`the appender ${appender.name} dropped ${lineCount(count)} on the way to ${address}.`),
    fallBack: appender.errorHandler.fallback && fail,
  };
}
