// An ES module is strict code, and a CommonJS file is not unless it says so.
import {
  contains,
  declaredBy,
  isFunction,
  isNamed,
  keyOf,
  namesIn,
  type Node,
  type NodeOf,
  walk,
  withoutBrackets,
} from "@tacet/targets/syntax";
import { parse as parseExactly } from "acorn";

const MODULE_VARIABLES = ["module", "exports", "require", "__dirname", "__filename"];

/** Every name that the file declares, in whatever scope. */
export function declaredNames(program: Node): Set<string> {
  const names = new Set<string>();
  walk(program, (node) => {
    const own = isFunction(node) ? [node.id, ...node.params] : [];
    if (node.type === "CatchClause") own.push(node.param);
    for (const { name } of [...declaredBy(node), ...own.flatMap(namesIn)]) names.add(name);
  });
  return names;
}

const saysUseStrict = (node: Node): boolean =>
  "body" in node &&
  Array.isArray(node.body) &&
  node.body.some((each) => "directive" in each && each.directive === "use strict");

function writtenBy(node: Node): Node | undefined {
  if (node.type === "AssignmentExpression") return node.left;
  return node.type === "ForInStatement" || node.type === "ForOfStatement" ? node.left : undefined;
}

/** Whether a function uses a `this` that is the global object when it is called plainly. */
function usesThis(callee: Node): boolean {
  let uses = false;
  walk(callee, (node, ancestors) => {
    const parent = ancestors.at(-1);
    const isGuard = parent?.type === "BinaryExpression" && parent.operator === "instanceof";
    uses ||= node.type === "ThisExpression" && !isGuard;
    const hasOwnThis = /^(Function|Class)(Declaration|Expression)$/.test(node.type);
    return (node === callee || !hasOwnThis) && !saysUseStrict(node);
  });
  return uses && callee.type !== "ArrowFunctionExpression";
}

/**
 * The offset of something that strict code forbids or does otherwise, if a CommonJS file has any.
 */
export function findSloppyCode(code: string, program: NodeOf<"Program">): number | undefined {
  if (saysUseStrict(program) || program.body.some(({ type }) => /^(Import|Export)/.test(type)))
    return undefined;
  try {
    parseExactly(code, {
      ecmaVersion: "latest",
      sourceType: "module",
      allowReturnOutsideFunction: true,
    });
  } catch (error) {
    return (error as { pos: number }).pos;
  }
  const declared = declaredNames(program);
  const functions = new Map<string, Node>();
  walk(program, (node) =>
    node.type === "FunctionDeclaration" && node.id ? functions.set(node.id.name, node) : true,
  );
  const isUndeclared = (name: string): boolean =>
    !declared.has(name) && !MODULE_VARIABLES.includes(name) && !(name in globalThis);

  const isSloppy = (node: Node, ancestors: readonly Node[]): boolean => {
    const written = writtenBy(node);
    if (written?.type === "Identifier") return isUndeclared(written.name);
    if (written?.type === "MemberExpression") return isNamed(written.object, "arguments");
    if (node.type === "MemberExpression")
      return isNamed(node.object, "arguments") && keyOf(node) === "callee";
    if (node.type === "CallExpression") {
      const callee = withoutBrackets(node.callee);
      const called = callee.type === "Identifier" ? functions.get(callee.name) : callee;
      return !!called && isFunction(called) && usesThis(called);
    }
    const [block, owner] = [ancestors.at(-1), ancestors.at(-2)];
    if (node.type !== "FunctionDeclaration" || !block || !owner || isFunction(owner)) return false;
    // A function that is declared in a block is seen outside it too.
    const isOutside = ({ start }: Node): boolean => start < block.start || start >= block.end;
    const scope = ancestors.findLast(isFunction) ?? program;
    return contains(scope, (each) => isNamed(each, node.id?.name ?? "") && isOutside(each));
  };

  let found: number | undefined;
  walk(program, (node, ancestors) => {
    if (found === undefined && isSloppy(node, ancestors)) found = node.start;
    return found === undefined && !saysUseStrict(node) && !/^Class/.test(node.type);
  });
  return found;
}
