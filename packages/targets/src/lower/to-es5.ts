import type MagicString from "magic-string";
import { ts } from "ts-morph";
import type { MappedCode } from "../code.js";
import { SUPPORT } from "../support/index.js";
import { edited } from "./edit.js";
import { forEachNode, operatorOf, unwrap } from "./syntax.js";

/** Signs that a program may loop over something other than an array or a string, which takes much more code. */
const ITERATES =
  /function\s*\*|\byield\b|\bSymbol\.iterator\b|\bnew (Map|Set)\b|\.matchAll\(|(?<!\bObject)\.(keys|values|entries)\(\)/;

const STORE = "tacet$Private";
const ERROR_BASE = "tacet$ErrorBase";

/** TypeScript writes each function that its output needs as `var __name = (this && this.__name) || function ...`. */
function replaceSupport(node: ts.Node, text: MagicString): void {
  const value = ts.isVariableDeclaration(node) ? node.initializer : undefined;
  if (
    !value ||
    !ts.isBinaryExpression(value) ||
    !value.left.getText().startsWith("(this && this.__")
  )
    return;
  const own = SUPPORT.get((node as ts.VariableDeclaration).name.getText());
  if (own) text.update(value.getStart(), value.end, own);
  else text.remove(value.getStart(), value.right.getStart());
}

/** Each `#private` name has become `_Class_name = new WeakMap()`. */
function replacePrivateStore(node: ts.Node, text: MagicString): void {
  if (
    !ts.isBinaryExpression(node) ||
    operatorOf(node) !== "=" ||
    !ts.isNewExpression(node.right) ||
    !/^_\w+$/.test(node.left.getText())
  )
    return;
  const { expression } = node.right;
  if (/^Weak(Map|Set)$/.test(expression.getText()))
    text.update(expression.getStart(), expression.end, STORE);
}

/** Each class has become a function that is called at once, with its base. */
function mendClass(node: ts.Node, text: MagicString): void {
  if (
    !ts.isParenthesizedExpression(node) ||
    !node.getFullText().trimStart().startsWith("/** @class */")
  )
    return;
  const call = unwrap(node);
  if (!ts.isCallExpression(call) || !ts.isFunctionExpression(call.expression)) return;
  const [base] = call.arguments;
  if (base && /^(Type|Range|Syntax|Reference)?Error$/.test(base.getText()))
    text.update(base.getStart(), base.end, `${ERROR_BASE}(${base.getText()})`);
  // A minifier can drop a class that nothing uses, but not a call, unless it is told.
  const onlyDefines = (statement: ts.Statement): boolean =>
    !ts.isExpressionStatement(statement) ||
    (ts.isBinaryExpression(statement.expression)
      ? ts.isFunctionExpression(statement.expression.right)
      : /^(__extends|Object\.defineProperty)\(/.test(statement.getText()));
  if (call.expression.body.statements.every(onlyDefines))
    text.prependRight(call.getStart(), "/*#__PURE__*/ ");
}

/** A loop over an iterator rethrows its error from a `finally`, where Espruino loses it. After the `try` is as good. */
function rethrowAfterwards(node: ts.Node, text: MagicString): void {
  const [closing] =
    ts.isTryStatement(node) && node.catchClause ? (node.finallyBlock?.statements ?? []) : [];
  const [rethrow] =
    closing && ts.isTryStatement(closing) ? (closing.finallyBlock?.statements ?? []) : [];
  if (!rethrow || !/^if \((e_\d+)\) throw \1\.error;$/.test(rethrow.getText())) return;
  text.remove(rethrow.getStart(), rethrow.end);
  text.prependRight(node.getStart(), "{ ").appendLeft(node.end, ` ${rethrow.getText()} }`);
}

/** ES5 has no function that belongs to a block, and TypeScript leaves one as it is. So it becomes a variable at the block's start. */
function bindBlockFunctions(node: ts.Node, text: MagicString): void {
  if (!ts.isBlock(node) || ts.isFunctionLike(node.parent)) return;
  const start =
    node.statements.find((each) => !ts.isFunctionDeclaration(each))?.getStart() ?? node.end;
  for (const declaration of node.statements.filter(ts.isFunctionDeclaration)) {
    const [name, from] = [declaration.name as ts.Identifier, declaration.getStart()];
    text
      .remove(name.getStart(), name.end)
      .prependRight(from, `let ${name.text} = `)
      .appendLeft(declaration.end, ";");
    if (from > start) text.appendLeft(from, ";").move(from, declaration.end, start);
  }
}

/** The one use of TypeScript's ES5 target, which is deprecated. */
export function toEs5(given: MappedCode): MappedCode {
  const bundle = edited(given, (source, text) =>
    forEachNode(source, (node) => bindBlockFunctions(node, text)),
  );
  const { outputText, sourceMapText } = ts.transpileModule(bundle.code, {
    fileName: "bundle.js",
    compilerOptions: {
      target: ts.ScriptTarget.ES5,
      module: ts.ModuleKind.ESNext,
      downlevelIteration: ITERATES.test(bundle.code),
      useDefineForClassFields: false,
      alwaysStrict: false,
      allowJs: true,
      ignoreDeprecations: "6.0",
      newLine: ts.NewLineKind.LineFeed,
      sourceMap: bundle.maps.length > 0,
    },
  });
  const lowered = {
    code: outputText.replace(/^\/\/# sourceMappingURL=bundle.js.map$/m, ""),
    maps: sourceMapText ? [sourceMapText, ...bundle.maps] : [],
  };
  const mends = [
    replaceSupport,
    mendClass,
    rethrowAfterwards,
    ...(/\.#\w/.test(bundle.code) ? [replacePrivateStore] : []),
  ];
  return edited(lowered, (source, text) => {
    // Whichever of these is not used, the minifier drops.
    text.prepend(`${SUPPORT.get(STORE)}\n${SUPPORT.get(ERROR_BASE)}\n`);
    forEachNode(source, (node) => mends.forEach((mend) => mend(node, text)));
  });
}
