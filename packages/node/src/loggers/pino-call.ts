import { attempt } from "@tacet/core/show";
import { deliver } from "./delivery.js";
import { type Data, isFields } from "../event.js";
import { jsonText } from "../layouts/json.js";
import type { Policy } from "../values/policy.js";
import type { Scope } from "./scope.js";
import { fieldData, isError, isSimple, objectText, snapshot } from "../values/snapshot.js";
import { noFields, type Shape, type Statement } from "./statement.js";

function valueText(policy: Policy, value: unknown): string {
  return typeof value === "function" || (typeof value === "object" && value)
    ? attempt(() => objectText(policy, value))
    : String(value);
}

function placeholderText(policy: Policy, letter: string, value: unknown): string {
  if (
    letter === "s" ||
    typeof value === "bigint" ||
    typeof value === "symbol" ||
    value === undefined
  )
    return valueText(policy, value);
  if (letter === "d" || letter === "f") return String(attempt(() => Number(value)));
  if (letter === "i") return String(attempt(() => Math.floor(Number(value))));
  return typeof value === "string"
    ? `'${value}'`
    : isError(value)
      ? valueText(policy, value)
      : jsonText(snapshot(policy, value) ?? "[Function]");
}

/** The message with its placeholders filled. Arguments that are left over follow it, as they do for `console.log`. */
function interpolate(policy: Policy, format: unknown, args: readonly unknown[]): string {
  let used = 0;
  let text =
    typeof format !== "string"
      ? valueText(policy, format)
      : format.replace(/%([sdfioOj%])/g, (whole, letter: string) =>
          letter === "%"
            ? "%"
            : used < args.length
              ? placeholderText(policy, letter, args[used++])
              : whole,
        );
  for (; used < args.length; used++) text += " " + valueText(policy, args[used]);
  return text;
}

/** The fields that a first argument stands for, if its own keys are not those. */
function standIn(policy: Policy, first: object): object {
  if (isError(first)) return { err: first };
  const rendered =
    policy.renderers ||
    "toLog" in first ||
    "toJSON" in first ||
    Symbol.iterator in first ||
    first instanceof RegExp;
  if (!rendered) return first;
  const data = snapshot(policy, first);
  return isFields(data) ? data : { value: data };
}

function isPlain(value: object): boolean {
  try {
    const { constructor, toLog, toJSON } = value as Record<string, unknown>;
    return constructor === Object && toLog === undefined && toJSON === undefined;
  } catch {
    return false;
  }
}

/** Writes the line of a call in pino's style: an optional object or error, then a message and the values for its placeholders. */
export function pinoCall(scope: Scope, statement: Statement, args: readonly unknown[]): void {
  const { policy } = scope;
  const first = args[0];
  const start = typeof first === "object" || (first === undefined && args.length > 1) ? 1 : 0;
  let shape: Shape = noFields();
  let values: unknown[] = [];
  let simple = true;

  if (start === 1 && first) {
    try {
      const source = isPlain(first) ? first : standIn(policy, first);
      for (const key in source) {
        if (!Object.prototype.hasOwnProperty.call(source, key)) continue;
        let value: unknown;
        try {
          value = (source as Record<string, unknown>)[key];
        } catch {
          value = "[Unreadable]";
        }
        if (typeof value === "function") continue;
        simple &&= isSimple(value);
        shape = shape.with(key);
        values.push(value);
      }
    } catch {
      shape = shape.with("value");
      values.push("[Unreadable]");
    }
  }

  let message = args[start];
  if (args.length > start + 1) {
    const rest = args.slice(start + 1);
    const error = rest.find(isError);
    message = interpolate(policy, message, rest);
    if (error && !shape.keys.includes("err"))
      [shape, values, simple] = [shape.with("err"), [...values, error], false];
  } else if (typeof message !== "string") {
    if (isError(message) && !shape.keys.includes("err"))
      [shape, values, simple] = [shape.with("err"), [...values, message], false];
    message = message === undefined ? "" : valueText(policy, message);
  }

  shape.fit(scope);
  if (!simple || shape.special)
    values = shape.keys.map((key, i) => fieldData(policy, key, values[i]));
  deliver(scope, statement, shape, values as Data[], message as string);
}
