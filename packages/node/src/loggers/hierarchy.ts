// Finding loggers by their names.
import { eventUnder, type LogEventInit } from "../create-event.js";
import { deliverEvent } from "./delivery.js";
import { Logger } from "./logger.js";
import { repository } from "./repository.js";

/**
 * The logger of a name, the same one each time. Dots make the hierarchy, and `""` is its root.
 * @tacet pure
 */
export function getLogger(name = ""): Logger {
  if (typeof name !== "string") throw new TypeError("tacet: the name of a logger is a string.");
  return Logger.named(name);
}

/** The loggers that have been asked for or configured, by name, without the root. */
export function getLoggers(): Logger[] {
  repository.prepare();
  return [...repository.loggers.keys()]
    .filter((name) => name !== "")
    .sort()
    .map(getLogger);
}

/** Whether a logger of this name has been asked for or configured. */
export function hasLogger(name: string): boolean {
  repository.prepare();
  return name === "" || repository.loggers.has(name);
}

/**
 * Logs an event that happened elsewhere, with its own time, context and location, if the level of
 * its logger lets it through.
 */
export function dispatch(init: LogEventInit): void {
  repository.prepare();
  // A logger is kept for ever and this name may come from the network, so its nearest ancestor
  // that exists is used.
  let name = init.logger ?? "";
  while (name !== "" && !repository.loggers.has(name)) {
    name = name.slice(0, Math.max(0, name.lastIndexOf(".")));
  }
  const logger = repository.named(name).current();
  const event = eventUnder(logger.policy, init);
  if (logger.admits(event.severity)) deliverEvent(logger, event);
}
