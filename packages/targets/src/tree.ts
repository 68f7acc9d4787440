// JavaScript as an ESTree, for the steps that must be quick and need no TypeScript.
import { type AnyNode, type Identifier, type Options, Parser, type Program } from "acorn";

export type Node = AnyNode;

/** The nodes of one type: `NodeOf<"CallExpression">`. */
export type NodeOf<Type extends Node["type"]> = Extract<Node, { type: Type }>;

export type FunctionNode = NodeOf<
  "FunctionDeclaration" | "FunctionExpression" | "ArrowFunctionExpression"
>;

/** Takes what Espruino takes: it has no strict mode, and lets a name be declared twice. */
class LenientParser extends Parser {
  get strict(): boolean {
    return false;
  }

  set strict(_strict: boolean) {}

  raiseRecoverable(): void {}

  static read(code: string, options: Options): Program {
    return new LenientParser(options, code).parse();
  }
}

/**
 * Reads a script or a module. Brackets are nodes too. Throws acorn's `SyntaxError`, which has
 * `pos`.
 */
export function parse(code: string, options: Partial<Options> = {}): Program {
  return LenientParser.read(code, {
    ecmaVersion: "latest",
    preserveParens: true,
    allowImportExportEverywhere: true,
    allowReturnOutsideFunction: true,
    // Where a top-level `await` is allowed, the word cannot be a variable.
    allowAwaitOutsideFunction: !/\b(var|let|const|function)\s+await\b/.test(code),
    ...options,
  });
}

const isNode = (value: unknown): value is Node =>
  typeof (value as Node | null | undefined)?.type === "string";

/** In the order of the text. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  for (const value of Object.values(node)) {
    if (isNode(value)) children.push(value);
    else if (Array.isArray(value)) for (const each of value) if (each) children.push(each);
  }
  return children.sort((a, b) => a.start - b.start);
}

/**
 * Visits each node with its ancestors, the nearest last. If `visit` gives false, its children are
 * skipped.
 */
export function walk(root: Node, visit: (node: Node, ancestors: readonly Node[]) => unknown): void {
  const ancestors: Node[] = [];
  const enter = (node: Node): void => {
    if (visit(node, ancestors) === false) return;
    ancestors.push(node);
    childrenOf(node).forEach(enter);
    ancestors.pop();
  };
  enter(root);
}

export const contains = (root: Node, test: (node: Node) => boolean): boolean =>
  test(root) || childrenOf(root).some((child) => contains(child, test));

export const isFunction = (node: Node): node is FunctionNode => /Function/.test(node.type);

export const withoutBrackets = (node: Node): Node =>
  node.type === "ParenthesizedExpression" ? withoutBrackets(node.expression) : node;

export const isNamed = (node: Node | null | undefined, name: string): boolean =>
  node?.type === "Identifier" && node.name === name;

export const stringOf = (node: Node | null | undefined): string | undefined =>
  node?.type === "Literal" && typeof node.value === "string" ? node.value : undefined;

/** The `x` of `o.x`, `o["x"]`, `{ x: 1 }` and a class's member. */
export function keyOf(node: Node): string | undefined {
  if (!("computed" in node)) return undefined;
  const key = "key" in node ? node.key : node.property;
  return key.type === "Identifier" && !node.computed ? key.name : stringOf(key);
}

/** The `x` of `require("x")`. */
export function requiredBy(node: Node | null | undefined): string | undefined {
  const isRequire = node?.type === "CallExpression" && isNamed(node.callee, "require");
  return isRequire ? stringOf(node.arguments[0]) : undefined;
}

/** Whether an identifier is a variable, as opposed to a property, a label or an export's name. */
export function isVariable(node: Identifier, parent: Node): boolean {
  if (parent.type === "MemberExpression") return parent.computed || parent.object === node;
  if ("key" in parent) return parent.key !== node || ("computed" in parent && parent.computed);
  if (parent.type === "ExportSpecifier") return parent.local === node;
  if (parent.type === "ImportSpecifier") return parent.local === node;
  return parent.type !== "MetaProperty" && !("label" in parent);
}

/** The variables that a parameter, a declarator or the left of an assignment binds. */
export function namesIn(pattern: Node | null | undefined): Identifier[] {
  switch (pattern?.type) {
    case "Identifier":
      return [pattern];
    case "AssignmentPattern":
      return namesIn(pattern.left);
    case "RestElement":
      return namesIn(pattern.argument);
    case "Property":
      return namesIn(pattern.value);
    case "ArrayPattern":
      return pattern.elements.flatMap(namesIn);
    case "ObjectPattern":
      return pattern.properties.flatMap(namesIn);
    default:
      return [];
  }
}

/** The variables that a node declares in the scope around it. */
export function declaredBy(node: Node): Identifier[] {
  if (node.type === "VariableDeclaration") return node.declarations.flatMap((d) => namesIn(d.id));
  if (node.type === "ImportDeclaration") return node.specifiers.map(({ local }) => local);
  if (node.type === "FunctionDeclaration" || node.type === "ClassDeclaration")
    return namesIn(node.id);
  return "declaration" in node && node.declaration ? declaredBy(node.declaration) : [];
}

export const isDirective = (node: Node): boolean => "directive" in node && !!node.directive;

/**
 * Where code can go at the start of a program or a function's body, so that its directives stay
 * first.
 */
export function afterDirectives(block: NodeOf<"Program" | "BlockStatement">): number {
  const first = block.body.find((statement) => !isDirective(statement));
  return first?.start ?? (block.type === "Program" ? block.end : block.end - 1);
}

/** Whether nothing reads the value of an expression. */
export function isDiscarded(
  node: Node,
  ancestors: readonly Node[],
  depth = ancestors.length - 1,
): boolean {
  const parent = ancestors[depth] as Node;
  const isParentDiscarded = (): boolean => isDiscarded(parent, ancestors, depth - 1);
  switch (parent.type) {
    case "ExpressionStatement":
      return true;
    case "UnaryExpression":
      return parent.operator === "void";
    case "ParenthesizedExpression":
    case "ArrayExpression":
      return isParentDiscarded();
    case "SequenceExpression":
      return parent.expressions.at(-1) !== node || isParentDiscarded();
    case "LogicalExpression":
      return parent.right === node && isParentDiscarded();
    case "ConditionalExpression":
      return parent.test !== node && isParentDiscarded();
    default:
      return false;
  }
}
