import type { DescriptorAppender } from "../appenders/descriptor.js";
import { type ContextView, contextView } from "../context/context.js";
import { type Data, isErrorData, type LogEvent, setField } from "../event.js";
import { type Piece, piece } from "../layouts/json-bytes.js";
import { callerJson, isReserved, membersJson, ndcJson } from "../layouts/json.js";
import { origin } from "../origin.js";
import { report } from "../report.js";
import { repository } from "./repository.js";
import type { Scope } from "./scope.js";
import { fieldData } from "../values/snapshot.js";
import type { Shape, Statement } from "./statement.js";

/** An appender, a filter or a layout may log in turn. This many lines may be under way at once, so that it cannot go on forever. */
const MAX_NESTED_LINES = 3;

let nested = 0;
let warnedOfNesting = false;

/** The last error that was put into a message, where only its name and message show. The line that has that text takes it along. */
let shownError: { readonly error: Error; readonly text: string } | undefined;

export function noteShownError(error: Error, text: string): void {
  if (!shownError) queueMicrotask(() => (shownError = undefined));
  shownError = { error, text };
}

/** Sends a line to its logger's appenders. `values` are already data, and are not kept. */
export function deliver(
  scope: Scope,
  statement: Statement,
  shape: Shape,
  values: readonly Data[],
  message: string,
): void {
  if (shownError !== undefined && message.includes(shownError.text)) {
    const { error } = shownError;
    shownError = undefined;
    if (!shape.keys.includes("err")) {
      return deliver(
        scope,
        statement,
        shape.with("err"),
        [...values, fieldData(scope.policy, "err", error)],
        message,
      );
    }
  }
  if (message === "" && shape.count > 0) {
    const named = shape.keys.lastIndexOf("msg");
    const error = values[shape.keys.lastIndexOf("err")];
    if (typeof values[named] === "string")
      [message, values] = [values[named], values.with(named, undefined)];
    else if (isErrorData(error)) message = error.message;
  }
  if (scope.prefix !== "") message = scope.prefix + message;
  const { appenders } = scope;
  if (appenders.length === 0) return repository.noteUnheard();
  if (nested >= MAX_NESTED_LINES) return warnOfNesting();

  const time = Date.now();
  const context = contextView(scope.policy);
  let event: LogEvent | undefined;
  nested++;
  try {
    for (let i = 0; i < appenders.length; i++) {
      const appender = appenders[i] as DescriptorAppender;
      if (statement.severity < appender.$floor) continue;
      if (appender.$takesBytes && appender.$opened && appender.$chain.length === 0) {
        shape.fit(scope);
        const before = shape.distinct ? scope.piece : null;
        const between =
          context === undefined && !appender.$locationInfo
            ? undefined
            : pieceBetween(appender, scope, statement, shape, context);
        if (before !== null && between !== null) {
          appender.$appendBytes(statement, time, before, between, shape, values, message);
          continue;
        }
      }
      void appender.doAppend(
        (event ??= makeEvent(scope, statement, shape, values, message, time, context)),
      );
    }
  } finally {
    nested--;
  }
}

/** Sends an event that was made elsewhere. */
export function deliverEvent(scope: Scope, event: LogEvent): void {
  if (nested >= MAX_NESTED_LINES) return warnOfNesting();
  nested++;
  try {
    for (const appender of scope.appenders) void appender.doAppend(event);
  } finally {
    nested--;
  }
}

function warnOfNesting(): void {
  if (!warnedOfNesting)
    report(
      `an appender, a filter or a layout logs without end. Lines more than ${MAX_NESTED_LINES} deep are dropped.`,
    );
  warnedOfNesting = true;
}

/** The location and the context of a JSON line, or `null` if one of its keys would come twice. */
function pieceBetween(
  appender: DescriptorAppender,
  scope: Scope,
  statement: Statement,
  shape: Shape,
  context?: ContextView,
): Piece | null {
  const taken = (key: string): boolean =>
    Object.hasOwn(scope.fields, key) || shape.keys.includes(key);
  if (appender.$locationInfo && (taken("caller") || (context && "caller" in context.mdc)))
    return null;
  if (!context) return statement.caller;
  for (const key in context.mdc) if (taken(key)) return null;
  const json = (): string => ndcJson(context.ndc) + membersJson(context.mdc);
  if (context.piece === undefined)
    context.piece = Object.keys(context.mdc).some(isReserved) ? null : piece(json());
  return context.piece && appender.$locationInfo
    ? piece(callerJson(statement.location) + json())
    : context.piece;
}

function makeEvent(
  scope: Scope,
  statement: Statement,
  shape: Shape,
  values: readonly Data[],
  message: string,
  time: number,
  context: ContextView | undefined,
): LogEvent {
  const fields: Record<string, Data> = { ...scope.fields };
  const { keys } = shape;
  for (let i = 0; i < keys.length; i++)
    if (values[i] !== undefined || keys[i] !== "msg")
      setField(fields, keys[i] as string, values[i]);
  const { pid, hostname, thread } = origin();
  const { severity, level, verbosity, location } = statement;
  // Copies, or an appender that changed its event would change the context of every later line.
  const [mdc, ndc] = context ? [{ ...context.mdc }, context.ndc.slice()] : [{}, []];
  return {
    time,
    severity,
    level,
    verbosity,
    logger: scope.name,
    message,
    fields,
    mdc,
    ndc,
    location,
    pid,
    hostname,
    thread,
  };
}
