import type { Unit } from "./unit.js";

/** ASCII's record separator, with which every frame starts. Terminals show nothing for it. */
export const MARKER = "\x1e";

/**
 * The source of an expression that gives a frame. It is for the body of a `function` that is called
 * with a statement's id and then its values.
 * @param values An expression that turns into that function's arguments, with commas between them.
 */
export function frameSource(unit: Unit, values = "[].slice.call(arguments)"): string {
  return `"\\x1e${unit.tag}" + ${values}`;
}
