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

/** The modules of `const a = require("a"), b = require("b")`, if a statement is nothing else. */
function modulesRequiredBy(statement: ts.Statement): ts.Expression[] | undefined {
  if (!ts.isVariableStatement(statement)) return undefined;
  const { declarations } = statement.declarationList;
  const required = declarations.flatMap(({ initializer }) => requiredBy(initializer) ?? []);
  return required.length === declarations.length ? required : undefined;
}

/**
 * Whether loading a module, and all that it imports, can be shown to do nothing but define things.
 */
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
  const isQuietStatement = (statement: ts.Statement): boolean => {
    if (ts.isImportEqualsDeclaration(statement)) return false;
    if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
      const loaded = loadedBy(statement);
      return !loaded || loadsQuietly(effects, loaded, seen);
    }
    if (!isCommonJs(source)) return !effects.of(statement);
    if (ts.isExpressionStatement(statement)) return isQuiet(exportedValue(statement.expression));
    const required = modulesRequiredBy(statement);
    return required?.every((each) => loadsQuietly(effects, each, seen)) ?? !effects.of(statement);
  };
  return source.statements.every(isQuietStatement);
}
