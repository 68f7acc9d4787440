import { isBuiltin } from "node:module";
import { isTacetSpecifier } from "../program/packages.js";
import { isCommonJs, ts } from "../typescript.js";
import { exportedValue, requiredBy } from "./commonjs.js";
import type { Surroundings } from "./surroundings.js";

/** The module that a statement loads, if it is an import or an export from another. */
function loadedBy(
  statement: ts.ImportDeclaration | ts.ExportDeclaration,
): ts.Expression | undefined {
  const isTypeOnly = ts.isImportDeclaration(statement)
    ? statement.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword
    : statement.isTypeOnly;
  return isTypeOnly ? undefined : statement.moduleSpecifier;
}

/** Whether loading a module, and all that it imports, can be shown to do nothing but define things. */
export function loadsQuietly(
  effects: Surroundings,
  specifier: ts.Expression,
  seen = new Set<ts.Node>(),
): boolean {
  if (!ts.isStringLiteralLike(specifier)) return false;
  if (isBuiltin(specifier.text) || isTacetSpecifier(specifier.text)) return true;
  const { analysis } = effects;
  const source = analysis.semantics.checker.getSymbolAtLocation(specifier)?.valueDeclaration;
  if (!source || !ts.isSourceFile(source) || source.isDeclarationFile) return false;
  if (seen.has(source) || source.fileName.endsWith(".json")) return true;
  seen.add(source);
  analysis.consult(source);
  const isQuiet = (value: ts.Expression): boolean => {
    const required = requiredBy(value);
    return required ? loadsQuietly(effects, required, seen) : !effects.of(value);
  };
  return source.statements.every((statement) => {
    if (isCommonJs(source) && ts.isExpressionStatement(statement)) {
      return isQuiet(exportedValue(statement.expression));
    }
    const variables = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations
      : [];
    const required = variables.map(({ initializer }) => requiredBy(initializer));
    if (isCommonJs(source) && required.length && !required.includes(undefined)) {
      return required.every((each) => loadsQuietly(effects, each as ts.Expression, seen));
    }
    if (ts.isImportEqualsDeclaration(statement)) return false;
    if (!ts.isImportDeclaration(statement) && !ts.isExportDeclaration(statement)) {
      return !effects.of(statement);
    }
    const loaded = loadedBy(statement);
    return !loaded || loadsQuietly(effects, loaded, seen);
  });
}
