// Finds hooks: code with a side effect that runs when a value is only converted or read. With `{
// toString() { count++; return ""; } }` in a program, even an unused `"" + x` must stay.
import {
  contains,
  declaredBy,
  type FunctionNode,
  isFunction,
  keyOf,
  namesIn,
  type Node,
  walk,
} from "@tacet/targets/syntax";
import { dottedNameOf } from "./rules.js";

const isConversion = (name: string | undefined): boolean =>
  /(^|\.)(toString|valueOf|toPrimitive)$/.test(name ?? "");

/**
 * The function that a node defines as `toString`, `valueOf` or `Symbol.toPrimitive`, or as a
 * getter.
 */
function hookDefinedBy(node: Node): Node | null | undefined {
  if (node.type === "AssignmentExpression")
    return isConversion(dottedNameOf(node.left)) ? node.right : undefined;
  if (!("key" in node)) return undefined;
  const isOwnGetter = node.type === "Property" && node.kind === "get";
  return isOwnGetter || isConversion(keyOf(node) ?? dottedNameOf(node.key))
    ? node.value
    : undefined;
}

/** What a node writes to, or calls for the sake of an effect. */
function affectedBy(node: Node): Node | undefined {
  if (node.type === "AssignmentExpression") return node.left;
  if (node.type === "UpdateExpression") return node.argument;
  const isCall = node.type === "ExpressionStatement" && node.expression.type === "CallExpression";
  return isCall && "callee" in node.expression ? node.expression.callee : undefined;
}

const BUILT_INS = /^(String|Number|Boolean|BigInt|Math|JSON|Array|Date|parseInt|parseFloat)$/;

/** The methods with which text is usually put together. */
const ONLY_READS =
  /^(to[A-Z]\w*|valueOf|join|map|filter|reduce|slice|substring|concat|pad\w+|trim\w*|repeat|replace\w*|split|keys|values|entries)$/;

/** Whether a function may throw, or change or call something that it does not declare itself. */
function reachesOutside(hook: FunctionNode): boolean {
  const own = new Set(hook.params.flatMap(namesIn).map(({ name }) => name));
  walk(hook.body, (node) => declaredBy(node).forEach(({ name }) => own.add(name)));
  return contains(hook.body, (node) => {
    const affected = affectedBy(node);
    if (affected) return !own.has(dottedNameOf(affected).replace(/\..*/, ""));
    if (node.type !== "CallExpression") return node.type === "ThrowStatement";
    const root = dottedNameOf(node.callee).replace(/\..*/, "");
    const isBuiltIn = BUILT_INS.test(root) || ONLY_READS.test(keyOf(node.callee) ?? "");
    return !isBuiltIn && !own.has(root);
  });
}

export function isHook(node: Node): boolean {
  if ("callee" in node) return /^Proxy(\.revocable)?$/.test(dottedNameOf(node.callee));
  const hook = hookDefinedBy(node);
  if (hook?.type === "Identifier") return hook.name !== "undefined";
  return !!hook && isFunction(hook) && reachesOutside(hook);
}
