import {
  type LogEventInit,
  type Fields,
  isFields,
  isTime,
  type LogEvent,
  severityName,
  type SourceLocation,
} from "@tacet/node";

/**
 * Raised only for a change that an older reader would get wrong. New keys need none: readers ignore
 * those they do not know.
 */
const VERSION = 1;

const unlessEmpty = (fields: Fields): Fields | undefined =>
  Object.keys(fields).length ? fields : undefined;

/**
 * An event as a line of JSON. Where pino has a key for something, it is used, so that pino's tools
 * can show the lines.
 */
export function toEventLine(event: LogEvent): string {
  const line = {
    tacet: VERSION,
    time: event.time,
    level: event.severity,
    levelName: event.level === severityName(event.severity) ? undefined : event.level,
    verbosity: event.verbosity || undefined,
    name: event.logger || undefined,
    msg: event.message,
    fields: unlessEmpty(event.fields),
    mdc: unlessEmpty(event.mdc),
    ndc: event.ndc.length ? event.ndc : undefined,
    location: event.location,
    pid: event.pid,
    hostname: event.hostname,
    thread: event.thread === "main" ? undefined : event.thread,
  };
  return JSON.stringify(line) + "\n";
}

const isText = (value: unknown): value is string => typeof value === "string";
const isNumber = (value: unknown): value is number => Number.isFinite(value);
const isCount = (value: unknown): value is number =>
  Number.isSafeInteger(value) && (value as number) >= 0;
const isObject = (value: unknown): value is Fields => isFields(value as Fields);
const isTexts = (value: unknown): value is string[] => Array.isArray(value) && value.every(isText);
const isLocation = (value: unknown): value is SourceLocation =>
  isObject(value) && isText(value.file) && isCount(value.line) && isText(value.func);

/**
 * Reads a line that `toEventLine` wrote, or one of pino's. It throws an error that says what is
 * wrong with any other.
 */
export function fromEventLine(text: string): LogEventInit {
  let line: unknown;
  try {
    line = JSON.parse(text);
  } catch {
    throw new Error("it is not JSON");
  }
  if (!isObject(line)) throw new Error("it is not a JSON object");
  const read = <T>(
    key: string,
    valid: (value: unknown) => value is T,
    expected: string,
  ): T | undefined => {
    const value = line[key];
    if (value === undefined || valid(value)) return value as T | undefined;
    throw new Error(`its "${key}" is not ${expected}`);
  };

  const version = read("tacet", isCount, "a version number");
  if (version !== undefined && version !== VERSION) {
    throw new Error(`it is of format version ${version}, and this tacet reads version ${VERSION}`);
  }
  const severity = read("level", isNumber, "a number");
  if (severity === undefined) throw new Error('it has no "level"');
  const isoTime = version === undefined && isText(line.time) ? Date.parse(line.time) : NaN;
  const shared = {
    severity,
    time: isTime(isoTime) ? isoTime : read("time", isTime, "a time in milliseconds"),
    logger: read("name", isText, "text") ?? "",
    message: read("msg", isText, "text") ?? "",
    pid: read("pid", isCount, "a whole number"),
    hostname: read("hostname", isText, "text"),
  };
  if (version === undefined) {
    const {
      level: _level,
      time: _time,
      name: _name,
      msg: _msg,
      pid: _pid,
      hostname: _hostname,
      ...fields
    } = line;
    return { ...shared, fields, mdc: {}, ndc: [] };
  }
  const location = read("location", isLocation, "a file, line and func");
  return {
    ...shared,
    level: read("levelName", isText, "text"),
    verbosity: read("verbosity", isCount, "a whole number"),
    fields: read("fields", isObject, "an object") ?? {},
    mdc: read("mdc", isObject, "an object") ?? {},
    ndc: read("ndc", isTexts, "a list of text") ?? [],
    location: location && { file: location.file, line: location.line, func: location.func },
    thread: read("thread", isText, "text") ?? "main",
  };
}
