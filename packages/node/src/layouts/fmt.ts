import type { LogEvent } from "../event.js";
import { checkOptions, type OptionTable } from "../option-table.js";
import { syntaxError } from "../options.js";
import {
  builtInConversion,
  characters,
  checkWidth,
  type Converter,
  cut,
  joinParts,
  THROWABLE,
} from "./conversions.js";
import type { Layout } from "./layout.js";

export interface FMTLayoutOptions {
  /** The default is `{m}{n}`. */
  pattern?: string;
  /** The keys of the MDC that `{mdc1}`, `{mdc2}` and so on print. */
  mdcKeys?: readonly string[];
}

export const fmtLayoutOptions = (): OptionTable<FMTLayoutOptions> => ({
  pattern: ["text", "ConversionPattern"],
  mdcKeys: ["list"],
});

const SPECIFICATION = /^(?:(.)?([<>^]))?(0)?(\d+)?(?:\.(\d+))?[sd]?$/u;
/** How much of the padding goes before the text. */
const SHARE_BEFORE: Readonly<Record<string, number>> = { "<": 0, "^": 0.5, ">": 1 };
const NUMERIC = /^(?:L|line|r|relative|pid)$/;

function compile(pattern: string, mdcKeys: readonly string[]): Converter {
  let placesStacks = false;
  const parts = [...pattern.matchAll(/\{\{|\}\}|\{([^{}:]*)(?::([^{}]*))?\}|[{}]|[^{}]+/g)].map(
    (match): string | Converter => {
      const [whole, name, specification = ""] = match;
      const refuse = (cause: string): never => {
        throw syntaxError("pattern", pattern, match.index + 1, cause);
      };
      if (whole === "{" || whole === "}") {
        refuse(`this brace has no partner. Write ${whole}${whole} for the brace itself`);
      }
      if (name === undefined) {
        return whole === "{{" || whole === "}}" ? (whole[0] as string) : whole;
      }
      placesStacks ||= THROWABLE.test(name);
      if (name === "d" || name === "date") {
        return builtInConversion(name, [specification || "%F %T"]) as Converter;
      }

      const slot = /^mdc([1-9])$/.exec(name);
      const key = slot ? mdcKeys[Number(slot[1]) - 1] : undefined;
      const convert =
        slot && !key
          ? () => ""
          : (builtInConversion(slot ? "X" : name, [key]) ?? refuse(`{${name}} is no conversion`));
      if (!specification) return convert;
      const [, given, side, zero, width = 0, precision = Infinity] =
        SPECIFICATION.exec(specification) ?? refuse(`"${specification}" is no format`);
      const fill = given ?? (zero && !side ? "0" : " ");
      const align = side ?? (NUMERIC.test(name) ? ">" : "<");
      const least = checkWidth(Number(width), refuse);
      return (event, color) => {
        const text = cut(convert(event, color), 0, Number(precision));
        const room = Math.max(0, least - characters(text).length);
        const before = Math.floor(room * (SHARE_BEFORE[align] as number));
        return fill.repeat(before) + text + fill.repeat(room - before);
      };
    },
  );
  return joinParts(parts, placesStacks);
}

/**
 * Lays out a line by a pattern in the syntax of libfmt, such as `{logger} {level:<5} -
 * {message}{newline}`.
 */
export class FMTLayout implements Layout {
  readonly pattern: string;
  readonly #convert: Converter;

  constructor(given: string | FMTLayoutOptions = {}) {
    const options = typeof given === "string" ? { pattern: given } : given;
    checkOptions("FMTLayout", options, fmtLayoutOptions());
    this.pattern = options.pattern ?? "{m}{n}";
    this.#convert = compile(this.pattern, options.mdcKeys ?? []);
  }

  format(event: LogEvent, color = false): string {
    return this.#convert(event, color);
  }
}
