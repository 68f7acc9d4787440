// Code so simple that it can neither throw nor log, and so needs no guard when a line runs it.
import { ts } from "../typescript.js";
import type { FileAnalysis } from "./file-analysis.js";
import { isBuiltIn, unionMembersOf } from "./semantics.js";
import { isAssignment, isOperator, isUpdate, unwrap } from "./syntax.js";
import { classify } from "./values.js";

const { SyntaxKind, TypeFlags } = ts;

const MAY_BE_MISSING = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Null | TypeFlags.Undefined;

const ATOMS = new Set([
  SyntaxKind.ThisKeyword,
  SyntaxKind.TrueKeyword,
  SyntaxKind.FalseKeyword,
  SyntaxKind.NullKeyword,
  SyntaxKind.NumericLiteral,
  SyntaxKind.StringLiteral,
  SyntaxKind.NoSubstitutionTemplateLiteral,
]);

function isSafeRead(analysis: FileAnalysis, node: ts.PropertyAccessExpression): boolean {
  const { semantics } = analysis;
  const name = node.name.text;
  const isThere = unionMembersOf(semantics.typeOf(node.expression)).every(
    ({ flags }) => !(flags & MAY_BE_MISSING),
  );
  const mayBeGetter =
    analysis.definitionsOf("getters", name).length > 0 || semantics.declaresGetter(name);
  return isThere && !mayBeGetter && cannotThrow(analysis, node.expression);
}

function isMathCall({ semantics }: FileAnalysis, { expression }: ts.CallExpression): boolean {
  const owner = ts.isPropertyAccessExpression(expression) ? expression.expression : undefined;
  const declaration = owner?.getText() === "Math" ? semantics.declarationOf(owner) : undefined;
  return !!declaration && isBuiltIn(declaration);
}

/**
 * Whether an expression cannot throw. Assertions such as `x!` are not trusted, since lazy values
 * are where people put risky reads.
 */
export function cannotThrow(analysis: FileAnalysis, node: ts.Expression): boolean {
  const { semantics } = analysis;
  const isSafe = (each: ts.Expression): boolean => cannotThrow(analysis, each);
  const isSafeOperand = (each: ts.Expression): boolean =>
    /^(string|number|boolean|primitive)$/.test(classify(semantics, each).kind) && isSafe(each);

  if (ts.isParenthesizedExpression(node)) return isSafe(node.expression);
  if (unwrap(node) !== node || isAssignment(node) || isUpdate(node)) return false;
  if (ATOMS.has(node.kind)) return true;
  if (ts.isIdentifier(node)) return !!semantics.symbolOf(node);
  if (ts.isPropertyAccessExpression(node)) return isSafeRead(analysis, node);
  if (ts.isPrefixUnaryExpression(node)) return isSafeOperand(node.operand);
  if (ts.isCallExpression(node)) {
    return isMathCall(analysis, node) && node.arguments.every(isSafeOperand);
  }
  if (ts.isBinaryExpression(node)) {
    const needsObject = isOperator(node, SyntaxKind.InKeyword, SyntaxKind.InstanceOfKeyword);
    const { left, right }: ts.BinaryExpression = node;
    return !needsObject && isSafeOperand(left) && isSafeOperand(right);
  }
  if (ts.isConditionalExpression(node)) {
    return [node.condition, node.whenTrue, node.whenFalse].every(isSafe);
  }
  if (ts.isTemplateExpression(node)) {
    return node.templateSpans.every(({ expression }) => isSafeOperand(expression));
  }
  if (ts.isArrayLiteralExpression(node)) return node.elements.every(isSafe);
  const isSafeMember = (member: ts.ObjectLiteralElementLike): boolean =>
    ts.isShorthandPropertyAssignment(member) ||
    (ts.isPropertyAssignment(member) &&
      !ts.isComputedPropertyName(member.name) &&
      isSafe(member.initializer));
  return ts.isObjectLiteralExpression(node) && node.properties.every(isSafeMember);
}
