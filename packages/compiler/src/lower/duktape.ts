// Where Duktape departs from ES5 in a way that a correct minifier runs into.
import {
  isAssignment,
  isOperator,
  isUpdate,
  SHORT_CIRCUITS,
  someInScope,
  unwrap,
} from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { edited, forEachNode, type Script } from "./script.js";

function assigns(node: ts.Node, name: string): boolean {
  const target = isAssignment(node) ? node.left : isUpdate(node) ? node.operand : undefined;
  return !!target && unwrap(target).getText() === name;
}

/** Duktape reads a variable on the left of an operator after the right side has run, so `a !== (a = next())` is always false. */
export function mendForDuktape(script: Script): Script {
  return edited(script, (source, text) =>
    forEachNode(source, (node) => {
      if (
        !ts.isBinaryExpression(node) ||
        isAssignment(node) ||
        isOperator(node, ts.SyntaxKind.CommaToken, ...SHORT_CIRCUITS)
      )
        return;
      const { left, right } = node as ts.BinaryExpression;
      if (ts.isIdentifier(left) && someInScope(right, (each) => assigns(each, left.text)))
        text.update(left.getStart(), left.end, `[${left.text}][0]`);
    }),
  );
}
