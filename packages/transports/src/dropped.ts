import { createEvent, type LogEvent, report } from "@tacet/node";

const lines = (count: number): string => (count === 1 ? "1 line" : `${count} lines`);

/** What the far end gets in place of the lines that it will not. */
export function droppedEvent(count: number): LogEvent {
  return createEvent({ severity: 40, logger: "tacet", message: `dropped ${lines(count)}`, fields: { dropped: count }, mdc: {}, ndc: [] });
}

/** Not through the error handler: the default one has by then said its only word, on the failure that caused this. */
export function reportDropped(appender: string, count: number, address: string): void {
  report(`the appender ${appender} dropped ${lines(count)} on the way to ${address}.`);
}
