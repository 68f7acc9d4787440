// Espruino evaluates every `case` label of a switch, even those after the one that matched.
// So where a label can do something, the labels are compared first, and the switch goes by an index:
//   switch (x) { case 1: …; case f(): … }
//   switch (v = x, v === 1 ? 0 : v === f() ? 1 : -1) { case 0: …; case 1: … }
import type MagicString from "magic-string";
import { ts } from "ts-morph";
import type { MappedCode } from "../code.js";
import { edited } from "../lower/edit.js";
import { forEachNode } from "../lower/syntax.js";

const VALUE = "tacet$case";

/** A constant, a variable, or the member of an enum. */
function isPlain(label: ts.Expression): boolean {
  if (ts.isPrefixUnaryExpression(label)) return ts.isNumericLiteral(label.operand);
  if (ts.isPropertyAccessExpression(label)) return isPlain(label.expression);
  return ts.isToken(label);
}

function switchByIndex(node: ts.Node, text: MagicString): void {
  if (!ts.isSwitchStatement(node)) return;
  const labels = node.caseBlock.clauses.filter(ts.isCaseClause).map((each) => each.expression);
  if (labels.slice(1).every(isPlain)) return;
  const head = node.expression;
  text.prependRight(node.getStart(), `{ var ${VALUE}; `).appendLeft(node.end, " }");
  text.prependRight(head.getStart(), `${VALUE} = (`).appendLeft(head.end, "), ");
  labels.forEach((label, index) => {
    const start = label.getStart();
    text.appendLeft(start, ` ${index}`);
    text.prependRight(start, `${VALUE} === (`).appendLeft(label.end, `) ? ${index} : `);
    text.move(start, label.end, head.end);
  });
  text.prependRight(head.end, "-1");
}

/** For a bundle that is ES5 and not yet minified. */
export function withLabelsInOrder(bundle: MappedCode): MappedCode {
  if (!/\bcase (?!\d+:)/.test(bundle.code)) return bundle;
  return edited(bundle, (source, text) => forEachNode(source, (node) => switchByIndex(node, text)));
}
