const MAX_DEPTH = 32;
const MAX_VALUES = 10000;
const MAX_STRING = 100000;

type Bag = Record<string, unknown>;

/** Espruino's errors have a `type` and no `name`, and most of them are no `instanceof Error`. */
function errorName(value: Bag): string | undefined {
  const isError =
    value instanceof Error ||
    (value.constructor !== Object &&
      typeof value.stack === "string" &&
      ("message" in value || "type" in value));
  return isError ? "" + (value.name || value.type || "Error") : undefined;
}

/**
 * The text of an object: JSON for data, and name and message for an error. A part that is circular,
 * throws or passes a limit becomes a placeholder, and the rest is still shown.
 */
export function render(root: unknown): string {
  const parents: unknown[] = [];
  let budget = MAX_VALUES;

  // At the top level and in an error's cause, text stands bare. Inside JSON it is quoted.
  const text = (value: string, bare?: boolean): string =>
    bare
      ? value
      : JSON.stringify(
          value.length > MAX_STRING ? value.substring(0, MAX_STRING) + "[Too long]" : value,
        );

  const read = (owner: object, key: string | number, bare?: boolean): string | undefined => {
    const depth = parents.length;
    try {
      return visit((owner as Bag)[key], bare);
      // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 needs the binding
    } catch (_error) {
      parents.splice(depth, MAX_DEPTH + 1);
      return text("[Unreadable]", bare);
    }
  };

  const list = (items: ArrayLike<unknown>, length: number): string => {
    const parts: string[] = [];
    let i = 0;
    for (; i < length && budget > 0; i++) parts.push(read(items, i) || "null");
    if (i < length) parts.push('"[' + (length - i) + ' more]"');
    return "[" + parts.join(",") + "]";
  };

  const members = (
    count: number,
    name: (i: number) => string,
    value: (i: number) => string | undefined,
  ): string => {
    const parts: string[] = [];
    let i = 0;
    for (; i < count && budget > 0; i++) {
      const key = name(i);
      const part = value(i);
      if (part) parts.push(text(key) + ":" + part);
    }
    if (i < count) parts.push('"...":"[' + (count - i) + ' more]"');
    return "{" + parts.join(",") + "}";
  };

  const collection = (value: Map<unknown, unknown>): string => {
    const keys: unknown[] = [];
    const values: unknown[] = [];
    // Spelled with `call`, or the ES5 build would take the whole program for one that loops over
    // iterators.
    const entries = value.entries.call(value);
    for (let next; keys.length < budget && !(next = entries.next()).done;) {
      keys.push(next.value[0]);
      values.push(next.value[1]);
    }
    return "get" in (value as object)
      ? members(
          value.size,
          (i) => "" + read(keys, i, true),
          (i) => read(values, i) || "null",
        )
      : list(values, value.size);
  };

  const object = (value: Bag, bare?: boolean): string | undefined => {
    if (typeof value.toLog === "function") return visit(value.toLog(), bare);
    const name = errorName(value);
    if (name) {
      const errors = Array.isArray(value.errors) ? " " + read(value, "errors") : "";
      const cause = "cause" in value ? " (cause: " + read(value, "cause", true) + ")" : "";
      // Espruino gives no `message` to an error that was made without one.
      const isSilent = value.message === "" || value.message === undefined;
      const message = isSilent ? "" : ": " + read(value, "message", true);
      return text(name + message + errors + cause, bare);
    }
    if (
      Array.isArray(value) ||
      (value.buffer && typeof value.byteLength === "number" && typeof value.length === "number")
    ) {
      return list(value as unknown as unknown[], value.length as number);
    }
    const plain = value.constructor === Object || !value.constructor;
    if (typeof value.toJSON === "function") {
      const json = value.toJSON();
      if (json !== value) return visit(json, bare && !plain);
    }
    if (!plain) {
      if (typeof value.size === "number" && typeof value.entries === "function")
        return collection(value as unknown as Map<unknown, unknown>);
      const own = typeof value.toString === "function" ? value.toString() : undefined;
      if (typeof own === "string" && own.substring(0, 8) !== "[object ") return text(own, bare);
    }
    const keys = Object.keys(value);
    return members(
      keys.length,
      (i) => keys[i] as string,
      (i) => read(value, keys[i] as string),
    );
  };

  const visit = (value: unknown, bare?: boolean): string | undefined => {
    const type = typeof value;
    budget--;
    if (type === "string") {
      // Each hundred characters count as one more value, which bounds the whole text at about a
      // million.
      budget -= Math.floor(Math.min((value as string).length, MAX_STRING) / 100);
      return text(value as string, bare);
    }
    if (type === "bigint") return "" + value;
    if (type === "symbol") return text(String(value), bare);
    if (type === "function") return bare ? "[Function]" : undefined;
    if (type !== "object" || !value)
      return bare ? "" + value : type === "undefined" ? undefined : JSON.stringify(value);
    if (parents.some((parent) => parent === value)) return text("[Circular]", bare);
    if (parents.length >= MAX_DEPTH) return text("[Too deep]", bare);
    parents.push(value);
    const result = object(value as Bag, bare);
    parents.pop();
    return result;
  };

  return "" + read([root], 0, true);
}
