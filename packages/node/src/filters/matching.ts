import { type LogEvent, notesOf, property } from "../event.js";
import { dataText, lineText, loggerName } from "../layouts/text.js";
import { type LevelSetting, severityOf } from "../levels.js";
import { checkOptions, type OptionTable } from "../option-table.js";
import { flag, integer, pairs, text } from "../options.js";
import { parseExpression } from "./expression.js";
import { type Decision, type Filter, type FilterLike, toFilters } from "./filter.js";

/** What the filters that look for a match have in common. */
export interface MatchOptions {
  /**
   * Whether a match is accepted, which is the default, or denied. Anything else is left to the next
   * filter.
   */
  acceptOnMatch?: boolean;
}

/** A filter that decides the events that it matches, and is neutral on the rest. */
abstract class MatchFilter implements Filter {
  readonly #onMatch: Decision;
  readonly #matches: (event: LogEvent) => boolean;

  protected constructor(options: MatchOptions, matches: (event: LogEvent) => boolean) {
    this.#onMatch = flag("acceptOnMatch", options.acceptOnMatch, true) ? "accept" : "deny";
    this.#matches = matches;
  }

  decide(event: LogEvent): Decision {
    return this.#matches(event) ? this.#onMatch : "neutral";
  }
}

export interface LevelMatchFilterOptions extends MatchOptions {
  levelToMatch: LevelSetting;
}

export const levelMatchFilterOptions = (): OptionTable<LevelMatchFilterOptions> => ({
  levelToMatch: ["level"],
  acceptOnMatch: ["boolean"],
});

/** Matches the events of one severity. */
export class LevelMatchFilter extends MatchFilter {
  constructor(options: LevelMatchFilterOptions) {
    checkOptions("LevelMatchFilter", options, levelMatchFilterOptions());
    const severity = severityOf(options.levelToMatch, "LevelMatchFilter's levelToMatch");
    const accepts = options.acceptOnMatch ?? true;
    // A line whose level was erased may be of any level, so this filter never denies it.
    super(options, (event) =>
      notesOf(event)?.levelErased ? accepts : event.severity === severity,
    );
  }
}

export interface LevelRangeFilterOptions {
  levelMin?: LevelSetting;
  levelMax?: LevelSetting;
  /** Whether an event within the range is accepted. By default it is left to the next filter. */
  acceptOnMatch?: boolean;
}

export const levelRangeFilterOptions = (): OptionTable<LevelRangeFilterOptions> => ({
  levelMin: ["level", "PriorityMin"],
  levelMax: ["level", "PriorityMax"],
  acceptOnMatch: ["boolean"],
});

/** Denies the events outside a range of severities, ends included. */
export class LevelRangeFilter implements Filter {
  readonly #least: number;
  readonly #most: number;
  readonly #within: Decision;

  constructor(options: LevelRangeFilterOptions = {}) {
    checkOptions("LevelRangeFilter", options, levelRangeFilterOptions());
    this.#least = severityOf(options.levelMin ?? "all", "LevelRangeFilter's levelMin");
    this.#most = severityOf(options.levelMax ?? "off", "LevelRangeFilter's levelMax");
    this.#within = flag("acceptOnMatch", options.acceptOnMatch, false) ? "accept" : "neutral";
  }

  decide(event: LogEvent): Decision {
    const outside = event.severity < this.#least || event.severity > this.#most;
    return outside && !notesOf(event)?.levelErased ? "deny" : this.#within;
  }
}

export interface StringMatchFilterOptions extends MatchOptions {
  stringToMatch: string;
}

export const stringMatchFilterOptions = (): OptionTable<StringMatchFilterOptions> => ({
  stringToMatch: ["text"],
  acceptOnMatch: ["boolean"],
});

/**
 * Matches the events whose text, which is the message and the ` key=value` after it, holds a
 * string. Letter case counts.
 */
export class StringMatchFilter extends MatchFilter {
  constructor(options: StringMatchFilterOptions) {
    checkOptions("StringMatchFilter", options, stringMatchFilterOptions());
    const wanted = text("StringMatchFilter's stringToMatch", options.stringToMatch);
    super(options, (event) => lineText(event).includes(wanted));
  }
}

export interface LoggerMatchFilterOptions extends MatchOptions {
  /** The whole name. The default is the root, which is `""` or `"root"`. */
  loggerToMatch?: string;
}

export const loggerMatchFilterOptions = (): OptionTable<LoggerMatchFilterOptions> => ({
  loggerToMatch: ["string"],
  acceptOnMatch: ["boolean"],
});

/** Matches the events of one logger, and not those of its descendants. */
export class LoggerMatchFilter extends MatchFilter {
  constructor(options: LoggerMatchFilterOptions = {}) {
    checkOptions("LoggerMatchFilter", options, loggerMatchFilterOptions());
    const wanted = options.loggerToMatch || "root";
    super(options, (event) => loggerName(event) === wanted);
  }
}

type Wanted = Readonly<Record<string, string | number | boolean>>;

function holds(event: LogEvent, [key, wanted]: [string, unknown]): boolean {
  const value = property(event, key);
  return value !== undefined && dataText(value) === String(wanted);
}

export interface MapFilterOptions extends MatchOptions {
  /** Keys of the MDC or of fields, with the values that they must have, compared as text. */
  entries: Wanted;
  /** Whether all of them must hold, or one, which is the default. */
  operator?: "and" | "or" | "AND" | "OR";
}

export const mapFilterOptions = (): OptionTable<MapFilterOptions> => ({
  entries: ["any"],
  operator: [{ AND: "and", OR: "or" }],
  acceptOnMatch: ["boolean"],
});

/** Matches events by their context. */
export class MapFilter extends MatchFilter {
  constructor(options: MapFilterOptions) {
    checkOptions("MapFilter", options, mapFilterOptions());
    const entries = Object.entries(options.entries ?? {});
    const operator = String(options.operator ?? "or").toLowerCase();
    if (operator !== "and" && operator !== "or") {
      throw new TypeError(`tacet: MapFilter's operator is "and" or "or", not "${operator}".`);
    }
    const quantifier = operator === "and" ? "every" : "some";
    super(
      options,
      (event) => entries.length > 0 && entries[quantifier]((entry) => holds(event, entry)),
    );
  }
}

export interface PropertyFilterOptions {
  /** As an object, or in log4j's spelling, `"user=alice,role=admin"`. */
  properties: Wanted | string;
}

export const propertyFilterOptions = (): OptionTable<PropertyFilterOptions> => ({
  properties: ["any"],
});

/**
 * Decides nothing. As in log4j, it adds properties to the MDC of the events that lack them, for
 * later filters and its appender.
 */
export class PropertyFilter implements Filter {
  readonly #properties: Wanted;

  constructor(options: PropertyFilterOptions) {
    checkOptions("PropertyFilter", options, propertyFilterOptions());
    const given = options.properties ?? {};
    this.#properties =
      typeof given === "string" ? pairs("PropertyFilter's properties", given) : { ...given };
  }

  decide(): Decision {
    return "neutral";
  }

  /** @internal */
  $amend(event: LogEvent): LogEvent {
    return { ...event, mdc: { ...this.#properties, ...event.mdc } };
  }
}

export interface LocationInfoFilterOptions extends MatchOptions {
  /** The file's path in the project, or its last parts. */
  file?: string;
  lineNumber?: number;
  /** `name` or `Class.name`. */
  method?: string;
  /** Whether all that are given must hold, or one, which is the default. */
  operator?: "and" | "or" | "AND" | "OR";
}

export const locationInfoFilterOptions = (): OptionTable<LocationInfoFilterOptions> => ({
  file: ["string"],
  lineNumber: ["number"],
  method: ["string", "MethodName"],
  operator: [{ AND: "and", OR: "or" }],
  acceptOnMatch: ["boolean"],
});

/** Matches events by where their statement stands, which only compiled statements know. */
export class LocationInfoFilter extends MatchFilter {
  constructor(options: LocationInfoFilterOptions) {
    checkOptions("LocationInfoFilter", options, locationInfoFilterOptions());
    const { file, lineNumber, method } = options;
    if (lineNumber !== undefined) integer("LocationInfoFilter's lineNumber", lineNumber, -1);
    const all = options.operator?.toLowerCase() === "and";
    super(options, ({ location }) => {
      if (!location) return false;
      const results: boolean[] = [];
      if (file) results.push(`/${location.file}`.endsWith(`/${file}`));
      if (lineNumber !== undefined && lineNumber >= 0) results.push(location.line === lineNumber);
      if (method) results.push(`.${location.func}`.endsWith(`.${method}`));
      return results.includes(true) && !(all && results.includes(false));
    });
  }
}

export interface AndFilterOptions extends MatchOptions {
  filters: readonly FilterLike[];
}

export const andFilterOptions = (): OptionTable<AndFilterOptions> => ({
  filters: "part",
  acceptOnMatch: ["boolean"],
});

/** Matches the events that every one of its filters accepts. */
export class AndFilter extends MatchFilter {
  constructor(options: AndFilterOptions) {
    checkOptions("AndFilter", options, andFilterOptions());
    const filters = toFilters("AndFilter", options.filters);
    super(options, (event) => filters.every((filter) => filter.decide(event) === "accept"));
  }
}

export interface ExpressionFilterOptions extends MatchOptions {
  /** Such as `LEVEL >= WARN && MSG ~= 'disk'`. It is parsed, never run as code. */
  expression: string;
}

export const expressionFilterOptions = (): OptionTable<ExpressionFilterOptions> => ({
  expression: ["string"],
  acceptOnMatch: ["boolean"],
});

/** Matches the events of which an expression is true. */
export class ExpressionFilter extends MatchFilter {
  constructor(options: ExpressionFilterOptions) {
    checkOptions("ExpressionFilter", options, expressionFilterOptions());
    super(options, parseExpression(text("ExpressionFilter's expression", options.expression)));
  }
}

/**
 * Denies every event. At the end of a chain, it turns "write unless denied" into "write only if
 * accepted".
 */
export class DenyAllFilter implements Filter {
  decide(): Decision {
    return "deny";
  }
}
