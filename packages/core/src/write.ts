import type { Severity } from "./levels.js";
import type { Output } from "./output.js";

/** The output of a line that is being written, or something falsy for one that is not. */
export type Admitted = Output<never> | false | undefined | null | 0 | "";

/**
 * An output may log while it writes. This many writes may be under way at once, so that it cannot
 * do so forever.
 */
const MAX_NESTED_WRITES = 3;

let writing = 0;

/** The output, if it takes lines of this severity now. */
export function admit(output: Output, severity: Severity): Output | false {
  return (!output.enabled || output.enabled(severity)) && output;
}

/** Hands over a line that was admitted. */
export function send(output: Admitted, line: string, severity: Severity): void {
  if (output && writing < MAX_NESTED_WRITES) {
    writing++;
    try {
      output.write(line, severity);
    } finally {
      writing--;
    }
  }
}

/** For a stack that was applied at build time, and whose device may log in turn. */
export function guarded(write: Output["write"]): Output["write"] {
  return (line, severity) => {
    if (writing >= MAX_NESTED_WRITES) return;
    writing++;
    try {
      write(line, severity);
    } finally {
      writing--;
    }
  };
}

export function write(output: Output, line: string, severity: Severity): void {
  send(admit(output, severity), line, severity);
}

/**
 * Calls `console.log` for generated code in a file that has a variable of its own named `console`.
 */
export function print(line: string): void {
  console.log(line);
}
