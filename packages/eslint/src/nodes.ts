import type { Rule, Scope, SourceCode } from "eslint";

/**
 * The members that are read of a syntax node. ESLint's own types leave out those of TypeScript's
 * syntax.
 */
export interface LintNode {
  readonly type: string;
  readonly parent: LintNode;
  readonly name?: string;
  readonly value?: unknown;
  readonly computed?: boolean;
  readonly operator?: string;
  readonly arguments?: LintNode[];
  readonly expressions?: LintNode[];
  readonly params?: LintNode[];
  readonly callee?: LintNode;
  readonly expression?: LintNode;
  readonly id?: LintNode;
  readonly imported?: LintNode;
  readonly init?: LintNode | null;
  readonly key?: LintNode;
  readonly left?: LintNode;
  readonly object?: LintNode;
  readonly property?: LintNode;
  readonly right?: LintNode;
  readonly source?: LintNode;
  readonly test?: LintNode;
  readonly typeAnnotation?: LintNode;
  readonly typeArguments?: LintNode;
  readonly typeName?: LintNode;
}

export const forEslint = (node: LintNode): Rule.Node => node as unknown as Rule.Node;

/** What stands around an expression without changing its value. */
const WRAPPERS = new Set([
  "ChainExpression",
  "TSAsExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
]);

export const withoutWrappers = (node: LintNode): LintNode =>
  WRAPPERS.has(node.type) ? withoutWrappers(node.expression as LintNode) : node;

export const withWrappers = (node: LintNode): LintNode =>
  WRAPPERS.has(node.parent.type) ? withWrappers(node.parent) : node;

export function propertyNameOf({ type, computed, property }: LintNode): string | undefined {
  if (type !== "MemberExpression") return undefined;
  return computed ? (property?.value as string | undefined) : property?.name;
}

export function variableOf(
  sourceCode: SourceCode,
  identifier: LintNode,
): Scope.Variable | undefined {
  let scope: Scope.Scope | null = sourceCode.getScope(forEslint(identifier));
  while (scope && !scope.set.has(identifier.name as string)) scope = scope.upper;
  return scope?.set.get(identifier.name as string);
}

/** Whether nothing takes the value of an expression. */
export function isValueUnused(expression: LintNode): boolean {
  const node = withWrappers(expression);
  const { parent } = node;
  switch (parent.type) {
    case "ExpressionStatement":
      return true;
    case "UnaryExpression":
      return parent.operator === "void";
    case "AwaitExpression":
      return isValueUnused(parent);
    case "LogicalExpression":
      return parent.right === node && isValueUnused(parent);
    case "ConditionalExpression":
      return parent.test !== node && isValueUnused(parent);
    case "SequenceExpression":
      return parent.expressions?.at(-1) !== node || isValueUnused(parent);
    case "ArrowFunctionExpression":
      return (
        !!parent.parent.callee &&
        propertyNameOf(withoutWrappers(parent.parent.callee)) === "forEach"
      );
    default:
      return false;
  }
}
