// Where Duktape and MuJS depart from ES5 in ways that a correct minifier runs into.
import type MagicString from "magic-string";
import { ts } from "ts-morph";
import type { MappedCode } from "../code.js";
import { edited } from "../lower/edit.js";
import { forEachNode, operatorOf, someInScope, unwrap, writtenBy } from "../lower/syntax.js";

function assigns(node: ts.Node, name: string): boolean {
  const target = writtenBy(node);
  return !!target && unwrap(target).getText() === name;
}

/**
 * Duktape reads a variable on the left of an operator after the right side has run, so `a !== (a =
 * next())` is always false.
 */
function readLeftFirst(node: ts.Node, text: MagicString): void {
  if (!ts.isBinaryExpression(node) || writtenBy(node)) return;
  if ([",", "&&", "||"].includes(operatorOf(node) ?? "")) return;
  const { left, right } = node;
  if (ts.isIdentifier(left) && someInScope(right, (each) => assigns(each, left.text)))
    text.update(left.getStart(), left.end, `[${left.text}][0]`);
}

/** After a `)` or a `}`, MuJS takes a pattern for a division. */
function bracketPattern(node: ts.Node, text: MagicString): void {
  if (ts.isRegularExpressionLiteral(node) && /[)}]/.test(text.original[node.pos - 1] ?? ""))
    text.prependRight(node.getStart(), "(").prependLeft(node.end, ")");
}

/** Duktape meets an invalid opcode at a `break` to a label that stands straight before `try`. */
function braceLabelled(node: ts.Node, text: MagicString): void {
  if (!ts.isLabeledStatement(node)) return;
  const { statement } = node;
  // A loop must keep its label, for `continue`.
  if (ts.isBlock(statement) || ts.isIterationStatement(statement, true)) return;
  text.prependRight(statement.getStart(), "{").appendLeft(statement.end, "}");
}

export function mendForEs5(bundle: MappedCode): MappedCode {
  return edited(bundle, (source, text) =>
    forEachNode(source, (node) => {
      readLeftFirst(node, text);
      bracketPattern(node, text);
      braceLabelled(node, text);
    }),
  );
}
