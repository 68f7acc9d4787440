import { createEvent } from "../create-event.js";
import type { LogEvent } from "../event.js";
import { lineCount } from "./failure-reports.js";

/** The line that stands for those that an appender had to drop. */
export function droppedEvent(count: number, cause?: string): LogEvent {
  const message = `dropped ${lineCount(count)}${cause ? `, since ${cause}` : ""}`;
  return createEvent({ severity: 40, logger: "tacet", message, fields: { dropped: count } });
}
