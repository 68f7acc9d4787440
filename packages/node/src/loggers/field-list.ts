import { setField } from "../event.js";
import {
  asFields,
  isRequest,
  isResponse,
  requestSummary,
  responseSummary,
} from "../values/http.js";
import {
  type Bag,
  isCollection,
  isError,
  isInstance,
  isList,
  isLiteral,
  read,
} from "../values/kinds.js";
import type { Policy } from "../values/policy.js";
import { objectText } from "../values/snapshot.js";
import { ownText, substitute } from "../values/substitute.js";

/** How often an object may be replaced by what its renderer, `toLog` or `toJSON` gives. */
const MAX_SUBSTITUTES = 32;
/** A Map with more entries than this is logged as one value. */
const MAX_FIELDS = 100_000;

/** The fields of a line as they are gathered. Each key is there once, with its last value. */
export class FieldList {
  readonly keys: string[];
  readonly values: unknown[];

  constructor(keys: string[] = [], values: unknown[] = []) {
    this.keys = keys;
    this.values = values;
  }

  set(key: string, value: unknown): void {
    const index = this.keys.indexOf(key);
    if (index >= 0) this.values[index] = value;
    else this.#add(key, value);
  }

  /** Gives the line an error as its `err`, unless it has one. */
  offerError(error: unknown): void {
    if (!this.keys.includes("err")) this.#add("err", error);
  }

  toObject(): Bag {
    const object: Bag = {};
    this.keys.forEach((key, index) => setField(object, key, this.values[index]));
    return object;
  }

  #add(key: string, value: unknown): void {
    this.keys.push(key);
    this.values.push(value);
  }
}

/** Fields from an object's own members, but for its methods. It throws if they cannot be listed. */
function ownMembers(owner: object): FieldList {
  const keys = Object.keys(owner);
  let values: unknown[] | undefined;
  try {
    values = Object.values(owner);
  } catch {
    // One getter that throws must not take the other members with it.
  }
  if (values?.length !== keys.length) values = keys.map((key) => read(owner, key));
  for (let i = values.length - 1; i >= 0; i--) {
    if (typeof values[i] !== "function") continue;
    keys.splice(i, 1);
    values.splice(i, 1);
  }
  return new FieldList(keys, values);
}

const unreadable = (): FieldList => new FieldList(["value"], ["[Unreadable]"]);

/** The fields of a child's bindings, or of what a formatter returns. It never throws. */
export function fieldsOf(object: object): FieldList {
  try {
    return ownMembers(asFields(object ?? {}));
  } catch {
    return unreadable();
  }
}

/** The fields that the first argument of a method stands for. It never throws. */
export function argumentFields(policy: Policy, first: Bag): FieldList {
  try {
    const isPlain =
      policy.renderers === undefined && isLiteral(first) && !Object.hasOwn(first, "socket");
    return ownMembers(isPlain ? first : membersFor(policy, first));
  } catch {
    return unreadable();
  }
}

/** An object with the fields that a first argument stands for. */
function membersFor(policy: Policy, first: Bag): object {
  if (isError(first)) return { err: first };
  // A serializer expects the request or the response itself, not a summary of it.
  const { serializers } = policy;
  if (isRequest(first)) return { req: serializers?.has("req") ? first : requestSummary(first) };
  if (isResponse(first)) return { res: serializers?.has("res") ? first : responseSummary(first) };

  let value = first;
  for (let i = 0; i < MAX_SUBSTITUTES; i++) {
    const other = substitute(policy, [], value);
    if (other === value) return membersOfOwn(policy, value, value !== first);
    if (typeof other !== "object" || other === null) return { value: other };
    value = other as Bag;
  }
  return { value: "[Too deep]" };
}

function membersOfOwn(policy: Policy, value: Bag, isSubstitute: boolean): object {
  if (isError(value)) return { err: value };
  if (isList(value) || value instanceof RegExp) return { value };
  if (!isInstance(value)) return value;
  if (!isCollection(value)) {
    // What a `toLog` or the like has chosen is shown as it would be in a field.
    const text = isSubstitute ? ownText(policy, [], value) : undefined;
    return text === undefined ? value : { value: text };
  }
  if (!("get" in value)) return { value };
  const members: Bag = {};
  let count = 0;
  for (const [key, member] of (value as unknown as Map<unknown, unknown>).entries()) {
    // The walker cuts a single value short, which it would not do to so many fields.
    if (++count > MAX_FIELDS) return { value };
    setField(members, typeof key === "object" ? objectText(policy, key) : String(key), member);
  }
  return members;
}
