import type { Unit } from "./unit.js";

/** ASCII's record separator, with which every frame starts. Terminals show nothing for it. */
export const MARKER = "\x1e";

/**
 * The source of an expression that gives a frame, for the body of a `function` that is called with a statement's id and then
 * its values. Without a target, it suits every engine.
 */
export function frameSource(unit: Unit, target?: string): string {
  // Espruino's `arguments` is a real array. `[].join.call(arguments)` would be shorter elsewhere, but gives "" there.
  return `"\\x1e${unit.tag}" + ${target === "espruino" ? "arguments" : "[].slice.call(arguments)"}`;
}

/** The export of `tacet/internal` that turns text into a value of a frame. */
export function quoteName(target?: string): "quote" | "quoteOnEspruino" {
  return target === "espruino" ? "quoteOnEspruino" : "quote";
}
