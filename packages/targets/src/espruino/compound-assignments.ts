// In `a += f()`, Espruino reads `a` after the call, and a minifier makes that form of `a = a + f()`.
// Where the right side can change `a`, it is written out again. All others stay, since `+=` appends
// to a string in place, and `+` copies it.
import type MagicString from "magic-string";
import { ts } from "ts-morph";
import type { MappedCode } from "../code.js";
import { edited } from "../lower/edit.js";
import {
  enclosingFunction,
  forEachNode,
  operatorOf,
  someInScope,
  writtenBy,
} from "../lower/syntax.js";

/** The engine's own methods that run a function of the program's before they return. */
const CALLS_BACK =
  "apply call emit every filter find findIndex forEach map reduce replace some sort";

/** The names under which a bundle may have functions, as variables or as members. */
function callableNames(source: ts.SourceFile): Set<string> {
  const names = new Set(CALLS_BACK.split(" "));
  forEachNode(source, (node) => {
    const named = ts.isPropertyAccessExpression(node) ? undefined : (writtenBy(node) ?? node);
    const { name } = (named ?? {}) as ts.NamedDeclaration;
    if (name && ts.isIdentifier(name)) names.add(name.text);
  });
  return names;
}

function callsProgram(node: ts.Node, callable: ReadonlySet<string>): boolean {
  if (!ts.isCallOrNewExpression(node)) return false;
  const callee = node.expression;
  const name = ts.isPropertyAccessExpression(callee) ? callee.name : callee;
  return !ts.isIdentifier(name) || callable.has(name.text);
}

/** Whether a variable belongs to the function that uses it here, and no inner function writes to it. */
function isOutOfReach(variable: ts.Identifier): boolean {
  const owner = enclosingFunction(variable);
  let isDeclared = false;
  let isWrittenInside = false;
  forEachNode(owner, (node) => {
    const declares = ts.isVariableDeclaration(node) || ts.isParameter(node);
    const name = declares ? node.name : writtenBy(node);
    if (name?.getText() !== variable.text) return;
    if (enclosingFunction(node) === owner) isDeclared ||= declares;
    else isWrittenInside ||= !declares;
  });
  return isDeclared && !isWrittenInside;
}

/** Whether an expression can be evaluated twice: `a`, `this.a.b` or `a[i]`. */
function isRepeatable(node: ts.Expression): boolean {
  if (ts.isPropertyAccessExpression(node)) return isRepeatable(node.expression);
  if (!ts.isElementAccessExpression(node)) return ts.isToken(node);
  return isRepeatable(node.expression) && isRepeatable(node.argumentExpression);
}

function writeOut(node: ts.Node, text: MagicString, callable: ReadonlySet<string>): void {
  const operator = operatorOf(node)?.slice(0, -1);
  if (!ts.isBinaryExpression(node) || !operator || !writtenBy(node)) return;
  const { left, operatorToken, right } = node;
  if (!isRepeatable(left)) return;
  const isLocal = (): boolean => ts.isIdentifier(left) && isOutOfReach(left);
  const mayChangeLeft = (part: ts.Node): boolean => {
    const written = writtenBy(part);
    if (!written) return callsProgram(part, callable) && !isLocal();
    // Two paths may lead to one member.
    return ts.isIdentifier(left) ? written.getText() === left.text : !ts.isIdentifier(written);
  };
  if (!someInScope(right, mayChangeLeft)) return;
  text.update(operatorToken.getStart(), operatorToken.end, `=${left.getText()}${operator}(`);
  text.appendLeft(right.end, ")");
}

/** For a bundle that has been minified. */
export function withLeftSidesReadFirst(bundle: MappedCode): MappedCode {
  return edited(bundle, (source, text) => {
    const callable = callableNames(source);
    forEachNode(source, (node) => writeOut(node, text, callable));
  });
}
