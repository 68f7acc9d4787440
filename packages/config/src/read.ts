import { readEasylogging } from "./easylogging/conf.js";
import { readJson } from "./json/options.js";
import { readProperties } from "./log4j/properties.js";
import { readXml } from "./log4j/xml.js";
import type { Problems } from "./problems.js";
import { type Resolved, resolveDraft } from "./resolve.js";
import { decodeText } from "./text/decode.js";
import type { Given } from "./text/variables.js";

export const FORMATS = ["properties", "xml", "easylogging", "json"] as const;

export type ConfigurationFormat = (typeof FORMATS)[number];

/** How to read a configuration. */
export interface ReadOptions {
  /** By default, the content tells the format, whatever the file is called. */
  format?: ConfigurationFormat;
  /**
   * Values for `${name}`, which win over the environment and the file, as Java's `-D` options do.
   */
  variables?: Given;
}

function formatOf(text: string, file: string): ConfigurationFormat {
  const lines = text.split("\n").map((line) => line.trim());
  const first = lines.find((line) => !/^($|[#!;]|\/\/)/.test(line)) ?? "";
  if (/^<(?!<)/.test(first)) return "xml";
  if (/^[{[]\s*(["{}\]/]|$)/.test(first)) return "json";
  if (lines.some((line) => /^log4j\./i.test(line))) return "properties";
  if (/\.xml$/i.test(file)) return "xml";
  if (
    /\.jsonc?$/i.test(file) ||
    first.startsWith("{") ||
    (first.startsWith("/*") && text.includes("{"))
  )
    return "json";
  const easylogging = /^(\*\s*[a-z]+\s*(:|$|#)|--\s*\w|(format|to_file|to_standard_output)\s*=)/i;
  return !/\.properties$/i.test(file) && lines.some((line) => easylogging.test(line))
    ? "easylogging"
    : "properties";
}

/**
 * Reads a configuration in any format into a description. It opens nothing, and runs nothing of a
 * user's.
 */
export function readConfiguration(
  source: Buffer | string,
  problems: Problems,
  options: ReadOptions & { encoding?: string } = {},
): Resolved {
  const text = decodeText(source, problems, options.encoding);
  if (!text.trim()) problems.fail(undefined, "is empty.");
  const { format = formatOf(text, problems.file), variables = {} } = options;
  switch (format) {
    case "properties":
      return resolveDraft(readProperties(text, problems, variables), problems, true);
    case "xml":
      return resolveDraft(readXml(text, problems, variables), problems, true);
    case "easylogging":
      return resolveDraft(readEasylogging(text, problems), problems, false);
    case "json":
      return resolveDraft(readJson(text, problems, variables), problems, false);
    default:
      throw new TypeError(
        `tacet: the format "${String(format)}" is unknown. Use ${FORMATS.join(", ")}.`,
      );
  }
}
