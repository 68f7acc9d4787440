// Errors that have no cause, which a small part of the renderer can show.
import { ts } from "../typescript.js";
import type { FileAnalysis } from "./file-analysis.js";
import { ownerOf } from "./occurrences.js";
import { isBuiltIn } from "./semantics.js";
import { isAmbient, isOperator, suspends, unwrap } from "./syntax.js";
import { constrained, primitiveKind } from "./values.js";
import { mayHaveMember } from "./wider-types.js";

export const isErrorInstance = (type: ts.Type): boolean =>
  !!type.getProperty("stack")?.declarations?.some(isBuiltIn);

const BUILT_IN_ERRORS = ["", "Type", "Range", "Syntax", "Reference", "Internal"].map(
  (kind) => `${kind}Error`,
);

function mayGiveErrors(analysis: FileAnalysis, members: readonly string[]): boolean {
  const { checker } = analysis.semantics;
  const error = checker.resolveName("Error", undefined, ts.SymbolFlags.Type, false);
  const type = error && checker.getDeclaredTypeOfSymbol(error);
  return !type || members.some((member) => mayHaveMember(analysis, type, member));
}

/** Whether the program's own code may give an error more to show than its name and message. */
function mayEnrichErrors(analysis: FileAnalysis): boolean {
  return (
    analysis.declarationsWith("cause").some(ownerOf) ||
    analysis.occurrencesOf("AggregateError").length > 0 ||
    mayGiveErrors(analysis, ["errors", "toLog"])
  );
}

/** The `catch` whose variable an expression names, if that variable keeps what was caught. */
function catchOf({ semantics }: FileAnalysis, node: ts.Expression): ts.CatchClause | undefined {
  const declaration = semantics.declarationOf(node);
  if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
  const clause = declaration.parent;
  return ts.isCatchClause(clause) && !semantics.isReassigned(declaration) ? clause : undefined;
}

function isErrorOrPrimitive(analysis: FileAnalysis, node: ts.Expression): boolean {
  const { semantics } = analysis;
  const types = constrained(semantics.checker, semantics.typeOf(node));
  return types.every((type) => isErrorInstance(type) || primitiveKind(type));
}

/** A promise may be rejected with anything, so a `try` that waits may catch anything. */
function isCaughtFromThrow(analysis: FileAnalysis, node: ts.Expression): boolean {
  const clause = catchOf(analysis, node);
  return !!clause && !suspends(clause.parent.tryBlock);
}

function throwsOnlyErrors(analysis: FileAnalysis): boolean {
  return analysis.occurrencesOf("throw").every((node) => {
    analysis.consult(node);
    if (!ts.isThrowStatement(node)) return true;
    const thrown = node.expression;
    return isCaughtFromThrow(analysis, thrown) || isErrorOrPrimitive(analysis, thrown);
  });
}

/** Whether the program made the error itself: by `new`, or as an instance of a class of its own. */
function isOwnError({ semantics }: FileAnalysis, node: ts.Expression): boolean {
  const value = semantics.valueOf(node);
  const made = ts.isNewExpression(value) ? semantics.declarationOf(value.expression) : undefined;
  if (made && isBuiltIn(made)) return ((value as ts.NewExpression).arguments?.length ?? 0) <= 1;
  const isOwnClass = (type: ts.Type): boolean => {
    const declaration = type.symbol?.valueDeclaration;
    if (!declaration || isBuiltIn(declaration)) return !!declaration;
    return !isAmbient(declaration) && (type.getBaseTypes() ?? []).every(isOwnClass);
  };
  const type = semantics.typeOf(node);
  return type.isClass() && isOwnClass(type);
}

/**
 * Whether a value is an error with no cause, or a primitive in the place of one.
 * @param isDevice Whether the engine's own errors have none.
 */
export function isSimpleError(
  analysis: FileAnalysis,
  expression: ts.Expression,
  isDevice: boolean,
): boolean {
  const isTyped = isErrorOrPrimitive(analysis, expression);
  if (!isDevice) return isTyped && isOwnError(analysis, expression) && !mayEnrichErrors(analysis);
  const isCaught = (): boolean =>
    !!analysis.build.host.wholeProgram &&
    isCaughtFromThrow(analysis, unwrap(expression)) &&
    throwsOnlyErrors(analysis);
  return (isTyped || isCaught()) && !mayEnrichErrors(analysis);
}

function isSurelyNotEmpty(given: ts.Expression): boolean {
  const node = unwrap(given);
  if (ts.isStringLiteralLike(node)) return node.text !== "";
  if (ts.isTemplateExpression(node)) return node.head.text !== "";
  return (
    isOperator(node, ts.SyntaxKind.PlusToken) && [node.left, node.right].some(isSurelyNotEmpty)
  );
}

/** Whether a use of a built-in error's name makes no error but one with a message. */
function makesPlainError(name: ts.Node): boolean {
  const { parent } = name;
  if (!ts.isIdentifier(name) || ts.isTypeReferenceNode(parent)) return true;
  if (isOperator(parent, ts.SyntaxKind.InstanceOfKeyword)) return true;
  if (!ts.isNewExpression(parent) && !ts.isCallExpression(parent)) return false;
  // As an argument, it is the level of a line.
  if (parent.expression !== name)
    return ts.isCallExpression(parent) && !/create|Prototype/.test(parent.expression.getText());
  return !parent.arguments?.[0] || isSurelyNotEmpty(parent.arguments[0]);
}

/**
 * Whether `+` makes of a simple error what the renderer would. Espruino's own text leaves out a
 * `name`, and ends in a colon if the message is empty. A cast, or code that is not in the build,
 * may bring a plain object, of which `+` would show nothing.
 */
export function showsItself(analysis: FileAnalysis, expression: ts.Expression): boolean {
  const isPlain = (name: ts.Node): boolean => {
    if (!ts.isTypeReferenceNode(name.parent)) analysis.consult(name);
    return makesPlainError(name);
  };
  const isCode = (node: ts.Node): boolean => ts.isIdentifier(node);
  return (
    !!analysis.build.host.wholeProgram &&
    unwrap(expression) === expression &&
    !["require", "eval"].some((word) => analysis.occurrencesOf(word).some(isCode)) &&
    BUILT_IN_ERRORS.every((name) => analysis.occurrencesOf(name).every(isPlain)) &&
    !mayGiveErrors(analysis, ["name", "message", "type", "toString", "valueOf"])
  );
}
