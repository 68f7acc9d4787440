// Makes globals of the names that the engine or the user asks for. A bundler would take them for
// unused.
import {
  afterDirectives,
  declaredBy,
  isFunction,
  type Node,
  type NodeOf,
  parse,
  walk,
} from "@tacet/targets/syntax";
import type { Plugin } from "rollup";
import { editModule, isOwnFile } from "./edit-module.js";

export interface KeptNames {
  readonly entry: string;
  /** Kept if the entry has them. */
  readonly byEngine: readonly string[];
  /** Looked for in all of the program's own files. */
  readonly byUser: readonly string[];
  readonly globalObject: string;
  /** The names that were found are added here. */
  readonly found: Set<string>;
}

interface KeptVariable {
  /** The variable that has the value in this module. */
  readonly local: string;
  readonly kind: "function" | "constant" | "variable";
  /** For `export { a } from "./b"`, the import that gives this module the value. */
  readonly needs?: string;
}

const nameOf = (node: NodeOf<"Identifier" | "Literal">): string =>
  node.type === "Identifier" ? node.name : `${node.value}`;

function kindOf(node: Node): KeptVariable["kind"] {
  if (node.type === "FunctionDeclaration") return "function";
  return node.type === "VariableDeclaration" && node.kind !== "const" ? "variable" : "constant";
}

/** What a module declares, imports or exports at its top level, by name. */
function bindingsOf(program: NodeOf<"Program">): Map<string, KeptVariable> {
  const bindings = new Map<string, KeptVariable>();
  walk(program, (node, ancestors) => {
    const isVar = node.type === "VariableDeclaration" && node.kind === "var";
    const isTop = /^(Program|Export\w+)$/.test(ancestors.at(-1)?.type ?? "");
    for (const { name } of isVar || isTop ? declaredBy(node) : [])
      bindings.set(name, { local: name, kind: kindOf(node) });
    return !isFunction(node);
  });
  for (const node of program.body) {
    if (node.type !== "ExportNamedDeclaration") continue;
    for (const { local, exported } of node.specifiers) {
      const alias = `tacet$kept${bindings.size}`;
      const needs = `import { ${nameOf(local)} as ${alias} } from ${node.source?.raw};`;
      const binding = node.source
        ? { local: alias, kind: "constant" as const, needs }
        : bindings.get(nameOf(local));
      if (binding) bindings.set(nameOf(exported), binding);
    }
  }
  return bindings;
}

/** The names that a module imports from another file of the program without renaming them. */
function importedAsDeclared({ body }: NodeOf<"Program">): string[] {
  const specifiers = body.flatMap((node) =>
    node.type === "ImportDeclaration" && `${node.source.value}`.startsWith(".")
      ? node.specifiers
      : [],
  );
  return specifiers
    .filter((each) => each.type === "ImportSpecifier" && nameOf(each.imported) === each.local.name)
    .map(({ local }) => local.name);
}

/**
 * The statement that makes a name global. A `let` or `var` gets a getter and a setter, so that the
 * program and the board's console see each other's changes.
 */
function exposure(
  name: string,
  { local, kind, needs = "" }: KeptVariable,
  globalObject: string,
): string {
  if (kind !== "variable") return `${needs}${globalObject}.${name} = ${local};`;
  const access = `get: function () { return ${local}; }, set: function (tacet$value) { ${local} = tacet$value; }`;
  return `Object.defineProperty(${globalObject}, "${name}", { ${access}, configurable: true });`;
}

/** Whether a module has an `export * from`. */
function exportsAll(code: string): boolean {
  try {
    return parse(code).body.some((node) => node.type === "ExportAllDeclaration" && !node.exported);
  } catch {
    // Rollup reads the module next, and says what is wrong with it.
    return false;
  }
}

export function keepNames(
  { entry, byEngine, byUser, globalObject, found }: KeptNames,
  sourceMap: boolean,
): Plugin {
  /** With `export *`, the entry has names that are declared in other files. It is read first. */
  let passesOn = false;
  /** The entry is read first, and its names win over those of other modules. */
  const declaredByEntry = new Set<string>();
  return {
    name: "tacet-kept-names",
    transform(code, id) {
      if (id === entry) passesOn = exportsAll(code);
      const isEntry = id === entry || passesOn;
      const names = [...new Set([...(isEntry ? byEngine : []), ...byUser])].filter((name) =>
        code.includes(name),
      );
      if (!names.length || !isOwnFile(id)) return null;
      return editModule(code, sourceMap, (program, text) => {
        const bindings = bindingsOf(program);
        const imported = importedAsDeclared(program);
        for (const name of names) {
          const binding = bindings.get(name);
          // An import is left to the module that declares it, which alone can write to it.
          if (!binding || (byUser.includes(name) && imported.includes(name))) continue;
          if (declaredByEntry.has(name)) continue;
          if (id === entry && !binding.needs) declaredByEntry.add(name);
          found.add(name);
          const statement = `\n;${exposure(name, binding, globalObject)}\n`;
          if (binding.kind === "function") text.appendLeft(afterDirectives(program), statement);
          else text.append(statement);
        }
      });
    },
  };
}
