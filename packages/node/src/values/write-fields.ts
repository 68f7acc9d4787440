import type { Fields } from "../event.js";
import { COPIED, type Policy } from "./policy.js";
import type { ValueWriter } from "./value-writer.js";
import { Walker } from "./walker.js";

/**
 * Writes fields with their keys. No walker is made for text and numbers that the policy leaves be.
 */
export function writeFields(
  writer: ValueWriter,
  policy: Policy,
  keys: readonly string[],
  values: readonly unknown[],
): void {
  let walker: Walker | undefined;
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i] as string;
    const value = values[i];
    if (typeof value === "string" && !policy.changes(key)) {
      writer.string(key, value);
    } else if (typeof value === "number" && !policy.changes(key)) {
      writer.number(key, value);
    } else {
      (walker ??= new Walker(policy, writer)).field(key, value);
    }
  }
}

/** The same for fields that are already an event's data. */
export function writeData(writer: ValueWriter, fields: Fields): void {
  writeFields(writer, COPIED, Object.keys(fields), Object.values(fields));
}
