import type { Run } from "./backlog.js";

/** One connection. Once it is open, it does not keep the process alive. */
export interface Channel {
  /** Whether it was open as soon as it was made. `opened` is called all the same. */
  readonly ready?: boolean;
  /** Whether a `send` waits for the far end to make room. */
  readonly blocked: boolean;
  /** How many lines the next `send` may carry. */
  readonly maxLines: number;
  /**
   * Hands lines to the operating system, one run at a time. `done` is called once, maybe at once,
   * with the bytes that are gone. It is fewer than all only if the channel is closing.
   */
  send(run: Run, done: (sent: number) => void): void;
  /**
   * Makes what progress it can, synchronously, with a `send` that is waiting. After `destroy`, it
   * ends that `send`.
   * @param last The event loop may never turn again, so nothing may be left to a callback.
   */
  sendNow(last: boolean): void;
  /** Closes our side in good order. The channel closes when the far end has closed its own. */
  end(): void;
  destroy(): void;
}

/** How a channel reports on its connection. Neither is called before `Dial` has returned. */
export interface ChannelEvents {
  opened(): void;
  /** Called once. There is no error if either end closed it in good order. */
  closed(error?: Error): void;
}

/** Starts to open a connection. */
export type Dial = (events: ChannelEvents) => Channel;
