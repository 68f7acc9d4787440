import type { Severity } from "@tacet/core";
import { type Appender, checkAppenders } from "../appenders/appender.js";
import type { Fields } from "../event.js";
import { LEVELS, type LevelSetting, type MethodName } from "../levels.js";
import type { Serializers } from "../values/policy.js";
import { checkChildOptions, type ChildOptions } from "./child.js";
import { EntryPoints, STATE } from "./entry-points.js";
import { emitOn, type LoggerEmit } from "./logger-emit.js";
import { LoggerState } from "./logger-state.js";
import { addCustomMethods, call, isLevelEnabled, levelNameOn, severityOn } from "./methods.js";
import { closeUnused, flush, openAll } from "../appenders/opening.js";
import type { LogArguments } from "./pino-call.js";
import {
  answerPinoHttp,
  type LevelListener,
  levelListeners,
  type LevelMapping,
  levelMapping,
} from "./pino-members.js";
import { repository } from "./repository.js";
import { Scope } from "./scope.js";

/** A change of the set-up, as the listeners of `onChange` get it. */
export type Change =
  | { readonly type: "configure" | "reset" | "shutdown" | "threshold" }
  | { readonly type: "level" | "additive"; readonly logger: Logger }
  | {
      readonly type: "addAppender" | "removeAppender";
      readonly logger: Logger;
      readonly appender: Appender;
    };

const EMIT: unique symbol = /*#__PURE__*/ Symbol("emit");
const BASE: unique symbol = /*#__PURE__*/ Symbol("base");

/** This copy's loggers, by name. */
const loggers = /*#__PURE__*/ new Map<string, Logger>();

/**
 * Copies the members of `EntryPoints` onto `Logger`. This waits for the first logger, since doing
 * it on import would keep the class in every bundle.
 */
function addHiddenMembers(prototype: Logger): void {
  const { constructor: _own, ...members } = Object.getOwnPropertyDescriptors(EntryPoints.prototype);
  Object.defineProperties(prototype, members);
  // Generated code compares a method with these, to leave its call to a spy that has replaced it.
  for (const name of Object.keys(LEVELS) as MethodName[]) {
    Object.defineProperty(prototype, `tacet$${name}`, { value: prototype[name] });
  }
}

/** @internal */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging -- see addHiddenMembers
export interface Logger extends EntryPoints {}

/**
 * A named source of lines. It takes its level from its nearest ancestor that has one, and writes to
 * its ancestors' appenders too.
 * @tacet logger
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Logger {
  /** Its dotted name. The root's is empty, and a child has that of its parent. */
  readonly name: string;
  /** @internal */
  declare readonly [STATE]: LoggerState;
  /** @internal */
  declare readonly [BASE]: Logger | undefined;
  /** @internal */
  declare [EMIT]: LoggerEmit | undefined;

  /** Use `getLogger`. */
  private constructor(state: LoggerState, base?: Logger) {
    this[STATE] = state;
    this[BASE] = base;
    this.name = this[STATE].name;
  }

  /** @internal */
  static named(name: string): Logger {
    if (loggers.size === 0) addHiddenMembers(this.prototype);
    let logger = loggers.get(name);
    if (!logger) loggers.set(name, (logger = new Logger(repository.named(name))));
    return logger;
  }

  /** The logger that it is a child of, or its nearest ancestor that exists. The root has none. */
  get parent(): Logger | undefined {
    const { parent } = this[STATE];
    return this[BASE] ?? (parent && Logger.named(parent.name));
  }

  /**
   * The level in force, its own or inherited, as pino spells it. Setting `undefined` has it inherit
   * again.
   */
  get level(): string {
    return levelNameOn(this[STATE], this.levelVal);
  }

  set level(level: LevelSetting | undefined) {
    const state = this[STATE];
    const inherits = level === undefined || level === null;
    const severity = inherits ? undefined : severityOn(state, level, `the level of "${this.name}"`);
    const [nameBefore, before] = [this.level, this.levelVal];
    state.ownLevel = severity;
    repository.changed<Change>({ type: "level", logger: this });
    for (const listener of [...levelListeners(this, "level-change")]) {
      listener(this.level, this.levelVal, nameBefore, before, this);
    }
  }

  /** The severity of `level`. */
  get levelVal(): Severity {
    return this[STATE].current().level;
  }

  /** The levels that it has methods for, as pino gives them. */
  get levels(): LevelMapping {
    return levelMapping(this[STATE].scope.style.customLevels);
  }

  /** The serializers in force. Fastify reads them, so that its own do not take their place. */
  get serializers(): Serializers {
    return Object.fromEntries(this[STATE].scope.under(repository.policy).policy.serializers ?? []);
  }

  /** Whether its lines also go to the appenders of its ancestors. */
  get additive(): boolean {
    repository.prepare();
    return this[STATE].additive;
  }

  set additive(additive: boolean) {
    repository.prepare();
    this[STATE].additive = additive;
    repository.changed<Change>({ type: "additive", logger: this });
  }

  /** Its own appenders. */
  get appenders(): readonly Appender[] {
    repository.prepare();
    return this[STATE].ownAppenders;
  }

  /** What its messages start with, if it is a child that was given that. */
  get msgPrefix(): string | undefined {
    return this[STATE].scope.style.prefix || undefined;
  }

  getAppender(name: string): Appender | undefined {
    return this.appenders.find((appender) => appender.name === name);
  }

  /** Whether an appender is one of its own. */
  isAttached(appender: Appender): boolean {
    return this.appenders.includes(appender);
  }

  /** Opens an appender, and adds it. It throws if that cannot be opened. */
  addAppender(appender: Appender): void {
    if (this.isAttached(appender)) return;
    openAll(checkAppenders("addAppender's argument", [appender]));
    this[STATE].ownAppenders = [...this.appenders, appender];
    repository.changed<Change>({ type: "addAppender", logger: this, appender });
  }

  /** Removes an appender, and closes it unless another logger has it. */
  removeAppender(which: Appender | string): void {
    const appender = typeof which === "string" ? this.getAppender(which) : which;
    if (!appender || !this.isAttached(appender)) return;
    this[STATE].ownAppenders = this.appenders.filter((each) => each !== appender);
    repository.invalidate();
    closeUnused([appender]);
    repository.changed<Change>({ type: "removeAppender", logger: this, appender });
  }

  /**
   * Puts an appender in the place of one of its own, and says whether it had that. No line is
   * missed or written by both. If the new one cannot be opened, it throws and keeps the old one.
   */
  replaceAppender(which: Appender | string, appender: Appender): boolean {
    const old = typeof which === "string" ? this.getAppender(which) : which;
    if (!old || !this.isAttached(old)) return false;
    if (old === appender) return true;
    // If both write to one file, the old one's buffered lines must get there first.
    if (old.$opened) old.$rescue();
    openAll(checkAppenders("replaceAppender's argument", [appender]));
    const replaced = this.appenders.map((each) => (each === old ? appender : each));
    this[STATE].ownAppenders = [...new Set(replaced)];
    repository.invalidate();
    closeUnused([old]);
    repository.changed<Change>({ type: "removeAppender", logger: this, appender: old });
    repository.changed<Change>({ type: "addAppender", logger: this, appender });
    return true;
  }

  /** Starts a line. It needs no `this`, so it may be taken off the logger. */
  get emit(): LoggerEmit {
    return (this[EMIT] ??= emitOn(this));
  }

  /** @tacet method trace */
  trace(...args: LogArguments): void {
    if (this[STATE].admits(10)) call(this[STATE], 10, ...args);
  }

  /** @tacet method debug */
  debug(...args: LogArguments): void {
    if (this[STATE].admits(20)) call(this[STATE], 20, ...args);
  }

  /** @tacet method info */
  info(...args: LogArguments): void {
    if (this[STATE].admits(30)) call(this[STATE], 30, ...args);
  }

  /** @tacet method warn */
  warn(...args: LogArguments): void {
    if (this[STATE].admits(40)) call(this[STATE], 40, ...args);
  }

  /** @tacet method error */
  error(...args: LogArguments): void {
    if (this[STATE].admits(50)) call(this[STATE], 50, ...args);
  }

  /** @tacet method fatal */
  fatal(...args: LogArguments): void {
    if (this[STATE].admits(60)) call(this[STATE], 60, ...args);
  }

  /**
   * Writes nothing. Fastify expects it.
   * @tacet pure
   */
  silent(..._args: unknown[]): void {}

  /**
   * Whether lines of a level pass this logger's level and the repository's threshold. A name that
   * is no level's gives false.
   * @tacet pure
   */
  isLevelEnabled(level: LevelSetting): boolean {
    return isLevelEnabled(this[STATE], level);
  }

  /**
   * A logger of the same name whose lines all have these fields. Nothing else holds on to it, so
   * one may be made for each request.
   * @tacet pure
   */
  child(bindings: object, options?: ChildOptions): Logger {
    const parent = this[STATE];
    if (options) checkChildOptions(options);
    const scope = scopeOver(parent, "child", bindings, options ?? undefined);
    const state = new LoggerState(repository, parent.name, scope, parent);
    parent.hasChildren = true;
    const child = new Logger(state, this);
    if (scope.style.customLevels) addCustomMethods(child, state);
    if (!options) return child;
    if (options.level !== undefined && options.level !== "") {
      state.ownLevel = severityOn(state, options.level, "the level of a child");
    }
    if ("customProps" in options) answerPinoHttp(Logger.prototype);
    return child;
  }

  /**
   * The fields that it adds to its lines.
   * @tacet pure
   */
  bindings(): Fields {
    return this[STATE].current().bindings.toFields();
  }

  /** Adds fields to its later lines, and to those of the children that it has from now on. */
  setBindings(bindings: object): void {
    const state = this[STATE];
    state.scope = scopeOver(state, "setBindings", bindings);
    state.forget();
  }

  /**
   * As in pino, calls `listener` whenever this logger's `level` is set. For other changes, see
   * `onChange`.
   */
  on(event: "level-change", listener: LevelListener<Logger>): this {
    levelListeners(this, event).add(listener);
    return this;
  }

  off(event: "level-change", listener: LevelListener<Logger>): this {
    levelListeners(this, event).delete(listener);
    return this;
  }

  /** The same as the function `flush`, with pino's callback. */
  flush(callback?: () => void): Promise<void> {
    return flush().then(callback);
  }
}

/** The bindings are copied now, so that a later change to one of their objects does not show. */
function scopeOver(
  state: LoggerState,
  method: string,
  bindings: object,
  options?: ChildOptions,
): Scope {
  if (typeof bindings !== "object" || !bindings) {
    throw new TypeError(`tacet: ${method}() takes an object of bindings.`);
  }
  return new Scope(state.scope, bindings, options).under(repository.policy);
}
