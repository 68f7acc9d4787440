import { ts } from "../typescript.js";
import { js } from "./code.js";
import type { Replacement } from "./placement.js";
import { PREFIX } from "./scope.js";

/** A function that does not exist. Rollup must assume that it has an effect, and the minifier is told to drop it. */
export const KEEP = `${PREFIX}keep`;

/** Rollup drops a loop that only watches the clock, which firmware writes to pass time. */
export function keptWaiting(loop: ts.IterationStatement): Replacement | undefined {
  const test = ts.isForStatement(loop)
    ? loop.condition
    : ts.isWhileStatement(loop) || ts.isDoStatement(loop)
      ? loop.expression
      : undefined;
  return test && /\b(Date|performance)\b/.test(test.getText())
    ? { node: test, code: js`(${KEEP}(), ${test})` }
    : undefined;
}
