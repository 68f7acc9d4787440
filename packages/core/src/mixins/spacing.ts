import type { Output } from "../output.js";

/**
 * Puts a space between the values of a line. Colors and bases take none, and a `tab` stands in for
 * one.
 * @tacet layer AutoSpacing
 */
export function AutoSpacing<V = never>(base: Output<V>): Output<V> {
  return { ...base, spaced: true };
}
