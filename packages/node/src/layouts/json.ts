import { type Data, type Fields, type LogEvent, setField, type SourceLocation } from "../event.js";
import { checkOptions, type OptionTable } from "../option-table.js";
import type { Layout } from "./layout.js";
import { unicodeEscape } from "./text.js";

/** JSON allows these as they are, but some terminals obey them and some readers end a line at them. */
const UNSAFE = /[\x7f-\x9f\u2028\u2029]/g;

export function jsonText(value: Data): string {
  return JSON.stringify(value).replace(UNSAFE, unicodeEscape);
}

/** Whether a key is the layout's own. */
export function isReserved(key: string): boolean {
  return (
    key === "level" ||
    key === "time" ||
    key === "pid" ||
    key === "hostname" ||
    key === "name" ||
    key === "msg" ||
    key === "ndc"
  );
}

export function headJson(severity: number): string {
  return `{"level":${jsonText(severity)},"time":`;
}

export function originJson(
  { pid, hostname }: { pid: number; hostname: string },
  logger: string,
): string {
  return `,"pid":${jsonText(pid)},"hostname":${jsonText(hostname)}${logger && `,"name":${jsonText(logger)}`}`;
}

export function membersJson(fields: Fields): string {
  const members = jsonText(fields).slice(1, -1);
  return members && "," + members;
}

export function ndcJson(ndc: readonly string[]): string {
  return ndc.length > 0 ? `,"ndc":${jsonText(ndc)}` : "";
}

export function callerJson(location: SourceLocation | undefined): string {
  return location
    ? `,"caller":${jsonText(`${location.file}:${location.line}${location.func && ` (${location.func})`}`)}`
    : "";
}

export interface JsonLayoutOptions {
  /** Adds `caller`, as `file:line (function)`, to the lines of compiled statements. */
  locationInfo?: boolean;
  /** Milliseconds since 1970, which is the default, or ISO 8601 text in UTC. */
  time?: "epoch" | "iso";
}

export const jsonLayoutOptions = (): OptionTable<JsonLayoutOptions> => ({
  locationInfo: ["boolean"],
  time: [{ epoch: "epoch", iso: "iso" }],
});

/** One JSON object to a line, under pino's keys. The MDC, bindings and fields are keys of their own, and the later of these wins. */
export class JsonLayout implements Layout {
  readonly contentType: string = "application/x-ndjson";
  /** @internal */
  readonly $locationInfo: boolean;
  /** @internal */
  readonly $iso: boolean;

  constructor(options: JsonLayoutOptions = {}) {
    checkOptions("JsonLayout", options, jsonLayoutOptions());
    const { time = "epoch" } = options;
    if (time !== "epoch" && time !== "iso")
      throw new TypeError(`tacet: JsonLayout's time is "epoch" or "iso", not "${time}".`);
    this.$locationInfo = !!options.locationInfo;
    this.$iso = time === "iso";
  }

  format(event: LogEvent): string {
    const time = this.$iso ? `"${new Date(event.time).toISOString()}"` : event.time;
    const caller = this.$locationInfo ? callerJson(event.location) : "";
    const members = membersJson(this.#renamed({ ...event.mdc, ...event.fields }));
    const start = headJson(event.severity) + time + originJson(event, event.logger);
    return `${start}${caller}${ndcJson(event.ndc)}${members},"msg":${jsonText(event.message)}}\n`;
  }

  /** A key that is the layout's own gets an underscore in front, so that it is neither lost nor taken for the real one. */
  #renamed(fields: Fields): Fields {
    const taken = (key: string): boolean =>
      isReserved(key) || (this.$locationInfo && key === "caller");
    const keys = Object.keys(fields);
    if (!keys.some(taken)) return fields;
    const renamed: Record<string, Data> = {};
    for (const key of keys) {
      let name = key;
      if (taken(key)) while (Object.hasOwn(fields, name)) name = "_" + name;
      setField(renamed, name, fields[key]);
    }
    return renamed;
  }
}
