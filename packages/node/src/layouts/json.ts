import type { LevelFormatter, LogEvent } from "../event.js";
import { checkOptions, type OptionTable } from "../option-table.js";
import { text } from "../options.js";
import { PLAIN_POLICY } from "../values/policy.js";
import { fieldsData } from "../values/snapshot.js";
import { JsonEncoder } from "./json-encoder.js";
import type { JsonStyle } from "./json-start.js";
import { type Encoder, encodeToText, type Layout } from "./layout.js";

export interface JsonLayoutOptions {
  /** Adds `caller`, as `file:line (function)`, to the lines of compiled statements. */
  locationInfo?: boolean;
  /** Milliseconds since 1970, which is the default, or ISO 8601 text in UTC. */
  time?: "epoch" | "iso";
  /**
   * The severity, which is the default, or a label such as `info`. A function gives keys and values
   * to write in its place, as pino's `formatters.level` does.
   */
  level?: "number" | "label" | ((label: string, severity: number) => object);
  /** The default is `msg`. */
  messageKey?: string;
  /** What every line has in place of `pid` and `hostname`. With `null` it has neither. */
  base?: object | null;
  /** Adds `thread`. */
  threadInfo?: boolean;
  /**
   * Spreads each object over indented lines, for people. Tools that read lines cannot take that.
   */
  prettyPrint?: boolean;
}

export const jsonLayoutOptions = (): OptionTable<JsonLayoutOptions> => ({
  locationInfo: ["boolean"],
  time: [{ epoch: "epoch", iso: "iso" }],
  level: [{ number: "number", label: "label" }],
  messageKey: ["string"],
  base: ["any"],
  threadInfo: ["boolean"],
  prettyPrint: ["boolean"],
});

function levelFormatter(level: JsonLayoutOptions["level"] = "number"): LevelFormatter {
  if (level === "number") return (_label, severity) => ({ level: severity });
  if (level === "label") return (label) => ({ level: label });
  if (typeof level === "function") return level;
  throw new TypeError(
    `tacet: JsonLayout's level is "number", "label" or a function, not "${String(level)}".`,
  );
}

function baseFields(base: unknown): JsonStyle["base"] {
  if (base === undefined) return undefined;
  // A properties file can only say it in words.
  if (base === null || base === "null") return {};
  if (typeof base === "object" && !Array.isArray(base)) return fieldsData(PLAIN_POLICY, base);
  throw new TypeError("tacet: JsonLayout's base is an object of fields, or null for none.");
}

function styleOf(options: JsonLayoutOptions): JsonStyle {
  const { time = "epoch" } = options;
  if (time !== "epoch" && time !== "iso") {
    throw new TypeError(`tacet: JsonLayout's time is "epoch" or "iso", not "${time}".`);
  }
  return {
    formatLevel: levelFormatter(options.level),
    isoTime: time === "iso",
    base: baseFields(options.base),
    messageKey: text("JsonLayout's messageKey", options.messageKey ?? "msg"),
    caller: !!options.locationInfo,
    thread: !!options.threadInfo,
    indented: !!options.prettyPrint,
  };
}

/**
 * One JSON object to a line, under pino's keys. The MDC, bindings and fields are keys of their own,
 * and the later of these wins.
 */
export class JsonLayout implements Layout {
  readonly contentType: string = "application/x-ndjson";
  readonly #encoder: Encoder;

  constructor(options: JsonLayoutOptions = {}) {
    checkOptions("JsonLayout", options, jsonLayoutOptions());
    this.#encoder = new JsonEncoder(styleOf(options));
  }

  format(event: LogEvent): string {
    return encodeToText(this.#encoder, event, false);
  }

  /** @internal */
  $encoder(): Encoder | undefined {
    return this.format === ownFormat ? this.#encoder : undefined;
  }
}

const ownFormat = /*#__PURE__*/ (() => JsonLayout.prototype.format)();
