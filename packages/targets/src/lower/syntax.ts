// Questions about the syntax of a bundle, which is plain JavaScript by now.
import { ts } from "ts-morph";

const { SyntaxKind } = ts;

export function forEachNode(node: ts.Node, visit: (node: ts.Node) => void): void {
  visit(node);
  node.forEachChild((child) => forEachNode(child, visit));
}

/** Whether the node, or anything in it short of a nested function, passes the test. */
export const someInScope = (node: ts.Node, test: (node: ts.Node) => boolean): boolean =>
  test(node) || (!ts.isFunctionLike(node) && !!node.forEachChild((c) => someInScope(c, test)));

export const unwrap = (node: ts.Expression): ts.Expression =>
  ts.isParenthesizedExpression(node) ? unwrap(node.expression) : node;

/** The operator of a binary expression, as it is written. */
export const operatorOf = (node: ts.Node): string | undefined =>
  ts.isBinaryExpression(node) ? ts.tokenToString(node.operatorToken.kind) : undefined;

/** What an assignment, `++` or `--` writes to. */
export function writtenBy(node: ts.Node): ts.Expression | undefined {
  if (/^([^=!<>]*|<<|>>>?)=$/.test(operatorOf(node) ?? ""))
    return (node as ts.BinaryExpression).left;
  if (!ts.isPrefixUnaryExpression(node) && !ts.isPostfixUnaryExpression(node)) return undefined;
  return /^(\+\+|--)$/.test(ts.tokenToString(node.operator) ?? "") ? node.operand : undefined;
}

export const isAccess = ({ kind }: ts.Node): boolean =>
  kind === SyntaxKind.PropertyAccessExpression || kind === SyntaxKind.ElementAccessExpression;

/** Whether nothing reads the value of an expression. */
export function isDiscarded(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isExpressionStatement(parent) || ts.isVoidExpression(parent)) return true;
  if (ts.isForStatement(parent)) return parent.condition !== node;
  if (ts.isParenthesizedExpression(parent)) return isDiscarded(parent);
  if (ts.isConditionalExpression(parent)) return parent.condition !== node && isDiscarded(parent);
  if (!ts.isBinaryExpression(parent)) return false;
  if (parent.left === node) return operatorOf(parent) === ",";
  return [",", "&&", "||", "??"].includes(operatorOf(parent) ?? "") && isDiscarded(parent);
}

export const enclosingFunction = (node: ts.Node): ts.Node =>
  ts.findAncestor(node.parent, (each) => ts.isFunctionLike(each) || ts.isClassElement(each)) ??
  node.getSourceFile();

/**
 * Whether an identifier stands for a variable, and does not name a property, a label or a
 * declaration.
 */
export function readsVariable(node: ts.Identifier): boolean {
  const { name, label } = node.parent as { name?: ts.Node; label?: ts.Node };
  return name !== node && label !== node;
}

/** Whether an array or object literal is a pattern, as in `[a, b] = pair`. */
export function isAssignedTo(node: ts.Node): boolean {
  const { parent } = node;
  if (!ts.isArrayLiteralExpression(node) && !ts.isObjectLiteralExpression(node)) return false;
  if (ts.isForOfStatement(parent)) return parent.initializer === node;
  if (ts.isPropertyAssignment(parent) || ts.isSpreadElement(parent))
    return isAssignedTo(parent.parent);
  return writtenBy(parent) === node || isAssignedTo(parent);
}
