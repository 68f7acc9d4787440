import { escapeText, replaceCharacters, unicodeEscape } from "../escape.js";
import {
  type Data,
  type ErrorData,
  type Fields,
  isErrorData,
  isFields,
  type LogEvent,
} from "../event.js";

/**
 * JSON allows these as they are, but some terminals obey them and some readers end a line at them.
 */
const UNSAFE_IN_JSON = /[\x7f-\x9f\u2028\u2029]/g;

/** A value as JSON that is safe to show. */
export function jsonText(value: Data, indent?: number): string {
  return replaceCharacters(JSON.stringify(value, null, indent), UNSAFE_IN_JSON, unicodeEscape);
}

function headline(error: ErrorData): string {
  return error.message ? `${error.type}: ${error.message}` : error.type;
}

/** A value as text, not yet escaped. */
export function dataText(value: Data): string {
  if (typeof value !== "object") return String(value);
  return isErrorData(value) ? headline(value) : JSON.stringify(value);
}

/** ` key=value` for each field, not yet escaped. The error under `err` is left to `stackText`. */
export function fieldsText(fields: Fields): string {
  let text = "";
  for (const key of Object.keys(fields)) {
    const value = fields[key];
    if (key !== "err" || !isErrorData(value)) text += " " + key + "=" + dataText(value);
  }
  return text;
}

/** The message and the fields after it, not yet escaped. */
export function lineText({ message, fields }: LogEvent): string {
  return message ? message + fieldsText(fields) : fieldsText(fields).slice(1);
}

/** The message and the fields after it, escaped: what `%m` prints. */
export function messageText(event: LogEvent): string {
  return escapeText(lineText(event));
}

function describe(value: Data, label: string, indent: string, lines: string[]): void {
  if (!isErrorData(value)) {
    lines.push(indent + label + escapeText(dataText(value)));
    return;
  }
  const { type: _type, message, stack, cause, aggregateErrors, ...own } = value;
  const members = Array.isArray(aggregateErrors) ? (aggregateErrors as Data[]) : [];
  lines.push(indent + label + escapeText(headline(value) + fieldsText(own)));
  // A stack starts with the message, which may itself hold lines that look like frames.
  const start = message ? stack.indexOf(message) : -1;
  const frames = (
    start >= 0 && !stack.slice(0, start).includes("\n")
      ? stack.slice(start + message.length)
      : stack
  )
    .split("\n")
    .slice(1);
  for (const frame of frames) {
    if (frame.trim()) lines.push(indent + "    " + escapeText(frame.trim()));
  }
  members.forEach((member, index) => describe(member, `[${index}] `, indent + "    ", lines));
  if (cause !== undefined) describe(cause, "Caused by: ", indent, lines);
}

/**
 * The lines that show each error among an event's fields: name, message, stack, members and causes.
 * All are escaped.
 */
export function stackLines(event: LogEvent): string[] {
  const lines: string[] = [];
  for (const key in event.fields) {
    const value = event.fields[key];
    if (isFields(value) && isErrorData(value)) describe(value, "", "", lines);
  }
  return lines;
}

/**
 * The same lines as text, each with its line end. They are indented, so that none can pass for a
 * record.
 */
export function stackText(event: LogEvent): string {
  let text = "";
  for (const line of stackLines(event)) text += "    " + line + "\n";
  return text;
}

/** The name that layouts show for an event's logger. */
export function loggerName(event: LogEvent): string {
  return event.logger || "root";
}
