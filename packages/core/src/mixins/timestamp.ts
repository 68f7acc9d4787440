import type { Output } from "../output.js";

/**
 * Starts each line with the time, in ISO 8601 and UTC, or as `clock` spells it.
 * @tacet layer Timestamp
 */
export function Timestamp<V = never>(base: Output<V>, clock?: () => string | number): Output<V> {
  return {
    ...base,
    write: (line, severity) =>
      base.write((clock ? clock() : new Date().toISOString()) + " " + line, severity),
  };
}

/** Gives the time for generated code in a file that has a variable of its own named `Date`. */
export function isoTime(): string {
  return new Date().toISOString();
}
