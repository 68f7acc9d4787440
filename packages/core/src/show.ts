import { inBase } from "./manipulators.js";
import { type Output, setRenderer } from "./output.js";
import { render } from "./render.js";
import type { Admitted } from "./write.js";

/** A lazy value, a `toJSON` or a `format` may log in turn. This bounds how deep. */
const MAX_NESTED_VALUES = 8;

let rendering = 0;

/**
 * Runs user code that rendering needs. It never throws, so a line cannot break a program that works
 * without it.
 */
export function attempt<T>(make: () => T): T | string {
  if (rendering >= MAX_NESTED_VALUES) return "[Too deep]";
  rendering++;
  let result: T | string;
  try {
    result = make();
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 needs the binding
  } catch (_error) {
    result = "[Unreadable]";
  }
  rendering--;
  return result;
}

/** A value that may be lazy, as the value that it stands for. */
export function force(value: unknown): unknown {
  return typeof value === "function" ? attempt(value as () => unknown) : value;
}

/** Installs the renderer that the built-in outputs' `format` uses, and gives its argument back. */
export function withRenderer<T>(output: T): T {
  setRenderer(render);
  return output;
}

/** A function that gives the text of an object, as an output's `format` does. */
export type ObjectFormatter = (value: never) => string;

/** The `format` of an output whose built-in layers use `renderer`. */
export function formatOf(output: Output, renderer: (value: unknown) => string): ObjectFormatter {
  setRenderer(renderer);
  return (value) => output.format(value);
}

/** The text of any value that can be put, a lazy one included. Only objects reach `format`. */
export function showBy(format: ObjectFormatter, given: unknown): string {
  return textOf(format, force(given));
}

function textOf(format: ObjectFormatter, value: unknown): string {
  const isObject = value && (typeof value === "object" || typeof value === "function");
  return isObject ? "" + attempt(() => format(value as never)) : String(value);
}

/** `showBy` for an output, with integers in a base. */
export function show(output: Admitted, given: unknown, radix?: number): string {
  if (!output) return "";
  const value = force(given);
  const type = typeof value;
  if (type === "string") return value as string;
  if (radix && radix !== 10) {
    if (type === "number") return inBase(value as number, radix);
    if (type === "bigint")
      return (
        inBase((value as number) < 0 ? -1 : 1, radix).slice(0, -1) +
        (value as bigint).toString(radix).replace("-", "")
      );
  }
  return textOf((object) => withRenderer(output as Output).format(object), value);
}
