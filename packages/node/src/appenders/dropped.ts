import { createEvent } from "../create-event.js";
import type { LogEvent } from "../event.js";

export const lineCount = (count: number): string => (count === 1 ? "1 line" : `${count} lines`);

/** The line that stands for those that an appender had to drop. */
export function droppedEvent(count: number, cause?: string): LogEvent {
  const message = `dropped ${lineCount(count)}${cause ? `, since ${cause}` : ""}`;
  return createEvent({ severity: 40, logger: "tacet", message, fields: { dropped: count } });
}
