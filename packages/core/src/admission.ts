import { type Level, levelOf, type LevelValue, type QA } from "./levels.js";
import { type Verbose, verbose, verboseIn } from "./verbosity.js";

/**
 * Holds a level that is only known at run time against the build and the verbosity, and gives it back if it passes.
 * `named` has the verdicts of `--enable` and `--disable` by `desc()`, since class names do not survive a minifier.
 */
export function admitLevel(
  value: LevelValue,
  lowest?: number,
  named?: Record<string, boolean>,
  file?: string,
): Level | undefined {
  const level = levelOf(value);
  const verdict = named && named[level.desc()];
  const kept =
    typeof verdict === "boolean"
      ? verdict
      : !(level as typeof QA).optIn && !(level.level() < (lowest as number));
  const n = (level as Verbose).verbosity;
  return kept && (!n || (file ? verboseIn(n, file) : verbose(n))) ? level : undefined;
}
