import { printProblem } from "./terminal.js";

/**
 * A TypeError or a ReferenceError with no `code` is a bug in tacet, and is shown with its stack.
 * Any other error has a message that was written for the user.
 */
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
