// Makes the appenders that a description names, and so the options that `configure` takes.
import {
  Appender,
  type Configuration,
  type LogEvent,
  type LoggerOptions,
  reasonOf,
} from "@tacet/node";
import { rescue } from "@tacet/node/process/lifetime";
import type { Kind } from "./classes/class-info.js";
import { findClass } from "./classes/registry.js";
import type { Component, LoggerDescription } from "./description.js";
import { type Problems, quote } from "./problems.js";
import { OUTCOMES, type Resolved } from "./resolve.js";

/**
 * Stands for an appender that could not be opened, which would fail `configure` as a whole, where log4j carries on.
 * Each line makes the appender try again, and goes to its error handler if it still cannot.
 */
class Unopened extends Appender {
  readonly #appender: Appender;

  constructor(appender: Appender) {
    super({ name: appender.name, threshold: appender.threshold });
    this.#appender = appender;
  }

  override get appenders(): readonly Appender[] {
    const {
      appenders,
      errorHandler: { fallback },
    } = this.#appender;
    return fallback ? [...appenders, fallback] : appenders;
  }

  protected append(event: LogEvent): void | Promise<void> {
    return this.#appender.doAppend(event);
  }

  override flush(): void | Promise<void> {
    return this.#appender.$drain();
  }

  protected override close(deadline: AbortSignal): void | Promise<void> {
    return this.#appender.$stop(deadline);
  }
}

export interface Built {
  readonly configuration: Configuration;
  /** What `configure` does for the appenders that it opens itself. The old ones must still be open, so that a reload empties no file. */
  commit(): void;
  /** Closes the appenders again, if the configuration is refused after all. */
  discard(): void;
}

/** Opens the appenders, but does nothing that cannot be undone: no file is emptied until `commit`. */
export function build({ description, lines }: Resolved, problems: Problems): Built {
  const made = new Map<string, Appender>();
  const opened: Appender[] = [];
  const named = (names: readonly string[]): Appender[] =>
    names.flatMap((name) => made.get(name) ?? []);

  function make(kind: Kind, component: Component, extra?: object): unknown {
    const { type, layout, filters, errorHandler, appenders, ...own } = component;
    const parts = Object.entries({
      layout: layout && make("layout", layout),
      filters: filters?.flatMap((filter) => make("filter", filter) ?? []),
      errorHandler: errorHandler && make("error handler", errorHandler),
      appenders: appenders && named(appenders),
    });
    try {
      return findClass(kind, type)?.create?.({
        ...own,
        ...extra,
        ...Object.fromEntries(parts.filter(([, part]) => part)),
      } as never);
    } catch (error) {
      return problems.lose(
        lines.get(component),
        `${type} could not be made: ${reasonOf(error)}, so ${OUTCOMES[kind]}.`,
      );
    }
  }

  for (const [name, component] of description.appenders) {
    const appender = make("appender", component, { name }) as Appender | undefined;
    if (!appender) continue;
    try {
      if (!appender.$opened) opened.push(appender);
      appender.$start();
      made.set(name, appender);
    } catch (error) {
      const message = `the appender ${quote(name)} cannot be opened: ${reasonOf(error)}. It tries again with each line.`;
      problems[appender.errorHandler.fallback ? "warn" : "lose"](lines.get(component), message);
      made.set(name, new Unopened(appender));
    }
  }

  const { root, loggers, threshold, redact, handleSignals } = description;
  const options = (logger: LoggerDescription): LoggerOptions => ({
    ...logger,
    appenders: named(logger.appenders),
  });
  return {
    configuration: {
      threshold,
      handleSignals,
      redact: redact as Configuration["redact"],
      root: options(root),
      loggers: Object.fromEntries([...loggers].map(([name, logger]) => [name, options(logger)])),
    },
    commit() {
      rescue();
      for (const appender of opened) if (appender.$opened) appender.$commit();
    },
    discard: () => opened.reverse().forEach((appender) => void appender.$stop(AbortSignal.abort())),
  };
}
