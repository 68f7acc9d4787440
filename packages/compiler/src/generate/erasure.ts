// TypeScript that cannot be erased by looking at one file, rewritten so that it can.
import type { Semantics } from "../analyze/semantics.js";
import { isAccess } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { type Code, js, literal } from "./code.js";

/** Whether a name has nothing behind it at run time. */
function isErased(semantics: Semantics, name: ts.Node): boolean {
  const symbol = semantics.symbolOf(name);
  if (!symbol || semantics.checker.isUnknownSymbol(symbol)) return false;
  const declaredOnly =
    symbol.flags & ts.SymbolFlags.ConstEnum &&
    symbol.valueDeclaration?.getSourceFile().isDeclarationFile;
  return !(symbol.flags & ts.SymbolFlags.Value) || !!declaredOnly;
}

export function erasable(semantics: Semantics, node: ts.Node): Code | undefined {
  if (ts.isExportSpecifier(node))
    return !node.isTypeOnly && !node.parent.parent.isTypeOnly && isErased(semantics, node.name)
      ? js`type ${node}`
      : undefined;
  if (ts.isExportAssignment(node))
    return ts.isIdentifier(node.expression) && isErased(semantics, node.expression)
      ? "export {};"
      : undefined;
  if (!isAccess(node) || !ts.isIdentifier(node.expression)) return undefined;
  const value =
    (semantics.symbolOf(node.expression)?.flags ?? 0) & ts.SymbolFlags.ConstEnum
      ? semantics.checker.getConstantValue(node)
      : undefined;
  return value === undefined ? undefined : `(${literal(value)})`;
}
