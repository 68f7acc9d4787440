// The placeholders of pino's messages, such as `%s` and `%d`.
import { attempt } from "@tacet/core/shared";
import { remember } from "../bounded-cache.js";
import { jsonText } from "../layouts/text.js";
import { joinMessage, type Message, type MessageFormat } from "../message.js";
import { isError } from "../values/kinds.js";
import type { Policy } from "../values/policy.js";
import { objectData, objectText } from "../values/snapshot.js";

const LONGEST_KEPT_FORMAT = 200;

export function valueText(policy: Policy, value: unknown): string {
  if (typeof value === "string") return value;
  const isObject = typeof value === "function" || (typeof value === "object" && value !== null);
  return isObject ? objectText(policy, value) : String(value);
}

function numberText(policy: Policy, value: unknown, whole: boolean): string {
  if (typeof value === "number") return "" + (whole ? Math.floor(value) : value);
  if (hasNoJson(value)) return valueText(policy, value);
  return String(attempt(() => (whole ? Math.floor(Number(value)) : Number(value))));
}

function objectJson(policy: Policy, value: unknown): string {
  if (typeof value === "string") return `'${value}'`;
  if (hasNoJson(value) || isError(value)) return valueText(policy, value);
  const data = objectData(policy, value);
  return jsonText(data === undefined ? "[Function]" : data);
}

function hasNoJson(value: unknown): boolean {
  return typeof value === "bigint" || typeof value === "symbol" || value === undefined;
}

/** What fills a placeholder. A number is left for the layout to spell. */
function filling(policy: Policy, letter: string, value: unknown): string | number {
  if (typeof value === "number" && Number.isFinite(value)) {
    return letter === "i" ? Math.floor(value) : value;
  }
  if (letter === "s") return valueText(policy, value);
  if (letter === "d" || letter === "f") return numberText(policy, value, false);
  return letter === "i" ? numberText(policy, value, true) : objectJson(policy, value);
}

/** Whether a text starts with the second half of a surrogate pair. */
function startsInMidCharacter(text: string): boolean {
  return text.length > 0 && (text.charCodeAt(0) & 0xfc00) === 0xdc00;
}

interface ParsedFormat extends MessageFormat {
  /** Whether its texts are as a `FilledFormat` needs them. */
  readonly canStayInPieces: boolean;
}

function parseFormat(source: string): ParsedFormat {
  const texts: string[] = [];
  const letters: string[] = [];
  let text = "";
  let copied = 0;
  for (let at = source.indexOf("%"); at >= 0; at = source.indexOf("%", at + 1)) {
    const letter = source.charAt(at + 1);
    if (letter === "%") {
      text += source.slice(copied, at + 1);
    } else if (letter !== "" && "sdfioOj".includes(letter)) {
      texts.push(text + source.slice(copied, at));
      letters.push(letter);
      text = "";
    } else {
      continue;
    }
    copied = ++at + 1;
  }
  texts.push(text + source.slice(copied));
  const canStayInPieces = texts.some((each) => each !== "") && !texts.some(startsInMidCharacter);
  return { texts, letters, canStayInPieces, uses: 0, encodedJson: undefined };
}

const formats = /*#__PURE__*/ new Map<string, ParsedFormat>();

function formatOf(source: string): ParsedFormat {
  if (source.length > LONGEST_KEPT_FORMAT) return parseFormat(source);
  return formats.get(source) ?? remember(formats, source, parseFormat(source));
}

/** The arguments from `start` on, each after a blank. */
function leftOver(policy: Policy, args: readonly unknown[], start: number): string {
  let text = "";
  for (let i = start; i < args.length; i++) text += " " + valueText(policy, args[i]);
  return text;
}

/**
 * The argument at `start` with its placeholders filled from those after it. Arguments that are left
 * over follow it, as they do for `console.log`, and placeholders that are left over stay.
 */
export function interpolate(policy: Policy, args: readonly unknown[], start: number): Message {
  const source = args[start];
  let next = start + 1;
  if (typeof source !== "string" || !source.includes("%")) {
    return valueText(policy, source) + leftOver(policy, args, next);
  }
  const format = formatOf(source);
  const { letters } = format;
  const values = new Array<string | number>(letters.length);
  let inPieces = format.canStayInPieces;
  for (let i = 0; i < letters.length; i++) {
    const letter = letters[i] as string;
    const value = next < args.length ? filling(policy, letter, args[next++]) : "%" + letter;
    if (typeof value === "string" && startsInMidCharacter(value)) inPieces = false;
    values[i] = value;
  }
  const message = { format, values };
  if (inPieces && next === args.length) return message;
  return joinMessage(message) + leftOver(policy, args, next);
}
