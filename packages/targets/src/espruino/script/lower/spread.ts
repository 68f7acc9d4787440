// Spread in arrays, calls and objects, and computed keys.
import { type Node, type NodeOf, withoutBrackets } from "../../../tree.js";
import { joined, type Parts, reusable, type LoweringRule, type RuleContext } from "./rewriter.js";

const hasSpread = (list: readonly (Node | null)[]): boolean =>
  list.some((each) => each?.type === "SpreadElement");

/** `[a, ...b]` becomes `[a].concat(toArray(b))`. */
const array: LoweringRule = (node, context) => {
  if (node.type !== "ArrayExpression" || !hasSpread(node.elements)) return undefined;
  const [first, ...others] = node.elements.map((element) =>
    element?.type === "SpreadElement"
      ? [context.support("tacet$toArray"), "(", element.argument, ")"]
      : ["[", element ?? "undefined", "]"],
  );
  return others.length ? [first ?? [], ".concat(", joined(others), ")"] : first;
};

/** What `super` stands for. The interpreter takes only a name after `extends`. */
function baseOf({ ancestors }: RuleContext): Parts {
  const owner = ancestors.findLast((each) => "superClass" in each) as NodeOf<"ClassExpression">;
  return owner.superClass ?? "Object";
}

/** The function that a call calls, and the `this` that it gets. */
function calleeAndThis(callee: Node, context: RuleContext): [callee: Parts, self: Parts] {
  if (callee.type === "Super") return [baseOf(context), "this"];
  const member = withoutBrackets(callee);
  if (member.type !== "MemberExpression") return [callee, "undefined"];
  const access = member.computed ? ["[", member.property, "]"] : [".", member.property];
  if (member.object.type === "Super") {
    const isStatic = context.ancestors.some((each) => "static" in each && each.static);
    return [[baseOf(context), isStatic ? "" : ".prototype", access], "this"];
  }
  const [first, again] = reusable(member.object, context);
  return [[first, access], again];
}

/** `o.f(...a)` becomes `o.f.apply(o, [...a])`. */
const call: LoweringRule = (node, context) => {
  if (node.type !== "CallExpression" || !hasSpread(node.arguments)) return undefined;
  const [callee, self] = calleeAndThis(node.callee, context);
  return [callee, ".apply(", self, ",[", joined(node.arguments), "])"];
};

const construction: LoweringRule = (node, context) => {
  if (node.type !== "NewExpression" || !hasSpread(node.arguments)) return undefined;
  return [context.support("tacet$construct"), "(", node.callee, ",[", joined(node.arguments), "])"];
};

export const needsAssembly = (node: Node): boolean =>
  node.type === "SpreadElement" || (node.type === "Property" && node.computed);

/** `{ a, ...b, [k]: 1 }` becomes `(t = { a }, assign(t, b), t[k] = 1, t)`. */
const object: LoweringRule = (node, context) => {
  if (node.type !== "ObjectExpression" || !node.properties.some(needsAssembly)) return undefined;
  const result = context.temporary();
  const plain = node.properties.findIndex(needsAssembly);
  const steps = node.properties.slice(plain).map((property): Parts => {
    if (property.type === "SpreadElement")
      return [context.support("__assign"), `(${result},`, property.argument, ")"];
    const { key, value, computed, method } = property;
    const access = key.type === "Identifier" && !computed ? `.${key.name}` : ["[", key, "]"];
    return [result, access, method ? "=function" : "=", value];
  });
  const start = [`(${result}={`, joined(node.properties.slice(0, plain)), "},"];
  return [start, joined(steps), `,${result})`];
};

export const SPREAD_RULES = [array, call, construction, object];
