import type { SendQueue } from "./send-queue.js";

/** Where an appender's bytes go. Its calls are synchronous, so they work while the process ends. */
export interface Destination {
  /** Whether ANSI colors are wanted there. */
  readonly color: boolean;
  /** Takes what it needs, and does nothing that cannot be undone. It throws if it cannot. */
  open(): void;
  /** Does what cannot be undone, such as emptying a file. Says whether the header is due. */
  begin(): boolean;
  /** The descriptor, if a line of this time can be written straight to it. Otherwise -1. */
  directDescriptor(time: number): number;
  /** Writes all of the queue, or throws. */
  send(queue: SendQueue): void;
  close(): void;
}
