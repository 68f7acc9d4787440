import { unwatchEnding, watchEnding } from "../process/ending.js";
import type { Holder } from "../process/state.js";
import { shared } from "../shared-state.js";
import { type ManagedAppender, reachable } from "./graph.js";

/** Those of every copy of tacet. While there are any, they hear of the end of the process. */
const open = /*#__PURE__*/ shared("open appenders", () => ({
  appenders: new Set<ManagedAppender>(),
  holder: { rescue } satisfies Holder,
}));

/** Every appender that is open, each before those that it feeds. */
export function openAppenders(): ManagedAppender[] {
  return reachable(open.appenders).filter((appender) => appender.$opened);
}

/** Writes out what can be written without waiting. */
export function rescue(): void {
  // An appender that hands over its events may open the one that it feeds.
  for (const appender of reachable(open.appenders)) if (appender.$opened) appender.$rescue();
}

export function track(appender: ManagedAppender): void {
  open.appenders.add(appender);
  if (open.appenders.size === 1) watchEnding(open.holder);
}

export function untrack(appender: ManagedAppender): void {
  open.appenders.delete(appender);
  if (open.appenders.size === 0) unwatchEnding(open.holder);
}
