import { ts } from "ts-morph";
import { beyondEs5 } from "../lower/unsupported.js";
import { regExpBeyondEspruino, REWRITE_REGEXP } from "../regexps.js";
import { ASYNC_ITERATION, LABEL, type Limitation } from "../limitations.js";

/** Whether a statement jumps out of a `finally`, which Espruino goes on from as if it had not. */
function leavesFinally(node: ts.Node): boolean {
  const jumps = ts.isBreakOrContinueStatement(node);
  if (!jumps && !ts.isReturnStatement(node) && !ts.isThrowStatement(node)) return false;
  return !!ts.findAncestor(node, (each) => {
    const { parent } = each;
    if (ts.isFunctionLike(each) || !parent) return "quit";
    if (
      jumps &&
      (ts.isIterationStatement(each, false) ||
        (ts.isBreakStatement(node) && ts.isSwitchStatement(each)))
    )
      return "quit";
    if (!ts.isTryStatement(parent)) return false;
    return ts.isThrowStatement(node) && parent.catchClause && each === parent.tryBlock
      ? "quit"
      : each === parent.finallyBlock;
  });
}

const isAsyncGenerator = (node: ts.FunctionDeclaration): boolean =>
  !!node.asteriskToken && !!node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);

export function beyondEspruino(node: ts.Node): Limitation {
  const what = ts.isRegularExpressionLiteral(node) && regExpBeyondEspruino(node.text);
  if (what) return [what, REWRITE_REGEXP];
  const base = ts.isExpressionWithTypeArguments(node) ? node.expression.getText() : "";
  if (/^(Array|ArrayBuffer|\w+\d(Clamped)?Array|Function|RegExp|String|Number|Promise)$/.test(base))
    return [`a subclass of ${base}`, "Keep the value in a member of your class."];
  if (ts.isLabeledStatement(node)) return LABEL;
  if (leavesFinally(node))
    return ["a jump or a throw out of finally", "Move it after the try statement."];
  const iteratesAsync =
    (ts.isForOfStatement(node) && node.awaitModifier) ||
    (ts.isFunctionLike(node) && isAsyncGenerator(node as ts.FunctionDeclaration));
  return iteratesAsync ? ASYNC_ITERATION : beyondEs5(node);
}
