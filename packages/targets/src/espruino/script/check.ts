import { regExpBeyondEspruino, REWRITE_REGEXP } from "../../regexps.js";
import type { Survey, Unsupported } from "../../target.js";
import { isFunction, type Node, parse, requiredBy, stringOf, walk } from "../../tree.js";
import { ASYNC_ITERATION, LABEL, NEEDS_MODERN_ENGINE, type Limitation } from "../../limitations.js";
import { earlyUses } from "./hoisting.js";

const exportsSomething = (node: Node): boolean =>
  node.type === "ExportNamedDeclaration"
    ? !!node.declaration || node.specifiers.length > 0
    : /^Export\w+Declaration$/.test(node.type);

export function survey(code: string): Survey {
  const imports: string[] = [];
  const requires: string[] = [];
  let usesModuleSyntax = false;
  walk(parse(code), (node) => {
    if (node.type === "ImportDeclaration") imports.push(stringOf(node.source) ?? "");
    usesModuleSyntax ||= /^Export|^ImportExpression/.test(node.type);
    const required = requiredBy(node);
    if (required !== undefined) requires.push(required);
  });
  return { imports, requires, usesModuleSyntax };
}

function limitationOf(node: Node, ancestors: readonly Node[]): Limitation {
  if (exportsSomething(node))
    return ["an export in a script", "Assign to exports, or build with --format module."];
  if (node.type === "ImportExpression")
    return ["import() in a script", "Use require, or build with --format module."];
  if (node.type === "Literal" && node.bigint) return NEEDS_MODERN_ENGINE.bigInt;
  if (node.type === "MetaProperty" && node.meta.name === "import")
    return NEEDS_MODERN_ENGINE.importMeta;
  if (node.type === "AwaitExpression" && !ancestors.some(isFunction))
    return NEEDS_MODERN_ENGINE.topLevelAwait;
  if (node.type === "LabeledStatement") return LABEL;
  if (node.type === "ForOfStatement" && node.await) return ASYNC_ITERATION;
  if (isFunction(node) && node.async && node.generator) return ASYNC_ITERATION;
  if (node.type === "WithStatement") return ["with", "Name the object at each use."];
  if (node.type === "VariableDeclaration" && node.kind.includes("using"))
    return ["using", "Dispose of the value in a finally."];
  return undefined;
}

export function checkScript(code: string, hoists: boolean): Unsupported[] {
  const program = parse(code);
  const found: Unsupported[] = (hoists ? [] : earlyUses(program)).map(({ position, name }) => ({
    position,
    what: `the function ${name} before its declaration has run`,
    advice: "Move the declaration up, or build with --format module.",
    isWarning: true,
  }));
  walk(program, (node, ancestors) => {
    const limitation = limitationOf(node, ancestors);
    if (limitation)
      found.push({ position: node.start, what: limitation[0], advice: limitation[1] });
    // The interpreter reads such a pattern, and the script does with it what it did as written.
    const what = node.type === "Literal" && node.regex && regExpBeyondEspruino(node.raw ?? "");
    if (what) found.push({ position: node.start, what, advice: REWRITE_REGEXP, isWarning: true });
  });
  return found;
}
