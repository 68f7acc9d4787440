import { ts } from "ts-morph";
import type { MappedCode } from "../code.js";
import { edited } from "../lower/edit.js";
import { isAccess, someInScope } from "../lower/syntax.js";

const mayThrow = (node: ts.Node): boolean => ts.isCallOrNewExpression(node) || isAccess(node);

function invocation(literal: ts.Node): string {
  if (someInScope(literal, (node) => ts.isIdentifier(node) && node.text === "arguments"))
    return ".apply(this,arguments)";
  return someInScope(literal, (node) => node.kind === ts.SyntaxKind.ThisKeyword)
    ? ".call(this)"
    : "()";
}

/**
 * When a value in an object literal throws, Espruino fails to parse the properties after it, and so
 * never reaches a `catch` or a `finally` of the same function. In a function of its own, the
 * literal is given up and the error goes on as usual.
 */
export function withLiteralsEnclosed(bundle: MappedCode): MappedCode {
  if (!/\btry\b/.test(bundle.code)) return bundle;
  return edited(bundle, (source, text) => {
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
