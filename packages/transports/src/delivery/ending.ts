/** How often a process may be kept for its last lines. A program that logs in its own `beforeExit` listener would never end otherwise. */
const MAX_LAST_CALLS = 3;
const POLL_INTERVAL = 5;

/** How long a program that has finished waits for a receiver that takes nothing. */
export const PATIENCE = 2000;
/** How long it waits in all, for one that is slow. */
export const LAST_CALL_LIMIT = 10_000;
/** How long the far end has to answer a goodbye. */
export const LINGER = 500;

export interface Ending {
  /** The program has nothing left to do. Says whether this started some work. */
  lastCall(): boolean;
  /** The process is exiting, so only what is done now counts. */
  exit(): void;
}

const watchers = /*#__PURE__*/ new Map<Ending, number>();

/** Set once there will be no other turn of the event loop. */
export let exiting = false;

function onBeforeExit(): void {
  for (const [watcher, calls] of watchers)
    if (calls < MAX_LAST_CALLS && watcher.lastCall()) watchers.set(watcher, calls + 1);
}

function onExit(): void {
  exiting = true;
  for (const watcher of watchers.keys()) watcher.exit();
}

/** All watchers share one pair of listeners. */
export function watchEnding(watcher: Ending): void {
  if (!watchers.size) process.on("beforeExit", onBeforeExit).on("exit", onExit);
  watchers.set(watcher, 0);
}

export function unwatchEnding(watcher: Ending): void {
  if (watchers.delete(watcher) && !watchers.size)
    process.off("beforeExit", onBeforeExit).off("exit", onExit);
}

/** Keeps the process alive while `busy` holds, but not past the deadline, nor for longer than `limit` milliseconds. */
export async function holdWhile(
  busy: () => unknown,
  deadline: AbortSignal,
  limit = Infinity,
): Promise<void> {
  const end = performance.now() + limit;
  while (busy() && !deadline.aborted && performance.now() < end)
    await new Promise((resume) => setTimeout(resume, POLL_INTERVAL));
}
