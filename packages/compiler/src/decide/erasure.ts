// TypeScript that cannot be erased by looking at one file alone.
import type { Semantics } from "../analyze/semantics.js";
import { isAccess } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import type { SupportDecision } from "./decisions.js";

/** Whether a name has nothing behind it at run time. */
function isErased(semantics: Semantics, name: ts.Node): boolean {
  const symbol = semantics.symbolOf(name);
  if (!symbol || semantics.checker.isUnknownSymbol(symbol)) return false;
  const isDeclaredEnum =
    symbol.flags & ts.SymbolFlags.ConstEnum &&
    symbol.valueDeclaration?.getSourceFile().isDeclarationFile;
  return !(symbol.flags & ts.SymbolFlags.Value) || !!isDeclaredEnum;
}

export function decideErasure(semantics: Semantics, node: ts.Node): SupportDecision | undefined {
  if (ts.isExportSpecifier(node)) {
    const saysType = node.isTypeOnly || node.parent.parent.isTypeOnly;
    return !saysType && isErased(semantics, node.name) ? { kind: "type-export", node } : undefined;
  }
  if (ts.isExportAssignment(node)) {
    const isType = ts.isIdentifier(node.expression) && isErased(semantics, node.expression);
    return isType ? { kind: "type-export", node } : undefined;
  }
  if (!isAccess(node) || !ts.isIdentifier(node.expression)) return undefined;
  const flags = semantics.symbolOf(node.expression)?.flags ?? 0;
  if (!(flags & ts.SymbolFlags.ConstEnum)) return undefined;
  const value = semantics.checker.getConstantValue(node);
  return value === undefined ? undefined : { kind: "enum-member", node, value };
}
