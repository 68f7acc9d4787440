import type { LogEvent } from "./event.js";
import { severityName, severityNamed } from "./levels.js";
import { origin } from "./origin.js";
import { PLAIN_POLICY, type Policy } from "./policy.js";
import { fieldsData } from "./snapshot.js";

/** The parts of an event. What is left out is that of this moment and this process, at info, on the root logger, with no context. */
export interface EventInit extends Partial<Omit<LogEvent, "fields" | "mdc">> {
  readonly message: string;
  readonly fields?: object;
  readonly mdc?: object;
}

/** The times that a Date can hold. */
const MAX_TIME = 8.64e15;

export function eventUnder(policy: Policy, init: EventInit): LogEvent {
  const here = origin();
  const severity = init.severity ?? severityNamed(init.level ?? "info") ?? 30;
  const { time = NaN, location } = init;
  return {
    time: Math.abs(time) <= MAX_TIME ? Math.floor(time) : Date.now(),
    severity,
    level: init.level || severityName(severity),
    verbosity: init.verbosity ?? 0,
    logger: init.logger ?? "",
    message: String(init.message),
    fields: fieldsData(policy, init.fields ?? {}),
    mdc: fieldsData(policy, init.mdc ?? {}),
    ndc: init.ndc?.map(String) ?? [],
    location: location && { file: location.file, line: location.line, func: location.func },
    pid: init.pid ?? here.pid,
    hostname: init.hostname ?? here.hostname,
    thread: init.thread ?? here.thread,
  };
}

/** Makes an event, as for an appender's own notice or for a test of a layout. Its fields are copied, and not redacted. */
export function createEvent(init: EventInit): LogEvent {
  return eventUnder(PLAIN_POLICY, init);
}
