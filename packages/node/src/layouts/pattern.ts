import { escapeText } from "../escape.js";
import type { LogEvent } from "../event.js";
import { checkOptions, type OptionTable } from "../option-table.js";
import {
  builtInConversion,
  characters,
  checkWidth,
  type Converter,
  cut,
  joinParts,
  lineEnd,
  optionCount,
  THROWABLE,
} from "./conversions.js";
import { dateFormat } from "./date.js";
import type { Encoder, Layout } from "./layout.js";
import { PatternEncoder, type PatternPart } from "./pattern-encoder.js";

/** A conversion of your own. `options` are the texts in braces after its name. What it returns is escaped. */
export type Conversion = (event: LogEvent, ...options: string[]) => unknown;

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

const LONGEST_NAME = 64;

function ownConverter(conversion: Conversion, options: string[]): Converter {
  return (event) => {
    try {
      return escapeText(String(conversion(event, ...options) ?? ""));
    } catch {
      return "[Unreadable]";
    }
  };
}

/** One `%` and what belongs to it. */
interface PatternSpecifier {
  readonly name: string;
  readonly options: string[];
  readonly own: Conversion | undefined;
  readonly padsRight: boolean;
  readonly least: number;
  readonly most: number;
  readonly keepsStart: boolean;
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

/** The texts and the specifiers of a pattern. */
function parse(
  pattern: string,
  own: Readonly<Record<string, Conversion>>,
): (string | PatternSpecifier)[] {
  const parts: (string | PatternSpecifier)[] = [];
  const specifier = /%(?:%|(-?)(\d*)(?:\.(-?)(\d+))?([A-Za-z]\w*)?((?:\{[^}]*\})*))/g;
  const isKnown = (name: string): unknown =>
    Object.hasOwn(own, name) || builtInConversion(name, []);
  let end = 0;
  for (let match; (match = specifier.exec(pattern)); end = specifier.lastIndex) {
    const [whole, left, least, keepStart, most, word = "", braces = ""] = match;
    const column = match.index + 1;
    const refuse = (cause: string): never => {
      throw new SyntaxError(
        `tacet: column ${column} of the pattern ${JSON.stringify(pattern)}: ${cause}.`,
      );
    };
    parts.push(pattern.slice(end, match.index));
    if (whole === "%%") {
      parts.push("%");
      continue;
    }
    if (!word) refuse("a conversion is missing after %. Write %% for a percent sign");
    // The longest name wins, and the rest of the word is text, so `%ms` is the message and an s.
    let name = word.slice(0, LONGEST_NAME);
    while (name && !isKnown(name)) name = name.slice(0, -1);
    if (!name) refuse(`%${word} is no conversion`);

    const isOwn = Object.hasOwn(own, name);
    const following = name === word && braces ? braces.slice(1, -1).split("}{") : [];
    const options = isOwn ? following : following.slice(0, optionCount(name, following[0]));
    const taken = name + options.map((option) => `{${option}}`).join("");
    specifier.lastIndex -= word.length + braces.length - taken.length;
    parts.push({
      name,
      options,
      own: isOwn ? own[name] : undefined,
      padsRight: !!left,
      least: checkWidth(Number(least), refuse),
      most: checkWidth(Number(most ?? Infinity), refuse),
      keepsStart: !!keepStart,
    });
  }
  parts.push(pattern.slice(end));
  return parts.filter((part) => part);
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
    if (typeof this.pattern !== "string")
      throw new TypeError("tacet: PatternLayout's pattern must be a string.");
    this.header = options.header;
    this.footer = options.footer;
    const parts = parse(this.pattern, options.conversions ?? {});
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
    const date = ttccDate(dateFormat, timeZone);
    super({
      pattern: `${date}${threadPrinting ? "[%t] " : ""}%p ${categoryPrefixing ? "%c " : ""}${contextPrinting ? "%labels" : ""}- %m%n`,
      conversions: { labels: (event) => event.ndc.map((label) => label + " ").join("") },
    });
  }
}
