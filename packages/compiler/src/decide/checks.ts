// `check(a < b)` when it is on: the line shows the condition's text, and the sides of a comparison.
import { constantOf } from "../analyze/constants.js";
import type { Check } from "../analyze/statements.js";
import { isOperator, outermost, unwrap } from "../analyze/syntax.js";
import { isPrimitive } from "../analyze/values.js";
import { ts } from "../typescript.js";
import { written } from "./chains.js";
import type { CheckReport, StatementDecision } from "./decisions.js";
import { type Piece, piecesOf, slotOf } from "./draft.js";
import type { Inputs } from "./inputs.js";
import { addressOf, lineTo } from "./line.js";

const { SyntaxKind } = ts;

const COMPARISONS = [
  SyntaxKind.EqualsEqualsToken,
  SyntaxKind.EqualsEqualsEqualsToken,
  SyntaxKind.ExclamationEqualsToken,
  SyntaxKind.ExclamationEqualsEqualsToken,
  SyntaxKind.LessThanToken,
  SyntaxKind.LessThanEqualsToken,
  SyntaxKind.GreaterThanToken,
  SyntaxKind.GreaterThanEqualsToken,
];

type Comparison = NonNullable<CheckReport["comparison"]>;

const isConstant = ({ analysis }: Inputs, side: ts.Expression): boolean =>
  constantOf(analysis.semantics, side) !== undefined;

/** Each side is evaluated once. Only names and constants can be written a second time. */
function comparisonOf(inputs: Inputs, node: ts.BinaryExpression, check: Check): Comparison {
  const sides = [node.left, node.right];
  const standsAlone = ts.isExpressionStatement(outermost(check.node).parent);
  const isRepeatable =
    standsAlone && sides.every((side) => ts.isIdentifier(side) || isConstant(inputs, side));
  const nameOf = (side: ts.Expression, index: number): string | undefined =>
    isRepeatable || isConstant(inputs, side) ? undefined : `operand${index}`;
  return { node, names: sides.map(nameOf) };
}

function piecesOfSide(inputs: Inputs, side: ts.Expression, name: string | undefined): Piece[] {
  if (isConstant(inputs, side)) return piecesOf(inputs, side);
  const slot = slotOf(inputs, side);
  const value = name ?? side;
  return [isPrimitive(slot) ? { ...slot, value } : { value, kind: "other", wrap: "function" }];
}

function piecesOfComparison(inputs: Inputs, { node, names }: Comparison): Piece[] {
  const left = piecesOfSide(inputs, node.left, names[0]);
  const right = piecesOfSide(inputs, node.right, names[1]);
  return [" (", ...left, ` ${node.operatorToken.getText()} `, ...right, ")"];
}

export function decideCheck(inputs: Inputs, statement: Check): StatementDecision {
  const { node, condition } = statement;
  const test = unwrap(condition);
  const comparison = isOperator(test, ...COMPARISONS)
    ? comparisonOf(inputs, test, statement)
    : undefined;
  const pieces = [
    `Check failed: [${condition.getText().replace(/\s*\n\s*/g, " ")}]`,
    ...(comparison ? piecesOfComparison(inputs, comparison) : []),
  ];
  const line = lineTo(inputs, addressOf(inputs, statement), { pieces, fields: [] }, node);
  return written(node, { kind: "check", statement, line, comparison });
}
