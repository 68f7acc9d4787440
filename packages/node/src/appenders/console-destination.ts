import { isClusterWorker, statOfDescriptor } from "../system.js";
import { wantsColor } from "./color.js";
import type { Destination } from "./destination.js";
import type { SendQueue } from "./send-queue.js";

export interface ConsoleSettings {
  readonly target: "stdout" | "stderr";
  readonly color: boolean | undefined;
  readonly blocking: boolean;
}

/** Under PM2's cluster mode, the descriptors lead to the daemon's own log. */
function isManaged(): boolean {
  return process.env.pm_id !== undefined || isClusterWorker();
}

/** Standard output or standard error. */
export class ConsoleDestination implements Destination {
  color = false;
  readonly #settings: ConsoleSettings;
  readonly #descriptor: number;
  #windowsConsole = false;
  /** Whether a process manager may collect the output by replacing the stream's `write`. */
  #managed = false;
  #inStream = false;

  constructor(settings: ConsoleSettings) {
    this.#settings = settings;
    this.#descriptor = settings.target === "stdout" ? 1 : 2;
  }

  open(): void {
    const { color, blocking, target } = this.#settings;
    this.color = wantsColor(color, () => this.#isTerminal());
    this.#windowsConsole = process.platform === "win32" && this.#isTerminal();
    this.#managed = isManaged();
    // Node makes a pipe non-blocking when it first builds the stream for it.
    if (!blocking) void process[target].writable;
  }

  begin(): boolean {
    return true;
  }

  directDescriptor(): number {
    return this.#needsStream() ? -1 : this.#descriptor;
  }

  send(queue: SendQueue): void {
    if (!this.#needsStream()) return queue.write(this.#descriptor, queue.count);
    const text = queue.bytes.toString("utf8", 0, queue.length);
    queue.sent = queue.length;
    queue.done = queue.count;
    // A replaced `write` may log in turn.
    queue.compact();
    this.#inStream = true;
    try {
      process[this.#settings.target].write(text);
    } finally {
      this.#inStream = false;
    }
  }

  close(): void {}

  /** A Windows console takes UTF-16 and has its own calls for color, which Node's stream makes. */
  #needsStream(): boolean {
    if (this.#windowsConsole) return true;
    if (!this.#managed || this.#inStream) return false;
    const stream = process[this.#settings.target];
    return stream.write !== (Object.getPrototypeOf(stream) as typeof stream).write;
  }

  #isTerminal(): boolean {
    try {
      // `node:tty` brings all of `node:net` with it, so a pipe or a file is ruled out first.
      return (
        statOfDescriptor(this.#descriptor).isCharacterDevice() &&
        process.getBuiltinModule("node:tty").isatty(this.#descriptor)
      );
    } catch {
      return false;
    }
  }
}
