// Two things in a program keep a console call from being a plain statement: code that replaces
// the method, and outputs that are built on it.
import { ts } from "../typescript.js";
import { type ConsoleMethod, consoleMethodAt, isGlobalConsole } from "./console.js";
import type { IndexKind } from "./file-index.js";
import type { Semantics } from "./semantics.js";
import {
  baseOf,
  calleeOf,
  contains,
  descendantsOf,
  isAccess,
  isAssignment,
  nameText,
  outermost,
  unwrap,
} from "./syntax.js";
import { isOwnDeclaration, tagOfValueType } from "./tags.js";

/** The part of `FileAnalysis` that is needed here. */
interface DefinitionSource {
  readonly semantics: Semantics;
  definitionsOf(kind: IndexKind, name: string): readonly ts.Node[];
  consult(node: ts.Node): void;
}

/** `console.debug = console.log` fills a gap, and brings in no code of the user's. */
function assignsOwnFunction(semantics: Semantics, target: ts.Node): boolean {
  if (!isAccess(target) || !isGlobalConsole(semantics, target.expression)) return false;
  const { parent } = outermost(target);
  return !isAssignment(parent) || !consoleMethodAt(semantics, unwrap(parent.right));
}

/** The object that a patch from the index writes to. */
function targetOfPatch(patch: ts.Node): ts.Expression | undefined {
  if (ts.isCallExpression(patch)) return patch.arguments[0];
  const target = isAssignment(patch) ? unwrap(patch.left) : undefined;
  return target && isAccess(target) ? target.expression : undefined;
}

/** Where the program puts a function of its own in place of a method of the console, if it does. */
export function replacementOf(
  lookup: DefinitionSource,
  method: ConsoleMethod,
): ts.Node | undefined {
  const { semantics } = lookup;
  const isConsole = (node: ts.Node | undefined): boolean =>
    !!node && ts.isExpression(node) && isGlobalConsole(semantics, node);
  const found =
    lookup.definitionsOf("members", method).find((each) => assignsOwnFunction(semantics, each)) ??
    lookup.definitionsOf("assigned", "console").find(isConsole) ??
    lookup.definitionsOf("members", "console").find((each) => isAccess(each) && isConsole(each)) ??
    lookup.definitionsOf("idioms", "patch").find((each) => isConsole(targetOfPatch(each)));
  if (found) lookup.consult(found);
  return found;
}

/** Whether a member named `write` is that of an output. */
function isOutputsWrite(semantics: Semantics, member: ts.Node): boolean {
  const { checker } = semantics;
  const { parent } = member;
  if (!ts.isObjectLiteralExpression(parent) && !ts.isClassLike(parent)) return false;
  const expected = ts.isObjectLiteralExpression(parent) && checker.getContextualType(parent);
  if (expected && tagOfValueType(checker, expected)?.kind === "output") return true;
  if (checker.getTypeAtLocation(parent).getProperty("format")) return true;
  // A mixin in plain JavaScript: `{ ...base, write(line, severity) {} }`.
  return ts.isObjectLiteralExpression(parent) && parent.properties.some(ts.isSpreadAssignment);
}

/** Whether a class is an appender, or another of tacet's that a user extends. */
function extendsOurs(semantics: Semantics, node: ts.Node): boolean {
  const base = baseOf(node as ts.ClassLikeDeclaration) as ts.Expression;
  const [constructor] = semantics.typeOf(base).getConstructSignatures();
  const inherited = constructor?.getReturnType().getProperties() ?? [];
  return inherited.some(({ declarations }) => declarations?.some(isOwnDeclaration));
}

/**
 * The calls of a function, from one mention of its name. An import stands for all the calls in its
 * file.
 */
function callsAt(name: ts.Node): ts.CallExpression[] {
  const { parent } = name;
  if (!ts.isImportSpecifier(parent)) {
    const call = ts.findAncestor(name, ts.isCallExpression);
    return call && contains(call.expression, name) ? [call] : [];
  }
  const calls = descendantsOf(name.getSourceFile(), ts.isCallExpression);
  return calls.filter((call) => nameText(calleeOf(call)) === parent.name.text);
}

/** For `OutputStream(write)`, the `write`. */
function givenTo(semantics: Semantics, name: ts.Node): ts.Node[] {
  const isOurs = semantics.symbolOf(name)?.declarations?.some(isOwnDeclaration) ?? true;
  return isOurs ? callsAt(name).flatMap((call) => [...call.arguments]) : [];
}

/** The functions that a piece of code names. */
function functionsNamedIn(semantics: Semantics, code: ts.Node): ts.Node[] {
  const isName = (node: ts.Node): node is ts.Expression => ts.isIdentifier(node) || isAccess(node);
  const names = [...(isName(code) ? [code] : []), ...descendantsOf(code, isName)];
  return names.flatMap((name) => {
    const declaration = semantics.declarationOf(name);
    if (!declaration || declaration.getSourceFile().isDeclarationFile) return [];
    const isFunction = semantics.typeOf(name).getCallSignatures().length > 0;
    return isFunction && !ts.isParameter(declaration) ? [declaration] : [];
  });
}

/**
 * The code that writes tacet's own lines: outputs, appenders and all that they call.
 * A `console.log` in there carries lines of every level, so it must not go with one of them.
 */
export function codeOfOutputs(lookup: DefinitionSource): ts.Node[] {
  const { semantics } = lookup;
  const code = new Set([
    ...lookup.definitionsOf("features", "OutputStream").flatMap((name) => givenTo(semantics, name)),
    ...lookup.definitionsOf("members", "write").filter((each) => isOutputsWrite(semantics, each)),
    ...lookup.definitionsOf("idioms", "subclass").filter((each) => extendsOurs(semantics, each)),
  ]);
  for (const part of code) {
    lookup.consult(part);
    for (const named of functionsNamedIn(semantics, part)) code.add(named);
  }
  return [...code];
}
