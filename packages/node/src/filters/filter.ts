import type { LogEvent } from "../event.js";
import { report } from "../report.js";

/**
 * `deny` drops the event and `accept` writes it, each at once. `neutral` asks the next filter; past
 * the last, it is written.
 */
export type Decision = "deny" | "neutral" | "accept";

/** One link in an appender's chain. */
export interface Filter {
  decide(event: LogEvent): Decision;
  /** @internal Gives the event that the rest of the chain and the appender see. */
  $amend?(event: LogEvent): LogEvent;
}

/** A filter, or its `decide` alone. */
export type FilterLike = Filter | ((event: LogEvent) => Decision);

export function toFilters(place: string, filters: readonly FilterLike[]): Filter[] {
  if (!Array.isArray(filters)) {
    throw new TypeError(`tacet: the filters of ${place} must be an array.`);
  }
  return filters.map((filter: FilterLike, index) => {
    if (typeof filter === "function") return { decide: filter };
    if (typeof filter?.decide === "function") return filter;
    throw new TypeError(
      `tacet: filter ${index} of ${place} must be a function, or an object with a decide(event) method.`,
    );
  });
}

let warned = false;

/**
 * Other libraries' filters are predicates. One brought from there would let everything through
 * without a word.
 */
function warnOfPredicate(): void {
  if (!warned) {
    report(
      'a filter returned true or false, which counts as "neutral". Return "deny", "neutral" or "accept".',
    );
  }
  warned = true;
}

/** The event as it comes out of a chain, unless it is denied. */
export function filtered(filters: readonly Filter[], event: LogEvent): LogEvent | undefined {
  for (const filter of filters) {
    const decision = filter.decide(event);
    if (decision === "accept") break;
    if (decision === "deny") return undefined;
    if (typeof decision === "boolean") warnOfPredicate();
    if (filter.$amend) event = filter.$amend(event);
  }
  return event;
}
