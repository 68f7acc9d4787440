// A minified module's variables would be the globals `t` and `e`, as would those of the next.
import { type MappedCode, withEdits } from "../code.js";
import { type Node, isFunction, isVariable, namesIn, parse, walk } from "../tree.js";

/** The names that ES5 code declares outside any function, those that are used most first. */
export function globalsOf(code: string): string[] {
  const declared = new Set<string>();
  const uses = new Map<string, number>();
  walk(parse(code), (node, ancestors) => {
    if (node.type === "Identifier" && isVariable(node, ancestors.at(-1) as Node))
      uses.set(node.name, (uses.get(node.name) ?? 0) + 1);
    const declares = node.type === "VariableDeclarator" || node.type === "FunctionDeclaration";
    if (declares && !ancestors.some(isFunction))
      for (const { name } of namesIn(node.id)) declared.add(name);
  });
  return [...declared].sort((a, b) => (uses.get(b) ?? 0) - (uses.get(a) ?? 0));
}

/**
 * Wraps a bundle in a function, which is the cheapest way to make no globals. The upload is then
 * one piece.
 */
export const enclosed = (bundle: MappedCode): MappedCode =>
  withEdits(bundle, (text) => text.prepend("!function(){").append("}();"));

/**
 * Takes the `export { a as b }` off a bundle, and gives each variable by the name that it had
 * outside.
 */
export function withoutExports(bundle: MappedCode): {
  code: MappedCode;
  exports: Map<string, string>;
} {
  const exports = new Map<string, string>();
  const code = withEdits(bundle, (text) => {
    for (const node of parse(bundle.code).body) {
      if (node.type !== "ExportNamedDeclaration") continue;
      for (const { local, exported } of node.specifiers)
        if ("name" in local && "name" in exported) exports.set(exported.name, local.name);
      text.remove(node.start, node.end).trimEnd();
    }
  });
  return { code, exports };
}
