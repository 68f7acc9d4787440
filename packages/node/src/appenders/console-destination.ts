import { fs } from "../system.js";
import { wantsColor } from "./color.js";
import type { Destination } from "./destination.js";
import type { RecordQueue } from "./record-queue.js";

export interface ConsoleSettings {
  readonly target: "stdout" | "stderr";
  readonly color: boolean | undefined;
  readonly blocking: boolean;
}

/** Standard output or standard error. */
export class ConsoleDestination implements Destination {
  color = false;
  readonly #settings: ConsoleSettings;
  readonly #descriptor: number;
  #windowsConsole = false;

  constructor(settings: ConsoleSettings) {
    this.#settings = settings;
    this.#descriptor = settings.target === "stdout" ? 1 : 2;
  }

  open(): void {
    const { color, blocking, target } = this.#settings;
    this.color = wantsColor(color, () => this.#isTerminal());
    this.#windowsConsole = process.platform === "win32" && this.#isTerminal();
    // Node makes a pipe non-blocking when it first builds the stream for it.
    if (!blocking) void process[target].writable;
  }

  begin(): boolean {
    return true;
  }

  directDescriptor(): number {
    return this.#windowsConsole ? -1 : this.#descriptor;
  }

  send(queue: RecordQueue): void {
    if (!this.#windowsConsole) return queue.write(this.#descriptor, queue.count);
    // That console takes UTF-16 and has its own calls for color. Node's stream makes them, synchronously.
    process[this.#settings.target].write(queue.bytes.toString("utf8", 0, queue.length));
    queue.sent = queue.length;
    queue.done = queue.count;
  }

  close(): void {}

  #isTerminal(): boolean {
    try {
      // `node:tty` brings all of `node:net` with it, so a pipe or a file is ruled out first.
      return (
        fs().fstatSync(this.#descriptor).isCharacterDevice() &&
        process.getBuiltinModule("node:tty").isatty(this.#descriptor)
      );
    } catch {
      return false;
    }
  }
}
