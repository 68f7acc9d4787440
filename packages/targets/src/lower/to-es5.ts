import type MagicString from "magic-string";
import { ts } from "ts-morph";
import { type MappedCode, withEdits } from "../code.js";
import { SUPPORT } from "../support/index.js";
import { mendClass } from "./classes.js";
import { edited } from "./edit.js";
import { prepared, REST } from "./preparations.js";
import { forEachNode, operatorOf } from "./syntax.js";

/**
 * Signs that a program may loop over something other than an array or a string, which takes much
 * more code.
 */
const ITERATES =
  /function\s*\*|\byield\b|\bSymbol\.iterator\b|\bnew (Map|Set)\b|\.matchAll\(|(?<!\bObject)\.(keys|values|entries)\(\)/;

const STORE = "tacet$Private";

/**
 * TypeScript writes each function that its output needs as `var __name = (this && this.__name) ||
 * function ...`.
 */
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

/**
 * A loop over an iterator rethrows its error from a `finally`, where Espruino loses it. After the
 * `try` is as good.
 */
function rethrowAfterwards(node: ts.Node, text: MagicString): void {
  if (!ts.isIfStatement(node) || !/^if \((e_\d+)\) throw \1\.error;$/.test(node.getText())) return;
  const closing = node.parent.parent ?? node;
  if (!ts.isTryStatement(closing)) return;
  const outer = closing.parent.parent ?? closing;
  // In a generator, the outer `try` has become cases of a `switch`.
  const whole = ts.isTryStatement(outer) && outer.finallyBlock === closing.parent ? outer : closing;
  text.remove(node.getStart(), node.end);
  text.prependRight(whole.getStart(), "{ ").appendLeft(whole.end, ` ${node.getText()} }`);
}

/**
 * TypeScript has made `list.slice(1).tacet$rest` of a marked rest element. This makes it
 * `toArray(list).slice(1)`.
 */
function takeRest(node: ts.Node, text: MagicString): void {
  if (!ts.isPropertyAccessExpression(node) || node.name.text !== REST) return;
  const slice = (node.expression as ts.CallExpression).expression as ts.PropertyAccessExpression;
  text.prependRight(node.getStart(), "tacet$toArray(").appendLeft(slice.expression.end, ")");
  text.remove(node.expression.end, node.end);
}

/** Puts our support code before a bundle: what it names, and what that names in turn. */
function withSupport(bundle: MappedCode): MappedCode {
  const needed = new Set(bundle.code.match(/tacet\$\w+/g));
  for (const name of needed)
    SUPPORT.get(name)
      ?.match(/tacet\$\w+/g)
      ?.forEach((each) => needed.add(each));
  const support = [...SUPPORT].filter(([name]) => needed.has(name));
  return withEdits(bundle, (text) => text.prepend(support.map(([, code]) => `${code}\n`).join("")));
}

/** The one use of TypeScript's ES5 target, which is deprecated. */
export function toEs5(given: MappedCode, iterates = ITERATES.test(given.code)): MappedCode {
  const bundle = prepared(given);
  const { outputText, sourceMapText } = ts.transpileModule(bundle.code, {
    fileName: "bundle.js",
    compilerOptions: {
      target: ts.ScriptTarget.ES5,
      module: ts.ModuleKind.ESNext,
      downlevelIteration: iterates,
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
    takeRest,
    ...(/\.#\w|#\w+\s*[=(;}]/.test(bundle.code) ? [replacePrivateStore] : []),
  ];
  const mended = edited(lowered, (source, text) =>
    forEachNode(source, (node) => mends.forEach((mend) => mend(node, text))),
  );
  return withSupport(mended);
}
