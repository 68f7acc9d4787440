/** What opening, flushing and closing need of an appender. */
export interface ManagedAppender {
  readonly name: string;
  readonly appenders: readonly ManagedAppender[];
  readonly errorHandler: { readonly fallback?: ManagedAppender };
  readonly $opened: boolean;
  $start(): void;
  $commit(): void;
  $drain(): void | Promise<void>;
  $stop(deadline: AbortSignal): void | Promise<void>;
  $rescue(): void;
}

function successors(appender: ManagedAppender): readonly ManagedAppender[] {
  const fallback = appender.errorHandler.fallback;
  return fallback ? [...appender.appenders, fallback] : appender.appenders;
}

/** The appenders and all that they pass events on to, each before those that it feeds. */
export function reachable(appenders: Iterable<ManagedAppender>): ManagedAppender[] {
  const seen = new Set<ManagedAppender>();
  const order: ManagedAppender[] = [];
  const visit = (appender: ManagedAppender): void => {
    if (seen.has(appender)) return;
    seen.add(appender);
    successors(appender).forEach(visit);
    order.push(appender);
  };
  for (const appender of appenders) visit(appender);
  return order.reverse();
}

/**
 * Acts on each of a list from `reachable`, as soon as those that feed it have finished. So a slow
 * appender holds up no other, and where none is slow, all is done before this returns.
 */
export function inOrder(
  appenders: readonly ManagedAppender[],
  act: (appender: ManagedAppender) => void | Promise<void>,
): Map<ManagedAppender, Promise<void>> {
  const unfinished = new Map<ManagedAppender, Promise<void>>();
  for (const appender of appenders) {
    const feeders = [...unfinished]
      .filter(([other]) => successors(other).includes(appender))
      .map(([, promise]) => promise);
    const result =
      feeders.length > 0 ? Promise.all(feeders).then(() => act(appender)) : act(appender);
    if (result) {
      unfinished.set(
        appender,
        result.then(() => void unfinished.delete(appender)),
      );
    }
  }
  return unfinished;
}
