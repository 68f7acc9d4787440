// Which of tacet's values an expression is, as far as one file's syntax tells.
import type { SourceCode } from "eslint";
import { type LintNode, propertyNameOf, variableOf, withoutWrappers } from "./nodes.js";

export type TacetValue =
  "module" | "emit" | "logger" | "level" | "createEmit" | "getLogger" | "child";

const LEVELS = "Trace Debug Info Normal QA Warning ErrorLevel Fatal Verbose".split(" ");

/**
 * What each member of a value is, such as `logger.emit`. The capitalized members of the module may
 * be types.
 */
const MEMBERS: Partial<Record<TacetValue, ReadonlyMap<string, TacetValue>>> = {
  module: new Map<string, TacetValue>([
    ["emit", "emit"],
    ["Emit", "emit"],
    ["LoggerEmit", "emit"],
    ["Logger", "logger"],
    ["createEmit", "createEmit"],
    ["getLogger", "getLogger"],
    ...LEVELS.map((name): [string, TacetValue] => [name, "level"]),
  ]),
  logger: new Map([
    ["emit", "emit"],
    ["child", "child"],
  ]),
};

/** What calling each value gives. */
const RESULTS: Partial<Record<TacetValue, TacetValue>> = {
  createEmit: "emit",
  getLogger: "logger",
  child: "logger",
  // `Verbose(2)`
  level: "level",
};

const memberOf = (
  owner: TacetValue | undefined,
  name: string | undefined,
): TacetValue | undefined => owner && MEMBERS[owner]?.get(name ?? "");

const namesTacet = (specifier: LintNode | undefined): boolean =>
  specifier?.value === "tacet" || specifier?.value === "tacet/node";

/** Past this many steps from a name to its value, the names most likely go round in a circle. */
const MAX_STEPS = 32;

export function tacetValueOf(
  code: SourceCode,
  given: LintNode | null | undefined,
  steps = 0,
): TacetValue | undefined {
  if (!given || steps > MAX_STEPS) return undefined;
  const next = (node: LintNode | null | undefined): TacetValue | undefined =>
    tacetValueOf(code, node, steps + 1);
  const node = withoutWrappers(given);
  switch (node.type) {
    case "Identifier": {
      const [definition] = variableOf(code, node)?.defs ?? [];
      return definition && valueOfVariable(definition.name as unknown as LintNode, next);
    }
    case "MemberExpression":
      return memberOf(next(node.object), propertyNameOf(node));
    case "CallExpression": {
      if (node.callee?.name === "require" && namesTacet(node.arguments?.[0])) return "module";
      const callee = next(node.callee);
      return callee && RESULTS[callee];
    }
    case "TSTypeAnnotation":
      return next(node.typeAnnotation);
    case "TSTypeReference":
      return next(node.typeName);
    case "TSQualifiedName":
      return memberOf(next(node.left), node.right?.name);
    default:
      return undefined;
  }
}

/** `name` is where a variable is declared. */
function valueOfVariable(
  name: LintNode,
  next: (node: LintNode | null | undefined) => TacetValue | undefined,
): TacetValue | undefined {
  const { parent } = name;
  switch (parent.type) {
    case "ImportNamespaceSpecifier":
      return namesTacet(parent.parent.source) ? "module" : undefined;
    case "ImportSpecifier":
      return namesTacet(parent.parent.source)
        ? memberOf("module", parent.imported?.name)
        : undefined;
    case "VariableDeclarator":
      return next(name.typeAnnotation) ?? next(parent.init);
    case "Property":
      return parent.computed
        ? undefined
        : memberOf(next(parent.parent.parent.init), parent.key?.name);
    default:
      return next(name.typeAnnotation);
  }
}
