import { render } from "@tacet/core/render";
import { attempt } from "@tacet/core/show";
import { type Data, type Fields, setField } from "../event.js";
import { PLAIN_POLICY, type Policy, redactionOf, serializerOf } from "./policy.js";

const MAX_DEPTH = 32;
const MAX_VALUES = 100_000;
const NO_PARENTS: readonly string[] = [];

type Bag = Record<string, unknown>;

/** Errors from another realm, such as `node:vm` or Jest, are no `instanceof Error`. */
export function isError(value: unknown): value is Error {
  try {
    return value instanceof Error || Object.prototype.toString.call(value) === "[object Error]";
  } catch {
    return false;
  }
}

/** One walk over a user's value, which copies it as plain data. It follows the rules of the core's `render`. */
class Copier {
  readonly #policy: Policy;
  /** Whether the copy is for `render`, which wants errors and big integers as they are. */
  readonly #forText: boolean;
  readonly #parents: unknown[] = [];
  readonly #path: string[];
  #budget = MAX_VALUES;

  constructor(policy: Policy, path: string[], forText: boolean) {
    this.#policy = policy;
    this.#path = path;
    this.#forText = forText;
  }

  copy(value: unknown): unknown {
    this.#budget--;
    if (typeof value !== "object" || value === null)
      return this.#forText ? value : primitive(value);
    if (this.#parents.includes(value)) return "[Circular]";
    if (this.#parents.length >= MAX_DEPTH) return "[Too deep]";
    this.#parents.push(value);
    try {
      return this.#object(value as Bag);
    } catch {
      return "[Unreadable]";
    } finally {
      this.#parents.pop();
    }
  }

  #member(owner: object, key: string | number, name = String(key)): unknown {
    const redaction = redactionOf(this.#policy, name, this.#path);
    this.#path.push(name);
    try {
      if (redaction)
        return snapshot(
          PLAIN_POLICY,
          redaction.mask(() => (owner as Bag)[key], this.#path),
        );
      const value = (owner as Bag)[key];
      return typeof value === "function" ? undefined : this.copy(value);
    } catch {
      return "[Unreadable]";
    } finally {
      this.#path.pop();
    }
  }

  #object(value: Bag): unknown {
    const prototype: object | null = Object.getPrototypeOf(value);
    const renderers = this.#policy.renderers;
    for (let type = renderers && prototype; type; type = Object.getPrototypeOf(type)) {
      const renderer = renderers?.get(type);
      if (!renderer) continue;
      const rendered = renderer(value);
      if (rendered !== value) return this.copy(rendered);
      break;
    }
    if (typeof value.toLog === "function") return this.copy(value.toLog());
    const plain = prototype === Object.prototype || prototype === null;
    if (!plain && isError(value)) return this.#error(value);
    if (Array.isArray(value) || (ArrayBuffer.isView(value) && typeof value.length === "number"))
      return this.#list(value as unknown[]);
    if (typeof value.toJSON === "function") {
      const json = value.toJSON();
      if (json !== value) return this.copy(json);
    }
    if (!plain) {
      if (
        typeof value.entries === "function" &&
        (typeof value.size === "number" || Symbol.iterator in value)
      )
        return this.#collection(value);
      const own = typeof value.toString === "function" ? value.toString() : undefined;
      if (typeof own === "string" && !own.startsWith("[object ")) return own;
    }
    return this.#members(value, Object.keys(value), {});
  }

  #members(owner: object, keys: readonly string[], copy: Bag): Bag {
    let i = 0;
    for (; i < keys.length && this.#budget > 0; i++) {
      const member: unknown = this.#member(owner, keys[i] as string);
      if (member !== undefined) setField<unknown>(copy, keys[i] as string, member);
    }
    if (i < keys.length) copy["..."] = `[${keys.length - i} more]`;
    return copy;
  }

  #list(items: ArrayLike<unknown>, length = items.length): unknown[] {
    const copy: unknown[] = [];
    while (copy.length < length && this.#budget-- > 0)
      copy.push(this.#member(items, copy.length) ?? null);
    if (copy.length < length) copy.push(`[${length - copy.length} more]`);
    return copy;
  }

  /** A Map or a Set, or the like, such as Headers. */
  #collection(value: Bag): unknown {
    const entries: [unknown, unknown][] = [];
    for (const entry of (value as unknown as Map<unknown, unknown>).entries())
      if (entries.push(entry) > this.#budget) break;
    const size = typeof value.size === "number" ? value.size : entries.length;
    if (!("get" in value))
      return this.#list(
        entries.map((entry) => entry[1]),
        size,
      );
    const copy = new Map<string, unknown>();
    let i = 0;
    for (; i < entries.length && this.#budget > 0; i++) {
      const entry = entries[i] as [unknown, unknown];
      const name = typeof entry[0] === "object" ? render(this.copy(entry[0])) : String(entry[0]);
      copy.set(name, this.#member(entry, 1, name) ?? null);
    }
    if (i < size) copy.set("...", `[${size - i} more]`);
    return this.#forText ? copy : Object.fromEntries(copy);
  }

  #error(error: Error): unknown {
    const part = (key: string): string => {
      const value = this.#member(error, key) ?? "";
      return typeof value === "string" ? value : render(value);
    };
    const name = part("name") || "Error";
    // A subclass that does not set its name still has that of its class.
    const type = name === "Error" ? error.constructor?.name || name : name;
    const copy: Bag = this.#forText
      ? Object.assign(Object.create(Error.prototype), { name })
      : { type };
    copy.message = part("message");
    const aggregate =
      !this.#forText &&
      Array.isArray((error as AggregateError).errors) &&
      !Object.keys(error).includes("errors");
    if (this.#forText) {
      if ("errors" in error) copy.errors = this.#member(error, "errors");
    } else {
      // The stack repeats the message, so one is as secret as the other.
      copy.stack = redactionOf(this.#policy, "message", this.#path) ? copy.message : part("stack");
      // HTTP clients hang whole sockets on their errors, and give them a `toJSON` that leaves those out.
      const { toJSON } = error as { toJSON?: () => unknown };
      const json = typeof toJSON === "function" ? attempt(() => toJSON.call(error)) : undefined;
      const own = typeof json === "object" && json ? json : error;
      this.#members(
        own,
        Object.keys(own).filter((key) => !/^(?:name|type|message|stack|cause)$/.test(key)),
        copy,
      );
      if (Object.hasOwn(error, "type")) copy._type = this.#member(error, "type");
    }
    if (aggregate) copy.aggregateErrors = this.#member(error, "errors");
    if ("cause" in error) copy.cause = this.#member(error, "cause");
    return copy;
  }
}

function primitive(value: unknown): Data {
  switch (typeof value) {
    // Past 2^53 a reader of JSON would round the digits, so they travel as text.
    case "bigint":
      return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
    case "symbol":
      return String(value);
    case "function":
      return undefined;
    default:
      return value as Data;
  }
}

/** Whether a value is its own copy. */
export function isSimple(value: unknown): value is string | number | boolean | null | undefined {
  return (
    typeof value === "number" ||
    typeof value === "string" ||
    typeof value === "boolean" ||
    value === undefined ||
    value === null
  );
}

/** A copy of any value as redacted, plain data. It never throws, and never changes the value. */
export function snapshot(policy: Policy, value: unknown, path: string[] = []): Data {
  if (typeof value !== "object" || value === null) return primitive(value);
  return attempt(() => new Copier(policy, path, false).copy(value) as Data);
}

/** The value of a field as an event holds it. */
export function fieldData(policy: Policy, key: string, value: unknown): Data {
  const redaction = redactionOf(policy, key, NO_PARENTS);
  if (redaction)
    return snapshot(
      PLAIN_POLICY,
      redaction.mask(() => value, [key]),
    );
  const serializer = serializerOf(policy, key);
  const given = serializer && value !== undefined ? attempt(() => serializer(value)) : value;
  return isSimple(given) ? given : snapshot(policy, given, [key]);
}

/** An object's own properties, with a placeholder for whatever cannot be read. */
export function ownValues(owner: object): Bag {
  const values: Bag = {};
  let keys: string[];
  try {
    keys = Object.keys(owner ?? {});
  } catch {
    return { value: "[Unreadable]" };
  }
  for (const key of keys) {
    try {
      setField(values, key, (owner as Bag)[key]);
    } catch {
      setField<unknown>(values, key, "[Unreadable]");
    }
  }
  return values;
}

export function fieldsData(policy: Policy, owner: object): Fields {
  const values = ownValues(owner);
  for (const key of Object.keys(values)) values[key] = fieldData(policy, key, values[key]);
  return values as Fields;
}

/** The text of an object in a message. */
export function objectText(policy: Policy, value: unknown): string {
  return render(
    policy.renderers || policy.redactions.length > 0
      ? new Copier(policy, [], true).copy(value)
      : value,
  );
}
