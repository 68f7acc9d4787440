// Operators and literals that the interpreter lacks.
import { type Node, type NodeOf, withoutBrackets } from "../../../tree.js";
import { joined, type Parts, reusable, type LoweringRule, type RuleContext } from "./rewriter.js";

type ChainLink = NodeOf<"MemberExpression" | "CallExpression">;

/** The innermost `?.` of a chain. */
function firstOptional(node: Node): ChainLink | undefined {
  if (node.type !== "MemberExpression" && node.type !== "CallExpression") return undefined;
  const inner = firstOptional(node.type === "CallExpression" ? node.callee : node.object);
  return inner ?? (node.optional ? node : undefined);
}

const accessOf = ({ computed, property }: NodeOf<"MemberExpression">): Parts =>
  computed ? ["[", property, "]"] : [".", property];

/** What a link tests, and the link itself once the test has passed. */
function split(link: ChainLink, context: RuleContext): [tested: Parts, passed: Parts] {
  if (link.type === "MemberExpression") {
    const [first, again] = reusable(link.object, context);
    return [first, [again, accessOf(link)]];
  }
  const { callee } = link;
  if (callee.type !== "MemberExpression" || callee.object.type === "Super") {
    const [first, again] = reusable(callee, context);
    const self = callee.type === "MemberExpression" ? "this" : "undefined";
    return [first, [again, ".call(", joined([self, ...link.arguments]), ")"]];
  }
  const [owner, self] = reusable(callee.object, context);
  const method = context.temporary();
  const tested = [`(${method}=`, owner, accessOf(callee), ")"];
  return [tested, [`${method}.call(`, joined([self, ...link.arguments]), ")"]];
}

/** `a?.b.c` becomes `(a == null ? undefined : a.b.c)`. */
const optionalChain: LoweringRule = (node, context) => {
  const deletes = node.type === "UnaryExpression" && node.operator === "delete";
  const chain = deletes ? withoutBrackets(node.argument) : node;
  if (chain.type !== "ChainExpression") return undefined;
  const link = firstOptional(chain.expression) as ChainLink;
  const [tested, passed] = split(link, context);
  const rest = { ...chain, start: link.end };
  return ["(", tested, deletes ? "==null?true:delete " : "==null?undefined:", passed, rest, ")"];
};

const power: LoweringRule = (node) => {
  if (node.type !== "BinaryExpression" || node.operator !== "**") return undefined;
  return ["Math.pow(", node.left, ",", node.right, ")"];
};

/** The left of an assignment, for reading first and for writing after. */
function readThenWritten(node: Node, context: RuleContext): [read: Parts, written: Parts] {
  const target = withoutBrackets(node);
  if (target.type !== "MemberExpression") return [target, target];
  const [object, objectAgain] = reusable(target.object, context);
  if (!target.computed)
    return [
      [object, accessOf(target)],
      [objectAgain, accessOf(target)],
    ];
  const [key, keyAgain] = reusable(target.property, context);
  return [
    [object, "[", key, "]"],
    [objectAgain, "[", keyAgain, "]"],
  ];
}

/** `a ||= b` becomes `(a || (a = b))`, and `a **= b` becomes `(a = Math.pow(a, b))`. */
const compoundAssignment: LoweringRule = (node, context) => {
  if (node.type !== "AssignmentExpression") return undefined;
  if (!["**=", "&&=", "||=", "??="].includes(node.operator)) return undefined;
  const [first, again] = readThenWritten(node.left, context);
  if (node.operator === "**=") return ["(", first, "=Math.pow(", again, ",", node.right, "))"];
  return ["(", first, node.operator.slice(0, 2), "(", again, "=", node.right, "))"];
};

const taggedTemplate: LoweringRule = (node, context) => {
  if (node.type !== "TaggedTemplateExpression") return undefined;
  const { quasis, expressions } = node.quasi;
  const cooked = quasis.map(({ value }) =>
    typeof value.cooked === "string" ? `\`${value.raw}\`` : "undefined",
  );
  const raw = JSON.stringify(quasis.map(({ value }) => value.raw));
  const list = context.temporary();
  const strings = `(${list}=[${cooked}],${list}.raw=${raw},${list})`;
  return [node.tag, "(", joined([strings, ...expressions]), ")"];
};

/** `"\u{1f600}"` becomes `"\ud83d\ude00"`. */
const codePoints: LoweringRule = (node) => {
  const isString = node.type === "Literal" && typeof node.value === "string";
  const written = node.type === "TemplateElement" ? node.value.raw : isString && node.raw;
  if (!written || !written.includes("\\u{")) return undefined;
  const escape = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const lowered = written.replace(/\\(?:u\{(\w+)\}|.)/g, (whole, hex?: string) =>
    hex ? String.fromCodePoint(parseInt(hex, 16)).replace(/[^]/g, escape) : whole,
  );
  return lowered === written ? undefined : lowered;
};

/** The interpreter would loop over the properties of a lowered generator. */
const loopOverIterator: LoweringRule = (node, context) => {
  if (node.type !== "ForOfStatement" || !context.iterates) return undefined;
  const [iterator, step] = [context.temporary(), context.temporary()];
  const binding = node.left.type === "VariableDeclaration" ? "" : "0,";
  return [
    [`{${iterator}=${context.support("__values")}(`, node.right, ");"],
    [`try{while(!(${step}=${iterator}.next()).done){`, binding, node.left, `=${step}.value;`],
    [node.body, `}}finally{if(${step}&&!${step}.done&&${iterator}.return)${iterator}.return()}}`],
  ];
};

export const OPERATOR_RULES = [
  optionalChain,
  power,
  compoundAssignment,
  taggedTemplate,
  codePoints,
  loopOverIterator,
];
