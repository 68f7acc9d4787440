// Reads a pattern of log4j and log4cxx, such as `%d %-5p %c - %m%n`.
import type { LogEvent } from "../event.js";
import { syntaxError } from "../options.js";
import { builtInConversion, checkWidth, optionCount } from "./conversions.js";

const LONGEST_NAME = 64;

/**
 * A conversion of your own. `options` are the texts in braces after its name. What it returns is
 * escaped.
 */
export type Conversion = (event: LogEvent, ...options: string[]) => unknown;

/** One `%` and what belongs to it. */
export interface PatternSpecifier {
  readonly name: string;
  /** The texts in braces after the name. */
  readonly options: string[];
  /** The user's conversion of that name, if there is one. */
  readonly own: Conversion | undefined;
  readonly padsRight: boolean;
  /** The narrowest and the widest that its text may be. */
  readonly least: number;
  readonly most: number;
  /** Whether a text that is too wide loses its end. Otherwise it loses its start. */
  readonly keepsStart: boolean;
}

/** The texts and the specifiers of a pattern. */
export function parsePattern(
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
      throw syntaxError("pattern", pattern, column, cause);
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
