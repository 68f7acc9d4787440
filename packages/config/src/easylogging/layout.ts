import {
  checkKeys,
  checkOptions,
  integer,
  type Layout,
  type LogEvent,
  type OptionTable,
  stackText,
} from "@tacet/node";
import { compileFormat, defaultFormat } from "./format.js";
import { type EasyloggingLevel, levelOfEvent, LEVELS } from "./levels.js";

export interface EasyloggingLayoutOptions {
  /**
   * Such as `"%datetime %level [%logger] %msg"`. Without it, each level has the library's default.
   */
  format?: string;
  /** The levels that have a format of their own. */
  formats?: Readonly<Partial<Record<EasyloggingLevel, string>>>;
  /**
   * The digits after the second, 1 to 6. The default is 3. The clock counts milliseconds, so
   * further digits are zeros.
   */
  subsecondPrecision?: number;
  /** Whose level names, dates and escape character to use. The default is 9. */
  version?: 8 | 9;
}

export const easyloggingLayoutOptions = (): OptionTable<EasyloggingLayoutOptions> => ({
  format: ["text"],
  formats: ["any"],
  subsecondPrecision: ["number"],
  version: ["number"],
});

/** Formats events with the specifiers of Easylogging++. */
export class EasyloggingLayout implements Layout {
  readonly #formats = {} as Record<EasyloggingLevel, (event: LogEvent) => string>;

  constructor(options: string | EasyloggingLayoutOptions = {}) {
    const given = typeof options === "string" ? { format: options } : options;
    checkOptions("EasyloggingLayout", given, easyloggingLayoutOptions());
    const { format, formats = {} } = given;
    checkKeys("EasyloggingLayout's formats", formats, LEVELS.join(" "));
    const precision = integer(
      "EasyloggingLayout's subsecondPrecision",
      given.subsecondPrecision ?? 3,
      1,
      6,
    );
    const version = integer("EasyloggingLayout's version", given.version ?? 9, 8, 9) as 8 | 9;
    for (const level of LEVELS) {
      const source = formats[level] ?? format ?? defaultFormat(level, version);
      if (typeof source !== "string")
        throw new TypeError(`tacet: EasyloggingLayout's format for ${level} must be a string.`);
      this.#formats[level] = compileFormat(source, { level, version, precision });
    }
  }

  format(event: LogEvent): string {
    return `${this.#formats[levelOfEvent(event)](event)}\n${stackText(event)}`;
  }
}
