// What libraries that were written for pino ask of a logger, beyond its methods.
import { LEVELS } from "../levels.js";

/** The names of levels and their severities, both ways. */
export interface LevelMapping {
  readonly values: Readonly<Record<string, number>>;
  readonly labels: Readonly<Record<number, string>>;
}

export function levelMapping(custom: Readonly<Record<string, number>> | undefined): LevelMapping {
  const builtIn = Object.entries(LEVELS).map(([name, level]) => [name, level.level()] as const);
  const all = [...builtIn, ...Object.entries(custom ?? {})];
  return {
    values: Object.fromEntries(all),
    labels: Object.fromEntries(all.map(([name, severity]) => [severity, name])),
  };
}

/** Gets the new level and the one before, each by name and by severity. */
export type LevelListener<Logger> = (
  level: string,
  severity: number,
  levelBefore: string,
  severityBefore: number,
  logger: Logger,
) => void;

const listeners = /*#__PURE__*/ new WeakMap<object, Set<LevelListener<never>>>();

export function levelListeners<Logger extends object>(
  logger: Logger,
  event: string,
): Set<LevelListener<Logger>> {
  if (event !== "level-change") {
    throw new TypeError(`tacet: a logger has no event "${event}". It has only "level-change".`);
  }
  if (!listeners.has(logger)) listeners.set(logger, new Set());
  return listeners.get(logger) as Set<LevelListener<Logger>>;
}

/**
 * For its `customProps`, pino-http reads two of pino's private symbols from the logger, to learn
 * whether those are among its bindings yet. Without pino they can be told only by their
 * descriptions, hence the proxy. It answers no, which is harmless, since a key that is bound twice
 * is written once.
 */
export function answerPinoHttp(prototype: object): void {
  if (Object.getPrototypeOf(prototype) !== Object.prototype) return;
  const get = (target: object, key: string | symbol, receiver: unknown): unknown => {
    const description = typeof key === "symbol" ? key.description : undefined;
    if (description === "pino.stringify") return () => "unknown";
    return description === "pino.chindings" ? "" : Reflect.get(target, key, receiver);
  };
  Object.setPrototypeOf(prototype, new Proxy({}, { get }));
}
