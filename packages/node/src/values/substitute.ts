import { httpSummary } from "./http.js";
import { type Bag, isError, isInstance, isList } from "./kinds.js";
import { type TextMethod, withoutSecrets } from "./own-text.js";
import type { Policy } from "./policy.js";

function rendered({ renderers }: Policy, value: Bag): unknown {
  if (renderers === undefined) return value;
  for (let type = Object.getPrototypeOf(value); type; type = Object.getPrototypeOf(type)) {
    const renderer = renderers.get(type);
    if (renderer) return renderer(value);
  }
  return value;
}

function described(policy: Policy, path: string[], value: Bag, method: TextMethod): unknown {
  const result = (value[method] as () => unknown)();
  return typeof result === "string" ? withoutSecrets(policy, path, value, method, result) : result;
}

/**
 * What is logged in place of an object, by a renderer, its `toLog` or its `toJSON`, or else the
 * object itself. `path` is where it stands. It throws what those throw.
 */
export function substitute(policy: Policy, path: string[], value: Bag): unknown {
  const byRenderer = rendered(policy, value);
  if (byRenderer !== value) return byRenderer;
  if (typeof value.toLog === "function") return described(policy, path, value, "toLog");
  // A Buffer's `toJSON` only wraps its bytes, and an error's must not take away its stack.
  if (isList(value) || isError(value)) return value;
  if (typeof value.toJSON === "function") return described(policy, path, value, "toJSON");
  return (isInstance(value) && httpSummary(value)) || value;
}

/** What an instance's own `toString` gives, if it has one. */
export function ownText(policy: Policy, path: string[], value: Bag): string | undefined {
  const text: unknown = typeof value.toString === "function" ? value.toString() : undefined;
  if (typeof text !== "string" || text.startsWith("[object ")) return undefined;
  return withoutSecrets(policy, path, value, "toString", text);
}
