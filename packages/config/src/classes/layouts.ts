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
import { EasyloggingLayout, easyloggingLayoutOptions } from "../easylogging/layout.js";
import { quote } from "../problems.js";
import { type ClassInfo, described, type Options } from "./class-info.js";

/** PatternLayout refuses a conversion that it does not know. log4j prints it as it stands and keeps the rest of the pattern. */
function keepUnknownConversions(options: Options, warn: (message: string) => void): void {
  options.pattern = String(options.pattern ?? "%m%n").replace(
    /%%|%[-.\d]*(?:[a-z]\w*(?:\{[^}]*\})*|[^%]?)/gi,
    (conversion) => {
      try {
        new PatternLayout(conversion);
        return conversion;
      } catch {
        warn(
          `the conversion ${quote(conversion)} is unknown or malformed, and is printed as it stands.`,
        );
        return conversion.replaceAll("%", "%%");
      }
    },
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
      create: (options) => new TTCCLayout(options),
    },
    {
      name: "JsonLayout",
      ...described(jsonLayoutOptions()),
      ignored: ["PrettyPrint", "ThreadInfo"],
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
      create: (options) => new EasyloggingLayout(options),
    },
  ];
}
