import { Severity } from "./levels.js";

/**
 * The severity that a user means by a level's name in any letter case, or by a number. Flags and
 * configuration files take the same names: those of `Severity`, and log4j's and pino's for them.
 */
export function severityNamed(given: string): Severity | undefined {
  const name = given.trim().toLowerCase();
  if (Object.keys(Severity).indexOf(name) >= 0) return Severity[name as keyof typeof Severity];
  if (name === "warn") return Severity.warning;
  if (name === "silent") return Severity.off;
  if (name === "all") return -Infinity;
  return /^-?\d+(\.\d+)?$/.test(name) ? Number(name) : undefined;
}
