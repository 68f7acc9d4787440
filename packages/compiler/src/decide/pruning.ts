// Code around statements that has nothing left to do once they are off.
import {
  declaresVar,
  isDiscarded,
  isOperator,
  isTransparent,
  outermost,
  SHORT_CIRCUITS,
} from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import type { DeadCode } from "./dead-code.js";
import type { DeadCodeDecision, Noted } from "./decisions.js";
import type { Inputs } from "./inputs.js";
import { noteOnDoubtfulCall } from "./notes.js";
import { sideEffectsOfAll } from "./side-effects.js";
import { staysForDoubt } from "./wrappers.js";

const { SyntaxKind } = ts;

const MAY_BE_DEAD = new Set([
  SyntaxKind.ExpressionStatement,
  SyntaxKind.IfStatement,
  SyntaxKind.SwitchStatement,
  SyntaxKind.ForStatement,
  SyntaxKind.ForInStatement,
  SyntaxKind.ForOfStatement,
]);

/** Where a call of a function that only logs may stand. Elsewhere its result is used. */
function mayIgnoreResult({ parent }: ts.Node): boolean {
  return (
    ts.isExpressionStatement(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isReturnStatement(parent) ||
    ts.isConditionalExpression(parent) ||
    ts.isVoidExpression(parent) ||
    isTransparent(parent) ||
    isOperator(parent, SyntaxKind.CommaToken, ...SHORT_CIRCUITS)
  );
}

/** `if (emit.enabled<Debug>()) a(); else b();` leaves `b();` */
function decideBranch({ analysis, effects }: Inputs, node: ts.Node): DeadCodeDecision | undefined {
  if (isOperator(node, SyntaxKind.AmpersandAmpersandToken)) {
    const isSkipped = analysis.valueOfGuard(node.left) === false;
    return isSkipped ? { kind: "branch", node, taken: node.left } : undefined;
  }
  if (!ts.isIfStatement(node) && !ts.isConditionalExpression(node)) return undefined;
  const [test, whenTrue, whenFalse] = ts.isIfStatement(node)
    ? [node.expression, node.thenStatement, node.elseStatement]
    : [node.condition, node.whenTrue, node.whenFalse];
  const value = analysis.valueOfGuard(test);
  if (value === undefined || effects.of(test)) return undefined;
  const [taken, skipped] = value ? [whenTrue, whenFalse] : [whenFalse, whenTrue];
  return skipped && declaresVar(skipped) ? undefined : { kind: "branch", node, taken };
}

/** `ready() && emit().endl();` leaves `ready();` */
function decideDeadBranches(deadCode: DeadCode, node: ts.Node): DeadCodeDecision | undefined {
  if (!isOperator(node, ...SHORT_CIRCUITS) && !ts.isConditionalExpression(node)) return undefined;
  const [test, ...branches] = ts.isConditionalExpression(node)
    ? [node.condition, node.whenTrue, node.whenFalse]
    : [node.left, node.right];
  if (!isDiscarded(node) || !deadCode.areDead(branches)) return undefined;
  return {
    kind: "dead-expression",
    node,
    sideEffects: [{ kind: "whole", node: test, fragile: false }],
  };
}

function decideCall(
  inputs: Inputs,
  deadCode: DeadCode,
  node: ts.CallExpression,
): DeadCodeDecision | Noted | undefined {
  const { analysis, effects } = inputs;
  if (!mayIgnoreResult(node) || analysis.statementAt(node) || analysis.isPureCall(node)) {
    return undefined;
  }
  if (!deadCode.isDeadCall(node)) {
    return staysForDoubt(inputs, node, deadCode.onlyLogs)
      ? { kind: "noted", node, notes: [noteOnDoubtfulCall(node)] }
      : undefined;
  }
  const sideEffects = sideEffectsOfAll(effects, [node.expression, ...node.arguments]);
  return { kind: "dead-expression", node, sideEffects };
}

function decideParameter(
  { analysis }: Inputs,
  node: ts.ParameterDeclaration,
): DeadCodeDecision | undefined {
  const timed = analysis.statementAt(outermost(node.parent).parent);
  const isUnused = timed?.kind === "timed" && timed.checkpoint === node && analysis.isOff(timed);
  const canGo = isUnused && !node.parent.parameters.hasTrailingComma;
  return canGo ? { kind: "unused-parameter", node } : undefined;
}

export function decidePruning(
  inputs: Inputs,
  deadCode: DeadCode,
  node: ts.Node,
): DeadCodeDecision | Noted | undefined {
  if (ts.isCallExpression(node)) return decideCall(inputs, deadCode, node);
  if (ts.isParameter(node)) return decideParameter(inputs, node);
  const statement = node as ts.Statement;
  if (MAY_BE_DEAD.has(node.kind) && deadCode.isDead(statement)) {
    return { kind: "dead-statement", node: statement };
  }
  return decideBranch(inputs, node) ?? decideDeadBranches(deadCode, node);
}
