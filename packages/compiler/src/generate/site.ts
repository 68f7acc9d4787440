import type { Site } from "@tacet/core/site";
import { functionName } from "../analyze/syntax.js";
import type { KnownLevel } from "../policy.js";
import type { ts } from "../typescript.js";
import { type Context, lineOf } from "./context.js";

/** An object that is made on a statement's first hit and kept. */
export function kept({ scope }: Context, purpose: string, object: string): string {
  const name = scope.variable(purpose);
  return `(${name} || (${name} = ${object}))`;
}

/** What a logger is told of a statement. `cache` is there from the start, so that all sites have one shape. */
export function siteOf(
  context: Context,
  node: ts.Node,
  level: KnownLevel | undefined,
  rest: Pick<Site, "keys" | "text"> = {},
): string {
  const { severity = 0, desc = "", verbosity } = level ?? {};
  const site: Site = {
    severity,
    desc,
    verbosity,
    file: context.path,
    line: lineOf(node),
    func: functionName(node),
    keys: rest.keys,
    text: rest.text,
    cache: undefined,
  };
  const members = Object.entries(site).map(
    ([key, value]) => `${key}: ${JSON.stringify(value) ?? "void 0"}`,
  );
  return kept(context, "site", `{ ${members.join(", ")} }`);
}
