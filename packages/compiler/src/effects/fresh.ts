import { indexOf } from "../analyze/file-index.js";
import type { FileAnalysis } from "../analyze/file-analysis.js";
import {
  calleeOf,
  contains,
  isAccess,
  isOperator,
  someInScope,
  unwrap,
} from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { builtInOf } from "./built-ins.js";
import { bodiesOf, type Body } from "./callees.js";

function returnsFresh(analysis: FileAnalysis, owner: Body, seen: Set<ts.Node>): boolean {
  if (seen.has(owner)) return true;
  seen.add(owner);
  const returnsOther = (node: ts.Node): boolean =>
    ts.isReturnStatement(node) &&
    !!node.expression &&
    !isFresh(analysis, node.expression, owner, seen);
  return ts.isBlock(owner.body)
    ? !someInScope(owner.body, returnsOther)
    : isFresh(analysis, owner.body, owner, seen);
}

/** Whether an expression gives an object that was made within `root`, so that changing it shows nowhere else. */
export function isFresh(
  analysis: FileAnalysis,
  expression: ts.Expression,
  root: ts.Node | undefined,
  seen = new Set<ts.Node>(),
): boolean {
  const { semantics } = analysis;
  const node = unwrap(expression);
  const fresh = (each: ts.Expression | undefined): boolean =>
    !!each && isFresh(analysis, each, root, seen);
  if (
    ts.isArrayLiteralExpression(node) ||
    ts.isObjectLiteralExpression(node) ||
    ts.isRegularExpressionLiteral(node)
  )
    return true;
  if (ts.isConditionalExpression(node)) return fresh(node.whenTrue) && fresh(node.whenFalse);
  if (ts.isCallExpression(node) || ts.isNewExpression(node)) {
    const callee = calleeOf(node);
    const builtIn = builtInOf(semantics, callee);
    const [first] = node.arguments ?? [];
    if (!builtIn)
      return (
        ts.isNewExpression(node) ||
        !!bodiesOf(analysis, callee)?.every((body) => returnsFresh(analysis, body, seen))
      );
    if (builtIn.changes === "argument") return fresh(first);
    if (builtIn.changes)
      return (
        ts.isPropertyAccessExpression(callee) &&
        /^(sort|reverse|fill)$/.test(callee.name.text) &&
        fresh(callee.expression)
      );
    // A typed array made from a buffer shares it.
    const copies =
      ts.isNewExpression(node) &&
      builtIn.takes &&
      !(first && semantics.typeOf(first).getProperty("byteLength"));
    return !!(builtIn.fresh || copies);
  }
  if (!ts.isIdentifier(node) || !root) return false;
  const symbol = semantics.symbolOf(node);
  const declaration = symbol?.valueDeclaration;
  if (!declaration || !contains(root, declaration)) return false;
  if (seen.has(declaration)) return true;
  seen.add(declaration);
  const starts = ts.isParameter(declaration)
    ? !!declaration.dotDotDotToken
    : ts.isVariableDeclaration(declaration) &&
      ts.isVariableStatement(declaration.parent.parent) &&
      (!declaration.initializer || fresh(declaration.initializer));
  const assignments =
    indexOf(node.getSourceFile())
      .assigned.get(node.text)
      ?.filter((target) => semantics.symbolOf(target) === symbol) ?? [];
  const assignsFresh = ({ parent }: ts.Node): boolean =>
    isOperator(parent, ts.SyntaxKind.EqualsToken) && !isAccess(parent.left) && fresh(parent.right);
  return starts && symbol.declarations?.length === 1 && assignments.every(assignsFresh);
}
