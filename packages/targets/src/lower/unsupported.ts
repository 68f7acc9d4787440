// Syntax that a small engine cannot run and that cannot be lowered. Better an error now than a
// failure on the device.
import { ts } from "ts-morph";
import { regExpBeyondEs5, REWRITE_REGEXP } from "../regexps.js";
import type { Unsupported } from "../target.js";
import { NEEDS_MODERN_ENGINE, type Limitation } from "../limitations.js";
import { parseBundle } from "./edit.js";
import { enclosingFunction, forEachNode } from "./syntax.js";

export function beyondEs5(node: ts.Node): Limitation {
  const atTop = (): boolean => ts.isSourceFile(enclosingFunction(node));
  if (ts.isBigIntLiteral(node)) return NEEDS_MODERN_ENGINE.bigInt;
  if (ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword)
    return NEEDS_MODERN_ENGINE.importMeta;
  if (node.kind === ts.SyntaxKind.ImportKeyword)
    return [
      "import() of a module that is not in the bundle",
      "Name the module with a string literal.",
    ];
  if ((ts.isAwaitExpression(node) || (ts.isForOfStatement(node) && node.awaitModifier)) && atTop())
    return NEEDS_MODERN_ENGINE.topLevelAwait;
  const what = ts.isRegularExpressionLiteral(node) && regExpBeyondEs5(node.text);
  return what ? [what, REWRITE_REGEXP] : undefined;
}

export function findUnsupported(
  code: string,
  limitationOf: (node: ts.Node) => Limitation,
): Unsupported[] {
  const found: Unsupported[] = [];
  forEachNode(parseBundle(code), (node) => {
    const limitation = limitationOf(node);
    if (limitation)
      found.push({ position: node.getStart(), what: limitation[0], advice: limitation[1] });
  });
  return found;
}
