import { emit, erasedLevel } from "./emit.js";
import type { LevelValue, Normal } from "./levels.js";
import { type Checkpoint, stopwatch } from "./stopwatch.js";

// TypeScript infers either all type arguments or none, so naming the level costs the type of the result. The compiler
// needs the level; callers who want the result typed name it too, or use the value form.

/**
 * Runs `work`, sync or async, returns its result and logs how long it took, also when it throws. Off, it is `work()`.
 * @tacet timed
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export function timed<_Level extends object = Normal, Result = any>(
  name: string,
  work: (checkpoint: Checkpoint) => Result,
): Result;
/** The value form, which works without the compiler and infers the type of the result. */
export function timed<Result>(
  level: LevelValue,
  name: string,
  work: (checkpoint: Checkpoint) => Result,
): Result;
export function timed(first: string | LevelValue, second: unknown, third?: unknown): unknown {
  const level = third ? (first as LevelValue) : erasedLevel();
  const name = (third ? second : first) as string;
  const say = (text: string): void =>
    emit(level)
      .put(name + text)
      .endl();
  return stopwatch(
    (third || second) as (checkpoint: Checkpoint) => unknown,
    (elapsed) => say(" took " + elapsed + " ms"),
    (elapsed) => say(" failed after " + elapsed + " ms"),
    (label, elapsed, sinceLast) =>
      say(": " + label + " at " + elapsed + " ms (+" + sinceLast + " ms)"),
  );
}
