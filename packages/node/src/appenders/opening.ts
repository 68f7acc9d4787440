// Opens, flushes and closes appenders, each in its turn among those that feed one another.
import { checkKeys } from "../options.js";
import { rescueAll } from "../process/state.js";
import { reasonOf, report } from "../report.js";
import { shared } from "../shared-state.js";
import { inOrder, type ManagedAppender, reachable } from "./graph.js";
import { openAppenders } from "./open-appenders.js";

const DEFAULT_TIMEOUT = 5000;
/** How long appenders have to act on the deadline. */
const GRACE = 50;

export interface WaitOptions {
  /** The most milliseconds to wait for appenders that are slow. The default is 5000. */
  timeout?: number;
}

/** What closing must know of the loggers. They hand it in, so that no appender imports them. */
export interface AppenderUsers {
  /** Counts the changes of the set-up. */
  readonly epoch: number;
  attachedAppenders(): readonly ManagedAppender[];
}

const users = /*#__PURE__*/ shared<{ loggers?: AppenderUsers }>("users of appenders", () => ({}));

/** Has `closeUnused` leave open what these loggers have. */
export function keepOpenFor(loggers: AppenderUsers): void {
  users.loggers = loggers;
}

/** The appenders that a change of configuration has left closing. */
const closing = /*#__PURE__*/ shared(
  "closing appenders",
  () => new Map<Map<ManagedAppender, Promise<void>>, AbortController>(),
);

export function timeoutOf(place: string, options: WaitOptions): number {
  checkKeys(place, options, "timeout");
  const { timeout = DEFAULT_TIMEOUT } = options;
  if (!(timeout >= 0)) {
    throw new RangeError(
      `tacet: the timeout of ${place} must be a number of milliseconds, not ${String(timeout)}.`,
    );
  }
  return Math.min(timeout, 2 ** 31 - 1);
}

/** Opens appenders and those that they feed: all of them, or none. */
export function openAll(appenders: Iterable<ManagedAppender>): void {
  const fresh = reachable(appenders)
    .filter((appender) => !appender.$opened)
    .reverse();
  for (const appender of fresh) {
    try {
      appender.$start();
    } catch (thrown) {
      // Its events will go to the fallback until it can be opened.
      if (appender.errorHandler.fallback) continue;
      close(fresh.toReversed());
      throw new Error(
        `tacet: the appender ${appender.name} cannot be opened: ${reasonOf(thrown)}.`,
        { cause: thrown },
      );
    }
  }
  for (const appender of fresh) if (appender.$opened) appender.$commit();
}

/**
 * Whether the promises settled in time. The timer keeps the process alive only if someone is
 * waiting for the answer.
 */
async function within(
  promises: Iterable<Promise<void>>,
  timeout: number,
  keepAlive: boolean,
): Promise<boolean> {
  let timer: NodeJS.Timeout | undefined;
  const late = new Promise<boolean>((resolve) => (timer = setTimeout(resolve, timeout, false)));
  if (!keepAlive) timer?.unref();
  const inTime = await Promise.race([Promise.all(promises).then(() => true), late]);
  clearTimeout(timer);
  return inTime;
}

function close(appenders: readonly ManagedAppender[], timeout = DEFAULT_TIMEOUT): void {
  if (appenders.length === 0) return;
  const deadline = new AbortController();
  process.getBuiltinModule("node:events").setMaxListeners(0, deadline.signal);
  // An appender closes after those that feed it, and may be configured again in the meantime.
  const epoch = users.loggers?.epoch;
  const takenBack = (appender: ManagedAppender): boolean =>
    users.loggers?.epoch !== epoch && inUse().has(appender);
  const unfinished = inOrder(appenders, (appender) =>
    takenBack(appender) ? undefined : appender.$stop(deadline.signal),
  );
  if (unfinished.size === 0) return;
  closing.set(unfinished, deadline);
  void within(unfinished.values(), timeout, false).then((inTime) => inTime || deadline.abort());
  void Promise.all(unfinished.values()).then(() => closing.delete(unfinished));
}

function inUse(): Set<ManagedAppender> {
  return new Set(reachable(users.loggers?.attachedAppenders() ?? []));
}

/** Closes those of the appenders, and of those that they feed, that no logger has. */
export function closeUnused(
  appenders: Iterable<ManagedAppender> = openAppenders(),
  timeout?: number,
): void {
  const used = inUse();
  close(
    reachable(appenders).filter((appender) => !used.has(appender)),
    timeout,
  );
}

/** Waits for the appenders that are closing, and has them give up at the deadline. */
export async function closed(timeout: number): Promise<void> {
  if (closing.size > 0) await waitForClosing(timeout);
  // Error handlers may have counts of lost lines that they have yet to report.
  rescueAll();
}

async function waitForClosing(timeout: number): Promise<void> {
  const promises = (): Promise<void>[] =>
    [...closing.keys()].flatMap((unfinished) => [...unfinished.values()]);
  if (await within(promises(), timeout, true)) return;
  for (const deadline of closing.values()) deadline.abort();
  if (await within(promises(), GRACE, true)) return;
  const names = [...closing.keys()].flatMap((unfinished) =>
    [...unfinished.keys()].map((appender) => appender.name),
  );
  closing.clear();
  report(`shutdown() gave up on ${names.join(", ")} after ${timeout} ms.`);
}

/**
 * Has every appender write out what it holds. The console and files have done so by the time that
 * it returns.
 */
export async function flush(options: WaitOptions = {}): Promise<void> {
  const timeout = timeoutOf("flush", options);
  const unfinished = inOrder(reachable(openAppenders()), (appender) =>
    appender.$opened ? appender.$drain() : undefined,
  );
  const promises = [unfinished, ...closing.keys()].flatMap((each) => [...each.values()]);
  if (promises.length > 0) await within(promises, timeout, true);
}
