import { isBuiltin } from "node:module";
import { isTacetSpecifier } from "../program/packages.js";
import { ts } from "../typescript.js";
import type { Effects } from "./effects.js";

/** Whether loading a module, and all that it imports, can be shown to do nothing but define things. */
export function loadsQuietly(
  effects: Effects,
  specifier: ts.Expression,
  seen = new Set<ts.Node>(),
): boolean {
  if (!ts.isStringLiteralLike(specifier)) return false;
  if (isBuiltin(specifier.text) || isTacetSpecifier(specifier.text)) return true;
  const source =
    effects.analysis.semantics.checker.getSymbolAtLocation(specifier)?.valueDeclaration;
  if (!source || !ts.isSourceFile(source) || source.isDeclarationFile) return false;
  if (seen.has(source) || source.fileName.endsWith(".json")) return true;
  seen.add(source);
  effects.analysis.consult(source);
  return source.statements.every((statement) => {
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement))
      return !ts.isImportEqualsDeclaration(statement) && !effects.of(statement);
    const typeOnly = ts.isImportDeclaration(statement)
      ? statement.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword
      : statement.isTypeOnly;
    return (
      typeOnly ||
      !statement.moduleSpecifier ||
      loadsQuietly(effects, statement.moduleSpecifier, seen)
    );
  });
}
