// The values that are known when a program is built.
import { ts } from "../typescript.js";
import type { Semantics } from "./semantics.js";
import { hasModifier, isAccess, isAmbient, isConst, soleResultOf, unwrap } from "./syntax.js";

const { SyntaxKind } = ts;

export type Constant = string | number | boolean | null;

/**
 * Past this many steps through other constants, a value counts as unknown. It also ends circular
 * definitions.
 */
const MAX_DEPTH = 40;

const ARITHMETIC: Partial<Record<ts.SyntaxKind, (a: number, b: number) => number>> = {
  [SyntaxKind.PlusToken]: (a, b) => a + b,
  [SyntaxKind.MinusToken]: (a, b) => a - b,
  [SyntaxKind.AsteriskToken]: (a, b) => a * b,
  [SyntaxKind.SlashToken]: (a, b) => a / b,
  [SyntaxKind.LessThanLessThanToken]: (a, b) => a << b,
  [SyntaxKind.BarToken]: (a, b) => a | b,
};

export function literalOf(node: ts.Expression): Constant | undefined {
  if (ts.isStringLiteralLike(node)) return node.text;
  if (ts.isNumericLiteral(node)) return Number(node.text);
  if (node.kind === SyntaxKind.NullKeyword) return null;
  if (node.kind === SyntaxKind.TrueKeyword) return true;
  return node.kind === SyntaxKind.FalseKeyword ? false : undefined;
}

const literalType = (type: ts.Type): Constant | undefined =>
  type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;

/** Gives the value of each part of an expression, or undefined if that is no constant. */
type Evaluate = (part: ts.Expression) => Constant | undefined;

function ofArithmetic(node: ts.BinaryExpression, evaluate: Evaluate): Constant | undefined {
  const operate = ARITHMETIC[node.operatorToken.kind];
  const left = operate && evaluate(node.left);
  if (!operate || left === undefined) return undefined;
  const right = evaluate(node.right);
  // `+` joins strings here just as it does when the program runs.
  return right === undefined ? undefined : operate(left as number, right as number);
}

function ofTemplate(node: ts.TemplateExpression, evaluate: Evaluate): string | undefined {
  let text = node.head.text;
  for (const { expression, literal } of node.templateSpans) {
    const value = evaluate(expression);
    if (value === undefined) return undefined;
    text += value + literal.text;
  }
  return text;
}

/** Whether a member is `static readonly`, or belongs to a literal that is `as const`. */
function isFixedMember(member: ts.Declaration): boolean {
  if (ts.isPropertyAssignment(member)) {
    const isConstAssertion = (node: ts.Node): boolean =>
      ts.isAsExpression(node) && ts.isConstTypeReference(node.type);
    return !!ts.findAncestor(member, isConstAssertion);
  }
  return (
    hasModifier(member, SyntaxKind.StaticKeyword) && hasModifier(member, SyntaxKind.ReadonlyKeyword)
  );
}

/**
 * `Limits.max` names its object. In `this.max` or `given.max`, the object may be another with
 * another value.
 */
function namesItsObject(semantics: Semantics, node: ts.Expression): boolean {
  const owner = isAccess(node) ? semantics.declarationOf(node.expression) : undefined;
  if (!owner) return false;
  return ts.isClassDeclaration(owner) || isConst(owner) || ts.isPropertyAssignment(owner);
}

function ofName(
  semantics: Semantics,
  node: ts.Expression,
  evaluate: Evaluate,
): Constant | undefined {
  const symbol = semantics.symbolOf(node);
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration) return undefined;
  if (ts.isEnumMember(declaration)) return semantics.checker.getConstantValue(declaration);
  const { initializer } = declaration as Partial<ts.VariableDeclaration>;
  if (isConst(declaration) && initializer) return evaluate(initializer);
  if (isAmbient(declaration)) {
    const isFixed = isConst(declaration) || hasModifier(declaration, SyntaxKind.ReadonlyKeyword);
    return isFixed ? literalType(semantics.checker.getTypeOfSymbol(symbol)) : undefined;
  }
  const isFixed = isFixedMember(declaration) && namesItsObject(semantics, node);
  return isFixed && initializer ? evaluate(initializer) : undefined;
}

/**
 * The value of an expression that is the same on every run. Literal types alone do not show that:
 * see `Semantics.typeOf`.
 */
export function constantOf(
  semantics: Semantics,
  expression: ts.Expression,
  depth = 0,
): Constant | undefined {
  const node = unwrap(expression);
  const literal = literalOf(node);
  if (literal !== undefined || depth > MAX_DEPTH) return literal;
  const evaluate: Evaluate = (part) => constantOf(semantics, part, depth + 1);
  if (ts.isOptionalChain(node)) return undefined;
  if (ts.isIdentifier(node) || isAccess(node)) return ofName(semantics, node, evaluate);
  if (ts.isTemplateExpression(node)) return ofTemplate(node, evaluate);
  if (ts.isBinaryExpression(node)) return ofArithmetic(node, evaluate);
  const isNegated = ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.MinusToken;
  const operand = isNegated ? evaluate(node.operand) : undefined;
  return typeof operand === "number" ? -operand : undefined;
}

/** What a class's static `level()` or `desc()` returns, if that is a constant. */
export function staticConstant(
  semantics: Semantics,
  owner: ts.Type,
  name: string,
  depth = 0,
): Constant | undefined {
  const symbol = owner.getProperty(name);
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration || depth > MAX_DEPTH) return undefined;
  if (isAmbient(declaration)) {
    const [signature] = semantics.checker.getTypeOfSymbol(symbol).getCallSignatures();
    return signature && literalType(signature.getReturnType());
  }
  const { initializer } = declaration as Partial<ts.PropertyDeclaration>;
  const result = soleResultOf(initializer ? unwrap(initializer) : declaration);
  return result && ofLevelMethod(semantics, result, depth);
}

/** A level may be defined by another: `Debug.level() + 1`. */
function ofLevelMethod(
  semantics: Semantics,
  result: ts.Expression,
  depth: number,
): Constant | undefined {
  const node = unwrap(result);
  if (ts.isBinaryExpression(node)) {
    return ofArithmetic(node, (side) => ofLevelMethod(semantics, side, depth));
  }
  if (!ts.isCallExpression(node)) return constantOf(semantics, node);
  if (node.arguments.length || !ts.isPropertyAccessExpression(node.expression)) return undefined;
  const { expression: owner, name } = node.expression;
  if (!["level", "desc"].includes(name.text) || owner.kind === SyntaxKind.ThisKeyword) {
    return undefined;
  }
  const statics = semantics.checker.getTypeAtLocation(owner);
  return staticConstant(semantics, statics, name.text, depth + 1);
}
