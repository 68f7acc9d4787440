import type { Severity } from "../levels.js";
import type { Output } from "../output.js";
import type { Holding } from "../seal.js";

export interface FlightRecorderOptions {
  /**
   * Lines below this severity are quiet. The default is `Severity.info`, which leaves debug and
   * trace.
   */
  readonly below?: Severity;
  /**
   * A line of this severity or above brings out the quiet ones. The default is `Severity.error`.
   */
  readonly trigger?: Severity;
}

/**
 * The control that `FlightRecorder` adds. With every level off in the build, calls to it go too.
 */
export interface Recorder {
  /**
   * Writes the lines that are kept, oldest first, and forgets them.
   * @tacet switch
   */
  dump(): void;
}

/**
 * Keeps the last `lines` quiet lines in RAM, and writes them just before the next error. Other
 * lines are written at once.
 * @tacet layer FlightRecorder
 */
export function FlightRecorder<V = never>(
  base: Output<V>,
  lines: number,
  options?: FlightRecorderOptions,
): Output<V> & Recorder {
  const below = options && options.below !== undefined ? options.below : 30;
  const trigger = options && options.trigger !== undefined ? options.trigger : 50;
  const isQuiet = (severity: Severity): boolean => severity < below && severity < trigger;
  const baseHolds = (base as Holding).holds;
  // A flat list of line, severity, line, severity. An array for each pair would cost a board three
  // more blocks of RAM.
  let kept: (string | Severity)[] = [];

  const dump = (): void => {
    const taken = kept;
    kept = [];
    while (taken.length) base.write(taken.shift() as string, taken.shift() as Severity);
  };

  const recorder: Output<V> & Recorder & Holding = {
    ...base,
    dump: dump,
    holds: (severity) => isQuiet(severity) || (!!baseHolds && baseHolds(severity)),
    write: (line, severity) => {
      if (isQuiet(severity)) {
        kept.push(line, severity);
        if (!(kept.length <= 2 * lines)) kept.splice(0, 2);
      } else {
        if (severity >= trigger) dump();
        base.write(line, severity);
      }
    },
  };
  return recorder;
}
