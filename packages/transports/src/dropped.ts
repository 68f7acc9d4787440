import { lineCount, report } from "@tacet/node";

/** Not through the error handler: the default one has by then said its only word, on the failure that caused this. */
export function reportDropped(appender: string, count: number, address: string): void {
  report(`the appender ${appender} dropped ${lineCount(count)} on the way to ${address}.`);
}
