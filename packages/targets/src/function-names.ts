// Keeps the `name` of functions and classes where terser's own options do not.
import { type MappedCode, withEdits } from "./code.js";
import { FOR_MINIFIER } from "./markers.js";
import {
  afterDirectives,
  isFunction,
  isVariable,
  type Node,
  parse,
  walk,
  withoutBrackets,
} from "./tree.js";

/** The variable that gives a function or a class its name, and that function or class. */
export function namingOf(node: Node): { name: string; value: Node } | undefined {
  if ("id" in node && node.id?.type === "Identifier" && node.type !== "VariableDeclarator")
    return { name: node.id.name, value: node };
  let [target, given]: (Node | null | undefined)[] = [];
  if (node.type === "VariableDeclarator") [target, given] = [node.id, node.init];
  if (node.type === "AssignmentExpression" && node.operator === "=")
    [target, given] = [node.left, node.right];
  if (target?.type !== "Identifier" || !given) return undefined;
  const value = withoutBrackets(given);
  const isAnonymous = (isFunction(value) || value.type === "ClassExpression") && !value.id;
  return isAnonymous ? { name: target.name, value } : undefined;
}

/** The variables whose value goes somewhere, so that a program could ask for its name. */
function passedOn(program: Node): Set<string> {
  const names = new Set<string>();
  walk(program, (node, ancestors) => {
    const parent = ancestors.at(-1);
    if (node.type !== "Identifier" || !parent || !isVariable(node, parent)) return;
    const isCalled = parent.type === "CallExpression" && parent.callee === node;
    const isAssigned = parent.type === "AssignmentExpression" && parent.left === node;
    if (!isCalled && !isAssigned && !("id" in parent && parent.id === node)) names.add(node.name);
  });
  return names;
}

/**
 * An arrow or an anonymous class takes its variable's name, which is lost when terser puts the
 * value in the variable's place. And rollup renames `f` to `f$1` if two modules have one.
 */
export function withNamesFixed(
  bundle: MappedCode,
  names: ReadonlySet<string>,
  minify: boolean,
): MappedCode {
  const program = parse(bundle.code);
  const observable = passedOn(program);
  const [open, close] = minify ? FOR_MINIFIER : ["(", ")"];
  return withEdits(bundle, (text) =>
    walk(program, (node, ancestors) => {
      const { name: variable = "", value } = namingOf(node) ?? {};
      const name = names.has(variable) ? variable : variable.replace(/\$\d+$/, "");
      if (!value || !names.has(name) || (!minify && name === variable)) return;
      if (isFunction(value) && !observable.has(variable)) return;
      if (value !== node) {
        text
          .prependRight(value.start, `${open}{ ${name}: `)
          .appendLeft(value.end, ` }${close}.${name}`);
      } else if (
        name !== variable &&
        node.type === "FunctionDeclaration" &&
        ancestors.length === 1
      ) {
        const naming = `Object.defineProperty(${variable}, "name", { value: "${name}" });\n`;
        text.appendLeft(afterDirectives(program), naming);
      }
    }),
  );
}
