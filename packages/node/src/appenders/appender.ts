import type { Severity } from "@tacet/core";
import { ERASED_SEVERITY, type LogEvent, notesOf } from "../event.js";
import { type Filter, filtered, type FilterLike, toFilters } from "../filters/filter.js";
import { type LevelSetting, severityOf } from "../levels.js";
import { checkOptions, type OptionTable } from "../option-table.js";
import { checkObject } from "../options.js";
import { processState } from "../process/state.js";
import type { LogRecord } from "../record.js";
import { report, toError } from "../report.js";
import { FailureReports, reportUnfinished } from "./failure-reports.js";
import { track, untrack } from "./open-appenders.js";

/** Decides what becomes of an appender's failures. */
export interface ErrorHandler {
  /** `event` is the one that was not written, where the appender has let go of it. */
  error(error: Error, appender: Appender, event?: LogEvent): void;
  /** The appender works again after a failure. */
  recovered?(appender: Appender): void;
  /**
   * An appender that takes over the events of one that fails. It is opened and closed along with
   * it.
   */
  readonly fallback?: Appender;
}

/** Reports the first failure on standard error, and after it only how many lines were lost. */
export class OnlyOnceErrorHandler implements ErrorHandler {
  /** @internal */
  protected $reports: FailureReports = new FailureReports(false);

  error(error: Error, appender: Appender, _event?: LogEvent): void {
    this.$reports.failed(error, appender, _event !== undefined);
  }
}

/** Reports the first failure of each outage. */
class DefaultErrorHandler extends OnlyOnceErrorHandler {
  protected override $reports = new FailureReports(true);

  recovered(appender: Appender): void {
    this.$reports.recovered(appender);
  }
}

/** What every appender takes. */
export interface AppenderOptions {
  /** Names it in reports, and for `getAppender`. The default is the name of its class. */
  name?: string;
  /** Events below this are dropped before the filters see them. */
  threshold?: LevelSetting;
  filters?: readonly FilterLike[];
  /**
   * Told when it fails. The default reports each outage on standard error, and counts the lines
   * lost.
   */
  errorHandler?: ErrorHandler | ErrorHandler["error"];
}

export const appenderOptions = (): OptionTable<AppenderOptions> => ({
  name: "code",
  threshold: ["level"],
  filters: "part",
  errorHandler: "part",
});

/**
 * Checks the options of a built-in class, and gives them its name, which a minifier would take from
 * the class itself. `exact` is false when it is a subclass that is being made, since that may have
 * options of its own.
 */
export function ownOptions<Options extends AppenderOptions>(
  type: string,
  exact: boolean,
  options: Options,
  table: object,
): Options {
  if (!exact) return checkObject(type, options);
  checkOptions(type, options, table);
  return { ...options, name: options.name ?? type };
}

/** A query builder's result, or a promise of another realm, is no `instanceof Promise`. */
function promiseOf(result: unknown): Promise<void> | undefined {
  return typeof (result as PromiseLike<void> | undefined)?.then === "function"
    ? Promise.resolve(result as PromiseLike<void>)
    : undefined;
}

/**
 * A place that events go to. A subclass needs only `append`, and its constructor must open nothing.
 */
export abstract class Appender {
  readonly name: string;
  readonly errorHandler: ErrorHandler;
  // Internal members start with `$`. The declarations leave them out, so nothing would warn a
  // subclass that chose the same name.
  /** @internal */
  $opened = false;
  /** @internal Whether the last line failed by a throw. */
  protected $threw = false;
  #threshold: Severity;
  #filters: readonly Filter[];
  readonly #unfinished = new Set<Promise<void>>();
  #failing = false;

  constructor(options: AppenderOptions = {}) {
    this.name = options.name ?? (new.target.name || "Appender");
    this.#threshold = severityOf(options.threshold ?? "all", `the threshold of ${this.name}`);
    this.#filters = toFilters(this.name, options.filters ?? []);
    const handler = options.errorHandler ?? new DefaultErrorHandler();
    this.errorHandler = typeof handler === "function" ? { error: handler } : handler;
    if (typeof this.errorHandler.error !== "function") {
      throw new TypeError(`tacet: the errorHandler of ${this.name} has no error() method.`);
    }
  }

  /** The lowest severity that it takes. */
  get threshold(): Severity {
    return this.#threshold;
  }

  set threshold(level: LevelSetting) {
    this.#threshold = severityOf(level, `the threshold of ${this.name}`);
  }

  get filters(): readonly Filter[] {
    return this.#filters;
  }

  /**
   * The appenders that it passes events on to. They are opened before it, and flushed and closed
   * after it.
   */
  get appenders(): readonly Appender[] {
    return [];
  }

  /** Adds a filter at the end of the chain. */
  addFilter(filter: FilterLike): void {
    this.#filters = [...this.#filters, ...toFilters(this.name, [filter])];
  }

  clearFilters(): void {
    this.#filters = [];
  }

  /**
   * Takes an event through the threshold and the filters to `append`. It never throws, and its
   * promise, if any, never rejects.
   */
  doAppend(event: LogEvent): void | Promise<void> {
    if (
      event.severity < this.#threshold &&
      !this.$takes(event.severity, notesOf(event)?.levelErased)
    ) {
      return;
    }
    try {
      const passed = filtered(this.#filters, event);
      if (!passed) return;
      if (!this.$opened) {
        this.$start();
        this.$commit();
      }
      const result = promiseOf(this.append(passed));
      if (!result) return this.$threw ? this.$recovered() : undefined;
      const settled: Promise<void> = result
        .then(
          () => this.$threw && this.$recovered(),
          (error) => this.$failLine(error, event),
        )
        .then(() => void this.#unfinished.delete(settled));
      this.#unfinished.add(settled);
      return settled;
    } catch (error) {
      this.$failLine(error, event);
    }
  }

  /** Writes one event. What it throws, or its promise rejects with, goes to the error handler. */
  protected abstract append(event: LogEvent): void | Promise<void>;

  /**
   * Takes what it needs, when it is configured or first used, and again if it is used after
   * `close`. A throw fails `configure`.
   */
  protected open(): void {}

  /**
   * Writes out whatever it holds. It is also called as the process ends, when only what it does
   * synchronously counts.
   */
  flush(): void | Promise<void> {}

  /**
   * Writes out what it holds and lets go of what `open` took. When `deadline` aborts, it must give
   * up at once.
   */
  protected close(_deadline: AbortSignal): void | Promise<void> {
    return this.flush();
  }

  /**
   * Tells the error handler of a failure, with the event that was not written, if there is one. It
   * never throws.
   */
  protected fail(error: unknown, event?: LogEvent): void {
    // A handler that logs may come back here.
    if (this.#failing) return;
    this.#failing = true;
    try {
      this.errorHandler.error(toError(error), this, event);
    } catch (thrown) {
      report(`the error handler of ${this.name} failed: ${toError(thrown).message}`);
    }
    this.#failing = false;
  }

  /** @internal `fail`, for a failure that is over once a line goes through without a throw. */
  protected $failLine(error: unknown, event: LogEvent): void {
    this.$threw = true;
    this.fail(error, event);
  }

  /** @internal Tells the error handler that it works again. It never throws. */
  $recovered(): void {
    this.$threw = false;
    try {
      this.errorHandler.recovered?.(this);
    } catch (thrown) {
      report(`the error handler of ${this.name} failed: ${toError(thrown).message}`);
    }
  }

  /** @internal Whether a line passes the threshold. */
  $takes(severity: Severity, levelErased = false): boolean {
    return (levelErased ? ERASED_SEVERITY : severity) >= this.#threshold;
  }

  /** @internal Takes a line from a logger, once it has passed `$takes`. It never throws. */
  $accept(record: LogRecord): void {
    void this.doAppend(record.event);
  }

  /** @internal */
  $start(): void {
    if (this.$opened) return;
    this.open();
    this.$opened = true;
    track(this);
  }

  /** @internal Called after `$start`, once every appender of the configuration has opened. */
  $commit(): void {
    void this.#attempt(() => this.$begin());
  }

  /** @internal Does what cannot be undone, such as emptying a file. */
  protected $begin(): void {}

  /** @internal Waits for the `append`s that are under way, then flushes. */
  $drain(): void | Promise<void> {
    return this.#guarded(() => this.flush());
  }

  /** @internal */
  $stop(deadline: AbortSignal): void | Promise<void> {
    if (!this.$opened) return;
    this.$opened = false;
    untrack(this);
    return this.#guarded(() => this.close(deadline));
  }

  /** @internal Writes out what can be written without waiting, since the process may end. */
  $rescue(): void {
    void this.#attempt(() => this.flush());
    // One that only passes events on leaves the report to those that it feeds.
    if (!processState.willEnd || this.appenders.length > 0) return;
    reportUnfinished(this, this.#unfinished.size);
    this.#unfinished.clear();
  }

  #guarded(action: () => void | Promise<void>): void | Promise<void> {
    if (this.#unfinished.size === 0) return this.#attempt(action);
    return Promise.all(this.#unfinished).then(() => this.#attempt(action));
  }

  #attempt(action: () => void | Promise<void>): void | Promise<void> {
    try {
      return promiseOf(action())?.catch((error) => this.fail(error));
    } catch (error) {
      this.fail(error);
    }
  }
}

/** Not `instanceof`, since it may extend the class of another copy of tacet. */
function isAppender(value: Partial<Appender> | undefined): boolean {
  return typeof value?.$accept === "function";
}

export function checkAppenders(place: string, appenders: readonly Appender[]): Appender[] {
  if (!Array.isArray(appenders)) {
    throw new TypeError(`tacet: ${place} must be an array of appenders.`);
  }
  const wrong = appenders.findIndex((appender) => !isAppender(appender));
  if (wrong >= 0) {
    throw new TypeError(
      `tacet: ${place}[${wrong}] is no Appender. Use one such as new ConsoleAppender(), or extend Appender.`,
    );
  }
  return [...new Set<Appender>(appenders)];
}
