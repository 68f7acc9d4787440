// Syntax that cannot be lowered in place: async functions, generators, and classes beyond the
// interpreter's. Such a function or class is lowered as a whole, in the way of a module.
import {
  contains,
  declaredBy,
  type FunctionNode,
  isFunction,
  isNamed,
  type Node,
  type NodeOf,
  parse,
} from "../../../tree.js";
import { type Parts, usesOwn } from "./rewriter.js";
import { needsAssembly } from "./spread.js";

const RESERVED_WORD =
  /^(break|case|catch|class|const|continue|debugger|default|delete|do|else|extends|false|finally|for|function|if|in|instanceof|let|new|null|of|return|static|super|switch|this|throw|true|try|typeof|undefined|var|void|while)$/;

const isBeyondFunctions = (node: Node): boolean =>
  isFunction(node) && (node.async || node.generator || hidesArguments(node));

const isNewTarget = (node: Node): boolean => node.type === "MetaProperty";

/**
 * The interpreter puts a field on the prototype. Who writes TypeScript expects one for each
 * instance.
 */
function isBeyondClasses(
  member: NodeOf<"ClassBody">["body"][number],
  isTypeScript: boolean,
): boolean {
  if (member.type === "StaticBlock" || member.computed) return true;
  if (member.key.type !== "Identifier" || RESERVED_WORD.test(member.key.name)) return true;
  if (member.type === "PropertyDefinition") return !member.value || isTypeScript;
  return isBeyondFunctions(member.value);
}

function isBeyondObjects({ properties }: NodeOf<"ObjectExpression">): boolean {
  const assembledFrom = properties.findIndex(needsAssembly);
  return properties.some((each, i) => {
    if (each.type !== "Property") return false;
    if (each.method) return isBeyondFunctions(each.value);
    return each.kind !== "init" && assembledFrom >= 0 && i >= assembledFrom;
  });
}

/**
 * A rest parameter reads `arguments`, which the interpreter then gives to the functions inside as
 * well.
 */
function hidesArguments({ params, body }: FunctionNode): boolean {
  const reads = (node: Node): boolean => isNamed(node, "arguments");
  const hasReader = (node: Node): boolean => isFunction(node) && contains(node, reads);
  return params.at(-1)?.type === "RestElement" && contains(body, hasReader);
}

const usesNewTarget = (node: FunctionNode): boolean =>
  node.type !== "ArrowFunctionExpression" && usesOwn(node, isNewTarget);

export function isLoweredWhole(node: Node, hasNewTarget: boolean, isTypeScript: boolean): boolean {
  if (node.type === "ObjectExpression") return isBeyondObjects(node);
  if (isFunction(node)) return isBeyondFunctions(node) || (hasNewTarget && usesNewTarget(node));
  if (node.type !== "ClassDeclaration" && node.type !== "ClassExpression") return false;
  if (node.superClass && node.superClass.type !== "Identifier") return true;
  if (hasNewTarget && contains(node, isNewTarget)) return true;
  return node.body.body.some((member) => isBeyondClasses(member, isTypeScript));
}

export interface LoweredWhole {
  readonly parts: Parts;
  /** The support code that it calls, by name. */
  readonly support: readonly (readonly [name: string, code: string])[];
}

export async function lowerWhole(node: Node, code: string): Promise<LoweredWhole> {
  const { lowerApart } = await import("../../backend.js");
  const source = `tacet$lowered = function () { return ${code.slice(node.start, node.end)}; };`;
  const lowered = await lowerApart(source);
  const statements = parse(lowered).body;
  const { right } = (statements.pop() as NodeOf<"ExpressionStatement">)
    .expression as NodeOf<"AssignmentExpression">;
  const usesArguments = usesOwn(node, (each) => isNamed(each, "arguments"));
  const invocation =
    usesArguments && node.type !== "FunctionDeclaration" ? "apply(this,arguments)" : "call(this)";
  const value = `(${lowered.slice(right.start, right.end)}).${invocation}`;
  const name = /Declaration$/.test(node.type) && "id" in node ? node.id : undefined;
  return {
    parts: name ? ["var ", name, `=${value};`] : `(${value})`,
    support: statements.map((each) => [
      `${declaredBy(each)[0]?.name}`,
      lowered.slice(each.start, each.end),
    ]),
  };
}
