import type { Appender } from "../appenders/appender.js";
import { reachable } from "../appenders/graph.js";
import { unwatchEnding, watchEnding } from "./ending.js";
import type { Holder } from "./state.js";

export { allowSignals, holdsLines } from "./ending.js";
export { dying, ending } from "./state.js";

const open = /*#__PURE__*/ new Set<Appender>();
const holder: Holder = { rescue };

/** Every appender that is open, each before those that it feeds. */
export function openAppenders(): Appender[] {
  return reachable(open).filter((appender) => appender.$opened);
}

/** Writes out what can be written without waiting. */
export function rescue(): void {
  // An appender that hands over its events may open the one that it feeds.
  for (const appender of reachable(open)) if (appender.$opened) appender.$rescue();
}

export function track(appender: Appender): void {
  open.add(appender);
  if (open.size === 1) watchEnding(holder);
}

export function untrack(appender: Appender): void {
  open.delete(appender);
  if (open.size === 0) unwatchEnding(holder);
}
