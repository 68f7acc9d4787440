// The placeholders of pino's messages, such as `%s` and `%d`.
import { attempt } from "@tacet/core/show";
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

/** A value as the placeholder of a letter shows it, if that letter makes one. */
function placeholderText(policy: Policy, letter: string, value: unknown): string | undefined {
  switch (letter) {
    case "s":
      return valueText(policy, value);
    case "d":
    case "f":
      return numberText(policy, value, false);
    case "i":
      return numberText(policy, value, true);
    case "o":
    case "O":
    case "j":
      return objectJson(policy, value);
    default:
      return undefined;
  }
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
      let filling: string | undefined;
      if (letter === "%") filling = "%";
      else if (next < args.length) filling = placeholderText(policy, letter, args[next]);
      if (filling === undefined) continue;
      if (letter !== "%") next++;
      text += format.slice(copied, at) + filling;
      copied = ++at + 1;
    }
    text += format.slice(copied);
  } else {
    text = valueText(policy, format);
  }
  for (; next < args.length; next++) text += " " + valueText(policy, args[next]);
  return text;
}
