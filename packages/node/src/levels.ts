import {
  Debug,
  ErrorLevel,
  Fatal,
  Info,
  type Level,
  type LevelValue,
  type Severity,
  Trace,
  Warning,
} from "@tacet/core";
import { levelOf, severityNamed } from "@tacet/core/shared";

type LowerName =
  "all" | "trace" | "debug" | "info" | "warn" | "warning" | "error" | "fatal" | "off" | "silent";

/** The names that log4j and pino give to levels. */
export type LevelName = LowerName | Uppercase<LowerName>;

/** A level wherever one is set: its name in any letter case, its severity, or a level struct. */
export type LevelSetting = LevelName | (string & {}) | Severity | LevelValue;

/**
 * The levels that loggers know by name, lowest first. Every other list of them is made from this.
 */
export const LEVELS = {
  trace: Trace,
  debug: Debug,
  info: Info,
  warn: Warning,
  error: ErrorLevel,
  fatal: Fatal,
} as const satisfies Record<string, Level>;

export type MethodName = keyof typeof LEVELS;

/** The names of the levels, and of the two ends of the scale, as log4j writes them. */
export function levelNames(): string[] {
  return ["all", ...Object.keys(LEVELS), "off"];
}

export { severityNamed };

/** The severity of a setting. `place` names the option in the error. */
export function severityOf(level: LevelSetting, place = "level"): Severity {
  if (typeof level === "function" || (typeof level === "object" && level)) {
    return levelOf(level).level();
  }
  const severity = typeof level === "string" ? severityNamed(level) : level;
  if (typeof severity === "number" && !Number.isNaN(severity)) return severity;
  const given = typeof level === "string" ? JSON.stringify(level) : String(level);
  throw new TypeError(
    `tacet: ${place} is ${given}, which is no level. Use ${levelNames().join(", ")} or a number.`,
  );
}

/** The name of the built-in level that a severity falls under. */
export function methodName(severity: Severity): MethodName {
  const names = Object.keys(LEVELS) as MethodName[];
  return names.findLast((name) => severity >= LEVELS[name].level()) ?? "trace";
}

/** The same in upper case. */
export function severityName(severity: Severity): string {
  return methodName(severity).toUpperCase();
}

/**
 * What layouts call a level: the word in its `desc()`, so `[ AUDIT ] ` is AUDIT, or failing that
 * the name of its severity.
 */
export function levelName(severity: Severity, desc: string): string {
  const word = desc
    .replace(/\x1b\[[\d;]*m/g, "")
    .replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}]+$/gu, "")
    .toUpperCase();
  return word === "WARNING" ? "WARN" : word || severityName(severity);
}

/** A threshold as pino spells it, such that `severityOf` reads it back. */
export function settingName(severity: Severity): string {
  if (!Number.isFinite(severity)) return severity > 0 ? "silent" : "all";
  const name = methodName(severity);
  return severityNamed(name) === severity ? name : String(severity);
}
