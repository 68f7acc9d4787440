import type { OptionTable } from "../option-table.js";
import { ownOptions } from "./appender.js";
import { ConsoleDestination } from "./console-destination.js";
import { DescriptorAppender, outputOptions, type OutputOptions } from "./descriptor.js";

export interface ConsoleAppenderOptions extends OutputOptions {
  /** The default is `stdout`. */
  target?: "stdout" | "stderr";
  /**
   * Without it, `FORCE_COLOR` and `NO_COLOR` decide, and failing those, whether the target is a
   * terminal.
   */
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
  /** @internal */
  protected readonly $destination: ConsoleDestination;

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
    const { color, blocking } = options;
    this.$destination = new ConsoleDestination({
      target: this.target,
      color,
      blocking: blocking ?? true,
    });
  }

  protected override open(): void {
    this.$destination.open();
  }
}
