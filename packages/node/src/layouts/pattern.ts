import { escapeText } from "../escape.js";
import type { LogEvent } from "../event.js";
import { checkOptions, type OptionTable } from "../option-table.js";
import {
  builtInConversion,
  characters,
  type Converter,
  cut,
  joinParts,
  lineEnd,
  THROWABLE,
} from "./conversions.js";
import { dateFormat } from "./date.js";
import type { Encoder, Layout } from "./layout.js";
import { PatternEncoder, type PatternPart } from "./pattern-encoder.js";
import { type Conversion, parsePattern, type PatternSpecifier } from "./pattern-syntax.js";

export interface PatternLayoutOptions {
  /** The default is `%m%n`. */
  pattern?: string;
  /** By the name that follows `%`. They come before the built-in ones. */
  conversions?: Readonly<Record<string, Conversion>>;
  header?: string;
  footer?: string;
}

export const patternLayoutOptions = (): OptionTable<PatternLayoutOptions> => ({
  pattern: ["text", "ConversionPattern"],
  conversions: "code",
  header: ["text"],
  footer: ["text"],
});

function ownConverter(conversion: Conversion, options: string[]): Converter {
  return (event) => {
    try {
      return escapeText(String(conversion(event, ...options) ?? ""));
    } catch {
      return "[Unreadable]";
    }
  };
}

const hasWidth = ({ least, most }: PatternSpecifier): boolean => least > 0 || most < Infinity;

function fitted(text: string, { padsRight, least, most, keepsStart }: PatternSpecifier): string {
  const { length } = characters(text);
  if (length > most) return keepsStart ? cut(text, 0, most) : cut(text, length - most);
  if (length >= least) return text;
  const padding = " ".repeat(least - length);
  return padsRight ? text + padding : padding + text;
}

function converterOf(specifier: PatternSpecifier): Converter {
  const { name, options, own } = specifier;
  const convert = own
    ? ownConverter(own, options)
    : (builtInConversion(name, options) as Converter);
  return hasWidth(specifier) ? (event, color) => fitted(convert(event, color), specifier) : convert;
}

/** The part as the encoder takes it, unless it needs an event. */
function directPart(part: string | PatternSpecifier): PatternPart | undefined {
  if (typeof part === "string") return { shows: "constant", text: part };
  const { name, options, own } = part;
  if (own) return undefined;
  if (name === "p" || name === "level") return { shows: "level", convert: converterOf(part) };
  if (name === "c" || name === "logger") return { shows: "logger", convert: converterOf(part) };
  if (hasWidth(part)) return undefined;
  if (name === "n" || name === "newline") return { shows: "constant", text: lineEnd() };
  if (name === "d" || name === "date") {
    return { shows: "time", spell: dateFormat(options[0] || "ISO8601", options[1]) };
  }
  const isMessage = (name === "m" || name === "message") && options.length === 0;
  return isMessage ? { shows: "message" } : undefined;
}

/** Lays out a line by a pattern of log4j and log4cxx, such as `%d %-5p %c - %m%n`. */
export class PatternLayout implements Layout {
  readonly pattern: string;
  readonly header: string | undefined;
  readonly footer: string | undefined;
  readonly #convert: Converter;
  readonly #encoder: Encoder;

  constructor(given: string | PatternLayoutOptions = {}) {
    const options = typeof given === "string" ? { pattern: given } : given;
    checkOptions("PatternLayout", options, patternLayoutOptions());
    this.pattern = options.pattern ?? "%m%n";
    if (typeof this.pattern !== "string") {
      throw new TypeError("tacet: PatternLayout's pattern must be a string.");
    }
    this.header = options.header;
    this.footer = options.footer;
    const parts = parsePattern(this.pattern, options.conversions ?? {});
    this.#convert = joinParts(
      parts.map((part) => (typeof part === "string" ? part : converterOf(part))),
      parts.some((part) => typeof part !== "string" && THROWABLE.test(part.name)),
    );
    const direct = parts.map(directPart);
    const allDirect = direct.every((part) => part !== undefined);
    this.#encoder = new PatternEncoder(allDirect ? direct : undefined, this.#convert);
  }

  format(event: LogEvent, color = false): string {
    return this.#convert(event, color);
  }

  /** @internal */
  $encoder(): Encoder | undefined {
    return this.format === ownFormat ? this.#encoder : undefined;
  }
}

const ownFormat = /*#__PURE__*/ (() => PatternLayout.prototype.format)();

/** `LEVEL - message`. */
export class SimpleLayout extends PatternLayout {
  constructor() {
    super("%p - %m%n");
  }
}

export interface TTCCLayoutOptions {
  /** `RELATIVE`, which is the default, `NULL` for none, or a date format. */
  dateFormat?: string;
  timeZone?: string;
  /** Each of these three is true by default. */
  threadPrinting?: boolean;
  categoryPrefixing?: boolean;
  contextPrinting?: boolean;
}

export const ttccLayoutOptions = (): OptionTable<TTCCLayoutOptions> => ({
  dateFormat: ["string"],
  timeZone: ["string"],
  threadPrinting: ["boolean"],
  categoryPrefixing: ["boolean"],
  contextPrinting: ["boolean"],
});

function ttccDate(format: string, timeZone: string | undefined): string {
  if (/^null$/i.test(format)) return "";
  if (/^relative$/i.test(format)) return "%r ";
  return timeZone ? `%d{${format}}{${timeZone}} ` : `%d{${format}} `;
}

/** Time, thread, category and context: `176 [main] INFO app.db req-1 - message`. */
export class TTCCLayout extends PatternLayout {
  constructor(options: TTCCLayoutOptions = {}) {
    checkOptions("TTCCLayout", options, ttccLayoutOptions());
    const {
      dateFormat = "RELATIVE",
      timeZone,
      threadPrinting = true,
      categoryPrefixing = true,
      contextPrinting = true,
    } = options;
    const parts = [
      ttccDate(dateFormat, timeZone),
      threadPrinting ? "[%t] " : "",
      "%p ",
      categoryPrefixing ? "%c " : "",
      contextPrinting ? "%labels" : "",
      "- %m%n",
    ];
    super({
      pattern: parts.join(""),
      conversions: { labels: (event) => event.ndc.map((label) => label + " ").join("") },
    });
  }
}
