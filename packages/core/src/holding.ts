// Applies the build's levels at run time, to a logger or an `emit` that is passed to code which the
// compiler cannot follow, such as a library. `lowest` and `named` are as for `admitLevel`.
import { admitLevel } from "./admission.js";
import type { Emit } from "./emit.js";
import type { LevelValue } from "./levels.js";

type Named = Record<string, boolean>;

interface Holdable {
  holdTo?(lowest: number, named?: Named): void;
}

/** Gives the same logger back. It may be missing, or a test's stand-in. */
export function holdLogger<T>(logger: T, lowest?: number, named?: Named): T {
  (logger as Holdable | undefined)?.holdTo?.(lowest ?? -Infinity, named);
  return logger;
}

/** Gives an emit that writes what `emit` does, less the levels that are off. */
export function holdEmit(emit: Emit | undefined, lowest?: number, named?: Named): Emit | undefined {
  if (!emit) return emit;
  // A line whose level was erased may be of any, so it is held back only if all are off.
  const passes = (level?: LevelValue): boolean =>
    level === undefined ? lowest !== Infinity : !!admitLevel(level, lowest, named);
  const held = (level?: LevelValue): unknown => emit(level as LevelValue).when(passes(level));
  const members = held as unknown as Record<string, unknown>;
  for (const key in emit) members[key] = emit[key as keyof Emit];
  members.enabled = (level?: LevelValue): boolean => passes(level) && emit.enabled(level);
  return held as Emit;
}
