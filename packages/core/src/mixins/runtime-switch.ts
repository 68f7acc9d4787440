import type { Severity } from "../levels.js";
import type { Output } from "../output.js";

/**
 * The controls that `RuntimeSwitch` adds. With every level off in the build, calls to them go too.
 */
export interface Switch {
  /**
   * Writes lines of this severity and above. `Severity.off` silences all, and forgets what
   * `setEnabled` was told.
   * @tacet switch
   */
  setLevel(severity: Severity): void;
  /**
   * Turns one severity on or off, whatever the level is.
   * @tacet switch
   */
  setEnabled(severity: Severity, on: boolean): void;
}

/**
 * Switches levels that were compiled in while the program runs. All start on.
 * @tacet layer RuntimeSwitch
 */
export function RuntimeSwitch<V = never>(base: Output<V>): Output<V> & Switch {
  let lowest = -Infinity;
  let own: Record<Severity, boolean> = {};
  return {
    ...base,
    enabled: (severity) =>
      (severity in own ? !!own[severity] : severity >= lowest) &&
      (!base.enabled || base.enabled(severity)),
    setLevel: (severity) => {
      lowest = severity;
      if (severity === Infinity) own = {};
    },
    setEnabled: (severity, on) => {
      own[severity] = on;
    },
  };
}

/**
 * A `RuntimeSwitch` whose state the compiler has moved into variables, for the code that still
 * needs it as an object.
 */
export function switchedBy(
  base: Output,
  passes: (severity: Severity) => boolean,
  controls: Partial<Switch>,
): Output {
  return {
    ...base,
    ...controls,
    enabled: (severity) => passes(severity) && (!base.enabled || base.enabled(severity)),
  };
}
