import type MagicString from "magic-string";
import { withoutMapComment } from "../transpile.js";
import { ts } from "../typescript.js";
import { edited, forEachNode, type Script } from "./script.js";
import { errorBase, privateStore, SUPPORT } from "./support.js";

/** Signs that a program may loop over something other than an array or a string, which takes much more code. */
const ITERATES = /function\s*\*|\byield\b|\bSymbol\.iterator\b|\bnew (Map|Set)\b|\.matchAll\(|(?<!\bObject)\.(keys|values|entries)\(\)/;

const STORE = "tacet$Private";
const ERROR_BASE = "tacet$ErrorBase";

function replaceSupport(source: ts.SourceFile, text: MagicString, privateNames: boolean): void {
  for (const statement of source.statements) {
    const [declaration] = ts.isVariableStatement(statement) ? statement.declarationList.declarations : [];
    const value = declaration?.initializer;
    // TypeScript writes `var __name = (this && this.__name) || function ...`.
    if (!declaration || !value || !ts.isBinaryExpression(value) || !value.left.getText().startsWith("(this && this.__")) continue;
    const own = SUPPORT[declaration.name.getText()];
    if (own) text.update(value.getStart(), value.end, own);
    else text.remove(value.getStart(), value.right.getStart());
  }
  // Whichever of these is not used, the minifier drops.
  text.prepend(privateStore(STORE) + errorBase(ERROR_BASE));
  forEachNode(source, (node) => {
    const [base] = ts.isCallExpression(node) && ts.isFunctionExpression(node.expression) && node.expression.parameters[0]?.name.getText().startsWith("_super") ? node.arguments : [];
    if (base && /^(Type|Range|Syntax|Reference)?Error$/.test(base.getText())) text.update(base.getStart(), base.end, `${ERROR_BASE}(${base.getText()})`);
    const store = privateNames && ts.isNewExpression(node) && /^Weak(Map|Set)$/.test(node.expression.getText()) && ts.isBinaryExpression(node.parent);
    if (store && /^_\w+$/.test(node.parent.left.getText())) text.update(node.expression.getStart(), node.expression.end, STORE);
  });
}

/** The one use of TypeScript's ES5 target, which is deprecated. */
export function toEs5(script: Script): Script {
  const { outputText, sourceMapText } = ts.transpileModule(script.code, {
    fileName: "bundle.js",
    compilerOptions: {
      target: ts.ScriptTarget.ES5,
      module: ts.ModuleKind.ESNext,
      downlevelIteration: ITERATES.test(script.code),
      useDefineForClassFields: false,
      alwaysStrict: false,
      allowJs: true,
      ignoreDeprecations: "6.0",
      newLine: ts.NewLineKind.LineFeed,
      sourceMap: script.maps.length > 0,
    },
  });
  const lowered = { code: withoutMapComment(outputText), maps: sourceMapText ? [sourceMapText, ...script.maps] : [] };
  const privateNames = /\.#\w/.test(script.code) && /new Weak(Map|Set)/.test(outputText);
  return outputText.includes("(this && this.__") || privateNames ? edited(lowered, (source, text) => replaceSupport(source, text, privateNames)) : lowered;
}
