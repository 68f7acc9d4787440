// What is left of an expression whose value nobody needs: its effects, in their order, and nothing else.
import { operandsOf, type Statement } from "../analyze/statements.js";
import {
  isAccess,
  isAssignment,
  isOperator,
  isUpdate,
  SHORT_CIRCUITS,
  unwrap,
} from "../analyze/syntax.js";
import type { Effect } from "../effects/effect.js";
import type { Effects } from "../effects/effects.js";
import { ts } from "../typescript.js";
import { type Code, joined, js, operand } from "./code.js";

export type Report = (effect: Effect) => void;

export const sequence = (parts: readonly Code[]): Code =>
  parts.length ? js`(${joined(parts, ", ")})` : "void 0";

/** The parts that are evaluated, always and in this order, before a node does what it does itself. */
function partsOf(node: ts.Node): readonly ts.Node[] | undefined {
  if (ts.isTemplateExpression(node)) return node.templateSpans.map(({ expression }) => expression);
  if (ts.isArrayLiteralExpression(node)) return node.elements;
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  if (ts.isPropertyAssignment(node)) return [node.name, node.initializer];
  if (ts.isMethodDeclaration(node) || ts.isAccessor(node)) return [node.name];
  if (ts.isBinaryExpression(node) && !isAssignment(node)) return [node.left, node.right];
  if (ts.isPrefixUnaryExpression(node) && !isUpdate(node)) return [node.operand];
  if (ts.isPropertyAccessExpression(node)) return [node.expression];
  if (ts.isElementAccessExpression(node)) return [node.expression, node.argumentExpression];
  if (ts.isCallExpression(node) || ts.isNewExpression(node))
    return [node.expression, ...(node.arguments ?? [])];
  const single =
    ts.isTypeOfExpression(node) ||
    ts.isVoidExpression(node) ||
    ts.isSpreadElement(node) ||
    ts.isSpreadAssignment(node);
  return single || ts.isComputedPropertyName(node) ? [node.expression] : undefined;
}

export function residueOf(effects: Effects, given: ts.Node, report?: Report): Code[] {
  const effect = effects.of(given);
  if (!effect) return [];
  const node = ts.isExpression(given) ? unwrap(given) : given;
  const inner = (each: ts.Node): Code[] => residueOf(effects, each, report);
  const keep = (code: Code, reason = effects.own(node) ?? effect): Code[] => (
    report?.(reason),
    [code]
  );
  const condition = (test: ts.Expression): Code => {
    const own = effects.of(test);
    if (own) report?.(own);
    return operand(test);
  };

  // A statement inside an argument has a replacement of its own, and reports what it leaves.
  const statement = effects.analysis.statementAt(node);
  if (statement)
    return effects.analysis.isOff(statement) && statement.kind !== "check"
      ? [node]
      : keep(node, effect);
  if (isOperator(node, ...SHORT_CIRCUITS)) {
    const right = inner(node.right);
    return right.length
      ? [js`${condition(node.left)} ${node.operatorToken.getText()} ${sequence(right)}`]
      : inner(node.left);
  }
  if (ts.isConditionalExpression(node)) {
    const [yes, no] = [inner(node.whenTrue), inner(node.whenFalse)];
    if (!yes.length && !no.length) return inner(node.condition);
    const test = condition(node.condition);
    if (yes.length && no.length) return [js`${test} ? ${sequence(yes)} : ${sequence(no)}`];
    return [yes.length ? js`${test} && ${sequence(yes)}` : js`${test} || ${sequence(no)}`];
  }
  const parts = partsOf(node);
  // In `a?.b(c())`, whether `c` runs depends on `a`.
  const conditional =
    (isAccess(node) || ts.isCallExpression(node)) &&
    ts.isOptionalChain(node) &&
    parts?.slice(1).some((part) => effects.of(part));
  if (parts && !conditional && !effects.own(node)) return parts.flatMap(inner);
  const whole = ts.isSpreadElement(node)
    ? js`[${node}]`
    : ts.isSpreadAssignment(node)
      ? js`({ ${node} })`
      : node;
  return keep(effects.own(node)?.subtle ? js`Boolean(${whole})` : whole);
}

/** What a statement that is off leaves of its operands. */
export function residueOfStatement(
  effects: Effects,
  statement: Statement,
  report?: Report,
): Code[] {
  const parts = operandsOf(statement).flatMap((each) => residueOf(effects, each, report));
  const destination = "destination" in statement ? statement.destination : undefined;
  if (!parts.length || !destination || !("optional" in destination) || !destination.optional)
    return parts;
  const rest = operandsOf(statement)
    .slice(1)
    .flatMap((each) => residueOf(effects, each));
  return [js`${operand(destination.expression)} == null || ${sequence(rest)}`];
}
