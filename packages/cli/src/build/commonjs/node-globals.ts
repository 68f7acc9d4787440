// `__dirname`, `require.main` and the rest of what Node gives to a CommonJS file.
import { isNamed, isVariable, keyOf, type Node, walk } from "@tacet/targets/syntax";
import { declaredNames } from "./sloppy.js";
import type MagicString from "magic-string";

/** Paths from the bundle's folder to a file, its folder and the entry, as string literals. */
export interface PathsFromBundle {
  readonly file: string;
  readonly folder: string;
  readonly entry: string;
}

const isMemberOf = (node: Node, owner: string, key: string): boolean =>
  node.type === "MemberExpression" && isNamed(node.object, owner) && keyOf(node) === key;

/** `require.main === module`, in either order and with any operator of equality. */
function asksIfMain(node: Node): boolean {
  if (node.type !== "BinaryExpression" || !/^[=!]==?$/.test(node.operator)) return false;
  const sides = [node.left, node.right];
  const isMain = (side: Node): boolean =>
    isMemberOf(side, "require", "main") || isMemberOf(side, "process", "mainModule");
  return sides.some(isMain) && sides.some((side) => isNamed(side, "module"));
}

function replacementOf(
  node: Node,
  { file, folder, entry }: PathsFromBundle,
  declared: ReadonlySet<string>,
): string | undefined {
  const isMain = file === entry ? "tacet$isMain()" : "false";
  if (node.type === "Identifier" && declared.has(node.name)) return undefined;
  if (isNamed(node, "__dirname")) return `tacet$file(${folder})`;
  if (isNamed(node, "__filename")) return `tacet$file(${file})`;
  if (!declared.has("module")) {
    if (asksIfMain(node))
      return "operator" in node && node.operator.startsWith("!") ? `!${isMain}` : isMain;
    if (isMemberOf(node, "module", "filename")) return `tacet$file(${file})`;
    if (isMemberOf(node, "module", "parent")) return `tacet$parent(${isMain})`;
  }
  if (
    declared.has("require") ||
    node.type !== "MemberExpression" ||
    !isNamed(node.object, "require")
  )
    return undefined;
  return keyOf(node) === "main" ? `tacet$main(${entry})` : `tacet$require(${file}).${keyOf(node)}`;
}

/**
 * Rewrites each use, as `__dirname` to `tacet$file("../src")`. Names in `declared` are the file's
 * own variables, and stay.
 */
export function replaceNodeGlobals(
  program: Node,
  text: MagicString,
  paths: PathsFromBundle,
  declared: ReadonlySet<string>,
): void {
  walk(program, (node, ancestors) => {
    const parent = ancestors.at(-1);
    if (!parent) return true;
    if (node.type === "Identifier" && !isVariable(node, parent)) return false;
    const isWritten = parent.type === "AssignmentExpression" && parent.left === node;
    const replacement = isWritten ? undefined : replacementOf(node, paths, declared);
    if (replacement === undefined) return true;
    const key = parent.type === "Property" && parent.shorthand ? `${keyOf(parent)}: ` : "";
    text.update(node.start, node.end, key + replacement);
    return false;
  });
}

/** The uses of `__dirname`, `__filename` and `require.main` in a file that never tests for them. */
export function unguardedNodeGlobals(program: Node): { name: string; start: number }[] {
  const uses: { name: string; variable: string; start: number }[] = [];
  const allowed = declaredNames(program);
  walk(program, (node, ancestors) => {
    const parent = ancestors.at(-1);
    if (node.type !== "Identifier" || !parent || !isVariable(node, parent)) return;
    const { name, start } = node;
    const user = ancestors.findLast(({ type }) => type !== "ParenthesizedExpression");
    if (user?.type === "UnaryExpression" && user.operator === "typeof") allowed.add(name);
    if (name === "__dirname" || name === "__filename") uses.push({ name, variable: name, start });
    if (isMemberOf(parent, "require", "main"))
      uses.push({ name: "require.main", variable: name, start });
  });
  return uses.filter(({ variable }) => !allowed.has(variable));
}
