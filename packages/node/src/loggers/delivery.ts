// Every line leaves its logger here.
import { callerContext } from "../context/context.js";
import { isErrorData, type LogEvent } from "../event.js";
import { joinMessage, type Message } from "../message.js";
import { LogRecord, type StatementInfo } from "../record.js";
import { read } from "../values/kinds.js";
import { PLAIN_POLICY, type Policy } from "../values/policy.js";
import { messageUnder } from "../values/snapshot.js";
import type { FieldList } from "./field-list.js";
import type { LoggerState } from "./logger-state.js";
import { repository } from "./repository.js";
import { formatted } from "./scope.js";

/**
 * An appender, a filter or a layout may log in turn. Only this many lines may be under way at once.
 */
const MAX_NESTED_LINES = 3;

export const NOTHING: readonly never[] = [];

/**
 * Sends a line whose fields are the user's own values. `logger.current()` must have been called.
 */
export function deliverFields(
  logger: LoggerState,
  statement: StatementInfo,
  message: Message,
  fields: FieldList,
): void {
  const { formatLog } = logger.scope.style;
  const { keys, values } = formatLog === undefined ? fields : formatted(formatLog, fields);
  deliver(logger, statement, message, keys, values, logger.policy);
}

/** Sends a line to its logger's appenders. `policy` has yet to be applied to its values. */
export function deliver(
  logger: LoggerState,
  statement: StatementInfo,
  message: Message,
  keys: readonly string[],
  values: readonly unknown[],
  policy: Policy,
): void {
  const { appenders } = logger;
  if (appenders.length === 0) return warnOfNoAppender(logger.name);
  if (repository.nesting >= MAX_NESTED_LINES) return warnOfNesting();
  const context = callerContext(logger.policy);
  const record = new LogRecord(
    statement,
    logger,
    Date.now(),
    context,
    message,
    keys,
    values,
    policy,
  );
  const { prefix } = logger.scope.style;
  if (message === "" && keys.length > 0) {
    takeMessageFromFields(record, logger.policy);
    record.message = prefix + joinMessage(record.message);
  } else if (prefix !== "" || logger.policy.changesMessage) {
    record.message = messageUnder(logger.policy, prefix + joinMessage(message));
  }

  // With several appenders, a copy keeps each getter and serializer from running more than once.
  // A line that is logged during another is copied too, so that what its getters log in turn does
  // not count as one level deeper.
  if (appenders.length > 1 || repository.nesting > 0) record.copyValues();
  repository.nesting++;
  try {
    for (let i = 0; i < appenders.length; i++) {
      const appender = appenders[i] as (typeof appenders)[number];
      if (appender.$takes(statement.severity, statement.levelErased)) appender.$accept(record);
    }
  } finally {
    repository.nesting--;
  }
}

/** Sends an event that was made elsewhere. */
export function deliverEvent(logger: LoggerState, event: LogEvent): void {
  if (logger.appenders.length === 0) return warnOfNoAppender(event.logger);
  if (repository.nesting >= MAX_NESTED_LINES) return warnOfNesting();
  repository.nesting++;
  try {
    for (const appender of logger.appenders) void appender.doAppend(event);
  } finally {
    repository.nesting--;
  }
}

/** A line with no message has that of its `msg` field, or else that of its error. */
function takeMessageFromFields(record: LogRecord, policy: Policy): void {
  if (!record.keys.includes("msg") && !record.keys.includes("err")) return;
  const error = record.values[record.keys.indexOf("err")];
  const isAsGiven = policy === PLAIN_POLICY && !record.keys.includes("msg") && !hasToLog(error);
  if (isAsGiven) {
    record.message = errorMessage(policy, error);
    return;
  }
  const values = record.copyValues();
  const index = record.keys.indexOf("msg");
  const named = values[index];
  if (typeof named === "string") {
    record.message = named;
    record.keys = record.keys.toSpliced(index, 1);
    record.values = values.toSpliced(index, 1);
    return;
  }
  // A serializer that still gives an error may have scrubbed the message.
  const copy = values[record.keys.indexOf("err")];
  const message = isErrorData(copy) ? copy.message : errorMessage(policy, error);
  record.message = messageUnder(policy, message);
}

function hasToLog(value: unknown): boolean {
  return typeof value === "object" && value !== null && read(value, "toLog") !== undefined;
}

/**
 * The message of what is under `err`, whatever its serializer makes of it, unless that is secret.
 */
function errorMessage(policy: Policy, error: unknown): string {
  if (typeof error !== "object" || error === null || policy.redactionOf("err")) return "";
  const message = read(error, "message");
  if (typeof message !== "string") return "";
  const redaction = policy.redactionOf("message", ["err"]);
  if (!redaction) return message;
  const mask = redaction.mask(() => message, ["err", "message"]);
  return typeof mask === "string" ? mask : "";
}

function warnOfNoAppender(name: string): void {
  const { state } = repository;
  repository.warnOnce(state, () =>
    state === "shut down"
      ? "a line was logged after shutdown(). It and any later ones are dropped, until configure() is called."
      : `${name ? `the logger "${name}"` : "the root logger"} has no appender, so its lines are dropped. ` +
        'Give it or the root one, or set its level to "off". Other such loggers are not reported.',
  );
}

function warnOfNesting(): void {
  repository.warnOnce(
    "nesting",
    () =>
      `an appender, a filter or a layout logs without end. Lines more than ${MAX_NESTED_LINES} deep are dropped.`,
  );
}
