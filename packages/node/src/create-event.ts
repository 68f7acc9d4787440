import type { LogEvent } from "./event.js";
import { severityName, severityNamed } from "./levels.js";
import { origin } from "./origin.js";
import { PLAIN_POLICY, type Policy } from "./values/policy.js";
import { fieldsData, messageUnder } from "./values/snapshot.js";

/**
 * The parts of an event. What is left out is that of this moment and this process, at info, on the
 * root logger, with no context.
 */
export interface LogEventInit extends Partial<Omit<LogEvent, "fields" | "mdc">> {
  readonly message: string;
  readonly fields?: object;
  readonly mdc?: object;
}

/** Whether it is a time that a Date can hold. */
export const isTime = (value: unknown): value is number =>
  typeof value === "number" && Math.abs(value) <= 8.64e15;

export function eventUnder(policy: Policy, init: LogEventInit): LogEvent {
  const here = origin();
  const severity = init.severity ?? severityNamed(init.level ?? "info") ?? 30;
  const { time, location } = init;
  return {
    time: isTime(time) ? Math.floor(time) : Date.now(),
    severity,
    level: init.level || severityName(severity),
    verbosity: init.verbosity ?? 0,
    logger: init.logger ?? "",
    message: messageUnder(policy, String(init.message)),
    fields: fieldsData(policy, init.fields ?? {}),
    mdc: fieldsData(policy, init.mdc ?? {}),
    ndc: init.ndc?.map(String) ?? [],
    location: location && { file: location.file, line: location.line, func: location.func },
    pid: init.pid ?? here.pid,
    hostname: init.hostname ?? here.hostname,
    thread: init.thread ?? here.thread,
  };
}

/** Makes an event, as for an appender's own notice. Its fields are copied, and not redacted. */
export function createEvent(init: LogEventInit): LogEvent {
  return eventUnder(PLAIN_POLICY, init);
}
