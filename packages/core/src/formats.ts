import type { Base } from "./manipulators.js";

/** Widths past this are cut to it, so that a wrong variable cannot use up a board's memory. */
const MAX_WIDTH = 1000;

function padding(text: string, width: number, fill: string): string {
  let pad = "";
  for (let n = Math.min(width, MAX_WIDTH) - text.length; n > 0; n--) pad += fill;
  return pad;
}

/**
 * A number with a fixed count of decimals, 0 to 20: printf's `%.2f`.
 * @tacet pure
 */
export function fixed(value: number, decimals: number): string {
  return value.toFixed(Math.max(0, Math.min(20, decimals)));
}

/**
 * A value at the right of a column: printf's `%8s`. `fill` is one character. A longer value is not
 * cut.
 * @tacet pure
 */
export function padLeft(value: string | number | boolean, width: number, fill?: string): string {
  return padding("" + value, width, fill || " ") + value;
}

/**
 * A value at the left of a column: printf's `%-8s`.
 * @tacet pure
 */
export function padRight(value: string | number | boolean, width: number, fill?: string): string {
  return value + padding("" + value, width, fill || " ");
}

/**
 * An integer with at least `digits` digits, after its sign and the prefix of its base:
 * `zeroPad(255, 4, hex)` is `0x00ff`.
 * @tacet pure
 */
export function zeroPad(value: number, digits: number, base?: Base): string {
  if (value % 1 !== 0) return "" + value;
  const radix = base ? base.radix : 10;
  const prefix = radix === 10 ? "" : radix > 8 ? "0x" : radix > 2 ? "0o" : "0b";
  const text = Math.abs(value).toString(radix);
  return (value < 0 ? "-" : "") + prefix + padding(text, digits, "0") + text;
}
