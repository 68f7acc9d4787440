import { sleep } from "@tacet/node";

const POLL_INTERVAL = 5;

/** How long a program that has finished waits for a receiver that takes nothing. */
export const PATIENCE = 2000;
/** How long a program that has finished waits in all, for a receiver that is slow. */
export const LAST_CALL_LIMIT = 10_000;
/** How long the far end has to close its side after we have closed ours. */
export const LINGER = 500;
/** `PATIENCE` and `LAST_CALL_LIMIT` for `process.exit`, where waiting blocks the thread. */
const EXIT_PATIENCE = 500;
const EXIT_LIMIT = 5000;

/**
 * Keeps the process alive while `busy` holds, but not past the deadline, nor for longer than
 * `limit` milliseconds.
 */
export async function holdWhile(
  busy: () => unknown,
  deadline: AbortSignal,
  limit = Infinity,
): Promise<void> {
  const end = performance.now() + limit;
  while (busy() && !deadline.aborted && performance.now() < end)
    await new Promise((resume) => setTimeout(resume, POLL_INTERVAL));
}

interface ExitingFeed {
  /** Whether lines wait for the receiver to make room. */
  readonly blocked: boolean;
  readonly next: number;
  sendNow(last: boolean): void;
}

/** Sends without the event loop, for as long as some receiver keeps taking lines. */
export function sendBeforeExit(feeds: readonly ExitingFeed[]): void {
  const position = (): number => feeds.reduce((sum, feed) => sum + feed.next, 0);
  const start = performance.now();
  let movedAt = start;
  for (;;) {
    const before = position();
    for (const feed of feeds) feed.sendNow(true);
    const now = performance.now();
    if (position() !== before) movedAt = now;
    if (!feeds.some((feed) => feed.blocked)) return;
    if (now - movedAt >= EXIT_PATIENCE || now - start >= EXIT_LIMIT) return;
    sleep(1);
  }
}
