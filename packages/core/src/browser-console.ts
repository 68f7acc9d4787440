// How a line becomes a call of the browser's console. Generated code makes that call itself, so
// that the developer tools point at the statement.
import type { Severity } from "./levels.js";
import { attempt, force } from "./show.js";
import type { Loggable } from "./values.js";

/** `console.trace` would print a stack with each line, so traces go to `debug`. */
export function consoleMethod(severity: Severity): "debug" | "info" | "warn" | "error" {
  if (severity >= 50) return "error";
  if (severity >= 40) return "warn";
  return severity >= 30 ? "info" : "debug";
}

/**
 * How many times `toLog` is followed, since it may return another object with a `toLog`, or `this`.
 */
const MAX_STAND_INS = 8;

const isObject = (value: unknown): value is object => typeof value === "object" && value !== null;

/** What a value that is put gives the console: an object as itself, and anything else as text. */
export function consoleValue(given: unknown, toText: (value: unknown) => string = String): unknown {
  return attempt(() => {
    let value = force(given);
    for (let n = 0; isObject(value) && typeof (value as Loggable).toLog === "function"; n++) {
      if (n === MAX_STAND_INS) return "[Too deep]";
      value = (value as Loggable).toLog();
    }
    return isObject(value) ? value : toText(value);
  });
}

/**
 * The console's arguments for a line of texts and objects. The first is a format with `%o` for each
 * object, since the console would put a space between plain arguments. Text is written into the
 * format and not passed by `%s`, because Chromium would look for more placeholders in it.
 */
export function consoleArguments(parts: readonly unknown[]): unknown[] {
  const objects = parts.filter(isObject);
  if (!objects.length) return [parts.join("")];
  const format = parts.map((part) => (isObject(part) ? "%o" : String(part).replace(/%/g, "%%")));
  return [format.join("") as unknown].concat(objects);
}
