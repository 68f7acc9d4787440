import type { Component, Resolved } from "@tacet/config";
import { escapeText } from "@tacet/node";
import { type EffectiveLogger, effectiveLoggers } from "./effective.js";

/** A name longer than this does not push the other rows' columns to the right. */
const WIDEST = 64;

const levelText = (level: string | number): string => String(level).toUpperCase();

function loggerRows({ description, missing }: Resolved): string[] {
  const loggers = effectiveLoggers(description);
  const youngest = new Map(loggers.map((logger) => [logger.parent, logger]));
  const trunks = new Map<EffectiveLogger, string>();
  const rows = loggers.map((logger): [string, string, string] => {
    const { name, parent, level, inheritsLevel, additive, own, inherited } = logger;
    const trunk = parent ? (trunks.get(parent) as string) : "";
    const last = youngest.get(parent) === logger;
    trunks.set(logger, parent ? trunk + (last ? "   " : "│  ") : "");
    const appenders =
      [...own, ...inherited.map((each) => `(${each})`)].join(", ") || "no appenders";
    const notes = [
      ...(additive ? [] : ["not additive"]),
      ...(missing.has(name) ? [`left out: ${missing.get(name)?.join(", ")}`] : []),
    ];
    return [
      parent ? `${trunk}${last ? "└─" : "├─"} ${escapeText(name)}` : "root",
      inheritsLevel ? `(${levelText(level)})` : levelText(level),
      [appenders, ...notes].join("; "),
    ];
  });
  const width = rows.reduce(
    (widest, [label]) => (label.length > WIDEST ? widest : Math.max(widest, label.length)),
    0,
  );
  return rows.map(
    ([label, level, appenders]) => `${label.padEnd(width)}  ${level.padEnd(7)}  ${appenders}`,
  );
}

function componentRows(
  label: string,
  { type, layout, filters = [], errorHandler, ...options }: Component,
  indent: string,
): string[] {
  const shown = Object.entries(options).map(
    ([key, value]) => ` ${key}=${JSON.stringify(value, (name, each) => secret(name || key, each))}`,
  );
  const inner = `${indent}  `;
  return [
    `${indent}${label}: ${type}${shown.join("")}`,
    ...(layout ? componentRows("layout", layout, inner) : []),
    ...filters.flatMap((filter) => componentRows("filter", filter, inner)),
    ...(errorHandler ? componentRows("error handler", errorHandler, inner) : []),
  ];
}

const secret = (key: string, value: unknown): unknown =>
  /pass(word|phrase)?$|secret|token|authorization/i.test(key) ? "***" : value;

/** The loggers as a tree, in which parentheses mark what is inherited, and then the appenders. */
export function toTree(resolved: Resolved): string {
  const { threshold = "all", appenders } = resolved.description;
  const sections = [
    threshold === "all" ? [] : [`threshold ${levelText(threshold)}: no logger writes below it`],
    loggerRows(resolved),
    [...appenders].flatMap(([name, appender]) => componentRows(name, appender, "")),
    resolved.unused.length > 0 ? [`defined but not used: ${resolved.unused.join(", ")}`] : [],
  ];
  return `${sections
    .filter((rows) => rows.length > 0)
    .map((rows) => rows.map(escapeText).join("\n"))
    .join("\n\n")}\n`;
}
