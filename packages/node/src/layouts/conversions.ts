import { escapeText } from "../escape.js";
import { classOf, type Fields, type LogEvent, methodOf, property } from "../event.js";
import { dateFormat } from "./date.js";
import { dataText, fieldsText, jsonText, loggerName, messageText, stackText } from "./text.js";

/** Gives one part of a line. */
export type Converter = (event: LogEvent, color: boolean) => string;

/** The ANSI code of a severity's color. */
export function colorOf(severity: number): string {
  if (severity >= 60) return "35";
  if (severity >= 50) return "31";
  if (severity >= 40) return "33";
  if (severity >= 30) return "32";
  return severity >= 20 ? "36" : "34";
}

/**
 * `2` keeps the last two parts of a name, `-1` drops the first, and `1.` cuts each part but the
 * last to one letter.
 */
function abbreviation(option: string | undefined): (name: string) => string {
  const spec = option?.trim();
  if (!spec) return (name) => name;
  if (/^-?\d+$/.test(spec)) {
    const count = Number(spec);
    return (name) => name.split(".").slice(-count).join(".") || name;
  }
  const rules = spec
    .replace(/\.$/, "")
    .split(".")
    .map((rule) => /^(\*|\d)?(.?)/.exec(rule) as RegExpExecArray);
  return (name) =>
    name
      .split(".")
      .map((part, i, parts) => {
        const [, keep = "0", mark] = rules[Math.min(i, rules.length - 1)] as RegExpExecArray;
        return i === parts.length - 1 || keep === "*" || part.length <= Number(keep)
          ? part
          : part.slice(0, Number(keep)) + mark;
      })
      .join(".");
}

function contextText(mdc: Fields): string {
  return `{${Object.keys(mdc)
    .sort()
    .map((key) => `{${key},${dataText(mdc[key])}}`)
    .join("")}}`;
}

function lineLimit(option: string | undefined): number {
  if (option === "short") return 1;
  if (option === "none") return 0;
  return option && /^\d+$/.test(option) ? Number(option) : Infinity;
}

function throwable(option: string | undefined): Converter {
  const limit = lineLimit(option);
  return (event) =>
    stackText(event)
      .split(/(?<=\n)/)
      .slice(0, limit)
      .join("");
}

/** A conversion that prints what a user may have chosen, so it is escaped. */
const safe =
  (text: (event: LogEvent) => string): Converter =>
  (event) =>
    escapeText(text(event));

export const lineEnd = (): string => (process.platform === "win32" ? "\r\n" : "\n");

export const THROWABLE = /^(?:throwable|ex|exception)$/;

/**
 * How many of the options in braces after a built-in conversion are its own. The rest are text, as
 * in log4j's `%p{%X{user}}`.
 */
export function optionCount(name: string, first: string | undefined): number {
  if (name === "d" || name === "date") return 2;
  if (name === "m" || name === "message") return first === "text" ? 1 : 0;
  return /^(?:c|logger|C|class|X|mdc|properties)$/.test(name) || THROWABLE.test(name) ? 1 : 0;
}

/**
 * The conversion that log4cxx has under a name, if any. What only the compiler knows is `?` without
 * it, as in log4j.
 */
export function builtInConversion(
  name: string,
  [first, second]: readonly (string | undefined)[],
): Converter | undefined {
  switch (name) {
    case "c":
    case "logger": {
      const shorten = abbreviation(first);
      return safe((event) => shorten(loggerName(event)));
    }
    case "d":
    case "date": {
      const spell = dateFormat(first || "ISO8601", second);
      return (event) => spell(event.time);
    }
    case "C":
    case "class": {
      const shorten = abbreviation(first);
      return safe(({ location }) => (location ? shorten(classOf(location)) : "?"));
    }
    case "M":
    case "method":
      return safe(({ location }) => (location ? methodOf(location) : "?"));
    case "F":
    case "file":
    case "filename":
      return safe(({ location }) => location?.file ?? "?");
    case "f":
    case "shortfilename":
      return safe(({ location }) => location?.file.split("/").at(-1) ?? "?");
    case "L":
    case "line":
      return safe(({ location }) => String(location?.line ?? "?"));
    case "l":
    case "location":
      return safe(({ location }) =>
        location ? `${location.func}(${location.file}:${location.line})` : "?(?:?)",
      );
    case "m":
    case "message":
      return first === "text" ? safe((event) => event.message) : messageText;
    case "fields":
      return safe((event) => fieldsText(event.fields).slice(1));
    case "n":
    case "newline":
      return lineEnd;
    case "p":
    case "level":
      return safe((event) => event.level);
    case "r":
    case "relative":
      return (event) => String(Math.max(0, event.time - Math.floor(performance.timeOrigin)));
    case "t":
    case "thread":
    case "T":
    case "threadname":
      return safe((event) => event.thread);
    case "x":
    case "ndc":
      return safe((event) => event.ndc.join(" "));
    case "X":
    case "mdc":
    case "properties":
      if (!first) return safe((event) => contextText(event.mdc));
      return safe((event) =>
        dataText(
          Object.hasOwn(event.mdc, first)
            ? (event.mdc[first] ?? "")
            : (property(event, first) ?? ""),
        ),
      );
    case "J":
      return (event) => jsonText(event.mdc).slice(1, -1);
    case "pid":
      return safe((event) => String(event.pid));
    case "hostname":
      return safe((event) => event.hostname);
    case "Y":
      return (event, color) => (color ? `\x1b[${colorOf(event.severity)}m` : "");
    case "y":
      return (_event, color) => (color ? "\x1b[0m" : "");
    default:
      return THROWABLE.test(name) ? throwable(first) : undefined;
  }
}

const MAX_WIDTH = 10_000;

export function checkWidth(width: number, refuse: (cause: string) => never): number {
  return width > MAX_WIDTH && width !== Infinity
    ? refuse(`a width may be at most ${MAX_WIDTH}`)
    : width;
}

/**
 * Text as the things that widths count: a character outside the basic plane is one, and is never
 * cut in two.
 */
export function characters(text: string): string | string[] {
  return /[\ud800-\udfff]/.test(text) ? [...text] : text;
}

export function cut(text: string, start: number, end?: number): string {
  const kept = characters(text).slice(start, end);
  return typeof kept === "string" ? kept : kept.join("");
}

/**
 * Joins the parts of a pattern. Stacks follow the line, unless the pattern has a place for them.
 */
export function joinParts(
  parts: readonly (string | Converter)[],
  placesStacks: boolean,
): Converter {
  return (event, color) => {
    let text = "";
    for (const part of parts) text += typeof part === "string" ? part : part(event, color);
    const stacks = placesStacks ? "" : stackText(event);
    return stacks && !text.endsWith("\n") ? `${text}\n${stacks}` : text + stacks;
  };
}
