// Conversions that print something else here than in log4cxx.
import type { Component } from "../description.js";

/** The names of a PatternLayout's conversions, such as `p` and `m` for `%-5p %m`. */
function conversionsOf(layout: Component | undefined): string[] {
  if (layout?.type !== "PatternLayout") return [];
  const pattern = String(layout.pattern).replace(/%%|\{[^}]*\}/g, " ");
  return [...pattern.matchAll(/%[-.\d]*([a-z]+)/gi)].map(([, name]) => name as string);
}

/** The warning for an appender whose pattern has a `%Y` that may give no color. */
export function colorWarning(appender: Component, isLog4jFormat: boolean): string | undefined {
  if (!conversionsOf(appender.layout).some((name) => name.startsWith("Y"))) return undefined;
  if (appender.type !== "ConsoleAppender")
    return "%Y gives no color here, since only the console is colored. All else is kept as plain text for the tools that read it.";
  if (!isLog4jFormat || appender.color !== undefined) return undefined;
  return "%Y gives color only on a terminal, where log4cxx's always does. Set the appender's Color to true or false to choose.";
}

/**
 * The warning for `%x` in a layout that the file names as log4cxx's. Under any other name it may be
 * log4j's, which prints what tacet does.
 */
export function ndcWarning(layout: Component, writtenType: string): string | undefined {
  const hasNdc = conversionsOf(layout).some((name) => /^(x|ndc)/.test(name));
  if (!hasNdc || !/^log4cxx(\.|::)/i.test(writtenType)) return undefined;
  return 'with no NDC, %x prints nothing, where log4cxx prints "null". Name the class PatternLayout to accept that.';
}
