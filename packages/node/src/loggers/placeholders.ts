// The placeholders of pino's messages, such as `%s` and `%d`.
import { attempt } from "@tacet/core/shared";
import { jsonText } from "../layouts/text.js";
import { isError } from "../values/kinds.js";
import type { Policy } from "../values/policy.js";
import { objectData, objectText } from "../values/snapshot.js";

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

function isPlaceholder(letter: string): boolean {
  return letter === "s" || letter === "d" || (letter !== "" && "fioOj".includes(letter));
}

function placeholderText(policy: Policy, letter: string, value: unknown): string {
  if (letter === "s") return valueText(policy, value);
  if (letter === "d" || letter === "f") return numberText(policy, value, false);
  return letter === "i" ? numberText(policy, value, true) : objectJson(policy, value);
}

/**
 * The argument at `start` with its placeholders filled from those after it. Arguments that are left
 * over follow it, as they do for `console.log`.
 */
export function interpolate(policy: Policy, args: readonly unknown[], start: number): string {
  const format = args[start];
  let next = start + 1;
  let text = "";
  if (typeof format === "string") {
    let copied = 0;
    for (let at = format.indexOf("%"); at >= 0; at = format.indexOf("%", at + 1)) {
      const letter = format.charAt(at + 1);
      if (letter === "%") {
        text += format.slice(copied, at + 1);
      } else if (next < args.length && isPlaceholder(letter)) {
        text += format.slice(copied, at) + placeholderText(policy, letter, args[next++]);
      } else {
        continue;
      }
      copied = ++at + 1;
    }
    text += format.slice(copied);
  } else {
    text = valueText(policy, format);
  }
  for (; next < args.length; next++) text += " " + valueText(policy, args[next]);
  return text;
}
