// What kind of thing a user's value is. Any of these may throw, as a proxy or a getter can, but for
// `isError` and `isSimple`.

/** Any object, whose members may be anything. */
export type Bag = Record<string, unknown>;

/** Whether a value can be kept as it is, with no need of a copy. */
export function isSimple(value: unknown): value is string | number | boolean | null | undefined {
  return (
    typeof value === "string" ||
    typeof value === "number" ||
    typeof value === "boolean" ||
    value === undefined ||
    value === null
  );
}

/** Errors from another realm, such as `node:vm` or Jest, are no `instanceof Error`. */
export function isError(value: unknown): value is Error {
  if (typeof value !== "object" || value === null) return false;
  try {
    return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
  } catch {
    return false;
  }
}

/**
 * An object literal with nothing but its members. It uses `in`, since reading a missing member
 * takes V8 a microsecond for each new set of keys, and keys may change from line to line.
 */
export function isLiteral(value: object): boolean {
  return (
    Object.getPrototypeOf(value) === Object.prototype && !("toJSON" in value) && !("toLog" in value)
  );
}

/** Whether it has a class of its own. */
export function isInstance(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype !== Object.prototype && prototype !== null;
}

/** An array or a typed array. */
export function isList(value: object): value is ArrayLike<unknown> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);
}

/** A Map or a Set, or the like, such as Headers. */
export function isCollection(value: Bag): boolean {
  if (typeof value.entries !== "function") return false;
  return typeof value.size === "number" || Symbol.iterator in value;
}

/** The first `most` entries of a collection, and how many it has. */
export function entriesOf(value: Bag, most: number): [[unknown, unknown][], number] {
  const entries: [unknown, unknown][] = [];
  for (const entry of (value as unknown as Map<unknown, unknown>).entries()) {
    if (entries.push(entry) > most) break;
  }
  return [entries, typeof value.size === "number" ? value.size : entries.length];
}

/** A member, or a placeholder if its getter throws. */
export function read(owner: object, key: string | number): unknown {
  try {
    return (owner as Bag)[key];
  } catch {
    return "[Unreadable]";
  }
}
