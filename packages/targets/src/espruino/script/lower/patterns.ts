// Destructuring, default values and rest parameters. Each rule takes off one level of a pattern.
import { isFunction, type Node, type NodeOf } from "../../../tree.js";
import { bodyWith, joined, type Parts, type LoweringRule, type RuleContext } from "./rewriter.js";

type Destructuring = NodeOf<"ArrayPattern" | "ObjectPattern">;

/** What is assigned to, and its value. */
type Assignment = readonly [target: Parts, value: Parts];

const isPattern = (node: Node | null | undefined): node is Destructuring =>
  node?.type === "ArrayPattern" || node?.type === "ObjectPattern";

function step(target: Node, value: Parts, context: RuleContext): Assignment {
  if (target.type !== "AssignmentPattern") return [target, value];
  const held = context.temporary();
  return [target.left, ["(", held, "=", value, ")===undefined?", target.right, ":", held]];
}

function arraySteps(
  { elements }: NodeOf<"ArrayPattern">,
  source: string,
  context: RuleContext,
): Assignment[] {
  return elements.flatMap((element, i): Assignment[] => {
    if (element?.type !== "RestElement")
      return element ? [step(element, `${source}[${i}]`, context)] : [];
    return [[element.argument, `${context.support("tacet$toArray")}(${source}).slice(${i})`]];
  });
}

function objectSteps(
  { properties }: NodeOf<"ObjectPattern">,
  source: string,
  context: RuleContext,
): Assignment[] {
  const hasRest = properties.at(-1)?.type === "RestElement";
  const taken: Parts[] = [];
  return properties.map((property): Assignment => {
    if (property.type === "RestElement")
      return [property.argument, [context.support("__rest"), `(${source},[`, joined(taken), "])"]];
    const { key, value, computed } = property;
    if (key.type === "Identifier" && !computed) {
      taken.push(`"${key.name}"`);
      return step(value, `${source}.${key.name}`, context);
    }
    const held = hasRest ? context.temporary() : undefined;
    taken.push(`""+${held}`);
    return step(value, [`${source}[`, held ? `${held}=` : "", key, "]"], context);
  });
}

/** The steps that take a pattern apart, once its value is in `source`. */
const stepsOf = (pattern: Destructuring, source: string, context: RuleContext): Assignment[] =>
  pattern.type === "ArrayPattern"
    ? arraySteps(pattern, source, context)
    : objectSteps(pattern, source, context);

/** A value in a form that the pattern can index. */
function readable(pattern: Destructuring, value: Parts, context: RuleContext): Parts {
  if (pattern.type === "ObjectPattern" || !context.iterates) return value;
  const count =
    pattern.elements.at(-1)?.type === "RestElement" ? "" : `,${pattern.elements.length}`;
  return [context.support("__read"), "(", value, count, ")"];
}

const assignments = (steps: readonly Assignment[]): Parts =>
  joined(steps.map(([target, value]) => [target, "=", value]));

/** `var { a, b } = f()` becomes `var a = (t = f(), t.a), b = t.b`. */
const declarator: LoweringRule = (node, context) => {
  if (node.type !== "VariableDeclarator" || !isPattern(node.id) || !node.init) return undefined;
  const source = context.temporary();
  const [first = [context.freshName(), "0"], ...others] = stepsOf(node.id, source, context);
  const value = ["(", source, "=", readable(node.id, node.init, context), ",", first[1], ")"];
  return assignments([[first[0], value], ...others]);
};

/** `[a, b] = f()` becomes `(t = f(), a = t[0], b = t[1], t)`. */
const assignment: LoweringRule = (node, context) => {
  if (node.type !== "AssignmentExpression" || !isPattern(node.left)) return undefined;
  const source = context.temporary();
  const start: Assignment = [source, readable(node.left, node.right, context)];
  return ["(", assignments([start, ...stepsOf(node.left, source, context)]), `,${source})`];
};

/** `for (let [a] of list) use(a)` becomes `for (let t of list) { let [a] = t; use(a) }`. */
const loopHead: LoweringRule = (node, context) => {
  if (node.type !== "ForOfStatement" && node.type !== "ForInStatement") return undefined;
  const { left, right, body } = node;
  const declares = left.type === "VariableDeclaration";
  if (!isPattern(declares ? left.declarations[0]?.id : left)) return undefined;
  const item = context.freshName();
  const keyword = node.type === "ForOfStatement" ? "of" : "in";
  const binding = declares ? [left, `=${item};`] : ["(", left, `=${item});`];
  return [`for(let ${item} ${keyword} `, right, "){", binding, body, "}"];
};

const catchClause: LoweringRule = (node, context) => {
  if (node.type !== "CatchClause" || !isPattern(node.param)) return undefined;
  const error = context.freshName();
  return [`catch(${error}){let `, node.param, `=${error};`, node.body, "}"];
};

/** `function (a = 1, { b }, ...c) {}` gets plain parameters, and statements that do the rest. */
const parameters: LoweringRule = (node, context) => {
  if (!isFunction(node) || node.params.every(({ type }) => type === "Identifier")) return undefined;
  const names: Parts[] = [];
  const statements: Parts[] = [];
  for (const parameter of node.params) {
    if (parameter.type === "RestElement") {
      // A plain `arguments` may be those of a function further out.
      const rest = `=global.arguments.slice(${names.length});`;
      statements.push(["var ", parameter.argument, rest]);
      continue;
    }
    const hasDefault = parameter.type === "AssignmentPattern";
    const target = hasDefault ? parameter.left : parameter;
    const name = target.type === "Identifier" ? target.name : context.freshName();
    names.push(name);
    if (hasDefault) statements.push([`if(${name}===undefined)${name}=`, parameter.right, ";"]);
    if (isPattern(target)) statements.push(["var ", target, `=${name};`]);
  }
  const body = bodyWith(node, statements);
  if (node.type === "ArrowFunctionExpression") return ["(", joined(names), ")=>", body];
  const head = { ...node, end: (node.params[0] as Node).start };
  return [head, joined(names), ")", body];
};

export const PATTERN_RULES = [declarator, assignment, loopHead, catchClause, parameters];
