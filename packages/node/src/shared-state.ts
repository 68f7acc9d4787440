// A thread may hold several copies of tacet: one that a library brought, or the CommonJS build
// beside the ES module. They must all obey one set-up, so that is kept on `globalThis`.
import { report } from "./report.js";

/**
 * Copies hand each other what is in the shared state: settings, policies, records and appenders.
 * Raise this with any change to those that an earlier release could not work with.
 */
export const SHARING_VERSION = 1;

/** Every release must read this shape, whatever its `SHARING_VERSION`. */
type PartsByVersion = Map<number, Map<string, unknown>>;

function sharedParts(): Map<string, unknown> {
  const holder = globalThis as { [key: symbol]: PartsByVersion | undefined };
  const key = Symbol.for("tacet/node");
  const versions: PartsByVersion = holder[key] ?? new Map();
  Object.defineProperty(holder, key, { value: versions, configurable: true });

  const known = versions.get(SHARING_VERSION);
  if (known) return known;
  if (versions.size > 0) {
    report(
      "this program has copies of tacet whose versions cannot share a set-up, so configure() " +
        'and its redact hold only for some loggers. Find them with "npm ls tacet", and keep one.',
    );
  }
  const parts = new Map<string, unknown>();
  versions.set(SHARING_VERSION, parts);
  return parts;
}

/**
 * The state of this name that all copies in the thread have in common. The first to ask makes it.
 * What it holds may come from another copy, so `instanceof` says nothing about it.
 */
export function shared<State extends object>(name: string, create: () => State): State {
  const parts = sharedParts();
  if (!parts.has(name)) parts.set(name, create());
  return parts.get(name) as State;
}
