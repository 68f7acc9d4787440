// A test may put a spy in place of a logger's method, or pass an object that only looks like a
// logger. A real logger has each method under a second name too, such as `tacet$info`. If the two
// differ, compiled code calls the replacement.
import type { Site } from "./site.js";

interface CompiledCalls {
  callAt(site: Site, ...args: unknown[]): void;
}

type Methods = Record<string, (...args: unknown[]) => void>;

/**
 * The logger itself, or something that passes a compiled call on to the method that has been put in
 * its place.
 */
export function loggerFor(logger: Methods, method: string): CompiledCalls {
  if (logger[method] === logger["tacet$" + method]) return logger as Methods & CompiledCalls;
  return { callAt: (_site, ...args) => (logger[method] as Methods[string])(...args) };
}
