// The statements by which CommonJS imports and exports, as `tsc` and Babel write them and as people
// do.
import { isOperator, nameText, unwrap } from "../analyze/syntax.js";
import { ts } from "../typescript.js";

/** The `"a"` of `require("a")`. */
export function requiredBy(
  expression: ts.Expression | undefined,
): ts.StringLiteralLike | undefined {
  const call = expression && unwrap(expression);
  if (!call || !ts.isCallExpression(call) || nameText(call.expression) !== "require")
    return undefined;
  const [specifier] = call.arguments;
  return specifier && ts.isStringLiteralLike(specifier) ? specifier : undefined;
}

const isMember = (node: ts.Node, object: string, name: string): boolean =>
  ts.isPropertyAccessExpression(node) &&
  nameText(node.expression) === object &&
  node.name.text === name;

const isExportsObject = (node: ts.Node): boolean =>
  (ts.isIdentifier(node) && node.text === "exports") || isMember(node, "module", "exports");

/**
 * The value that an expression exports, past `exports.a = exports.b =`. It is the expression itself
 * if it exports nothing.
 */
export function exportedValue(expression: ts.Expression): ts.Expression {
  const node = unwrap(expression);
  if (isOperator(node, ts.SyntaxKind.EqualsToken)) {
    const { left } = node;
    const isNamed = ts.isPropertyAccessExpression(left);
    const isExport = isExportsObject(left) || (isNamed && isExportsObject(left.expression));
    return isExport ? exportedValue(node.right) : node;
  }
  if (!ts.isCallExpression(node) || !isMember(node.expression, "Object", "defineProperty"))
    return node;
  const [target, name, descriptor] = node.arguments;
  const isExport = target && isExportsObject(target) && name && ts.isStringLiteralLike(name);
  return isExport && descriptor ? descriptor : node;
}
