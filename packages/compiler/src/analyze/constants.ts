import { ts } from "../typescript.js";
import type { Semantics } from "./semantics.js";
import { hasModifier, isAccess, isAmbient, isConst, unwrap } from "./syntax.js";

const { SyntaxKind } = ts;

export type Constant = string | number | boolean | null;

/** Past this many steps through other constants, a value counts as unknown. It also ends circular definitions. */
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
  return node.kind === SyntaxKind.TrueKeyword || node.kind === SyntaxKind.FalseKeyword
    ? node.kind === SyntaxKind.TrueKeyword
    : undefined;
}

const literalType = (type: ts.Type): Constant | undefined =>
  type.isStringLiteral() || type.isNumberLiteral() ? type.value : undefined;

function namedConstant(
  semantics: Semantics,
  node: ts.Expression,
  depth: number,
): Constant | undefined {
  const symbol = semantics.symbolOf(node);
  const declaration = symbol?.valueDeclaration;
  if (!symbol || !declaration) return undefined;
  if (ts.isEnumMember(declaration)) return semantics.checker.getConstantValue(declaration);
  if (isConst(declaration) && declaration.initializer)
    return constantOf(semantics, declaration.initializer, depth);
  const inConstAssertion =
    ts.isPropertyAssignment(declaration) &&
    ts.findAncestor(
      declaration,
      (each) => ts.isAsExpression(each) && ts.isConstTypeReference(each.type),
    );
  const readonly = hasModifier(declaration, SyntaxKind.ReadonlyKeyword);
  const isStatic = hasModifier(declaration, SyntaxKind.StaticKeyword);
  if (isAmbient(declaration))
    return readonly || isConst(declaration)
      ? literalType(semantics.checker.getTypeOfSymbol(symbol))
      : undefined;
  // The value of a member is only sure when its owner is named, and is no `this` or parameter that may be another object.
  const owner = isAccess(node) ? semantics.declarationOf(node.expression) : undefined;
  const named =
    owner && (ts.isClassDeclaration(owner) || isConst(owner) || ts.isPropertyAssignment(owner));
  const value =
    named && (inConstAssertion || (readonly && isStatic))
      ? (declaration as ts.PropertyDeclaration).initializer
      : undefined;
  return value && constantOf(semantics, value, depth);
}

/** The value of an expression that is the same on every run. Literal types alone do not show that: see `Semantics.typeOf`. */
export function constantOf(
  semantics: Semantics,
  expression: ts.Expression,
  depth = 0,
): Constant | undefined {
  const node = unwrap(expression);
  const literal = literalOf(node);
  if (literal !== undefined || depth > MAX_DEPTH) return literal;
  const inner = (each: ts.Expression): Constant | undefined =>
    constantOf(semantics, each, depth + 1);
  if (ts.isIdentifier(node) || isAccess(node))
    return ts.isOptionalChain(node) ? undefined : namedConstant(semantics, node, depth + 1);
  if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.MinusToken) {
    const operand = inner(node.operand);
    return typeof operand === "number" ? -operand : undefined;
  }
  if (ts.isTemplateExpression(node)) {
    const values = node.templateSpans.map((span) => inner(span.expression));
    return values.includes(undefined)
      ? undefined
      : node.head.text +
          node.templateSpans.map((span, i) => `${values[i]}${span.literal.text}`).join("");
  }
  const operate = ts.isBinaryExpression(node) ? ARITHMETIC[node.operatorToken.kind] : undefined;
  if (!operate) return undefined;
  const left = inner((node as ts.BinaryExpression).left);
  const right = left === undefined ? undefined : inner((node as ts.BinaryExpression).right);
  return right === undefined ? undefined : operate(left as number, right as number);
}

/** What a function gives, if its body is nothing but that. */
function onlyResultOf(body: ts.ConciseBody): ts.Expression | undefined {
  if (!ts.isBlock(body)) return body;
  const [only, second] = body.statements;
  return only && !second && ts.isReturnStatement(only) ? only.expression : undefined;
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
  const method =
    ts.isPropertyDeclaration(declaration) && declaration.initializer
      ? unwrap(declaration.initializer)
      : declaration;
  const body =
    ts.isMethodDeclaration(method) || ts.isArrowFunction(method) || ts.isFunctionExpression(method)
      ? method.body
      : undefined;
  const result = body && onlyResultOf(body);
  return result && resultConstant(semantics, unwrap(result), depth);
}

/** A level may be defined by another: `Debug.level() + 1`. */
function resultConstant(
  semantics: Semantics,
  node: ts.Expression,
  depth: number,
): Constant | undefined {
  if (
    ts.isCallExpression(node) &&
    !node.arguments.length &&
    ts.isPropertyAccessExpression(node.expression)
  ) {
    const { expression: owner, name } = node.expression;
    const known =
      (name.text === "level" || name.text === "desc") && owner.kind !== SyntaxKind.ThisKeyword;
    return known
      ? staticConstant(semantics, semantics.checker.getTypeAtLocation(owner), name.text, depth + 1)
      : undefined;
  }
  const operate = ts.isBinaryExpression(node) ? ARITHMETIC[node.operatorToken.kind] : undefined;
  if (!operate) return constantOf(semantics, node);
  const [left, right] = [
    (node as ts.BinaryExpression).left,
    (node as ts.BinaryExpression).right,
  ].map((side) => resultConstant(semantics, unwrap(side), depth));
  return left === undefined || right === undefined
    ? undefined
    : operate(left as number, right as number);
}
