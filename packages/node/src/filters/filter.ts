import type { LogEvent } from "../event.js";

/** `deny` drops the event and `accept` writes it, each at once. `neutral` asks the next filter; past the last, it is written. */
export type Decision = "deny" | "neutral" | "accept";

/** One link in an appender's chain. */
export interface Filter {
  decide(event: LogEvent): Decision;
}

/** A filter, or its `decide` alone. */
export type FilterLike = Filter | ((event: LogEvent) => Decision);

export function toFilters(place: string, filters: readonly FilterLike[]): Filter[] {
  if (!Array.isArray(filters)) throw new TypeError(`tacet: the filters of ${place} must be an array.`);
  return filters.map((filter: FilterLike, index) => {
    if (typeof filter === "function") return { decide: filter };
    if (typeof filter?.decide === "function") return filter;
    throw new TypeError(`tacet: filter ${index} of ${place} must be a function, or an object with a decide(event) method.`);
  });
}

/** Whether a chain lets an event through. */
export function passes(filters: readonly Filter[], event: LogEvent): boolean {
  for (const filter of filters) {
    const decision = filter.decide(event);
    if (decision === "accept") return true;
    if (decision === "deny") return false;
  }
  return true;
}
