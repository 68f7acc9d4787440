import type { Level, LevelValue, Line, Normal } from "@tacet/core";
import { admitLevel, erasedLevel, levelOf } from "@tacet/core/shared";
import { ERASED_SEVERITY } from "../event.js";
import { type EntryPoints, STATE } from "./entry-points.js";
import { LoggerLine, SILENT_LINE } from "./logger-line.js";
import { erasedStatement } from "./statement.js";

/**
 * Starts a line on a logger.
 * @tacet loggerEmit
 */
export interface LoggerEmit {
  /**
   * The type form, `log.emit<Warning>()`, which needs the compiler. With no level, it is `Normal`.
   */
  <_Level extends object = Normal>(): Line;
  /** The value form, `log.emit(Warning)`, which works with the compiler and without. */
  (level: LevelValue): Line;
  /**
   * Whether a line of this level would be written. Where the level is off in the build, it is the
   * constant `false`.
   * @tacet enabled
   */
  enabled<_Level extends object = Normal>(level?: LevelValue): boolean;
  /** @internal */
  logger: EntryPoints;
}

export function emitOn(logger: EntryPoints): LoggerEmit {
  const state = logger[STATE];
  // The logger is asked first, since that is the cheaper question and most often answered no.
  const judge = (value: LevelValue): Level | undefined => {
    const level = levelOf(value);
    if (!state.admits(level.level())) return undefined;
    return admitLevel(level, state.buildLevels?.lowest, state.buildLevels?.named);
  };
  const admitsErased = (): boolean => {
    // This warns that the code was not compiled.
    erasedLevel();
    return state.admits(ERASED_SEVERITY) && ERASED_SEVERITY >= (state.buildLevels?.lowest ?? 0);
  };
  const emit = (level?: LevelValue): Line => {
    if (level !== undefined) return logger.open(judge(level));
    return admitsErased() ? new LoggerLine(state, logger.output, erasedStatement()) : SILENT_LINE;
  };
  emit.enabled = (level?: LevelValue): boolean =>
    level === undefined ? admitsErased() : judge(level) !== undefined;
  emit.logger = logger;
  return emit;
}
