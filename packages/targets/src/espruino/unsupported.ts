import { ts } from "ts-morph";
import { beyondEs5, type Verdict } from "../lower/unsupported.js";
import { regExpBeyondEspruino, REWRITE_REGEXP } from "../regexps.js";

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

export function beyondEspruino(node: ts.Node): Verdict {
  const what = ts.isRegularExpressionLiteral(node) && regExpBeyondEspruino(node.text);
  if (what) return [what, REWRITE_REGEXP];
  if (ts.isLabeledStatement(node))
    return ["a label", "Use a flag, or move the loop into a function and return from it."];
  if (leavesFinally(node))
    return ["a jump or a throw out of finally", "Move it after the try statement."];
  const iteratesAsync =
    (ts.isForOfStatement(node) && node.awaitModifier) ||
    (ts.isFunctionLike(node) && isAsyncGenerator(node as ts.FunctionDeclaration));
  return iteratesAsync
    ? ["asynchronous iteration", "It needs Symbol. Await each value in a plain loop."]
    : beyondEs5(node);
}
