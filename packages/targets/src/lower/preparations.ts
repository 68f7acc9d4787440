// Changes to a bundle before TypeScript lowers it, where TypeScript's own way would be wrong.
import type MagicString from "magic-string";
import { ts } from "ts-morph";
import type { MappedCode } from "../code.js";
import { edited } from "./edit.js";
import { forEachNode, isAssignedTo } from "./syntax.js";

/** Marks the rest element of an array pattern while TypeScript lowers it. */
export const REST = "tacet$rest";

/**
 * ES5 has no function that belongs to a block, and TypeScript leaves one as it is. So it becomes a
 * variable at the block's start.
 */
function bindBlockFunctions(node: ts.Node, text: MagicString): void {
  if (!ts.isBlock(node) || ts.isFunctionLike(node.parent)) return;
  const start =
    node.statements.find((each) => !ts.isFunctionDeclaration(each))?.getStart() ?? node.end;
  for (const declaration of node.statements.filter(ts.isFunctionDeclaration)) {
    const [name, from] = [declaration.name as ts.Identifier, declaration.getStart()];
    text
      .remove(name.getStart(), name.end)
      .prependRight(from, `let ${name.text} = `)
      .appendLeft(declaration.end, ";");
    if (from > start) text.appendLeft(from, ";").move(from, declaration.end, start);
  }
}

/**
 * TypeScript takes the rest of an array pattern with `slice`, which gives no array for a string or
 * a typed array.
 */
function markRest(node: ts.Node, text: MagicString): void {
  const isBinding = ts.isBindingElement(node) && ts.isArrayBindingPattern(node.parent);
  let target: ts.Node | undefined = isBinding && node.dotDotDotToken ? node.name : undefined;
  if (ts.isSpreadElement(node) && isAssignedTo(node.parent)) target = node.expression;
  if (target) text.appendLeft(target.getStart(), `{ ${REST}: `).prependRight(target.end, " }");
}

/** TypeScript would use `bind`, and on Espruino a bound constructor does not get the new object. */
function constructWithList(node: ts.Node, text: MagicString): void {
  if (!ts.isNewExpression(node) || !node.arguments?.some(ts.isSpreadElement)) return;
  text.update(node.getStart(), node.expression.getStart(), "tacet$construct(");
  text.update(node.expression.end, node.arguments.pos, ", [").update(node.end - 1, node.end, "])");
}

/**
 * TypeScript joins a template with `concat`, which small boards lack, and which on the others skips
 * `undefined`. A `+` asks for `valueOf` where a template does not, so a program that has one gets
 * `String`.
 */
function templateAsSum(node: ts.Node, text: MagicString, hasValueOf: boolean): void {
  if (!ts.isTemplateExpression(node) || ts.isTaggedTemplateExpression(node.parent)) return;
  const parts = [node.head, ...node.templateSpans.map(({ literal }) => literal)];
  for (const part of parts) {
    const start = part.getStart();
    text.update(start, start + 1, part === node.head ? "(`" : ") + `");
    if (ts.isTemplateTail(part)) text.update(part.end - 1, part.end, "`)");
    else text.update(part.end - 2, part.end, hasValueOf ? "` + String((" : "` + ((");
    if (part !== node.head) text.prependRight(start, ")");
  }
}

export function prepared(bundle: MappedCode): MappedCode {
  const hasValueOf = /\b(valueOf|toPrimitive)\b/.test(bundle.code);
  return edited(bundle, (source, text) =>
    forEachNode(source, (node) => {
      bindBlockFunctions(node, text);
      markRest(node, text);
      constructWithList(node, text);
      templateAsSum(node, text, hasValueOf);
    }),
  );
}
