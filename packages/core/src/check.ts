import { defaultOutput } from "./sink.js";
import { write } from "./write.js";

/** Makes the error for generated code in a file that has a variable of its own named `Error`. */
export function checkFailed(): Error {
  return Error("Check failed");
}

/**
 * If `condition` is falsy, writes a fatal line and throws. The compiler adds the expression and its
 * operands to the line; without it, the line says only that a check failed.
 * @tacet check
 */
export function check(condition: unknown): asserts condition {
  if (condition) return;
  write(defaultOutput(), "[ FATAL ] Check failed", 60);
  throw checkFailed();
}
