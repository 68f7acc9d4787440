import { isAccess, someInScope } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { edited, type Script } from "./script.js";

const mayThrow = (node: ts.Node): boolean => ts.isCallOrNewExpression(node) || isAccess(node);

function invocation(literal: ts.Node): string {
  if (someInScope(literal, (node) => ts.isIdentifier(node) && node.text === "arguments"))
    return ".apply(this,arguments)";
  return someInScope(literal, (node) => node.kind === ts.SyntaxKind.ThisKeyword)
    ? ".call(this)"
    : "()";
}

/**
 * When a value in an object literal throws, Espruino fails to parse the properties after it, and so never reaches a `catch` or a
 * `finally` of the same function. In a function of its own, the literal is given up and the error goes on as usual.
 */
export function withLiteralsEnclosed(script: Script): Script {
  if (!/\btry\b/.test(script.code)) return script;
  return edited(script, (source, text) => {
    const visit = (node: ts.Node, inTry: boolean): void => {
      const encloses =
        inTry &&
        ts.isObjectLiteralExpression(node) &&
        node.properties.slice(0, -1).some((property) => someInScope(property, mayThrow));
      if (encloses)
        text
          .prependRight(node.getStart(), "(function(){return")
          .appendLeft(node.end, `})${invocation(node)}`);
      const within = ts.isTryStatement(node) || (inTry && !encloses && !ts.isFunctionLike(node));
      node.forEachChild((child) => visit(child, within));
    };
    visit(source, false);
  });
}
