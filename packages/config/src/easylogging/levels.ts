import { type LogEvent, severityName } from "@tacet/node";

export const LEVELS = [
  "trace",
  "debug",
  "verbose",
  "info",
  "qa",
  "warning",
  "error",
  "fatal",
] as const;

/**
 * The levels of Easylogging++. They form no hierarchy: each is switched, and formatted, on its own.
 */
export type EasyloggingLevel = (typeof LEVELS)[number];

/** A user's own level counts as the built-in one that its severity falls under. */
export function levelOfEvent({ severity, verbosity, level }: LogEvent): EasyloggingLevel {
  if (verbosity > 0) return "verbose";
  if (level === "QA") return "qa";
  const name = severityName(severity).toLowerCase();
  return name === "warn" ? "warning" : (name as EasyloggingLevel);
}
