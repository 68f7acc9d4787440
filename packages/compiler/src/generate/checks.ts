import { constantOf } from "../analyze/constants.js";
import type { Check } from "../analyze/statements.js";
import { isOperator, outermost, unwrap } from "../analyze/syntax.js";
import { isPrimitive } from "../analyze/values.js";
import { ts } from "../typescript.js";
import { bound, type Code, joined, js, operand } from "./code.js";
import type { Context } from "./context.js";
import { type Piece, piecesOf, slotOf } from "./draft.js";
import { type Replacement, statementsAt } from "./placement.js";
import { PREFIX } from "./scope.js";
import { Writer } from "./writer.js";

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

interface Test {
  readonly bindings: [string, Code][];
  readonly test: Code;
  readonly operands: Piece[];
}

/** The two sides of a comparison, each evaluated once and kept for the message. */
function comparison(
  context: Context,
  { left, operatorToken, right }: ts.BinaryExpression,
  named: boolean,
): Test {
  const isConstant = (side: ts.Expression): boolean =>
    constantOf(context.analysis.semantics, side) !== undefined;
  const repeatable =
    !named && [left, right].every((side) => ts.isIdentifier(side) || isConstant(side));
  const bindings: [string, Code][] = [];
  const [a, b] = [left, right].map((side, i): [Code, Piece[]] => {
    if (isConstant(side)) return [operand(side), piecesOf(context, side)];
    const code = repeatable ? side : `${PREFIX}operand${i}`;
    if (!repeatable) bindings.push([code as string, operand(side)]);
    const slot = slotOf(context, side);
    // An operand that is a function is not a lazy value, and must not be called.
    return [
      code,
      [isPrimitive(slot) ? { code, kind: slot.kind } : { code: js`() => ${code}`, kind: "other" }],
    ];
  }) as [[Code, Piece[]], [Code, Piece[]]];
  const operator = ` ${operatorToken.getText()} `;
  return {
    bindings,
    test: js`(${a[0]}${operator}${b[0]})`,
    operands: [" (", ...a[1], operator, ...b[1], ")"],
  };
}

export function check(context: Context, statement: Check, off: boolean): Replacement {
  const { node, condition } = statement;
  const { scope } = context;
  const { parent } = outermost(node);
  const alone = ts.isExpressionStatement(parent);
  const inner = unwrap(condition);
  const whole: Test = alone
    ? { bindings: [], test: operand(condition), operands: [] }
    : { bindings: [[`${PREFIX}ok`, condition]], test: `${PREFIX}ok`, operands: [] };
  const { bindings, test, operands } =
    !off && isOperator(inner, ...COMPARISONS) ? comparison(context, inner, !alone) : whole;

  let failure: Code = scope.isGlobal("Error", node)
    ? 'throw Error("Check failed");'
    : `throw ${scope.helper("checkFailed")}();`;
  if (!off) {
    const pieces = [
      `Check failed: [${condition.getText().replace(/\s*\n\s*/g, " ")}]`,
      ...operands,
    ];
    failure = js`{ ${new Writer(context, node, statement.destination, statement.level).line({ pieces, fields: [] })}; ${failure} }`;
  }
  const guarded = js`if (!${test}) ${failure}`;
  if (!alone)
    return {
      node,
      code: bindings.length ? bound(bindings, js`{ ${guarded} }`) : js`(() => { ${guarded} })()`,
    };
  const declared = bindings.map(([name, value]) => js`${name} = ${value}`);
  return statementsAt(parent, [
    declared.length ? js`{ const ${joined(declared, ", ")}; ${guarded} }` : guarded,
  ]);
}
