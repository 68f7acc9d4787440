import { type Description, JSON_VERSION } from "@tacet/config";
import { effectiveLoggers } from "./effective.js";

/**
 * The variables are already replaced, so a `${` that is left must stay text when the result is
 * read.
 */
const escapeVariables = (_key: string, value: unknown): unknown =>
  typeof value === "string" ? value.replaceAll("${", () => "$${") : value;

export function toJson(description: Description): string {
  const { threshold, redact, handleSignals, root, loggers, appenders } = description;
  const named = effectiveLoggers(description)
    .slice(1)
    .map(({ name, level }) => [name, { ...loggers.get(name), effectiveLevel: level }]);
  const plain = {
    version: JSON_VERSION,
    threshold,
    redact,
    handleSignals,
    root,
    loggers: Object.fromEntries(named),
    appenders: Object.fromEntries(appenders),
  };
  return `${JSON.stringify(plain, escapeVariables, 2)}\n`;
}
