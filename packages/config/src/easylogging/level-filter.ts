import {
  checkOptions,
  type Decision,
  type Filter,
  type LogEvent,
  type OptionTable,
} from "@tacet/node";
import { type EasyloggingLevel, levelOfEvent, LEVELS } from "./levels.js";

interface LevelFilterOptions {
  levels: readonly string[];
  /** Takes only the lines of the root and the logger `default`, or only those of other loggers. */
  loggers?: "default" | "others";
}

export const easyloggingLevelFilterOptions = (): OptionTable<LevelFilterOptions> => ({
  levels: ["list"],
  loggers: [{ default: "default", others: "others" }],
});

/**
 * Denies the events of every level that is not listed. Unlike a threshold, it tells verbose lines
 * from debug ones.
 */
export class EasyloggingLevelFilter implements Filter {
  readonly #levels: ReadonlySet<string>;
  readonly #loggers: LevelFilterOptions["loggers"];

  constructor(options: LevelFilterOptions) {
    checkOptions("EasyloggingLevelFilter", options, easyloggingLevelFilterOptions());
    this.#levels = new Set(options.levels?.map((level) => level.toLowerCase()));
    this.#loggers = options.loggers;
    const unknown = [...this.#levels].find((level) => !LEVELS.includes(level as EasyloggingLevel));
    if (unknown !== undefined)
      throw new TypeError(
        `tacet: "${unknown}" is no level of Easylogging++. They are ${LEVELS.join(", ")}.`,
      );
  }

  decide(event: LogEvent): Decision {
    const loggers = /^$|^default(\.|$)/.test(event.logger) ? "default" : "others";
    if (this.#loggers && this.#loggers !== loggers) return "deny";
    return this.#levels.has(levelOfEvent(event)) ? "neutral" : "deny";
  }
}
