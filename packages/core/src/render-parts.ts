// Parts of the renderer, each for one kind of type. A statement brings only the part that its
// value's type needs.
import { inBase } from "./manipulators.js";
import { attempt } from "./show.js";

/**
 * An error that has no cause. What was thrown is not always the error that its type says, so it
 * takes other values too.
 */
export function showError(error: (Error & { type?: string }) | undefined): string {
  if (error && error.constructor == Object) return JSON.stringify(error);
  if (!error || !error.stack) return "" + error;
  return (error.name || error.type || "Error") + (error.message ? ": " + error.message : "");
}

/** Plain data that may be `undefined`, which Espruino's `JSON.stringify` would show as `null`. */
export function showOptional(data: object | undefined): string {
  return "" + (data && JSON.stringify(data));
}

/**
 * Plain data with typed arrays in it, which most engines would show as objects, and Node's `Buffer`
 * in a way of its own.
 */
export function showWithTypedArrays(data: unknown): string {
  return (
    "" +
    JSON.stringify(data, function (this: Record<string, unknown>, key, value) {
      return ArrayBuffer.isView(this[key]) ? [].slice.call(this[key]) : value;
    })
  );
}

/** A Map from primitives to plain data. */
export function showMap(map: ReadonlyMap<unknown, unknown>): string {
  const members: string[] = [];
  map.forEach((value, key) => {
    members.push(JSON.stringify("" + key) + ":" + (JSON.stringify(value) || "null"));
  });
  return "{" + members + "}";
}

/** A Set of plain data. */
export function showSet(set: ReadonlySet<unknown>): string {
  const items: unknown[] = [];
  set.forEach((item) => items.push(item));
  return JSON.stringify(items);
}

/** What `convert` makes of a value, where that runs code of the user's, such as a `toLog`. */
export function showConverted<T>(value: T, convert: (value: T) => unknown): string {
  return "" + attempt(() => convert(value));
}

/** A value of no known type, as its text in a base if it is a number. */
export function inBaseIfNumber(value: unknown, radix: number): unknown {
  if (typeof value === "function") return () => inBaseIfNumber(value(), radix);
  return typeof value === "number" ? inBase(value, radix) : value;
}
