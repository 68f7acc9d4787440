// Imports that only log statements used.
import { loadsQuietly } from "../effects/modules.js";
import { isComponent } from "../program/file-kinds.js";
import { isTacetSpecifier } from "../program/packages.js";
import { ts } from "../typescript.js";
import type { DeadCodeDecision } from "./decisions.js";
import type { Inputs } from "./inputs.js";
import type { Uses } from "./uses.js";

/** JSX calls these without naming them. */
export const JSX_NAMES = ["h", "React", "Fragment", "jsx"];

export function namesImportedBy({ importClause }: ts.ImportDeclaration): string[] {
  const { name, namedBindings } = importClause ?? {};
  const names = name ? [name.text] : [];
  if (!namedBindings) return names;
  if (ts.isNamespaceImport(namedBindings)) return [...names, namedBindings.name.text];
  return [...names, ...namedBindings.elements.map((each) => each.name.text)];
}

export function unusedImports({ source, surroundings }: Inputs, uses: Uses): DeadCodeDecision[] {
  if (isComponent(source.fileName)) return [];
  const isUnused = (node: ts.ImportDeclaration): boolean => {
    const names = namesImportedBy(node);
    const isOurs = isTacetSpecifier((node.moduleSpecifier as ts.StringLiteral).text);
    const isUsed = (name: string): boolean =>
      uses.has(name, source) || (!isOurs && JSX_NAMES.includes(name));
    return names.some((name) => uses.hasLost(name, source)) && !names.some(isUsed);
  };
  // Left alone, TypeScript would drop the import, and with it whatever loading the module does.
  return source.statements
    .filter(ts.isImportDeclaration)
    .filter(isUnused)
    .map((node) => ({
      kind: "unused-import",
      node,
      stillLoads: !loadsQuietly(surroundings, node.moduleSpecifier),
    }));
}
