// The calls that change the whole set-up.
import { type Appender, checkAppenders } from "../appenders/appender.js";
import { ConsoleAppender } from "../appenders/console.js";
import { rescue } from "../appenders/open-appenders.js";
import { closed, closeUnused, openAll, timeoutOf, type WaitOptions } from "../appenders/opening.js";
import { type LevelSetting, settingName, severityOf } from "../levels.js";
import { checkKeys, checkObject, flag } from "../options.js";
import { allowSignals } from "../process/ending.js";
import { makePolicy, PLAIN_POLICY, type Renderer, type Serializers } from "../values/policy.js";
import type { Redact } from "../values/redaction.js";
import type { Change } from "./logger.js";
import { repository } from "./repository.js";

/** What `configure` sets on one logger. */
export interface LoggerOptions {
  /** Without one, it inherits. A root without one writes every level. */
  level?: LevelSetting;
  /** Whether its lines also go to the appenders of its ancestors, which is the default. */
  additive?: boolean;
  appenders?: readonly Appender[];
}

/** A whole set-up. */
export interface Configuration {
  /** If no logger at all is given `appenders`, the root writes to the console. */
  root?: LoggerOptions;
  /** By their dotted names. */
  loggers?: Readonly<Record<string, LoggerOptions>>;
  /** Lines below this are off, whatever the level of their logger. */
  threshold?: LevelSetting;
  redact?: Redact;
  renderers?: Iterable<Renderer>;
  serializers?: Serializers;
  /** Whether buffers are written out when a signal ends the process, which is the default. */
  handleSignals?: boolean;
}

function clearLoggers(): void {
  for (const logger of repository.loggers.values()) {
    Object.assign(logger, { ownLevel: undefined, ownAppenders: [], additive: true });
  }
}

/**
 * Replaces the whole set-up. If it throws, the old one is still running. Appenders that both have
 * stay open.
 */
export function configure(configuration: Configuration = {}): void {
  checkKeys(
    "configure",
    configuration,
    "root loggers threshold redact renderers serializers handleSignals",
  );
  const given = [
    ["", configuration.root ?? {}] as const,
    ...Object.entries(checkObject("loggers", configuration.loggers ?? {})),
  ];
  const settings = given.map(([name, options]) => {
    const place = name ? `loggers["${name}"]` : "root";
    checkKeys(place, options, "level additive appenders");
    const ownLevel =
      options.level === undefined ? undefined : severityOf(options.level, `${place}.level`);
    const additive = flag(`${place}.additive`, options.additive, true);
    return {
      name,
      ownLevel,
      additive,
      ownAppenders: checkAppenders(`${place}.appenders`, options.appenders ?? []),
    };
  });
  if (given.every(([, options]) => !options.appenders)) {
    settings.findLast(({ name }) => name === "")?.ownAppenders.push(new ConsoleAppender());
  }
  const threshold = severityOf(configuration.threshold ?? "all", "threshold");
  const policy = makePolicy(configuration);
  const handleSignals = flag("handleSignals", configuration.handleSignals, true);

  // If old and new appenders write to one file, the buffered lines must get there first.
  rescue();
  openAll(settings.flatMap((setting) => setting.ownAppenders));
  clearLoggers();
  for (const { name, ...setting } of settings) Object.assign(repository.named(name), setting);
  Object.assign(repository, { threshold, policy, state: "configured" });
  allowSignals(handleSignals);
  repository.invalidate();
  closeUnused();
  repository.changed<Change>({ type: "configure" });
}

/**
 * Goes back to the start, where every level goes to the console. Loggers stay, and their appenders
 * are closed.
 */
export function resetConfiguration(): void {
  clearLoggers();
  Object.assign(repository, {
    threshold: -Infinity,
    policy: PLAIN_POLICY,
    state: "default",
    console: undefined,
  });
  allowSignals(true);
  repository.invalidate();
  closeUnused();
  repository.changed<Change>({ type: "reset" });
}

/**
 * Writes out, closes and removes every appender. The console and files are done by the time that it
 * returns.
 */
export async function shutdown(options: WaitOptions = {}): Promise<void> {
  const timeout = timeoutOf("shutdown", options);
  for (const logger of repository.loggers.values()) logger.ownAppenders = [];
  repository.state = "shut down";
  repository.invalidate();
  closeUnused(undefined, timeout);
  repository.changed<Change>({ type: "shutdown" });
  await closed(timeout);
}

/** Turns off the lines below a level on every logger. */
export function setThreshold(level: LevelSetting): void {
  const threshold = severityOf(level, "the threshold");
  repository.prepare();
  repository.threshold = threshold;
  repository.changed<Change>({ type: "threshold" });
}

export function getThreshold(): string {
  repository.prepare();
  return settingName(repository.threshold);
}

/**
 * Calls `listener` after each change of the set-up, until the function that it returns is called.
 */
export function onChange(listener: (change: Change) => void): () => void {
  repository.listeners.add(listener);
  return () => void repository.listeners.delete(listener);
}

/**
 * Names a function that is run once, when a program that has not called `configure` first needs its
 * set-up.
 */
export function setDefaultConfigurator(configurator: () => void): void {
  repository.configurator = configurator;
  repository.invalidate();
}
