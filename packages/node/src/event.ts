import type { Severity } from "@tacet/core";

/**
 * A value as an event holds it: a copy, already redacted, that `JSON.stringify` can always write.
 */
export type Data = string | number | boolean | null | undefined | readonly Data[] | Fields;

/** Named values of an event. */
export interface Fields {
  readonly [key: string]: Data;
}

/**
 * An error as an event holds it, under pino's keys. The error's own properties come along, and
 * `cause` and `aggregateErrors`.
 */
export interface ErrorData extends Fields {
  readonly type: string;
  readonly message: string;
  readonly stack: string;
}

/** Where a statement stands. It comes from the compiler. */
export interface SourceLocation {
  /** Relative to the project, with forward slashes. */
  readonly file: string;
  readonly line: number;
  /** `name` or `Class.name`; empty at the top level. */
  readonly func: string;
}

/** The `Class` of a location's `Class.name`. It is empty for a plain function. */
export function classOf({ func }: SourceLocation): string {
  return func.slice(0, Math.max(0, func.lastIndexOf(".")));
}

/** The `name` of a location's `Class.name`. */
export function methodOf({ func }: SourceLocation): string {
  return func.slice(func.lastIndexOf(".") + 1);
}

/**
 * One line, as filters, layouts and appenders see it. It is plain data that never changes, so it
 * may be kept.
 */
export interface LogEvent {
  /** Milliseconds since 1970. */
  readonly time: number;
  readonly severity: Severity;
  /**
   * TRACE, DEBUG, INFO, WARN, ERROR or FATAL; for any other level the word in its `desc()`, such as
   * QA or VERB2.
   */
  readonly level: string;
  /** 1 to 9 for a verbose level, else 0. */
  readonly verbosity: number;
  /** The logger's name. The root's is empty. */
  readonly logger: string;
  /** As it was put, so it may hold any character. */
  readonly message: string;
  /** The bindings of a child logger, then the line's own fields. An error is under `err`. */
  readonly fields: Fields;
  readonly mdc: Fields;
  /** Outermost first. */
  readonly ndc: readonly string[];
  readonly location: SourceLocation | undefined;
  readonly pid: number;
  readonly hostname: string;
  /** `main`, or `worker-1` and so on. */
  readonly thread: string;
}

/**
 * Formats a level for `JsonLayout`, as pino's `formatters.level` does. It gives keys and values.
 */
export type LevelFormatter = (label: string, severity: number) => object;

/** Facts about a few events, which only tacet's own filters and layouts read. */
export interface EventNotes {
  /** The level was given as a type and the code was not compiled, so it may be any. */
  readonly levelErased: boolean;
  readonly formatLevel: LevelFormatter | undefined;
}

/** A symbol, so that the notes follow a copy of their event and stay out of its JSON. */
export const NOTES: unique symbol = /*#__PURE__*/ Symbol.for("tacet.notes");

export function notesOf(event: LogEvent): EventNotes | undefined {
  return (event as { [NOTES]?: EventNotes })[NOTES];
}

/** A line whose level was erased could be fatal, so levels and thresholds treat it as that. */
export const ERASED_SEVERITY = 60;

export function isFields(value: Data): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isErrorData(value: Data): value is ErrorData {
  return (
    isFields(value) &&
    typeof value.stack === "string" &&
    typeof value.message === "string" &&
    typeof value.type === "string"
  );
}

/** Sets a key that a user chose, which may be `__proto__`. */
export function setField<T>(fields: Record<string, T>, key: string, value: T): void {
  if (key === "__proto__") {
    Object.defineProperty(fields, key, {
      value,
      enumerable: true,
      writable: true,
      configurable: true,
    });
  } else fields[key] = value;
}

/** A field of the event or, failing that, an entry of its MDC. Dots reach into objects. */
export function property(event: LogEvent, key: string): Data {
  const own = (owner: Data, name: string): Data =>
    typeof owner === "object" && owner && Object.hasOwn(owner, name)
      ? (owner as Fields)[name]
      : undefined;
  const within = (fields: Fields): Data =>
    Object.hasOwn(fields, key) ? fields[key] : key.split(".").reduce(own, fields);
  const field = within(event.fields);
  return field === undefined ? within(event.mdc) : field;
}
