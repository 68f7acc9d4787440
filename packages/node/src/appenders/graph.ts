import type { Appender } from "./appender.js";

function successors(appender: Appender): readonly Appender[] {
  const fallback = appender.errorHandler.fallback;
  return fallback ? [...appender.appenders, fallback] : appender.appenders;
}

/** The appenders and all that they pass events on to, each before those that it feeds. */
export function reachable(appenders: Iterable<Appender>): Appender[] {
  const seen = new Set<Appender>();
  const order: Appender[] = [];
  const visit = (appender: Appender): void => {
    if (seen.has(appender)) return;
    seen.add(appender);
    successors(appender).forEach(visit);
    order.push(appender);
  };
  for (const appender of appenders) visit(appender);
  return order.reverse();
}

/**
 * Acts on each of a list from `reachable`, as soon as those that feed it have finished. So a slow appender holds up no other,
 * and where none is slow, all is done before this returns.
 */
export function inOrder(
  appenders: readonly Appender[],
  act: (appender: Appender) => void | Promise<void>,
): Map<Appender, Promise<void>> {
  const unfinished = new Map<Appender, Promise<void>>();
  for (const appender of appenders) {
    const feeders = [...unfinished]
      .filter(([other]) => successors(other).includes(appender))
      .map(([, promise]) => promise);
    const result =
      feeders.length > 0 ? Promise.all(feeders).then(() => act(appender)) : act(appender);
    if (result)
      unfinished.set(
        appender,
        result.then(() => void unfinished.delete(appender)),
      );
  }
  return unfinished;
}
