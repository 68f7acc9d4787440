// An object may describe itself by text, as a connection's `toString()` gives its URL. No key leads
// to a secret inside that text. So the method is called again, on a copy whose secrets are masked:
// "postgres://app:hunter2@db" becomes "postgres://app:[Redacted]@db".
import { type Bag, read } from "./kinds.js";
import type { Policy } from "./policy.js";

/** How much of an object is searched for secrets. */
const MAX_DEPTH = 32;
const MAX_OBJECTS = 10_000;
/** A shorter secret may be in a text by chance. */
const SHORTEST_SOUGHT = 4;

/**
 * A text that is just a date has no secret. Its object may hold whole locales, which are slow to
 * search.
 */
const INSTANT = /^\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d)$/;

export type TextMethod = "toLog" | "toJSON" | "toString";

interface Secret {
  readonly value: unknown;
  readonly mask: string;
}

const gettersOfClasses = /*#__PURE__*/ new WeakMap<object, readonly string[]>();

/** The getters of a class and of its ancestors, through which private fields are read. */
function getterNames(prototype: object | null): readonly string[] {
  if (prototype === null || prototype === Object.prototype) return [];
  let names = gettersOfClasses.get(prototype);
  if (names === undefined) {
    const members = Object.entries(Object.getOwnPropertyDescriptors(prototype));
    const own = members.filter(([, member]) => member.get).map(([name]) => name);
    names = [...new Set([...own, ...getterNames(Object.getPrototypeOf(prototype))])];
    gettersOfClasses.set(prototype, names);
  }
  return names;
}

function define(owner: object, key: string, value: unknown): void {
  const enumerable = Object.getOwnPropertyDescriptor(owner, key)?.enumerable;
  Object.defineProperty(owner, key, { value, enumerable, writable: true, configurable: true });
}

/** A copy whose members can all be replaced. */
function shallowCopy(value: object): object {
  if (Array.isArray(value)) return [...value];
  const copy: object = Object.create(Object.getPrototypeOf(value));
  for (const key of Reflect.ownKeys(value)) {
    const member = Object.getOwnPropertyDescriptor(value, key);
    Object.defineProperty(copy, key, { ...member, configurable: true });
  }
  return copy;
}

/** Copies just those parts of an object that lead to a secret. */
class Masker {
  readonly secrets: Secret[] = [];
  readonly #policy: Policy;
  readonly #path: string[];
  readonly #parents = new Set<object>();
  #budget = MAX_OBJECTS;

  constructor(policy: Policy, path: readonly string[]) {
    this.#policy = policy;
    this.#path = [...path];
  }

  masked(value: unknown): unknown {
    if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return value;
    const parents = this.#parents;
    if (parents.has(value) || parents.size >= MAX_DEPTH || this.#budget-- <= 0) return value;
    parents.add(value);
    try {
      const isCollection = value instanceof Map || value instanceof Set;
      return isCollection ? this.#collection(value) : this.#object(value);
    } catch {
      return value;
    } finally {
      parents.delete(value);
    }
  }

  #collection(value: Map<unknown, unknown> | Set<unknown>): object {
    const before = this.secrets.length;
    const copy =
      value instanceof Set
        ? new Set([...value].map((item, index) => this.#member(String(index), item)))
        : new Map(
            [...value].map(([key, item]) => [this.masked(key), this.#member(String(key), item)]),
          );
    return this.secrets.length > before ? copy : value;
  }

  #object(value: object): object {
    let copy: object | undefined;
    const visit = (key: string): void => {
      const member = read(value, key);
      const masked = this.#member(key, member);
      if (!Object.is(masked, member)) define((copy ??= shallowCopy(value)), key, masked);
    };
    const keys = Object.keys(value);
    keys.forEach(visit);
    if (Array.isArray(value)) return copy ?? value;
    // Of the members that are hidden or are a class's getters, only those that name a secret are
    // read.
    const others = [Object.getOwnPropertyNames(value), getterNames(Object.getPrototypeOf(value))];
    for (const names of others) {
      for (const key of names) {
        if (this.#policy.redactionOf(key, this.#path) && !keys.includes(key)) visit(key);
      }
    }
    return copy ?? value;
  }

  #member(key: string, value: unknown): unknown {
    if (value === undefined || value === null || value === "" || typeof value === "function") {
      return value;
    }
    const redaction = this.#policy.redactionOf(key, this.#path);
    if (redaction === undefined && typeof value !== "object") return value;
    this.#path.push(key);
    let masked: unknown;
    if (redaction) {
      masked = redaction.mask(() => value, this.#path) ?? "";
      this.secrets.push({ value, mask: String(masked) });
    } else {
      masked = this.masked(value);
    }
    this.#path.pop();
    return masked;
  }
}

/** The text of the masked copy, unless the method needs the real object, as for a private field. */
function textOfCopy(copy: Bag, method: TextMethod): string | undefined {
  // A function that the object itself holds may be bound to the real one.
  const isBound = Object.hasOwn(copy, method) && Object.getPrototypeOf(copy) !== Object.prototype;
  try {
    const text = isBound ? undefined : (copy[method] as () => unknown)();
    return typeof text === "string" ? text : undefined;
  } catch {
    return undefined;
  }
}

/** `text`, which `method` of `value` gave, less the secrets that the value holds. */
export function withoutSecrets(
  policy: Policy,
  path: readonly string[],
  value: Bag,
  method: TextMethod,
  text: string,
): string {
  if (policy.redactions.length === 0 || INSTANT.test(text)) return text;
  const masker = new Masker(policy, path);
  const copy = masker.masked(value) as Bag;
  if (masker.secrets.length === 0) return text;

  const ofCopy = textOfCopy(copy, method);
  let result = ofCopy ?? text;
  // The object may also have built its text earlier, while it had the secret.
  for (const { value: secret, mask } of masker.secrets) {
    const sought = typeof secret === "object" ? "" : String(secret);
    const canBeFound = sought.length >= SHORTEST_SOUGHT;
    // The real object's text may have the secret in another spelling, so all of it is masked.
    if (ofCopy === undefined && !(canBeFound && text.includes(sought))) return mask;
    if (canBeFound) result = result.split(sought).join(mask);
  }
  return result;
}
