import type { Level, Severity } from "@tacet/core/levels";
import type { Line } from "@tacet/core/line";
import type { Output } from "@tacet/core/output";
import type { Site } from "@tacet/core/site";
import type { Verbose } from "@tacet/core/verbosity";
import { type Appender, checkAppenders } from "../appenders/appender.js";
import { ConsoleAppender } from "../appenders/console.js";
import { Additions, type ChildOptions } from "./child.js";
import { deliver, noteShownError } from "./delivery.js";
import type { Data, Fields } from "../event.js";
import { type LevelSetting, settingName, severityOf } from "../levels.js";
import { emitOn, type LoggerEmit } from "./logger-emit.js";
import { LoggerLine, SILENT_LINE } from "./logger-line.js";
import { closeUnused, flush, openAll } from "./opening.js";
import { pinoCall } from "./pino-call.js";
import type { Policy } from "../values/policy.js";
import { repository } from "./repository.js";
import { NO_FIELDS, Scope } from "./scope.js";
import { fieldData, isError, isSimple, objectText } from "../values/snapshot.js";
import { type Statement, statementAt, statementOf } from "./statement.js";

/** The arguments of pino's methods: fields or an error if there are any, then a message, then the values for its placeholders. */
export type LogArguments = [fieldsOrMessage: unknown, ...rest: unknown[]];

// The floor is kept to small integers, which V8 reads without making a heap number.
const LOWEST = -1e9;
const HIGHEST = 1e9;
const NOTHING: readonly never[] = [];

const methodStatements: (Statement | undefined)[] = [];

/**
 * A named source of lines. It takes its level from its nearest ancestor that has one, and writes to its ancestors' appenders too.
 * @tacet logger
 */
export class Logger {
  /** Its dotted name. The root's is empty, and a child has that of its parent. */
  readonly name: string;
  /** @internal */
  ownLevel: Severity | undefined;
  /** @internal */
  ownAppenders: readonly Appender[] = NOTHING;
  /** @internal */
  inherits = true;
  /** These two are a child's. */
  readonly #base: Logger | undefined;
  readonly #additions: Additions | undefined;
  /** Lines below this are off. It stays at its lowest for a child, of which nobody keeps a list to tell of changes. */
  #floor: number = LOWEST;
  #epoch = 0;
  /** As of `#epoch`: its own or inherited level, the same under the repository's threshold, and its scope. */
  #effective: Severity = 0;
  #least: number = LOWEST;
  #scope: Scope | undefined;
  #emit: LoggerEmit | undefined;
  #output: Output | undefined;

  /** Use `getLogger`. */
  private constructor(name: string, base?: Logger, additions?: Additions) {
    this.name = name;
    this.#base = base;
    this.#additions = additions;
  }

  /** @internal */
  static named(name: string): Logger {
    let logger = repository.loggers.get(name);
    if (!logger) repository.loggers.set(name, (logger = new Logger(name)));
    return logger;
  }

  /** The logger that it is a child of, or its nearest ancestor that exists. The root has none. */
  get parent(): Logger | undefined {
    if (this.#base || !this.name) return this.#base;
    for (let end = this.name.lastIndexOf("."); end > 0; end = this.name.lastIndexOf(".", end - 1)) {
      const ancestor = repository.loggers.get(this.name.slice(0, end));
      if (ancestor) return ancestor;
    }
    return Logger.named("");
  }

  /** The level in force, its own or inherited, as pino spells it. Setting `undefined` has it inherit again. */
  get level(): string {
    return settingName(this.levelVal);
  }

  set level(level: LevelSetting | undefined) {
    const severity =
      level === undefined || level === null
        ? undefined
        : severityOf(level, `the level of "${this.name}"`);
    repository.prepare();
    this.ownLevel = severity;
    repository.changed({ type: "level", logger: this });
  }

  /** The severity of `level`. */
  get levelVal(): Severity {
    this.scope();
    return this.#effective;
  }

  /** Whether its lines also go to the appenders of its ancestors. */
  get additive(): boolean {
    repository.prepare();
    return this.inherits;
  }

  set additive(additive: boolean) {
    repository.prepare();
    this.inherits = additive;
    repository.changed({ type: "additive", logger: this });
  }

  /** Its own appenders. */
  get appenders(): readonly Appender[] {
    repository.prepare();
    return this.ownAppenders;
  }

  /** What its messages start with, if it is a child that was given that. */
  get msgPrefix(): string | undefined {
    return this.scope().prefix || undefined;
  }

  getAppender(name: string): Appender | undefined {
    return this.appenders.find((appender) => appender.name === name);
  }

  /** Opens an appender, and adds it. It throws if that cannot be opened. */
  addAppender(appender: Appender): void {
    if (this.appenders.includes(appender)) return;
    openAll(checkAppenders("addAppender's argument", [appender]));
    this.ownAppenders = [...this.ownAppenders, appender];
    repository.changed({ type: "addAppender", logger: this, appender });
  }

  /** Removes an appender, and closes it unless another logger has it. */
  removeAppender(which: Appender | string): void {
    const appender = typeof which === "string" ? this.getAppender(which) : which;
    if (!appender || !this.appenders.includes(appender)) return;
    this.ownAppenders = this.ownAppenders.filter((each) => each !== appender);
    closeUnused([appender]);
    repository.changed({ type: "removeAppender", logger: this, appender });
  }

  /** Starts a line. It needs no `this`, so it may be taken off the logger. */
  get emit(): LoggerEmit {
    return (this.#emit ??= emitOn(this));
  }

  /** @tacet method trace */
  trace(...args: LogArguments): void {
    if (this.admits(10)) this.#call(10, ...args);
  }

  /** @tacet method debug */
  debug(...args: LogArguments): void {
    if (this.admits(20)) this.#call(20, ...args);
  }

  /** @tacet method info */
  info(...args: LogArguments): void {
    if (this.admits(30)) this.#call(30, ...args);
  }

  /** @tacet method warn */
  warn(...args: LogArguments): void {
    if (this.admits(40)) this.#call(40, ...args);
  }

  /** @tacet method error */
  error(...args: LogArguments): void {
    if (this.admits(50)) this.#call(50, ...args);
  }

  /** @tacet method fatal */
  fatal(...args: LogArguments): void {
    if (this.admits(60)) this.#call(60, ...args);
  }

  /**
   * Writes nothing. Fastify expects it.
   * @tacet pure
   */
  silent(..._args: unknown[]): void {}

  /**
   * Whether lines of a level pass this logger's level and the repository's threshold.
   * @tacet pure
   */
  isLevelEnabled(level: LevelSetting): boolean {
    const severity = severityOf(level);
    return severity !== Infinity && this.admits(severity);
  }

  /**
   * A logger of the same name whose lines all have these fields. It is in no list, so one for each request costs nothing after it.
   * @tacet pure
   */
  child(bindings: object, options?: ChildOptions): Logger {
    const child = new Logger(this.name, this, new Additions(this.#additions, bindings, options));
    if (options?.level !== undefined && options.level !== "")
      child.ownLevel = severityOf(options.level, "the level of a child");
    return child;
  }

  /**
   * The fields that it adds to its lines.
   * @tacet pure
   */
  bindings(): Fields {
    return { ...this.scope().fields };
  }

  /** The same as the function `flush`, with pino's callback. */
  flush(callback?: () => void): Promise<void> {
    return flush().then(callback);
  }

  /** @internal */
  admits(severity: Severity): boolean {
    return (
      severity >= this.#floor &&
      severity >= (this.#epoch === repository.epoch ? this.#least : this.#refresh())
    );
  }

  /** @internal Writes the line of a compiled statement that `admits` has let through. */
  record(site: Site, message: string, values: readonly unknown[] = NOTHING): void {
    const scope = this.scope();
    const statement = statementAt(site);
    const { shape } = statement;
    shape.fit(scope);
    let simple = !shape.special;
    for (let i = 0; simple && i < values.length; i++) simple = isSimple(values[i]);
    deliver(
      scope,
      statement,
      shape,
      simple ? (values as Data[]) : valuesData(scope.policy, shape.keys, values),
      message,
    );
  }

  /** @internal A compiled call of one of pino's methods. */
  callAt(site: Site, ...args: unknown[]): void {
    if (this.admits(site.severity)) pinoCall(this.scope(), statementAt(site), args);
  }

  /** @internal Starts a line of a level that `admitLevel` has judged. */
  open(level: Level | undefined, site?: Site): Line {
    if (level === undefined) return SILENT_LINE;
    const severity = level.level();
    return this.admits(severity)
      ? new LoggerLine(
          this,
          statementOf(severity, level.desc(), (level as Verbose).verbosity, site),
        )
      : SILENT_LINE;
  }

  /** @internal Renders what is put into a message, and takes whole lines that have no prefix. */
  get output(): Output {
    return (this.#output ??= {
      format: (value) => {
        const text = objectText(this.scope().policy, value);
        if (isError(value)) noteShownError(value, text);
        return text;
      },
      write: (line, severity) => this.#call(severity, line),
      enabled: (severity) => this.admits(severity),
    });
  }

  /** @internal */
  scope(): Scope {
    if (this.#epoch !== repository.epoch) this.#refresh();
    return this.#scope as Scope;
  }

  /** @internal */
  forget(): void {
    this.#floor = LOWEST;
  }

  #call(severity: Severity, ...args: unknown[]): void {
    pinoCall(this.scope(), (methodStatements[severity] ??= statementOf(severity, "")), args);
  }

  #refresh(): number {
    repository.prepare();
    const { parent, ownAppenders } = this;
    const inherited = parent?.scope();
    let appenders = inherited && this.inherits ? inherited.appenders : NOTHING;
    if (ownAppenders.length > 0) appenders = [...ownAppenders, ...appenders];
    if (!parent && appenders.length === 0 && repository.state === "default")
      appenders = [(repository.console ??= new ConsoleAppender())];
    const additions = this.#additions;
    this.#scope =
      additions && inherited
        ? additions.over(inherited, appenders)
        : new Scope(this.name, repository.policy, NO_FIELDS, "", appenders);
    this.#effective = this.ownLevel ?? (parent ? parent.#effective : -Infinity);
    this.#least = Math.min(HIGHEST, Math.max(LOWEST, this.#effective, repository.threshold));
    if (!additions) this.#floor = Math.floor(this.#least) | 0;
    this.#epoch = repository.epoch;
    return this.#least;
  }
}

function valuesData(policy: Policy, keys: readonly string[], values: readonly unknown[]): Data[] {
  return keys.map((key, i) => fieldData(policy, key, values[i]));
}
