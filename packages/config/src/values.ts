// Turns what a file says into the type that an option has.
import { levelNames, parseSize, severityNamed, type ValueType } from "@tacet/node";
import type { Json, Located } from "./draft.js";
import { type Problems, quoted } from "./problems.js";

export type { ValueType };

const upperCaseLevels = (): string[] => levelNames().map((name) => name.toUpperCase());

export const shown = (value: Json): string =>
  quoted(typeof value === "string" ? value : JSON.stringify(value));

export class ValueConverter {
  constructor(
    private readonly problems: Problems,
    /**
     * Whether the file is in a format of log4j, which knows fewer names for levels than `configure`
     * does.
     */
    private readonly log4j: boolean,
  ) {}

  /** An unknown level counts as `instead`, which is log4j's choice for each place. */
  level({ value, line }: Located<Json>, instead: string | undefined): string | number | undefined {
    if (typeof value === "number") return value;
    const levels = upperCaseLevels();
    // `name#class` names a level of a Java class.
    const name = (typeof value === "string" ? value : JSON.stringify(value))
      .replace(/#[\w.$:]+\s*$/, "")
      .trim();
    const severity =
      this.log4j && !levels.includes(name.toUpperCase()) ? undefined : severityNamed(name);
    if (severity !== undefined)
      return levels.find((level) => severityNamed(level) === severity)?.toLowerCase() ?? severity;
    const hint = name
      ? this.problems.choose(name, /^inh/i.test(name) ? ["INHERITED"] : levels)
      : "";
    const outcome = instead
      ? `it counts as ${instead.toUpperCase()}, as in log4j`
      : "it is ignored";
    this.problems.warn(line, `the level ${quoted(name)} is unknown, so ${outcome}.${hint}`);
    return instead;
  }

  /** Warns, and gives nothing, if the value is not of the type. */
  convert(name: string, setting: Located<Json>, type: ValueType): Json | undefined {
    const { value, line } = setting;
    if (type === "any" || (type === "mode" && typeof value === "number")) return value;
    if (type === "level")
      return this.level(setting, /^levelToMatch$/i.test(name) ? undefined : "debug");
    // An option with nothing after it, often for want of a variable, keeps its default.
    if (value === "" && type !== "text") return undefined;
    if (type === "list" && Array.isArray(value) && value.every((item) => typeof item === "string"))
      return value;
    const text = typeof value === "object" ? undefined : String(value);
    const result = text === undefined ? undefined : parse(text, type);
    if (result !== undefined) return result;
    const wanted = typeof type === "object" ? Object.keys(type).join(" or ") : WANTED[type];
    this.problems.warn(
      line,
      `${name} is ${shown(value)}, which is not ${wanted}, so it is ignored.`,
    );
    return undefined;
  }
}

const WANTED = {
  string: "text",
  text: "text",
  boolean: "true or false",
  number: "a number",
  size: "a size such as 10MB",
  mode: "permissions such as 0640",
  list: "a list of names",
};

function parse(whole: string, type: Exclude<ValueType, "any" | "level">): Json | undefined {
  const text = whole.trim();
  switch (type) {
    case "text":
      return whole;
    case "string":
      return text;
    case "boolean":
      if (/^(true|enabled)$/i.test(text)) return true;
      return /^(false|disabled)$/i.test(text) ? false : undefined;
    case "number":
      return /^[+-]?\d{1,15}(\.\d+)?$/.test(text) ? Number(text) : undefined;
    case "size":
      return parseSize(text);
    case "mode":
      return /^0?[0-7]{3}$/.test(text) ? parseInt(text, 8) : undefined;
    case "list":
      return text
        .split(",")
        .map((item) => item.trim())
        .filter(Boolean);
    default:
      return Object.entries(type).find(
        ([choice]) => choice.toLowerCase() === text.toLowerCase(),
      )?.[1];
  }
}
