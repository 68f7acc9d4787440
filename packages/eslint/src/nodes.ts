import type { Rule, Scope, SourceCode } from "eslint";

/** The members that are read of a syntax node. ESLint's own types leave out those of TypeScript's syntax. */
export interface Node {
  readonly type: string;
  readonly parent: Node;
  readonly name?: string;
  readonly value?: unknown;
  readonly computed?: boolean;
  readonly operator?: string;
  readonly arguments?: Node[];
  readonly expressions?: Node[];
  readonly params?: Node[];
  readonly callee?: Node;
  readonly expression?: Node;
  readonly id?: Node;
  readonly imported?: Node;
  readonly init?: Node | null;
  readonly key?: Node;
  readonly left?: Node;
  readonly object?: Node;
  readonly property?: Node;
  readonly right?: Node;
  readonly source?: Node;
  readonly test?: Node;
  readonly typeAnnotation?: Node;
  readonly typeArguments?: Node;
  readonly typeName?: Node;
}

export const forEslint = (node: Node): Rule.Node => node as unknown as Rule.Node;

/** What stands around an expression without changing its value. */
const WRAPPERS = new Set([
  "ChainExpression",
  "TSAsExpression",
  "TSNonNullExpression",
  "TSSatisfiesExpression",
]);

export const unwrap = (node: Node): Node =>
  WRAPPERS.has(node.type) ? unwrap(node.expression as Node) : node;

export const outermost = (node: Node): Node =>
  WRAPPERS.has(node.parent.type) ? outermost(node.parent) : node;

export function memberName({ type, computed, property }: Node): string | undefined {
  if (type !== "MemberExpression") return undefined;
  return computed ? (property?.value as string | undefined) : property?.name;
}

export function variableOf(sourceCode: SourceCode, identifier: Node): Scope.Variable | undefined {
  let scope: Scope.Scope | null = sourceCode.getScope(forEslint(identifier));
  while (scope && !scope.set.has(identifier.name as string)) scope = scope.upper;
  return scope?.set.get(identifier.name as string);
}

/** Whether nothing takes the value of an expression. */
export function isDiscarded(expression: Node): boolean {
  const node = outermost(expression);
  const { parent } = node;
  switch (parent.type) {
    case "ExpressionStatement":
      return true;
    case "UnaryExpression":
      return parent.operator === "void";
    case "AwaitExpression":
      return isDiscarded(parent);
    case "LogicalExpression":
      return parent.right === node && isDiscarded(parent);
    case "ConditionalExpression":
      return parent.test !== node && isDiscarded(parent);
    case "SequenceExpression":
      return parent.expressions?.at(-1) !== node || isDiscarded(parent);
    case "ArrowFunctionExpression":
      return !!parent.parent.callee && memberName(unwrap(parent.parent.callee)) === "forEach";
    default:
      return false;
  }
}
