import { escapeText } from "./escape.js";
import { fs } from "./system.js";

/** Tells of a fault in logging itself, on standard error. It never throws. */
export function report(text: string): void {
  try {
    fs().writeSync(2, `tacet: ${escapeText(text.replace(/^tacet: /, ""))}\n`);
  } catch {
    // Standard error is the last resort.
  }
}

/** Whatever was thrown, as an error. */
export function toError(thrown: unknown): Error {
  if (thrown instanceof Error) return thrown;
  return new Error(
    typeof thrown === "object" && thrown ? "an object that is no Error was thrown" : String(thrown),
    { cause: thrown },
  );
}

/** A thrown message as part of a sentence. */
export function reasonOf(thrown: unknown): string {
  return toError(thrown)
    .message.replace(/^tacet: /, "")
    .replace(/\.$/, "");
}
