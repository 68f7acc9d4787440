import type { Severity } from "../levels.js";
import { isColor } from "../manipulators.js";
import type { Output } from "../output.js";

/**
 * A color. Putting one takes a stack with `Colorizer` or `WindowsColorizer`.
 * @tacet color
 */
export interface Color<Code extends number = number> {
  readonly needsMixin: "Colorizer";
  /** Its ANSI code. */
  readonly code: Code;
}

const color = <Code extends number>(code: Code): Color<Code> => ({
  needsMixin: "Colorizer",
  code: code,
});

export const Color: {
  readonly black: Color<30>;
  readonly red: Color<31>;
  readonly green: Color<32>;
  readonly yellow: Color<33>;
  readonly blue: Color<34>;
  readonly magenta: Color<35>;
  readonly cyan: Color<36>;
  readonly white: Color<37>;
  readonly reset: Color<0>;
} = {
  black: /*#__PURE__*/ color(30),
  red: /*#__PURE__*/ color(31),
  green: /*#__PURE__*/ color(32),
  yellow: /*#__PURE__*/ color(33),
  blue: /*#__PURE__*/ color(34),
  magenta: /*#__PURE__*/ color(35),
  cyan: /*#__PURE__*/ color(36),
  white: /*#__PURE__*/ color(37),
  reset: /*#__PURE__*/ color(0),
};

/** What `Colorizer` makes of a `format`, for a stack that was applied at build time. */
export function withColors(format: (value: never) => string): (value: unknown) => string {
  return (value) =>
    isColor(value) ? "\x1b[" + (value as Color).code + "m" : format(value as never);
}

/**
 * Renders `Color` values as ANSI escape sequences.
 * @tacet layer Colorizer
 */
export function Colorizer<V = never>(base: Output<V>): Output<V | Color> {
  return {
    ...base,
    format: (value) =>
      isColor(value) ? "\x1b[" + (value as Color).code + "m" : base.format(value as V),
  };
}

const usualCode = (severity: Severity): number =>
  severity >= 50 ? 31 : severity >= 40 ? 33 : severity >= 30 ? 0 : 36;

/**
 * Colors whole lines: errors and worse red, warnings yellow, and what is below info cyan, unless
 * `choose` says otherwise. It writes ANSI sequences, which a `WindowsColorizer` under it turns into
 * attributes.
 * @tacet layer ColorByLevel
 */
export function ColorByLevel<V = never>(
  base: Output<V>,
  choose?: (severity: Severity) => Color | undefined,
): Output<V> {
  return {
    ...base,
    write: (line, severity) => {
      const chosen = choose && choose(severity);
      const code = choose ? chosen && chosen.code : usualCode(severity);
      base.write(code ? "\x1b[" + code + "m" + line + "\x1b[0m" : line, severity);
    },
  };
}
