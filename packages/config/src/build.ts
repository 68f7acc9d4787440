// Makes the appenders that a description names, and so the options that `configure` takes.
import {
  Appender,
  type Configuration,
  type Filter,
  type LevelSetting,
  type LogEvent,
  type LoggerOptions,
  reasonOf,
  rescueAll,
} from "@tacet/node";
import type { ClassKind } from "./classes/class-info.js";
import { findClass } from "./classes/registry.js";
import type { Component, LoggerDescription } from "./description.js";
import { type Problems, quoted } from "./problems.js";
import { OUTCOMES, type Resolved } from "./resolve.js";
import { isAdjustable, isUnchanged, recipeOf, type ReusableAppender } from "./unchanged.js";

/**
 * Stands in for an appender that could not be opened. `configure` would refuse the whole
 * configuration, whereas log4j carries on. Each line makes the appender try again, and goes to its
 * error handler if it still cannot open.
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

export interface OpenedConfiguration {
  readonly configuration: Configuration;
  /**
   * Does what cannot be undone, such as emptying a file that is not appended to. Call it while the
   * old appenders are still open, so that a file which stays in use across a reload is not emptied.
   */
  commit(): void;
  /** Closes the appenders again, if the configuration is refused after all. */
  discard(): void;
}

/** The appenders of the file that was last put into effect, by name. */
let running: ReadonlyMap<string, ReusableAppender> | undefined;

/**
 * Opens the appenders, but does nothing that cannot be undone: no file is emptied until `commit`.
 */
export function openConfiguration(
  { description, lines }: Resolved,
  problems: Problems,
): OpenedConfiguration {
  const made = new Map<string, Appender>();
  const reusable = new Map<string, ReusableAppender>();
  const opened: Appender[] = [];
  const adjustments: (() => void)[] = [];
  const named = (names: readonly string[]): Appender[] =>
    names.flatMap((name) => made.get(name) ?? []);

  function make(kind: ClassKind, component: Component, extra?: object): unknown {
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

  function adjustLater(appender: Appender, { threshold = "all", filters = [] }: Component): void {
    const chain = filters.flatMap((filter) => (make("filter", filter) as Filter | undefined) ?? []);
    adjustments.push(() => {
      appender.threshold = threshold as LevelSetting;
      appender.clearFilters();
      for (const filter of chain) appender.addFilter(filter);
    });
  }

  for (const [name, component] of description.appenders) {
    const recipe = recipeOf(component, named);
    const before = running?.get(name);
    if (before && isUnchanged(before, recipe)) {
      if (isAdjustable(component)) adjustLater(before.appender, component);
      made.set(name, before.appender);
      reusable.set(name, before);
      continue;
    }
    const appender = make("appender", component, { name }) as Appender | undefined;
    if (!appender) continue;
    try {
      if (!appender.$opened) opened.push(appender);
      appender.$start();
      made.set(name, appender);
      reusable.set(name, { appender, recipe, feeds: [...appender.appenders] });
    } catch (error) {
      const message = `the appender ${quoted(name)} cannot be opened: ${reasonOf(error)}. It tries again with each line.`;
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
      rescueAll();
      for (const adjust of adjustments) adjust();
      running = reusable;
      for (const appender of opened) if (appender.$opened) appender.$commit();
    },
    discard: () => opened.reverse().forEach((appender) => void appender.$stop(AbortSignal.abort())),
  };
}
