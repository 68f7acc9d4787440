import type { Run } from "./backlog.js";

/** One connection. None keeps the process alive once it is open. */
export interface Channel {
  /** Whether it was open as soon as it was made. `opened` is called all the same. */
  readonly ready?: boolean;
  /** Whether a `send` waits for the far end to make room. */
  readonly blocked: boolean;
  /** How many lines the next `send` may carry. */
  readonly maxLines: number;
  /**
   * Hands lines to the operating system, one run at a time. `done` is called once, maybe at once, with the bytes that are gone.
   * It is fewer than all only if the channel is closing.
   */
  send(run: Run, done: (sent: number) => void): void;
  /** Does now what it can of a `send` that is waiting. `last` says that the event loop may never turn again. After `destroy`, it ends that `send`. */
  sendNow(last: boolean): void;
  /** Says goodbye. The channel closes when the far end has answered. */
  end(): void;
  destroy(): void;
}

/** Neither is called before the function that made the channel has returned. */
export interface ChannelEvents {
  opened(): void;
  /** Called once. There is no error if either end closed it in good order. */
  closed(error?: Error): void;
}

export type Dial = (events: ChannelEvents) => Channel;
