import { escapeText, type LogEvent, messageText } from "@tacet/node";
import { userName } from "../text/user-name.js";
import { customPiece, customSpecifiers } from "./custom-specifiers.js";
import { dateFormatter } from "./date.js";
import type { EasyloggingLevel } from "./levels.js";

export const SPECIFIERS = [
  "datetime",
  "date",
  "time",
  "levshort",
  "level",
  "vlevel",
  "logger",
  "log",
  "msg",
  "thread_name",
  "thread",
  "user",
  "host",
  "file",
  "fbase",
  "line",
  "func",
  "loc",
  "app",
] as const;

type Specifier = (typeof SPECIFIERS)[number];
type FormatPiece = string | ((event: LogEvent) => string);

/** Where one name starts with another, the longer comes first. */
const allSpecifiers = (): string[] =>
  [...SPECIFIERS, ...customSpecifiers()].sort((a, b) => b.length - a.length);

export interface FormatStyle {
  readonly level: EasyloggingLevel;
  readonly version: 8 | 9;
  readonly precision: number;
}

function piece(
  name: Specifier,
  date: string | undefined,
  { level, version, precision }: FormatStyle,
): FormatPiece {
  const clock = (format: string): FormatPiece => {
    const formatter = dateFormatter(format, precision);
    return (event) => formatter(event.time);
  };
  switch (name) {
    case "datetime":
      return clock(date ?? (version === 8 ? "%d/%M/%Y %H:%m:%s.%g" : "%Y-%M-%d %H:%m:%s,%g"));
    case "date":
      return clock("%d/%M/%Y");
    case "time":
      return clock("%H:%m:%s.%g");
    case "level":
      if (version === 8 && level === "warning") return "WARN";
      return version === 8 && level === "verbose" ? "VER" : level.toUpperCase();
    case "levshort":
      return level.charAt(0).toUpperCase();
    case "vlevel":
      return level === "verbose" ? (event) => `${event.verbosity}` : "%vlevel";
    case "logger":
      return (event) => escapeText(event.logger) || "default";
    case "log":
    case "msg":
      return messageText;
    case "thread":
    case "thread_name":
      return (event) => escapeText(event.thread);
    case "user":
      return userName();
    case "host":
      return (event) => escapeText(event.hostname);
    case "file":
      return ({ location }) => escapeText(location?.file ?? "?");
    case "fbase":
      return ({ location }) =>
        escapeText(location?.file.slice(location.file.lastIndexOf("/") + 1) ?? "?");
    case "line":
      return ({ location }) => `${location?.line ?? "?"}`;
    case "func":
      return ({ location }) => escapeText(location?.func ?? "?");
    case "loc":
      return ({ location }) => (location ? escapeText(`${location.file}:${location.line}`) : "?:?");
    case "app":
      return "";
  }
}

/**
 * Compiles a format for one level. As in the library, only the first of two equal specifiers is
 * replaced.
 */
export function compileFormat(source: string, style: FormatStyle): (event: LogEvent) => string {
  const format =
    style.version === 8 ? source.replaceAll("\\t", "\t").replaceAll("\\n", "\n") : source;
  const pattern = new RegExp(
    `(${style.version === 8 ? "E" : "%"}?)%(${allSpecifiers().join("|")})(?:(?<=datetime)\\{([^}]*)\\}?)?`,
    "g",
  );
  const matches = [...format.matchAll(pattern)];
  const live = new Set(matches.filter((match) => !match[1]).map((match) => match[2]));
  const done = new Set<string>();
  const pieces: FormatPiece[] = [];
  let from = 0;
  for (const match of matches) {
    const [all, escape, name, date] = match as unknown as [
      string,
      string,
      Specifier,
      string | undefined,
    ];
    pieces.push(format.slice(from, match.index));
    from = match.index + all.length;
    if (escape) {
      // Version 9 turns `%%host` into `%host` only if the format also uses `%host` itself. It
      // always does so for `level`, `levshort` and `logger`.
      pieces.push(
        style.version === 8 || live.has(name) || /^(level|levshort|logger)$/.test(name)
          ? all.slice(1)
          : all,
      );
    } else {
      pieces.push(done.has(name) ? all : (customPiece(name) ?? piece(name, date, style)));
      done.add(name);
    }
  }
  pieces.push(format.slice(from));
  const filled = pieces.filter((each) => each !== "");
  return (event) => {
    let text = "";
    for (const each of filled) text += typeof each === "string" ? each : each(event);
    return text;
  };
}

/** The words after a `%` that are printed as they stand, since they are no specifier. */
export function unknownSpecifiers(format: string): string[] {
  const words = format.replace(/%datetime\{[^}]*\}?/g, "").match(/(?<!%)%[a-z_]{2}\w*/gi) ?? [];
  return words.filter((word) => !allSpecifiers().some((name) => word.startsWith(name, 1)));
}

/** What the library prints for a level that is given no format. */
export function defaultFormat(level: EasyloggingLevel, version: 8 | 9): string {
  if (level === "debug") return "%datetime %level [%logger] [%user@%host] [%func] [%loc] %msg";
  if (level === "trace") return "%datetime %level [%logger] [%func] [%loc] %msg";
  if (level === "verbose") return "%datetime %level-%vlevel [%logger] %msg";
  // Version 8 pads the shorter names, so that what follows them lines up.
  const gaps: Partial<Record<EasyloggingLevel, string>> = { qa: "    ", info: "  ", warning: "  " };
  const gap = version === 8 ? (gaps[level] ?? " ") : " ";
  return `%datetime %level${gap}[%logger] %msg`;
}
