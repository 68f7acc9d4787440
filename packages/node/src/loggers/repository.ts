import type { Severity } from "@tacet/core";
import type { Appender } from "../appenders/appender.js";
import { ConsoleAppender } from "../appenders/console.js";
import { type AppenderUsers, keepOpenFor } from "../appenders/opening.js";
import { report, toError } from "../report.js";
import { shared } from "../shared-state.js";
import { PLAIN_POLICY, type Policy } from "../values/policy.js";
import { LoggerState, type SetUp } from "./logger-state.js";
import { Scope } from "./scope.js";

/** What the loggers of a thread have in common, whichever copy of tacet they are of. */
class Repository implements SetUp, AppenderUsers {
  /** Those that have been asked for or configured, by name. */
  readonly loggers = new Map<string, LoggerState>();
  /** Those given to `onChange`. */
  readonly listeners = new Set<(change: never) => void>();
  threshold: Severity = -Infinity;
  policy: Policy = PLAIN_POLICY;
  epoch = 1;
  /** While it is `default`, a root with no appender of its own writes to the console. */
  state: "default" | "configured" | "shut down" = "default";
  /** The appender that it then uses. */
  console: Appender | undefined;
  configurator: (() => void) | undefined;
  /** How many lines are under way, one within another. */
  nesting = 0;
  readonly #plainScope = new Scope();
  readonly #warned = new Set<string>();

  constructor() {
    keepOpenFor(this);
  }

  attachedAppenders(): Appender[] {
    return [...this.loggers.values()].flatMap((logger) => logger.ownAppenders);
  }

  named(name: string): LoggerState {
    let logger = this.loggers.get(name);
    if (!logger) this.loggers.set(name, (logger = new LoggerState(this, name, this.#plainScope)));
    return logger;
  }

  ancestorOf(name: string): LoggerState | undefined {
    if (name === "") return undefined;
    for (let end = name.lastIndexOf("."); end > 0; end = name.lastIndexOf(".", end - 1)) {
      const ancestor = this.loggers.get(name.slice(0, end));
      if (ancestor) return ancestor;
    }
    return this.named("");
  }

  defaultAppenders(): readonly Appender[] {
    return this.state === "default" ? [(this.console ??= new ConsoleAppender())] : [];
  }

  prepare(): void {
    const { configurator } = this;
    if (configurator === undefined) return;
    this.configurator = undefined;
    try {
      if (this.state === "default") configurator();
    } catch (error) {
      report(toError(error).message);
    }
  }

  invalidate(): void {
    this.epoch++;
    for (const logger of this.loggers.values()) logger.forget();
  }

  changed<Change extends { readonly type: string }>(change: Change): void {
    this.invalidate();
    for (const listener of [...this.listeners]) {
      try {
        listener(change as never);
      } catch (error) {
        report(`a listener for changes failed: ${toError(error).message}`);
      }
    }
  }

  /** Reports the first fault of each kind. */
  warnOnce(kind: string, warning: () => string): void {
    if (this.#warned.has(kind)) return;
    this.#warned.add(kind);
    report(warning());
  }
}

export const repository: Repository = /*#__PURE__*/ shared("loggers", () => new Repository());
