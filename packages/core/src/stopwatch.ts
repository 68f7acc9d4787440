/**
 * Logs the time so far under a label.
 * @tacet checkpoint
 */
export type Checkpoint = (label: string) => void;

/** Whole milliseconds, by a clock that cannot be set back where the engine has one. */
function now(): number {
  return Math.round(typeof performance === "object" ? performance.now() : Date.now());
}

/**
 * Runs `work`, and tells one of the callbacks how long it took. The lines themselves are the
 * caller's.
 */
export function stopwatch<T>(
  work: (checkpoint: Checkpoint) => T,
  done: (elapsed: number) => void,
  failed: (elapsed: number) => void,
  passed?: (label: string, elapsed: number, sinceLast: number) => void,
): T {
  const start = now();
  let last = start;
  const finish = <V>(value: V): V => {
    done(now() - start);
    return value;
  };
  const fail = (error: unknown): never => {
    failed(now() - start);
    throw error;
  };
  let result: T;
  try {
    result = work((label) => {
      const previous = last;
      last = now();
      if (passed) passed(label, last - start, last - previous);
    });
  } catch (error) {
    return fail(error);
  }
  // Only a real promise: calling `then` on a query builder or the like would run it.
  return typeof Promise === "function" && result instanceof Promise
    ? (result.then(finish, fail) as T)
    : finish(result);
}
