// Syntax that a small engine cannot run and that cannot be lowered. Better an error now than a failure on the device.
import { enclosingFunction } from "../analyze/syntax.js";
import { BuildError, type Place, type Problem } from "../diagnostics.js";
import { ts } from "../typescript.js";
import { forEachNode, parseScript } from "./script.js";

type SmallTarget = "es5" | "espruino";

const REWRITE = "Rewrite the expression without it, or use string methods.";

function inRegExp(text: string, target: SmallTarget): string | undefined {
  const end = text.lastIndexOf("/");
  const flag = /[^gim]/.exec(text.slice(end + 1));
  if (flag) return `the regular expression flag ${flag[0]}`;
  // Escapes and classes may hold any of the marks below as plain characters.
  const pattern = text.slice(1, end).replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, "_");
  if (/\(\?<[=!]/.test(pattern)) return "a lookbehind";
  if (pattern.includes("(?<")) return "a named group";
  if (target !== "espruino") return undefined;
  // Espruino takes most of these for plain characters, and would just fail to match.
  const escape = [...text.matchAll(/\\(.)/g)].find(([, char]) =>
    /[bBu1-9]/.test(char as string),
  )?.[0];
  const mark =
    escape ??
    /\?|\{\d+,?\d*\}|\)[*+]|\([^)]*\|/.exec(pattern)?.[0].replace(/^\(.*\|$/, "| inside a group");
  return mark && `${mark} in a regular expression`;
}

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

function judge(node: ts.Node, target: SmallTarget): [what: string, advice: string] | undefined {
  const atTop = (): boolean => ts.isSourceFile(enclosingFunction(node));
  if (ts.isBigIntLiteral(node)) return ["a BigInt", "Use a number."];
  if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword)
    return ["import.meta", "The bundle is a plain script, with no URL."];
  if (node.kind === ts.SyntaxKind.ImportKeyword)
    return [
      "import() of a module that is not in the bundle",
      "Name the module with a string literal.",
    ];
  if ((ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier)) && atTop())
    return ["await outside a function", "Move it into an async function."];
  if (ts.isRegularExpressionLiteral(node)) {
    const what = inRegExp(node.text, target);
    return what ? [what, REWRITE] : undefined;
  }
  if (target !== "espruino") return undefined;
  if (ts.isLabeledStatement(node))
    return ["a label", "Use a flag, or move the loop into a function and return from it."];
  if (leavesFinally(node))
    return ["a jump or a throw out of finally", "Move it after the try statement."];
  const iteratesAsync =
    (ts.isForOfStatement(node) && node.awaitModifier) ||
    (ts.isFunctionLike(node) && isAsyncGenerator(node as ts.FunctionDeclaration));
  return iteratesAsync
    ? ["asynchronous iteration", "It needs Symbol. Await each value in a plain loop."]
    : undefined;
}

const isAsyncGenerator = (node: ts.FunctionDeclaration): boolean =>
  !!node.asteriskToken && !!node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);

/** `locate` takes a line and a column of the bundle, both from 0, back to the user's source. */
export function refuseUnsupported(
  code: string,
  target: SmallTarget,
  locate: (line: number, column: number) => Place | undefined,
): void {
  const source = parseScript(code);
  const problems: Problem[] = [];
  forEachNode(source, (node) => {
    const [what, advice] = judge(node, target) ?? [];
    if (!what) return;
    const { line, character } = source.getLineAndCharacterOfPosition(node.getStart());
    problems.push({
      place: locate(line, character),
      cause: `the target ${target} cannot run ${what}.`,
      advice,
    });
  });
  if (problems.length) throw new BuildError(problems);
}
