import { printProblem } from "./terminal.js";

/** Faults of the engine's own kinds are ours, and a report needs their stack. Any other error speaks to the user. */
const isBug = (error: Error): boolean =>
  (error instanceof TypeError || error instanceof ReferenceError) && !("code" in error);

function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  return isBug(error) ? `tacet has a bug; please report it.\n${error.stack}` : error.message;
}

export function printFailure(error: unknown): void {
  printProblem(messageOf(error), "red");
}

/** Ends a command that threw: the message on standard error, and exit code 1. */
export function reportFailure(error: unknown): void {
  printFailure(error);
  process.exitCode = 1;
}
