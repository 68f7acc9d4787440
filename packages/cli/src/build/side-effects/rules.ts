// What rollup or terser would drop although it can do something: run a generator, throw, or take
// time.
import {
  contains,
  FOR_BUNDLER,
  FOR_MINIFIER,
  isDiscarded,
  isFunction,
  keyOf,
  type Node,
  withoutBrackets,
} from "@tacet/targets/syntax";

export type Marker = typeof FOR_BUNDLER | typeof FOR_MINIFIER;

/**
 * Built-in functions that rollup takes for pure, and that throw on bad input or use up an iterator.
 */
const CAN_THROW = new RegExp(
  "^(Intl\\.\\w+|(Array|\\w+\\d(Clamped)?Array)(\\.from)?|ArrayBuffer|DataView|(Weak)?(Map|Set)|RegExp|" +
    "(de|en)codeURI(Component)?|String\\.fromCodePoint|Object\\.(keys|values|entries|hasOwn|get\\w+))$",
);

/** The same, among the methods of strings, numbers and arrays. */
const METHOD_CAN_THROW =
  /^(repeat|pad\w+|normalize|localeCompare|match\w*|search|replaceAll|reduce\w*|toFixed|toPrecision|toExponential|toString|toLocale\w+)$/;

/** Built-in functions that call `toString` or `valueOf` of what they are given. */
const CONVERTS = /^(String|Number|Date|Symbol|\w*Error|parse(Int|Float)|is(NaN|Finite)|Math\.\w+)$/;

/** `a.b.c` as text, without a leading `globalThis`. */
export function dottedNameOf(given: Node): string {
  const node = withoutBrackets(given);
  if (node.type === "Identifier") return node.name;
  if (node.type !== "MemberExpression") return "?";
  return `${dottedNameOf(node.object)}.${keyOf(node)}`.replace(/^globalThis\./, "");
}

const isCall = (node: Node): node is Extract<Node, { callee: unknown }> =>
  node.type === "CallExpression" || node.type === "NewExpression";

function isPrimitive(given: Node): boolean {
  const node = withoutBrackets(given);
  return /^(Literal|TemplateLiteral|(Binary|Unary|Update)Expression)$/.test(node.type);
}

/**
 * Whether an operator can run the program's own code: a `toString`, a `valueOf` or a Proxy's trap.
 */
function converts(node: Node): boolean {
  if (node.type === "TemplateLiteral") return !node.expressions.every(isPrimitive);
  if (node.type === "UnaryExpression")
    return "+-~".includes(node.operator) && !isPrimitive(node.argument);
  if (node.type === "AssignmentExpression")
    return node.operator === "+=" && !isPrimitive(node.right);
  if (isCall(node))
    return CONVERTS.test(dottedNameOf(node.callee)) && !node.arguments.every(isPrimitive);
  if (node.type !== "BinaryExpression" || /^[=!]==$/.test(node.operator)) return false;
  return !isPrimitive(node.left) || !isPrimitive(node.right);
}

function canThrow(node: Node, ancestors: readonly Node[]): boolean {
  if (!isCall(node)) return false;
  const method = keyOf(withoutBrackets(node.callee)) ?? "";
  if (METHOD_CAN_THROW.test(method)) return node.arguments.length > 0 && ancestors.some(isFunction);
  if (!node.arguments.length || !CAN_THROW.test(dottedNameOf(node.callee))) return false;
  // A top-level `new Set([1, 2])` has only constants, so it is not there to check an input.
  const varies = (each: Node): boolean => contains(each, ({ type }) => type === "Identifier");
  return ancestors.some(isFunction) || node.arguments.some(varies);
}

/** Whether a call may reset the `lastIndex` of a regular expression that was made elsewhere. */
function resetsPosition(node: Node): boolean {
  if (!isCall(node) || !node.arguments[0] || isPrimitive(node.arguments[0])) return false;
  return /^(replace|match)(All)?$/.test(keyOf(withoutBrackets(node.callee)) ?? "");
}

const hasSpread = (list: readonly (Node | null)[]): boolean =>
  list.some((each) => each?.type === "SpreadElement");

const spreadsCall = (list: readonly Node[]): boolean =>
  list.some((each) => each.type === "SpreadElement" && isCall(each.argument));

const isImplicit = (member: Node): boolean =>
  /^(toString|valueOf|then|__proto__)$/.test(keyOf(member) ?? "") ||
  ("key" in member && dottedNameOf(member.key).startsWith("Symbol."));

/**
 * Whether an object has a method that the language calls, as `"" + o` calls `toString`. Rollup
 * takes out the properties that it sees no use of, and does not see that one.
 */
function hasImplicitMethod(node: Node, ancestors: readonly Node[]): boolean {
  if (node.type === "ObjectExpression") return node.properties.some(isImplicit);
  const [assignment, member] = ancestors.slice(-2);
  if (assignment?.type !== "AssignmentExpression" || assignment.left !== member) return false;
  return (
    member.type === "MemberExpression" &&
    member.object === node &&
    node.type === "Identifier" &&
    isImplicit(member)
  );
}

/**
 * The marker that a node needs in order to stay, if it needs one. `hasHooks` says that the program
 * has a Proxy, or a `toString` or the like with a side effect.
 */
export function markerFor(
  node: Node,
  ancestors: readonly Node[],
  hasHooks: boolean,
): Marker | undefined {
  const parent = ancestors.at(-1);
  if (!parent || parent.type === "TaggedTemplateExpression") return undefined;
  // Terser drops the call `empty(...generate())` whole, and so never runs the generator.
  const isCallee = parent.type === "CallExpression" && parent.callee === node;
  if (
    isCallee &&
    /^(Identifier|Paren)/.test(node.type) &&
    !parent.optional &&
    spreadsCall(parent.arguments)
  )
    return FOR_MINIFIER;
  if (node.type === "ArrayExpression") return hasSpread(node.elements) ? FOR_MINIFIER : undefined;
  const isDeliberate = (): boolean => isDiscarded(node, ancestors);
  if (node.type === "ChainExpression") return isDeliberate() ? FOR_MINIFIER : undefined;
  if (node.type === "MemberExpression") return isDeliberate() ? FOR_BUNDLER : undefined;
  if (hasImplicitMethod(node, ancestors)) return FOR_BUNDLER;
  if (node.type === "ObjectExpression")
    return hasSpread(node.properties) && (hasHooks || isDeliberate()) ? FOR_MINIFIER : undefined;
  if (node.type === "AssignmentExpression" && node.left.type === "ArrayPattern") return FOR_BUNDLER;
  if (canThrow(node, ancestors) || (isCall(node) && hasSpread(node.arguments))) return FOR_BUNDLER;
  if (resetsPosition(node)) return FOR_BUNDLER;
  if (!converts(node)) return undefined;
  if (hasHooks) return FOR_MINIFIER;
  return node.type !== "AssignmentExpression" && isDeliberate() ? FOR_MINIFIER : undefined;
}

/** Whether a loop may be there to pass time. Rollup drops any loop that changes nothing. */
export function waits(
  node: Node,
): node is Extract<Node, { type: `${"While" | "DoWhile" | "For"}Statement` }> {
  if (node.type === "WhileStatement" || node.type === "DoWhileStatement") return true;
  if (node.type !== "ForStatement") return false;
  return !node.test || node.body.type === "EmptyStatement" || contains(node, isCall);
}
