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
  optionCount,
  THROWABLE,
} from "./conversions.js";
import type { Layout } from "./layout.js";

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

function fitted(
  convert: Converter,
  left: boolean,
  least: number,
  most: number,
  keepStart: boolean,
): Converter {
  if (least === 0 && most === Infinity) return convert;
  return (event, color) => {
    const text = convert(event, color);
    const { length } = characters(text);
    if (length > most) return keepStart ? cut(text, 0, most) : cut(text, length - most);
    return length >= least
      ? text
      : left
        ? text + " ".repeat(least - length)
        : " ".repeat(least - length) + text;
  };
}

function compile(pattern: string, own: Readonly<Record<string, Conversion>>): Converter {
  const parts: (string | Converter)[] = [];
  const specifier = /%(?:%|(-?)(\d*)(?:\.(-?)(\d+))?([A-Za-z]\w*)?((?:\{[^}]*\})*))/g;
  let placesStacks = false;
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
    // The longest name wins, and the rest of the word is text, so `%ms` is the message and an s.
    let name = word.slice(0, LONGEST_NAME);
    while (name && !Object.hasOwn(own, name) && !builtInConversion(name, []))
      name = name.slice(0, -1);
    if (!name)
      refuse(
        word
          ? `%${word} is no conversion`
          : "a conversion is missing after %. Write %% for a percent sign",
      );
    const following = name === word && braces ? braces.slice(1, -1).split("}{") : [];
    const options = Object.hasOwn(own, name)
      ? following
      : following.slice(0, optionCount(name, following[0]));
    specifier.lastIndex -=
      word.length + braces.length - (name + options.map((option) => `{${option}}`).join("")).length;
    const convert = Object.hasOwn(own, name)
      ? ownConverter(own[name] as Conversion, options)
      : (builtInConversion(name, options) as Converter);
    placesStacks ||= THROWABLE.test(name);
    parts.push(
      fitted(
        convert,
        !!left,
        checkWidth(Number(least), refuse),
        checkWidth(Number(most ?? Infinity), refuse),
        !!keepStart,
      ),
    );
  }
  parts.push(pattern.slice(end));
  return joinParts(
    parts.filter((part) => part),
    placesStacks,
  );
}

/** Lays out a line by a pattern of log4j and log4cxx, such as `%d %-5p %c - %m%n`. */
export class PatternLayout implements Layout {
  readonly pattern: string;
  readonly header: string | undefined;
  readonly footer: string | undefined;
  readonly #convert: Converter;

  constructor(given: string | PatternLayoutOptions = {}) {
    const options = typeof given === "string" ? { pattern: given } : given;
    checkOptions("PatternLayout", options, patternLayoutOptions());
    this.pattern = options.pattern ?? "%m%n";
    if (typeof this.pattern !== "string")
      throw new TypeError("tacet: PatternLayout's pattern must be a string.");
    this.header = options.header;
    this.footer = options.footer;
    this.#convert = compile(this.pattern, options.conversions ?? {});
  }

  format(event: LogEvent, color = false): string {
    return this.#convert(event, color);
  }
}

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
    const date = /^null$/i.test(dateFormat)
      ? ""
      : /^relative$/i.test(dateFormat)
        ? "%r "
        : `%d{${dateFormat}}${timeZone ? `{${timeZone}}` : ""} `;
    super({
      pattern: `${date}${threadPrinting ? "[%t] " : ""}%p ${categoryPrefixing ? "%c " : ""}${contextPrinting ? "%labels" : ""}- %m%n`,
      conversions: { labels: (event) => event.ndc.map((label) => label + " ").join("") },
    });
  }
}
