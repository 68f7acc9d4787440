/** How often one statement has been reached. */
export interface Counter {
  hits?: number;
}

/** Counts a hit if the line is still `on`, and tells whether it stays so. */
export type Count = (on: unknown, counter: Counter, n: number) => boolean;

function hit(on: unknown, counter: Counter, n: number): number {
  if (!(n >= 1 && n % 1 === 0)) throw new Error("tacet: a count is a positive integer, not " + n);
  return on ? (counter.hits = (counter.hits || 0) + 1) : NaN;
}

export const every: Count = (on, counter, n) => hit(on, counter, n) % n === 0;
export const after: Count = (on, counter, n) => hit(on, counter, n) > n;
export const times: Count = (on, counter, n) => hit(on, counter, n) <= n;

const counters: Record<string, Counter> = {};

/**
 * The counter of the statement that called our caller. The compiler gives each statement one;
 * without it, a statement can only be told from the others by its place in the stack trace.
 */
export function callerCounter(): Counter {
  const limited = Error as { stackTraceLimit?: number };
  const limit = limited.stackTraceLimit;
  if (limit !== undefined) limited.stackTraceLimit = 3;
  const frames = ("" + new Error().stack)
    .split("\n")
    .filter((frame) => frame.indexOf(" at ") >= 0 || frame.indexOf("@") >= 0);
  if (limit !== undefined) limited.stackTraceLimit = limit;
  // A frame is "at name (file:1:2)" or "at file:1:2". The name depends on how the function was
  // called, so it is left out.
  const frame = "" + frames[2];
  const bracket = frame.indexOf(" (");
  const start = bracket >= 0 ? bracket + 2 : frame.indexOf("at ") + 3;
  const place = "@" + frame.substring(start).replace(")", "");
  return counters[place] || (counters[place] = {});
}
