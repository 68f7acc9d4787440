import {
  type Data,
  type ErrorData,
  type Fields,
  isErrorData,
  isFields,
  type LogEvent,
} from "../event.js";

/** Whatever can end a line, drive a terminal or reverse what it shows. A tab does none of these. */
const UNSAFE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/;
const EVERY_UNSAFE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

export function unicodeEscape(character: string): string {
  return "\\u" + character.charCodeAt(0).toString(16).padStart(4, "0");
}

/** Spells out line ends and control characters, so that a user's text stays on its line and cannot drive a terminal. */
export function escapeText(text: string): string {
  return UNSAFE.test(text)
    ? text.replace(EVERY_UNSAFE, (c) =>
        c === "\n" ? "\\n" : c === "\r" ? "\\r" : unicodeEscape(c),
      )
    : text;
}

function headline(error: ErrorData): string {
  return error.message ? `${error.type}: ${error.message}` : error.type;
}

/** A value as text, not yet escaped. */
export function dataText(value: Data): string {
  return typeof value !== "object"
    ? String(value)
    : isErrorData(value)
      ? headline(value)
      : JSON.stringify(value);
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
  for (const frame of frames)
    if (frame.trim()) lines.push(indent + "    " + escapeText(frame.trim()));
  members.forEach((member, index) => describe(member, `[${index}] `, indent + "    ", lines));
  if (cause !== undefined) describe(cause, "Caused by: ", indent, lines);
}

/** The lines that show each error among an event's fields: name, message, stack, members and causes. All are escaped. */
export function stackLines(event: LogEvent): string[] {
  const lines: string[] = [];
  for (const key in event.fields) {
    const value = event.fields[key];
    if (isFields(value) && isErrorData(value)) describe(value, "", "", lines);
  }
  return lines;
}

/** The same lines as text, each with its line end. They are indented, so that none can pass for a record. */
export function stackText(event: LogEvent): string {
  let text = "";
  for (const line of stackLines(event)) text += "    " + line + "\n";
  return text;
}

/** The name that layouts show for an event's logger. */
export function loggerName(event: LogEvent): string {
  return event.logger || "root";
}
