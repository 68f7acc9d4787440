import type { Fields, LogEvent } from "../event.js";
import { pairs } from "../options.js";
import type { OptionTable } from "../option-table.js";
import {
  Appender,
  appenderOptions,
  type AppenderOptions,
  checkAppenders,
  ownOptions,
} from "./appender.js";

/** Writes nothing. */
export class NullAppender extends Appender {
  constructor(options: AppenderOptions = {}) {
    super(ownOptions("NullAppender", new.target === NullAppender, options, appenderOptions()));
  }

  protected append(): void {}
}

export interface CallbackAppenderOptions extends AppenderOptions {
  /** If it returns a promise, `flush` and `shutdown` wait for that. */
  callback: (event: LogEvent) => unknown;
}

export const callbackAppenderOptions = (): OptionTable<CallbackAppenderOptions> => ({
  callback: "code",
  ...appenderOptions(),
});

/** Hands each event to a function. */
export class CallbackAppender extends Appender {
  readonly #callback: (event: LogEvent) => unknown;

  constructor(given: CallbackAppenderOptions | CallbackAppenderOptions["callback"]) {
    const options = typeof given === "function" ? { callback: given } : given;
    super(
      ownOptions(
        "CallbackAppender",
        new.target === CallbackAppender,
        options,
        callbackAppenderOptions(),
      ),
    );
    if (typeof options.callback !== "function") {
      throw new TypeError(`tacet: the callback of ${this.name} must be a function.`);
    }
    this.#callback = options.callback;
  }

  protected append(event: LogEvent): void | Promise<void> {
    return this.#callback(event) as void | Promise<void>;
  }
}

export interface RewriteAppenderOptions extends AppenderOptions {
  appenders: readonly Appender[];
  /** Gives the event to pass on, such as `{ ...event, message }`, or nothing to drop it. */
  rewrite?: (event: LogEvent) => LogEvent | undefined | null;
  /**
   * Added to the MDC of each event that lacks them, before `rewrite`. As an object, or as
   * `"site=eu,tier=web"`.
   */
  properties?: Fields | string;
}

export const rewriteAppenderOptions = (): OptionTable<RewriteAppenderOptions> => ({
  appenders: "part",
  rewrite: "code",
  properties: ["any"],
  ...appenderOptions(),
});

/** Changes events on their way to other appenders. */
export class RewriteAppender extends Appender {
  readonly #appenders: readonly Appender[];
  readonly #rewrite: RewriteAppenderOptions["rewrite"];
  readonly #properties: Fields | undefined;

  constructor(options: RewriteAppenderOptions) {
    super(
      ownOptions(
        "RewriteAppender",
        new.target === RewriteAppender,
        options,
        rewriteAppenderOptions(),
      ),
    );
    if (options.rewrite && typeof options.rewrite !== "function") {
      throw new TypeError(`tacet: the rewrite of ${this.name} must be a function.`);
    }
    this.#appenders = checkAppenders(`${this.name}'s appenders`, options.appenders);
    this.#rewrite = options.rewrite;
    const { properties } = options;
    this.#properties =
      typeof properties === "string" ? pairs(`${this.name}'s properties`, properties) : properties;
  }

  override get appenders(): readonly Appender[] {
    return this.#appenders;
  }

  protected append(event: LogEvent): void | Promise<void> {
    const given = this.#properties
      ? { ...event, mdc: { ...this.#properties, ...event.mdc } }
      : event;
    const rewritten = this.#rewrite ? this.#rewrite(given) : given;
    if (!rewritten) return;
    const unfinished = this.#appenders
      .map((appender) => appender.doAppend(rewritten))
      .filter((result) => result !== undefined);
    if (unfinished.length > 0) return Promise.all(unfinished).then(() => {});
  }
}
