import type { Severity } from "@tacet/core";
import {
  type Data,
  type Fields,
  type LevelFormatter,
  type LogEvent,
  NOTES,
  notesOf,
  setField,
  type SourceLocation,
} from "./event.js";
import { joinMessage, type Message } from "./message.js";
import type { Encoded } from "./values/byte-buffer.js";
import { COPIED, type Policy } from "./values/policy.js";
import { fieldData } from "./values/snapshot.js";

const NO_KEYS: readonly string[] = [];

/** What stays the same from one hit of a statement to the next. */
export class StatementInfo {
  readonly severity: Severity;
  readonly level: string;
  readonly verbosity: number;
  readonly location: SourceLocation | undefined;
  /** See `EventNotes`. */
  levelErased = false;
  /** The keys of its fields, if the compiler has seen them. */
  keys: readonly string[] = NO_KEYS;
  /** Whether one of those is there twice. */
  repeatsKey = false;
  /** The own keys of a JSON layout, once `keys` has been found to have none of them. */
  clearOfKeys: object | undefined;
  /**
   * Its message, for as long as every hit has had the same. It is empty before the first hit, and
   * `undefined` if the message is not worth remembering.
   */
  onlyMessage: string | undefined;
  /** The end of a JSON line with that message. */
  encodedEnd: { readonly messageKey: string; readonly encoded: Encoded } | undefined;

  constructor(severity: Severity, level: string, verbosity: number, location?: SourceLocation) {
    this.severity = severity;
    this.level = level;
    this.verbosity = verbosity;
    this.location = location;
  }
}

/** Fields that have been copied, and that many lines share: a child's bindings, or the MDC. */
export class SharedFields {
  /** Each is there once. */
  readonly keys: readonly string[];
  readonly values: readonly Data[];
  /** How many lines have written them as JSON. */
  uses = 0;
  /** Their JSON, kept once they have been used more than a few times. */
  encodedJson: Encoded | undefined;

  constructor(keys: readonly string[], values: readonly Data[]) {
    this.keys = keys;
    this.values = values;
  }

  static of(fields: Fields): SharedFields {
    return new this(Object.keys(fields), Object.values(fields));
  }

  /** A new object each time, so that nobody can change them for later lines. */
  toFields(): Record<string, Data> {
    const fields: Record<string, Data> = {};
    const { keys, values } = this;
    for (let i = 0; i < keys.length; i++) setField(fields, keys[i] as string, values[i]);
    return fields;
  }
}

export const NO_FIELDS: SharedFields = /*#__PURE__*/ new SharedFields([], []);

/** The MDC and the NDC as a line takes them. */
export interface LineContext {
  readonly mdc: SharedFields;
  readonly ndc: readonly string[];
}

/** The logger that a line came from, and where that runs. */
export interface LineSource {
  readonly name: string;
  readonly origin: Pick<LogEvent, "pid" | "hostname" | "thread">;
  readonly bindings: SharedFields;
  readonly formatLevel: LevelFormatter | undefined;
}

/**
 * A line on its way from its logger to the appenders. It may still hold the user's own objects, so
 * that a layout can encode them in one pass, and so it must not be kept. Its `event` may be.
 */
export class LogRecord {
  readonly statement: StatementInfo;
  readonly source: LineSource;
  readonly time: number;
  readonly context: LineContext | undefined;
  message: Message;
  /** The line's own fields. Each key is there once. */
  keys: readonly string[];
  values: readonly unknown[];
  /** What a walk over `values` must apply. */
  policy: Policy;
  #event: LogEvent | undefined;

  constructor(
    statement: StatementInfo,
    source: LineSource,
    time: number,
    context: LineContext | undefined,
    message: Message,
    keys: readonly string[],
    values: readonly unknown[],
    policy: Policy,
  ) {
    this.statement = statement;
    this.source = source;
    this.time = time;
    this.context = context;
    this.message = message;
    this.keys = keys;
    this.values = values;
    this.policy = policy;
  }

  /** The record of an event that has been through filters, or that came from elsewhere. */
  static of(event: LogEvent): LogRecord {
    const { severity, level, verbosity, location, fields } = event;
    const notes = notesOf(event);
    const statement = new StatementInfo(severity, level, verbosity, location);
    statement.levelErased = notes?.levelErased ?? false;
    const record = new this(
      statement,
      { name: event.logger, origin: event, bindings: NO_FIELDS, formatLevel: notes?.formatLevel },
      event.time,
      { mdc: SharedFields.of(event.mdc), ndc: event.ndc },
      event.message,
      Object.keys(fields),
      Object.values(fields),
      COPIED,
    );
    record.#event = event;
    return record;
  }

  /** Replaces the user's values by copies, so that no getter or serializer has to run again. */
  copyValues(): readonly Data[] {
    const { policy } = this;
    if (policy.copied) return this.values as Data[];
    const keys: string[] = [];
    const values: Data[] = [];
    for (let i = 0; i < this.keys.length; i++) {
      const key = this.keys[i] as string;
      const data = fieldData(policy, key, this.values[i]);
      if (data === undefined && this.values[i] !== undefined) continue;
      keys.push(key);
      values.push(data);
    }
    this.keys = keys;
    this.values = values;
    this.policy = COPIED;
    return values;
  }

  /** The bindings, then the line's own fields. */
  allFields(): Record<string, Data> {
    const fields = this.source.bindings.toFields();
    const values = this.copyValues();
    for (let i = 0; i < values.length; i++) {
      const key = this.keys[i] as string;
      if (values[i] !== undefined || !Object.hasOwn(fields, key)) setField(fields, key, values[i]);
    }
    return fields;
  }

  /** The line as plain data. It is made when first asked for. */
  get event(): LogEvent {
    return (this.#event ??= this.#makeEvent());
  }

  #makeEvent(): LogEvent {
    const { statement, source, context } = this;
    const event: LogEvent = {
      time: this.time,
      severity: statement.severity,
      level: statement.level,
      verbosity: statement.verbosity,
      logger: source.name,
      message: joinMessage(this.message),
      fields: this.allFields(),
      mdc: context ? context.mdc.toFields() : {},
      ndc: context ? context.ndc.slice() : [],
      location: statement.location,
      pid: source.origin.pid,
      hostname: source.origin.hostname,
      thread: source.origin.thread,
    };
    const { levelErased } = statement;
    const { formatLevel } = source;
    if (!levelErased && !formatLevel) return event;
    return Object.assign(event, { [NOTES]: { levelErased, formatLevel } });
  }
}
