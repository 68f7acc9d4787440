import { type Level, levelOf, type LevelValue, type QA } from "./levels.js";
import { type Verbose, verbose, verboseIn } from "./verbosity.js";

/**
 * Gives back a level that is known only at run time, if the build and the verbosity let it through.
 * @param lowest The build's `--level`.
 * @param named What `--enable` and `--disable` say. Its keys are each level's `desc()`, since class
 * names do not survive a minifier.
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
