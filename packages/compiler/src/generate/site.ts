import type { Site } from "@tacet/core/shared";
import { functionName, lineOf } from "../analyze/syntax.js";
import type { KnownLevel } from "../policy.js";
import type { ts } from "../typescript.js";
import type { Prelude } from "./prelude.js";

/** An object that is made on a statement's first hit and kept. */
export function madeOnce(prelude: Prelude, purpose: string, object: string): string {
  const name = prelude.variable(purpose);
  return `(${name} || (${name} = ${object}))`;
}

/**
 * What a logger is told of a statement. `cache` is there from the start, so that all sites have one
 * shape.
 */
export function siteOf(
  prelude: Prelude,
  node: ts.Node,
  level: KnownLevel | undefined,
  rest: Pick<Site, "keys" | "text"> = {},
): string {
  const { severity = 0, desc = "", verbosity } = level ?? {};
  const site: Site = {
    severity,
    desc,
    verbosity,
    file: prelude.path,
    line: lineOf(node),
    func: functionName(node),
    keys: rest.keys,
    text: rest.text,
    cache: undefined,
  };
  const members = Object.entries(site).map(
    ([key, value]) => `${key}: ${JSON.stringify(value) ?? "void 0"}`,
  );
  return madeOnce(prelude, "site", `{ ${members.join(", ")} }`);
}
