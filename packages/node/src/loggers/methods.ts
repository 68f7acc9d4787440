// pino's methods and level names, for the calls that the compiler has not seen.
import type { Level, Severity } from "@tacet/core";
import { levelOf } from "@tacet/core/shared";
import {
  LEVELS,
  type LevelSetting,
  methodName,
  settingName,
  severityNamed,
  severityOf,
} from "../levels.js";
import type { LoggerState } from "./logger-state.js";
import { pinoCall } from "./pino-call.js";
import { methodStatement, statementOf } from "./statement.js";

/** Whether the build has kept a level, which is the built-in one of the severity unless given. */
function isInBuild({ buildLevels }: LoggerState, severity: Severity, given?: Level): boolean {
  if (buildLevels === undefined) return true;
  const { lowest, named } = buildLevels;
  if (named === undefined) return severity >= lowest;
  const level = given ?? LEVELS[methodName(severity)];
  const verdict = level.level() === severity ? named[level.desc()] : undefined;
  return verdict ?? severity >= lowest;
}

/** A call of a built-in level's method, which `logger` admits. */
export function call(logger: LoggerState, severity: Severity, ...args: unknown[]): void {
  if (isInBuild(logger, severity)) pinoCall(logger, methodStatement(severity), args);
}

/** Gives a child the methods of its `customLevels`. */
export function addCustomMethods(child: object, logger: LoggerState): void {
  for (const [name, severity] of Object.entries(logger.scope.style.customLevels ?? {})) {
    if (name in child) {
      throw new TypeError(`tacet: the custom level "${name}" has the name of a logger's member.`);
    }
    const value = (...args: unknown[]): void => {
      if (!logger.admits(severity) || !isInBuild(logger, severity)) return;
      pinoCall(logger, statementOf(severity, name), args);
    };
    Object.defineProperty(child, name, { value, writable: true, configurable: true });
  }
}

function customSeverity({ scope }: LoggerState, level: LevelSetting): Severity | undefined {
  const custom = scope.style.customLevels;
  return custom && typeof level === "string" && Object.hasOwn(custom, level)
    ? custom[level]
    : undefined;
}

/** `severityOf`, with a logger's custom levels. */
export function severityOn(logger: LoggerState, level: LevelSetting, place?: string): Severity {
  return customSeverity(logger, level) ?? severityOf(level, place);
}

/** `settingName`, with a logger's custom levels. */
export function levelNameOn({ scope }: LoggerState, severity: Severity): string {
  const custom = Object.entries(scope.style.customLevels ?? {});
  return custom.find((level) => level[1] === severity)?.[0] ?? settingName(severity);
}

export function isLevelEnabled(logger: LoggerState, level: LevelSetting): boolean {
  const severity =
    typeof level === "string"
      ? (customSeverity(logger, level) ?? severityNamed(level))
      : severityOf(level);
  if (severity === undefined || severity === Infinity || !logger.admits(severity)) return false;
  const isStruct = typeof level === "function" || typeof level === "object";
  return isInBuild(logger, severity, isStruct ? levelOf(level) : undefined);
}
