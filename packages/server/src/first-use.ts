// Each function that may be a program's first use of the loggers is wrapped, to have `TACET_CONFIG`
// read. Doing that on import would be a side effect, which would keep the file readers in a bundle
// from which all logging was removed.
import { configureFromEnvironment } from "@tacet/config";
import type { CrashHandlerOptions, LevelSetting, LogEventInit, Logger } from "@tacet/node";
import * as node from "@tacet/node";

/**
 * The logger of a name, the same one each time. Dots make the hierarchy, and `""` is its root.
 * @tacet pure
 */
export function getLogger(name = ""): Logger {
  configureFromEnvironment();
  return node.getLogger(name);
}

/**
 * An output that sends the core's lines into a logger, or the logger of a name. The prefix of a
 * built-in level is taken off, since the layout shows the level.
 * @tacet pure
 */
export function LoggerOutput(target: Logger | string = ""): ReturnType<typeof node.LoggerOutput> {
  configureFromEnvironment();
  return node.LoggerOutput(target);
}

/** The loggers that have been asked for or configured, by name, without the root. */
export function getLoggers(): Logger[] {
  configureFromEnvironment();
  return node.getLoggers();
}

/** Whether a logger of this name has been asked for or configured. */
export function hasLogger(name: string): boolean {
  configureFromEnvironment();
  return node.hasLogger(name);
}

/** The level below which lines are off on every logger. */
export function getThreshold(): string {
  configureFromEnvironment();
  return node.getThreshold();
}

/** Turns off the lines below a level on every logger. */
export function setThreshold(level: LevelSetting): void {
  configureFromEnvironment();
  node.setThreshold(level);
}

/**
 * Logs an event that happened elsewhere, with its own time, context and location, if the level of
 * its logger lets it through.
 */
export function dispatch(init: LogEventInit): void {
  configureFromEnvironment();
  node.dispatch(init);
}

/**
 * Sends the lines of plain `emit`, `check` and `timed` into a logger, by default the root, so that
 * they follow its configuration. It works with the compiler and without.
 */
export function redirectEmit(target: Logger | string = ""): void {
  node.setSink(LoggerOutput(target));
}

/**
 * Logs an uncaught error, an unhandled rejection or a signal that is about to end the process, at
 * fatal and with its stack. The process then ends as it would have. It replaces a handler installed
 * before, and returns a function that removes it.
 */
export function installCrashHandler(options: CrashHandlerOptions = {}): () => void {
  configureFromEnvironment();
  return node.installCrashHandler(options);
}
