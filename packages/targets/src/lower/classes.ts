import type MagicString from "magic-string";
import { ts } from "ts-morph";
import { unwrap } from "./syntax.js";

const PASSES_BUILT_IN = /[(,=]\s*(Object|Error)\s*[,);]/;

/** Called as functions, the built-in classes ignore `this`, and a subclass would be lost. */
function adapterFor(base: ts.Expression): string | undefined {
  const name = base.getText();
  const isParameter = !!ts.findAncestor(
    base,
    (each) => ts.isFunctionLike(each) && each.parameters.some((one) => one.name.getText() === name),
  );
  if (name === "Object" || (isParameter && PASSES_BUILT_IN.test(base.getSourceFile().text)))
    return "tacet$MixinBase";
  if (/^(Type|Range|Syntax|Reference|URI|Eval)?Error$/.test(name)) return "tacet$ErrorBase";
  const isBuiltIn = /^(Array|ArrayBuffer|\w+\d(Clamped)?Array|Date|RegExp|Map|Set|Promise)$/.test(
    name,
  );
  return isBuiltIn ? "tacet$NativeBase" : undefined;
}

/**
 * TypeScript has made each class a function that is called at once with its base. This adapts a
 * built-in base, and marks the call as pure.
 */
export function mendClass(node: ts.Node, text: MagicString): void {
  if (
    !ts.isParenthesizedExpression(node) ||
    !node.getFullText().trimStart().startsWith("/** @class */")
  )
    return;
  const call = unwrap(node);
  if (!ts.isCallExpression(call) || !ts.isFunctionExpression(call.expression)) return;
  const [base] = call.arguments;
  const adapter = base && adapterFor(base);
  if (adapter)
    text.update(base.getStart(), base.end, `/*#__PURE__*/ ${adapter}(${base.getText()})`);
  // A minifier can drop a class that nothing uses, but not a call, unless it is told.
  const onlyDefines = (statement: ts.Statement): boolean =>
    !ts.isExpressionStatement(statement) ||
    (ts.isBinaryExpression(statement.expression)
      ? ts.isFunctionExpression(statement.expression.right)
      : /^(__extends|Object\.defineProperty)\(/.test(statement.getText()));
  if (call.expression.body.statements.every(onlyDefines))
    text.prependRight(call.getStart(), "/*#__PURE__*/ ");
}
