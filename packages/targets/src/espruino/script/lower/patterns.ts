// Destructuring, default values and rest parameters. Each rule takes off one level of a pattern.
import { isFunction, type Node, type NodeOf } from "../../../tree.js";
import { bodyWith, joined, type Parts, type Rule, type Site } from "./rewriter.js";

type Pattern = NodeOf<"ArrayPattern" | "ObjectPattern">;

/** What is assigned to, and its value. */
type Step = readonly [target: Parts, value: Parts];

const isPattern = (node: Node | null | undefined): node is Pattern =>
  node?.type === "ArrayPattern" || node?.type === "ObjectPattern";

function step(target: Node, value: Parts, site: Site): Step {
  if (target.type !== "AssignmentPattern") return [target, value];
  const held = site.temporary();
  return [target.left, ["(", held, "=", value, ")===undefined?", target.right, ":", held]];
}

function arraySteps({ elements }: NodeOf<"ArrayPattern">, source: string, site: Site): Step[] {
  return elements.flatMap((element, i): Step[] => {
    if (element?.type !== "RestElement")
      return element ? [step(element, `${source}[${i}]`, site)] : [];
    return [[element.argument, `${site.support("tacet$toArray")}(${source}).slice(${i})`]];
  });
}

function objectSteps({ properties }: NodeOf<"ObjectPattern">, source: string, site: Site): Step[] {
  const hasRest = properties.at(-1)?.type === "RestElement";
  const taken: Parts[] = [];
  return properties.map((property): Step => {
    if (property.type === "RestElement")
      return [property.argument, [site.support("__rest"), `(${source},[`, joined(taken), "])"]];
    const { key, value, computed } = property;
    if (key.type === "Identifier" && !computed) {
      taken.push(`"${key.name}"`);
      return step(value, `${source}.${key.name}`, site);
    }
    const held = hasRest ? site.temporary() : undefined;
    taken.push(`""+${held}`);
    return step(value, [`${source}[`, held ? `${held}=` : "", key, "]"], site);
  });
}

/** The steps that take a pattern apart, once its value is in `source`. */
const stepsOf = (pattern: Pattern, source: string, site: Site): Step[] =>
  pattern.type === "ArrayPattern"
    ? arraySteps(pattern, source, site)
    : objectSteps(pattern, source, site);

/** A value in a form that the pattern can index. */
function readable(pattern: Pattern, value: Parts, site: Site): Parts {
  if (pattern.type === "ObjectPattern" || !site.iterates) return value;
  const count =
    pattern.elements.at(-1)?.type === "RestElement" ? "" : `,${pattern.elements.length}`;
  return [site.support("__read"), "(", value, count, ")"];
}

const assignments = (steps: readonly Step[]): Parts =>
  joined(steps.map(([target, value]) => [target, "=", value]));

/** `var { a, b } = f()` becomes `var a = (t = f(), t.a), b = t.b`. */
const declarator: Rule = (node, site) => {
  if (node.type !== "VariableDeclarator" || !isPattern(node.id) || !node.init) return undefined;
  const source = site.temporary();
  const [first = [site.freshName(), "0"], ...others] = stepsOf(node.id, source, site);
  const value = ["(", source, "=", readable(node.id, node.init, site), ",", first[1], ")"];
  return assignments([[first[0], value], ...others]);
};

/** `[a, b] = f()` becomes `(t = f(), a = t[0], b = t[1], t)`. */
const assignment: Rule = (node, site) => {
  if (node.type !== "AssignmentExpression" || !isPattern(node.left)) return undefined;
  const source = site.temporary();
  const start: Step = [source, readable(node.left, node.right, site)];
  return ["(", assignments([start, ...stepsOf(node.left, source, site)]), `,${source})`];
};

/** `for (let [a] of list) use(a)` becomes `for (let t of list) { let [a] = t; use(a) }`. */
const loopHead: Rule = (node, site) => {
  if (node.type !== "ForOfStatement" && node.type !== "ForInStatement") return undefined;
  const { left, right, body } = node;
  const declares = left.type === "VariableDeclaration";
  if (!isPattern(declares ? left.declarations[0]?.id : left)) return undefined;
  const item = site.freshName();
  const keyword = node.type === "ForOfStatement" ? "of" : "in";
  const binding = declares ? [left, `=${item};`] : ["(", left, `=${item});`];
  return [`for(let ${item} ${keyword} `, right, "){", binding, body, "}"];
};

const catchClause: Rule = (node, site) => {
  if (node.type !== "CatchClause" || !isPattern(node.param)) return undefined;
  const error = site.freshName();
  return [`catch(${error}){let `, node.param, `=${error};`, node.body, "}"];
};

/** `function (a = 1, { b }, ...c) {}` gets plain parameters, and statements that do the rest. */
const parameters: Rule = (node, site) => {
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
    const name = target.type === "Identifier" ? target.name : site.freshName();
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
