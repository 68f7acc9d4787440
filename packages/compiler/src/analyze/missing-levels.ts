// What to tell a user whose level cannot be found.
import { closest } from "fastest-levenshtein";
import { isTacetSpecifier } from "../program/packages.js";
import { ts } from "../typescript.js";
import type { Semantics } from "./semantics.js";

const CHECK_IMPORT =
  "Check that its import resolves, by the tsconfig's paths or the bundler's aliases.";

function adviceOnExport(name: string, builtIn: readonly string[]): string {
  if (name === "Error")
    return "The level is the global Error, which needs no import. Take Error out of the import from tacet.";
  const longer = builtIn.find((each) => each.toLowerCase().startsWith(name.toLowerCase()));
  return `tacet exports no ${name}. Did you mean ${longer ?? closest(name, builtIn)}?`;
}

/** `node` is the level, as a type or as a value. */
export function adviceOnMissing(
  semantics: Semantics,
  node: ts.Node,
  builtIn: readonly string[],
): string {
  const name = ts.isTypeReferenceNode(node) ? node.typeName : node;
  if (!ts.isIdentifier(name)) return CHECK_IMPORT;
  const { Alias, Type, Value } = ts.SymbolFlags;
  const [declaration] =
    semantics.checker.resolveName(name.text, name, Alias | Type | Value, false)?.declarations ?? [];
  if (!declaration) {
    return builtIn.includes(name.text)
      ? `Import it: import { ${name.text} } from "tacet".`
      : "Import it, or declare it.";
  }
  if (!ts.isImportSpecifier(declaration)) return CHECK_IMPORT;
  const from = declaration.parent.parent.parent.moduleSpecifier as ts.StringLiteral;
  const isResolved = isTacetSpecifier(from.text) && !!semantics.checker.getSymbolAtLocation(from);
  if (!isResolved) return CHECK_IMPORT;
  const imported = (declaration.propertyName ?? declaration.name).text;
  return builtIn.includes(imported) ? 'Import it from "tacet".' : adviceOnExport(imported, builtIn);
}
