// What is left of an expression whose value nobody needs: its effects, in their order.
//
//   `took ${queue.shift()} of ${queue.length}`   leaves   queue.shift()
//   ready ? next().toFixed(1) : "none"           leaves   ready && next()
import { operandsOf, receiverOf, type Statement } from "../analyze/statements.js";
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

/** Code that must still run. `reason` is missing where there is nothing to tell the user. */
export type SideEffect =
  /** `node` as it stands. If it is `fragile`, a bundler would take it for one that does nothing. */
  | {
      readonly kind: "whole";
      readonly node: ts.Node;
      readonly fragile: boolean;
      readonly reason?: Effect;
    }
  /** `node && then`, and the same with the other operators. */
  | {
      readonly kind: "guarded";
      readonly node: ts.Expression;
      readonly operator: "&&" | "||" | "??" | "== null ||";
      readonly then: readonly SideEffect[];
      readonly reason?: Effect;
    }
  /** `node ? then : otherwise` */
  | {
      readonly kind: "choice";
      readonly node: ts.Expression;
      readonly then: readonly SideEffect[];
      readonly otherwise: readonly SideEffect[];
      readonly reason?: Effect;
    };

/** The side effects, each followed by those within it. */
export function flattened(sideEffects: readonly SideEffect[]): SideEffect[] {
  return sideEffects.flatMap((each) => {
    if (each.kind === "whole") return [each];
    const otherwise = each.kind === "choice" ? each.otherwise : [];
    return [each, ...flattened([...each.then, ...otherwise])];
  });
}

/**
 * The parts that are evaluated, always and in this order, before a node does what it does itself.
 */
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
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    return [node.expression, ...(node.arguments ?? [])];
  }
  const hasOnePart =
    ts.isTypeOfExpression(node) ||
    ts.isVoidExpression(node) ||
    ts.isSpreadElement(node) ||
    ts.isSpreadAssignment(node) ||
    ts.isComputedPropertyName(node);
  return hasOnePart ? [node.expression] : undefined;
}

function ofShortCircuit(effects: Effects, node: ts.BinaryExpression): SideEffect[] {
  const then = sideEffectsOf(effects, node.right);
  if (!then.length) return sideEffectsOf(effects, node.left);
  const operator = node.operatorToken.getText() as "&&" | "||" | "??";
  return [{ kind: "guarded", node: node.left, operator, then, reason: effects.of(node.left) }];
}

function ofConditional(effects: Effects, choice: ts.ConditionalExpression): SideEffect[] {
  const node = choice.condition;
  const then = sideEffectsOf(effects, choice.whenTrue);
  const otherwise = sideEffectsOf(effects, choice.whenFalse);
  if (!then.length && !otherwise.length) return sideEffectsOf(effects, node);
  const reason = effects.of(node);
  if (!otherwise.length) return [{ kind: "guarded", node, operator: "&&", then, reason }];
  if (!then.length) return [{ kind: "guarded", node, operator: "||", then: otherwise, reason }];
  return [{ kind: "choice", node, then, otherwise, reason }];
}

/** In `a?.b(c())`, whether `c` runs depends on `a`, so the parts cannot be taken apart. */
function hasOptionalParts(effects: Effects, node: ts.Node, parts: readonly ts.Node[]): boolean {
  const isOptional = (isAccess(node) || ts.isCallExpression(node)) && ts.isOptionalChain(node);
  return isOptional && parts.slice(1).some((part) => effects.of(part));
}

/** `tacet build` sets its own bundler up to keep what iterates. Other bundlers drop it. */
function isFragile({ analysis }: Effects, effect: Effect | undefined): boolean {
  return effect?.hidden === "implicit" || (!!effect?.hidden && !analysis.build.host.wholeProgram);
}

export function sideEffectsOf(effects: Effects, given: ts.Node): SideEffect[] {
  const effect = effects.of(given);
  if (!effect) return [];
  const node = ts.isExpression(given) ? unwrap(given) : given;

  const statement = effects.analysis.statementAt(node);
  if (statement) {
    // A statement that is off has a decision of its own, which names what it leaves.
    const isRemoved = effects.analysis.isOff(statement) && statement.kind !== "check";
    return [{ kind: "whole", node, fragile: false, reason: isRemoved ? undefined : effect }];
  }
  if (isOperator(node, ...SHORT_CIRCUITS)) return ofShortCircuit(effects, node);
  if (ts.isConditionalExpression(node)) return ofConditional(effects, node);

  const own = effects.own(node);
  const parts = partsOf(node);
  if (parts && !own && !hasOptionalParts(effects, node, parts)) {
    return parts.flatMap((part) => sideEffectsOf(effects, part));
  }
  return [{ kind: "whole", node, fragile: isFragile(effects, own), reason: own ?? effect }];
}

export const sideEffectsOfAll = (effects: Effects, nodes: readonly ts.Node[]): SideEffect[] =>
  nodes.flatMap((node) => sideEffectsOf(effects, node));

/** What a statement that is off leaves of its operands. */
export function sideEffectsOfStatement(effects: Effects, statement: Statement): SideEffect[] {
  const operands = operandsOf(statement);
  const all = sideEffectsOfAll(effects, operands);
  const receiver = receiverOf(statement);
  if (!all.length || !receiver?.optional) return all;
  // `log?.debug(next())` evaluates its arguments only if there is a logger.
  const node = receiver.expression;
  const then = sideEffectsOfAll(effects, operands.slice(1));
  return [{ kind: "guarded", node, operator: "== null ||", then, reason: effects.of(node) }];
}
