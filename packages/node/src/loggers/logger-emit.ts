import { admitLevel } from "@tacet/core/admission";
import { erasedLevel } from "@tacet/core/emit";
import { type Level, levelOf, type LevelValue, type Normal } from "@tacet/core/levels";
import type { Line } from "@tacet/core/line";
import type { Logger } from "./logger.js";

/**
 * Starts a line on a logger.
 * @tacet loggerEmit
 */
export interface LoggerEmit {
  /** The type form, `log.emit<Warning>()`, which needs the compiler. With no level, it is `Normal`. */
  <_Level extends object = Normal>(): Line;
  /** The value form, `log.emit(Warning)`, which works with the compiler and without. */
  (level: LevelValue): Line;
  /**
   * Whether a line of this level would be written. Where the level is off in the build, it is the constant `false`.
   * @tacet enabled
   */
  enabled<_Level extends object = Normal>(level?: LevelValue): boolean;
  /** @internal */
  logger: Logger;
}

export function emitOn(logger: Logger): LoggerEmit {
  // The logger is asked first, since that is the cheaper question and the one that is most often answered no.
  const judge = (value?: LevelValue): Level | undefined => {
    const level = value === undefined ? erasedLevel() : levelOf(value);
    return logger.admits(level.level()) ? admitLevel(level) : undefined;
  };
  const emit = (level?: LevelValue): Line => logger.open(judge(level));
  emit.enabled = (level?: LevelValue): boolean => judge(level) !== undefined;
  emit.logger = logger;
  return emit;
}
