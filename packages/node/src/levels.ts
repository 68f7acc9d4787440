import { type LevelValue, levelOf, type Severity } from "@tacet/core/levels";

type LowerName =
  "all" | "trace" | "debug" | "info" | "warn" | "warning" | "error" | "fatal" | "off" | "silent";

/** The names that log4j and pino give to levels. */
export type LevelName = LowerName | Uppercase<LowerName>;

/** A level wherever one is set: its name in any letter case, its severity, or a level struct. */
export type LevelSetting = LevelName | (string & {}) | Severity | LevelValue;

/** The severity of a level's name, or `undefined` if it has none. */
export function severityNamed(name: string): Severity | undefined {
  switch (name.trim().toLowerCase()) {
    case "all":
      return -Infinity;
    case "trace":
      return 10;
    case "debug":
      return 20;
    case "info":
      return 30;
    case "warn":
    case "warning":
      return 40;
    case "error":
      return 50;
    case "fatal":
      return 60;
    case "off":
    case "silent":
      return Infinity;
    default:
      return /^\s*-?\d+(\.\d+)?\s*$/.test(name) ? Number(name) : undefined;
  }
}

/** The severity of a setting. `place` names the option in the error. */
export function severityOf(level: LevelSetting, place = "level"): Severity {
  if (typeof level === "function" || (typeof level === "object" && level))
    return levelOf(level).level();
  const severity = typeof level === "string" ? severityNamed(level) : level;
  if (typeof severity === "number" && !Number.isNaN(severity)) return severity;
  const given = typeof level === "string" ? JSON.stringify(level) : String(level);
  throw new TypeError(
    `tacet: ${place} is ${given}, which is no level. Use all, trace, debug, info, warn, error, fatal, off or a number.`,
  );
}

/** The built-in level that a severity falls under, in upper case. */
export function severityName(severity: Severity): string {
  if (severity >= 40) return severity >= 60 ? "FATAL" : severity >= 50 ? "ERROR" : "WARN";
  return severity >= 30 ? "INFO" : severity >= 20 ? "DEBUG" : "TRACE";
}

/** What layouts call a level: the word in its `desc()`, so `[ AUDIT ] ` is AUDIT, or failing that the name of its severity. */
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
  const name = severityName(severity).toLowerCase();
  return severityNamed(name) === severity ? name : String(severity);
}
