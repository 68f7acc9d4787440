import { type Data, isErrorData, type LogEvent, setField, stackLines } from "@tacet/node";

/**
 * OpenTelemetry has four numbers for each of the six levels, so 30 becomes 9, 35 becomes 11 and 40
 * becomes 13.
 */
function severityNumber(severity: number): number {
  return Math.max(1, Math.min(24, Math.floor(((severity - 10) * 4) / 10) + 1));
}

/** An event as the logs API takes it, under the names of the semantic conventions. */
export function toLogRecord(event: LogEvent): object {
  const attributes: Record<string, Data> = {};
  const { err } = event.fields;
  for (const [key, value] of Object.entries({ ...event.mdc, ...event.fields })) {
    if (value !== undefined && !(key === "err" && isErrorData(err)))
      setField(attributes, key, value);
  }
  if (event.ndc.length) attributes.ndc = event.ndc;
  if (isErrorData(err)) {
    attributes["exception.type"] = err.type;
    attributes["exception.message"] = err.message;
    attributes["exception.stacktrace"] = stackLines({ ...event, fields: { err } }).join("\n");
  }
  if (event.location) {
    attributes["code.file.path"] = event.location.file;
    attributes["code.line.number"] = event.location.line;
    if (event.location.func) attributes["code.function.name"] = event.location.func;
  }
  // The API takes a small number for a reading of `performance.now()`, which a `Date` cannot be
  // mistaken for.
  const timestamp = new Date(event.time);
  return {
    timestamp,
    severityNumber: severityNumber(event.severity),
    severityText: event.level,
    body: event.message,
    attributes,
  };
}
