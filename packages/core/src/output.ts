import type { Severity } from "./levels.js";
import type { Printable } from "./values.js";

/**
 * Where lines go. A mixin is a function from one of these to another. No member uses `this`, so
 * `...base` forwards them. `Extra` is the value types that the stack has learned to render.
 * @tacet output
 */
export interface Output<Extra = never> {
  /**
   * The text of an object. Primitives never reach it.
   * @tacet format
   */
  format(value: Printable | Extra): string;
  /** Takes a whole line, without its line end. */
  write(line: string, severity: Severity): void;
  /** Asked once for each line. False skips the line, and its lazy values. */
  enabled?(severity: Severity): boolean;
  /** @internal Set by AutoSpacing. */
  spaced?: boolean;
}

// The renderer takes about 2 kB, and most firmware logs only numbers and text. So the outputs do
// not import it. Code that may call `format` installs it with `setRenderer`, and a bundler drops it
// from a program that has no such code.
let renderer: (value: unknown) => string = JSON.stringify;

export function setRenderer(render: (value: unknown) => string): void {
  renderer = render;
}

/**
 * An output over a device of your own.
 * @tacet layer OutputStream
 */
export function OutputStream(write: (line: string, severity: Severity) => void): Output {
  return { format: (value) => renderer(value), write: write };
}

/**
 * Writes with `console.log`. The default `emit` uses it.
 * @tacet layer ConsoleOutput
 */
export const ConsoleOutput: Output = /*#__PURE__*/ OutputStream((line) => console.log(line));

/**
 * Writes nothing, and calls no lazy value.
 * @tacet layer NullOutput
 */
export const NullOutput: Output = { format: () => "", write: () => {}, enabled: () => false };
