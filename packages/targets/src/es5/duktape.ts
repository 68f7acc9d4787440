// Where Duktape departs from ES5 in a way that a correct minifier runs into.
import { ts } from "ts-morph";
import type { MappedCode } from "../code.js";
import { edited } from "../lower/edit.js";
import { forEachNode, operatorOf, someInScope, unwrap, writtenBy } from "../lower/syntax.js";

function assigns(node: ts.Node, name: string): boolean {
  const target = writtenBy(node);
  return !!target && unwrap(target).getText() === name;
}

/** Duktape reads a variable on the left of an operator after the right side has run, so `a !== (a = next())` is always false. */
export function mendForDuktape(bundle: MappedCode): MappedCode {
  return edited(bundle, (source, text) =>
    forEachNode(source, (node) => {
      if (
        !ts.isBinaryExpression(node) ||
        writtenBy(node) ||
        [",", "&&", "||"].includes(operatorOf(node) ?? "")
      )
        return;
      const { left, right } = node;
      if (ts.isIdentifier(left) && someInScope(right, (each) => assigns(each, left.text)))
        text.update(left.getStart(), left.end, `[${left.text}][0]`);
    }),
  );
}
