import {
  FMTLayout,
  fmtLayoutOptions,
  HTMLLayout,
  htmlLayoutOptions,
  JsonLayout,
  jsonLayoutOptions,
  PatternLayout,
  patternLayoutOptions,
  PrettyLayout,
  prettyLayoutOptions,
  SimpleLayout,
  TTCCLayout,
  ttccLayoutOptions,
  XMLLayout,
  xmlLayoutOptions,
} from "@tacet/node";
import { customSpecifiers } from "../easylogging/custom-specifiers.js";
import { EasyloggingLayout, easyloggingLayoutOptions } from "../easylogging/layout.js";
import { quoted } from "../problems.js";
import { type ClassInfo, described, type OptionValues } from "./class-info.js";

/**
 * PatternLayout refuses a conversion that it does not know. log4j prints it as it stands and keeps
 * the rest of the pattern.
 */
export function escapeUnknownConversions(
  pattern: string,
  found: (conversion: string) => void,
): string {
  return pattern.replace(/%%|%[-.\d]*(?:[a-z]\w*(?:\{[^}]*\})*|[^%]?)/gi, (conversion) => {
    try {
      new PatternLayout(conversion);
      return conversion;
    } catch {
      found(conversion);
      return conversion.replaceAll("%", "%%");
    }
  });
}

function keepUnknownConversions(options: OptionValues, warn: (message: string) => void): void {
  options.pattern = escapeUnknownConversions(String(options.pattern ?? "%m%n"), (conversion) =>
    warn(
      `the conversion ${quoted(conversion)} is unknown or malformed, and is printed as it stands.`,
    ),
  );
}

export function layoutClasses(): ClassInfo[] {
  return [
    {
      name: "PatternLayout",
      aliases: ["EnhancedPatternLayout"],
      ...described(patternLayoutOptions()),
      adapt: keepUnknownConversions,
      create: (options) => new PatternLayout(options),
    },
    {
      name: "FMTLayout",
      ...described(fmtLayoutOptions()),
      create: (options) => new FMTLayout(options),
    },
    { name: "SimpleLayout", options: {}, create: () => new SimpleLayout() },
    {
      name: "TTCCLayout",
      ...described(ttccLayoutOptions()),
      // Read from a file, log4j's prints a time only if it is given a DateFormat.
      adapt: (options, _warn, { log4j }) => void (log4j && (options.dateFormat ??= "NULL")),
      create: (options) => new TTCCLayout(options),
    },
    {
      name: "JsonLayout",
      ...described(jsonLayoutOptions()),
      create: (options) => new JsonLayout(options),
    },
    {
      name: "XMLLayout",
      ...described(xmlLayoutOptions()),
      create: (options) => new XMLLayout(options),
    },
    {
      name: "HTMLLayout",
      ...described(htmlLayoutOptions()),
      create: (options) => new HTMLLayout(options),
    },
    {
      name: "PrettyLayout",
      ...described(prettyLayoutOptions()),
      create: (options) => new PrettyLayout(options),
    },
    {
      name: "EasyloggingLayout",
      ...described(easyloggingLayoutOptions()),
      circumstances: () => customSpecifiers().join(),
      create: (options) => new EasyloggingLayout(options),
    },
  ];
}
