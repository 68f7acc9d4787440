import type { Severity } from "@tacet/core/levels";
import type { Appender } from "../appenders/appender.js";
import type { Logger } from "./logger.js";
import { PLAIN_POLICY, type Policy } from "../values/policy.js";
import { report, toError } from "../report.js";

/** What `onChange` tells of. */
export type Change =
  | { readonly type: "configure" | "reset" | "shutdown" | "threshold" }
  | { readonly type: "level" | "additive"; readonly logger: Logger }
  | {
      readonly type: "addAppender" | "removeAppender";
      readonly logger: Logger;
      readonly appender: Appender;
    };

/** What the loggers of a thread have in common. */
class Repository {
  readonly loggers = new Map<string, Logger>();
  readonly listeners = new Set<(change: Change) => void>();
  threshold: Severity = -Infinity;
  policy: Policy = PLAIN_POLICY;
  /** Counts changes. A logger that has seen an earlier count works out its level and appenders again. */
  epoch = 1;
  /** While it is `default`, a root with no appender of its own writes to the console. */
  state: "default" | "configured" | "shut down" = "default";
  /** The appender that it then uses. */
  console: Appender | undefined;
  configurator: (() => void) | undefined;
  #warned = false;

  /** Gives a program that has not configured itself the chance to be configured from outside. */
  prepare(): void {
    const { configurator } = this;
    this.configurator = undefined;
    if (!configurator || this.state !== "default") return;
    try {
      configurator();
    } catch (error) {
      report(toError(error).message);
    }
  }

  invalidate(): void {
    this.epoch++;
    for (const logger of this.loggers.values()) logger.forget();
  }

  changed(change: Change): void {
    this.invalidate();
    for (const listener of [...this.listeners]) {
      try {
        listener(change);
      } catch (error) {
        report(`a listener for changes failed: ${toError(error).message}`);
      }
    }
  }

  /** A line found no appender. */
  noteUnheard(): void {
    if (this.state !== "shut down" || this.#warned) return;
    this.#warned = true;
    report(
      "a line was logged after shutdown(). It and any later ones are dropped, until configure() is called.",
    );
  }
}

export const repository: Repository = /*#__PURE__*/ new Repository();
