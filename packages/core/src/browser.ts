// `tacet/browser`. A compiled statement that goes straight to this output calls the console itself;
// this is for all others.
import { consoleArguments, consoleMethod, consoleValue } from "./browser-console.js";
import { ConsoleOutput, type Output } from "./output.js";
import type { Printable } from "./values.js";

/**
 * Bounds `waiting`, where a line that is begun and never written would leave its objects for good.
 */
const MAX_WAITING = 64;

/**
 * The objects of lines that are being built, each with its text. A mixin sees only that text, as on
 * any other output.
 */
const waiting: { readonly text: string; readonly value: object }[] = [];

function format(given: Printable): string {
  const value = consoleValue(given) as string | object;
  if (typeof value === "string") return value;
  const text = ConsoleOutput.format(value);
  if (waiting.push({ text, value }) > MAX_WAITING) waiting.shift();
  return text;
}

/**
 * The line with its objects in place of their text. It works back from the newest, since a line may
 * be built within another.
 */
function partsOf(line: string): unknown[] {
  const parts: unknown[] = [];
  let rest = line;
  for (let last = waiting.pop(); last; last = waiting.pop()) {
    const start = last.text ? rest.lastIndexOf(last.text) : -1;
    if (start < 0) {
      waiting.push(last);
      break;
    }
    parts.unshift(last.value, rest.slice(start + last.text.length));
    rest = rest.slice(0, start);
  }
  return [rest, ...parts];
}

/**
 * Sends each line to the console's method for its level, with objects and errors as themselves.
 * @tacet layer BrowserOutput
 */
export const BrowserOutput: Output = {
  format,
  write: (line, severity) => console[consoleMethod(severity)](...consoleArguments(partsOf(line))),
};

export default BrowserOutput;
