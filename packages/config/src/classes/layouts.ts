import {
  FMTLayout,
  HTMLLayout,
  JsonLayout,
  PatternLayout,
  PrettyLayout,
  SimpleLayout,
  TTCCLayout,
  XMLLayout,
} from "@tacet/node";
import { EasyloggingLayout } from "../easylogging/layout.js";
import { quote } from "../problems.js";
import type { ClassInfo, Options } from "./class-info.js";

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
  const locationInfo = ["boolean"] as const;
  return [
    {
      name: "PatternLayout",
      aliases: ["EnhancedPatternLayout"],
      options: { pattern: ["text", "ConversionPattern"], header: ["text"], footer: ["text"] },
      adapt: keepUnknownConversions,
      create: (options) => new PatternLayout(options),
    },
    {
      name: "FMTLayout",
      options: { pattern: ["text", "ConversionPattern"], mdcKeys: ["list"] },
      create: (options) => new FMTLayout(options),
    },
    { name: "SimpleLayout", options: {}, create: () => new SimpleLayout() },
    {
      name: "TTCCLayout",
      options: {
        dateFormat: ["string"],
        timeZone: ["string"],
        threadPrinting: ["boolean"],
        categoryPrefixing: ["boolean"],
        contextPrinting: ["boolean"],
      },
      create: (options) => new TTCCLayout(options),
    },
    {
      name: "JsonLayout",
      options: { locationInfo, time: [{ epoch: "epoch", iso: "iso" }] },
      ignored: ["PrettyPrint", "ThreadInfo"],
      create: (options) => new JsonLayout(options),
    },
    {
      name: "XMLLayout",
      options: { locationInfo, properties: ["boolean"] },
      create: (options) => new XMLLayout(options),
    },
    {
      name: "HTMLLayout",
      options: { locationInfo, title: ["string"] },
      create: (options) => new HTMLLayout(options),
    },
    {
      name: "PrettyLayout",
      options: { dateFormat: ["string"], timeZone: ["string"], locationInfo },
      create: (options) => new PrettyLayout(options),
    },
    {
      name: "EasyloggingLayout",
      options: {
        format: ["text"],
        formats: ["any"],
        subsecondPrecision: ["number"],
        version: ["number"],
      },
      create: (options) => new EasyloggingLayout(options),
    },
  ];
}
