import { fs } from "../system.js";
import type { OptionTable } from "../option-table.js";
import { ownOptions } from "./appender.js";
import { wantsColor } from "./color.js";
import { DescriptorAppender, outputOptions, type OutputOptions } from "./descriptor.js";

export interface ConsoleAppenderOptions extends OutputOptions {
  /** The default is `stdout`. */
  target?: "stdout" | "stderr";
  /** Without it, `FORCE_COLOR` and `NO_COLOR` decide, and failing those, whether the target is a terminal. */
  color?: boolean;
}

export const consoleAppenderOptions = (): OptionTable<ConsoleAppenderOptions> => ({
  target: [{ "System.out": "stdout", "System.err": "stderr", stdout: "stdout", stderr: "stderr" }],
  color: ["boolean"],
  ...outputOptions(),
});

/** Writes to standard output or standard error. */
export class ConsoleAppender extends DescriptorAppender {
  readonly target: "stdout" | "stderr";
  readonly #descriptor: number;
  readonly #color: boolean | undefined;
  #windowsConsole = false;

  constructor(options: ConsoleAppenderOptions = {}) {
    super(
      ownOptions(
        "ConsoleAppender",
        new.target === ConsoleAppender,
        options,
        consoleAppenderOptions(),
      ),
    );
    this.target = options.target ?? "stdout";
    if (this.target !== "stdout" && this.target !== "stderr") {
      throw new TypeError(`tacet: the target of ${this.name} is "stdout" or "stderr".`);
    }
    this.#descriptor = this.target === "stdout" ? 1 : 2;
    this.#color = options.color;
  }

  protected override open(): void {
    this.$color = wantsColor(this.#color, () => this.#isTerminal());
    this.#windowsConsole = process.platform === "win32" && this.#isTerminal();
    // Node makes a pipe non-blocking when it first builds the stream for it.
    if (!this.$blocking) void process[this.target].writable;
  }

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

  /** @internal */
  protected override $begin(): void {
    this.$addText(this.layout.header);
  }

  /** @internal */
  protected override $ready(): number {
    return this.#windowsConsole ? -1 : this.#descriptor;
  }

  /** @internal */
  protected override $transmit(): void {
    const queue = this.$queue;
    if (!this.#windowsConsole) return queue.write(this.#descriptor, queue.count);
    // That console takes UTF-16 and has its own calls for color. Node's stream makes them, synchronously.
    process[this.target].write(queue.bytes.toString("utf8", 0, queue.length));
    queue.sent = queue.length;
    queue.done = queue.count;
  }
}
