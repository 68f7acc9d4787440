// The walker's results as data and as text. None of these throws.
import { attempt } from "@tacet/core/shared";
import { type Data, type Fields, setField } from "../event.js";
import { DataWriter } from "./data-writer.js";
import { asFields, httpKey } from "./http.js";
import { type Bag, isError, isSimple, read } from "./kinds.js";
import { Policy } from "./policy.js";
import { TextWriter } from "./text-writer.js";
import { Walker } from "./walker.js";

/** A copy of any value as redacted, plain data. */
export function snapshot(policy: Policy, value: unknown): Data {
  return attempt(() => {
    const writer = new DataWriter();
    new Walker(policy, writer).root(value);
    return writer.result;
  });
}

function copyField(policy: Policy, key: string, value: unknown): Data {
  return attempt(() => {
    const writer = new DataWriter();
    new Walker(policy, writer).field(key, value);
    return writer.result;
  });
}

/** The value of a field as an event holds it. */
export function fieldData(policy: Policy, key: string, value: unknown): Data {
  return isSimple(value) && !policy.changes(key) ? value : copyField(policy, key, value);
}

/** An object's own properties, with a placeholder for whatever cannot be read. */
export function ownValues(given: object): Bag {
  const values: Bag = {};
  try {
    const owner = asFields(given ?? {});
    for (const key of Object.keys(owner)) setField(values, key, read(owner, key));
  } catch {
    return { value: "[Unreadable]" };
  }
  return values;
}

/** An object's own properties as the fields of an event. */
export function fieldsData(policy: Policy, owner: object): Fields {
  const fields: Record<string, Data> = {};
  for (const [key, value] of Object.entries(ownValues(owner))) {
    const data = fieldData(policy, key, value);
    if (data !== undefined || value === undefined) setField(fields, key, data);
  }
  return fields;
}

/** The key that a value would have as a first argument, so that the same redact paths find it. */
function usualKey(value: unknown): string | undefined {
  if (isError(value)) return "err";
  return typeof value === "object" && value !== null ? httpKey(value as Bag) : undefined;
}

/** The text of an object in a message. */
export function objectText(policy: Policy, value: unknown): string {
  return attempt(() => {
    const key = policy.redactions.length > 0 ? usualKey(value) : undefined;
    return new Walker(policy, new TextWriter(true)).rootText(value, key);
  });
}

/** The same as data, for a placeholder that wants JSON. */
export function objectData(policy: Policy, value: unknown): Data {
  const key = attempt(() => usualKey(value));
  if (key !== "req" && key !== "res") return snapshot(policy, value);
  return copyField(new Policy(policy.redactions, policy.renderers), key, value);
}

/** A message after the serializer and the redact path of the key `msg`. */
export function messageUnder(policy: Policy, message: string): string {
  if (!policy.changesMessage || message === "") return message;
  const data = fieldData(policy, "msg", message) ?? "";
  return typeof data === "object" ? JSON.stringify(data) : String(data);
}
