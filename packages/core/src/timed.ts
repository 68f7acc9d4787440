import { emit, erasedLevel } from "./emit.js";
import type { LevelValue } from "./levels.js";
import { type Checkpoint, stopwatch } from "./stopwatch.js";

type Work<Result> = (checkpoint: Checkpoint) => Result;

/** Any value. Unlike `unknown`, it leaves work that gives `any` to the signature for that. */
type Typed = NonNullable<unknown> | null | undefined;

/** No value has this type, so only work that gives `any` fits it. */
interface Untyped {
  readonly "tacet: untyped": never;
}

/**
 * Runs `work`, sync or async, returns its result and logs how long it took, also when it throws.
 * Off, it is `work()`.
 * @tacet timed
 */
export function timed<_Level extends object, Result>(name: string, work: Work<Result>): Result;

// TypeScript infers either all type arguments or none, so `timed<Debug>(...)` cannot infer its result.
// These give the common results their types. Any other is `unknown`.
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- an untyped result stays untyped
export function timed<_Level extends object>(name: string, work: Work<Untyped>): any;
export function timed<_Level extends object>(name: string, work: Work<number>): number;
export function timed<_Level extends object>(name: string, work: Work<string>): string;
export function timed<_Level extends object>(name: string, work: Work<boolean>): boolean;
export function timed<_Level extends object, Result extends void = void>(
  name: string,
  work: Work<Result | undefined>,
): Result;
export function timed<_Level extends object>(
  name: string,
  work: Work<Promise<number>>,
): Promise<number>;
export function timed<_Level extends object>(
  name: string,
  work: Work<Promise<string>>,
): Promise<string>;
export function timed<_Level extends object>(
  name: string,
  work: Work<Promise<boolean>>,
): Promise<boolean>;
export function timed<_Level extends object>(
  name: string,
  work: Work<Promise<void>>,
): Promise<void>;
export function timed<_Level extends object>(
  name: string,
  work: Work<Promise<unknown>>,
): Promise<unknown>;
export function timed<_Level extends object>(name: string, work: Work<Typed>): unknown;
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
