// Where Espruino departs from ES5 in ways that a correct minifier runs into.
import type MagicString from "magic-string";
import { ts } from "ts-morph";
import { BYTE_BASE } from "../bytes.js";
import type { MappedCode } from "../code.js";
import { edited } from "../lower/edit.js";
import {
  enclosingFunction,
  forEachNode,
  isAccess,
  isDiscarded,
  operatorOf,
  readsVariable,
  someInScope,
} from "../lower/syntax.js";
import { withLeftSidesReadFirst } from "./compound-assignments.js";
import { withDefaultsLast } from "./default-last.js";
import { withLiteralsEnclosed } from "./literals-in-try.js";

/**
 * To Espruino `"\xb0"` is one byte and `"°"` is two, but a minifier takes them for the same and
 * writes the second.
 */
export function hideBytes(bundle: MappedCode): MappedCode {
  if (!/\\(x[89a-f]|[23][0-7]{2})/i.test(bundle.code)) return bundle;
  return edited(bundle, (source, text) =>
    forEachNode(source, (node) => {
      if (!ts.isStringLiteral(node) && !ts.isTemplateLiteralToken(node)) return;
      const hidden = node
        .getText()
        .replace(
          /\\(?:x([89a-f][0-9a-f])|([23][0-7]{2})|.)/gi,
          (escape, hex?: string, octal?: string) => {
            const byte = hex ? parseInt(hex, 16) : parseInt(octal ?? "0", 8);
            return byte ? String.fromCharCode(BYTE_BASE + byte) : escape;
          },
        );
      if (hidden !== node.getText()) text.update(node.getStart(), node.end, hidden);
    }),
  );
}

/**
 * Restores those bytes, and escapes control characters, which the board's console would drop during
 * an upload.
 */
function escapeBytes(source: ts.SourceFile, text: MagicString): void {
  for (const { 0: char, index } of source.text.matchAll(/[\x00-\x09\x0b-\x1f\x7f\uf780-\uf7ff]/g)) {
    text.update(index, index + 1, `\\x${(char.charCodeAt(0) % 256).toString(16).padStart(2, "0")}`);
  }
}

/**
 * In the first part of a `for`, Espruino takes any `in` for the loop's own, brackets or not. So
 * that part goes before the loop.
 */
function liftInitializer(loop: ts.ForStatement, text: MagicString): void {
  const { initializer } = loop;
  if (!initializer || !someInScope(initializer, (node) => operatorOf(node) === "in")) return;
  const isExpression = !ts.isVariableDeclarationList(initializer);
  text.update(loop.getStart(), initializer.getStart(), isExpression ? "{(" : "{");
  text
    .update(initializer.end, initializer.end + 1, `${isExpression ? ")" : ""};for(;`)
    .appendLeft(loop.end, "}");
}

/**
 * Espruino reads one token ahead, and keeps the text of a literal only if it is running code at
 * that moment. So one that starts a statement is lost after a `case`, an `else` or a `catch` that
 * was skipped. After a `)`, a pattern is taken for a division.
 */
function startsStatement(literal: ts.Node): boolean {
  const statement = ts.findAncestor(literal, ts.isStatement);
  return !!statement && statement !== literal.parent && statement.getStart() === literal.getStart();
}

/**
 * Short forms that Espruino's parser does not take: `[0,,1]` in code that it skips, `do;while`, and
 * `o[a,b]`.
 */
function respell(node: ts.Node, text: MagicString): void {
  // As a function's last token, a `return` waits for a value.
  if (ts.isReturnStatement(node) && node.getText() === "return") text.appendLeft(node.end, ";");
  if (ts.isOmittedExpression(node)) text.appendLeft(node.pos, "void 0");
  if (ts.isEmptyStatement(node) && ts.isDoStatement(node.parent))
    text.update(node.getStart(), node.end, "{}");
  // Skipped after a `break`, a `do` would take that for its own, unless it is in a block.
  if (
    ts.isDoStatement(node) &&
    (ts.isCaseOrDefaultClause(node.parent) || ts.isIterationStatement(node.parent, false))
  ) {
    text.prependRight(node.getStart(), "{").appendLeft(node.end, "}");
  }
  const isList =
    operatorOf(node) === "," &&
    (ts.isElementAccessExpression(node.parent) || ts.isCaseClause(node.parent));
  if (
    isList ||
    ((ts.isStringLiteral(node) || ts.isRegularExpressionLiteral(node)) && startsStatement(node))
  ) {
    text.prependRight(node.getStart(), "(").appendLeft(node.end, ")");
  }
}

/** To Espruino `512e3` is a float, which takes more RAM, and which some of its functions refuse. */
function keepInteger(node: ts.Node, text: MagicString): void {
  if (!ts.isNumericLiteral(node) || !/^\d+e\d+$/.test(node.getText())) return;
  const value = Number(node.getText());
  if (value >= 2 ** 32) return;
  // A dot after the digits of an integer would be read as part of it.
  const hasDot = ts.isPropertyAccessExpression(node.parent);
  text.update(node.getStart(), node.end, hasDot ? `(${value})` : `${value}`);
}

/**
 * Adds a statement at the start of a function or the bundle, but after a directive such as `"ram"`.
 */
function insertFirst(scope: ts.Node, statement: string, text: MagicString): void {
  const block = ts.isSourceFile(scope) ? scope : (scope as ts.FunctionExpression).body;
  const isDirective = (each: ts.Statement): boolean =>
    ts.isExpressionStatement(each) && ts.isStringLiteral(each.expression);
  const first = block.statements.find((each) => !isDirective(each));
  text.appendLeft(first?.getStart() ?? block.statements.end, statement);
}

const isScope = (node: ts.Node): boolean => ts.isFunctionLike(node) || ts.isSourceFile(node);

/**
 * Espruino makes a `var` when it runs the declaration. So one that may be used before then is
 * declared at the top as well.
 */
function hoistVariables(source: ts.SourceFile, text: MagicString): void {
  const declared = new Map<ts.Node, Map<string, ts.Node>>();
  const uses: ts.Identifier[] = [];
  forEachNode(source, (node) => {
    if (ts.isIdentifier(node) && readsVariable(node)) uses.push(node);
    const names =
      ts.isVariableDeclaration(node) ||
      ts.isParameter(node) ||
      ts.isFunctionDeclaration(node) ||
      ts.isFunctionExpression(node);
    if (!names || !node.name || ts.isCatchClause(node.parent)) return;
    const scope = ts.isFunctionExpression(node) ? node : enclosingFunction(node);
    const own = declared.get(scope) ?? new Map<string, ts.Node>();
    const name = node.name.getText();
    if (!own.has(name) || own.get(name) === scope) declared.set(scope, own.set(name, node));
  });
  const early = new Map<ts.Node, Set<string>>();
  for (const use of uses) {
    const scope = ts.findAncestor(
      use,
      (each) => isScope(each) && !!declared.get(each)?.has(use.text),
    );
    const declaration = scope && declared.get(scope)?.get(use.text);
    if (!scope || !declaration || !ts.isVariableDeclaration(declaration)) continue;
    // Whatever follows the declaration in its block runs after it. A function that refers to it is
    // called later still.
    const statement = declaration.parent.parent;
    const block =
      ts.isBlock(statement.parent) ||
      isScope(statement.parent) ||
      ts.isCaseOrDefaultClause(statement.parent)
        ? statement.parent
        : statement;
    const inBlock = block.pos <= use.pos && use.end <= block.end;
    if (!inBlock || (use.pos < declaration.end && enclosingFunction(use) === scope))
      early.set(scope, (early.get(scope) ?? new Set()).add(use.text));
  }
  for (const [scope, names] of early) insertFirst(scope, `var ${[...names].join(",")};`, text);
}

/**
 * A function that reads `arguments` leaves them in its scope, where a function inside it would take
 * them for its own. Read as a property of `global`, they are looked up afresh and put in the inner
 * scope.
 */
function takeOwnArguments(source: ts.SourceFile, text: MagicString): void {
  const readers = new Set<ts.Node>();
  forEachNode(source, (node) => {
    if (ts.isIdentifier(node) && node.text === "arguments" && readsVariable(node))
      readers.add(enclosingFunction(node));
  });
  for (const inner of readers) {
    if (ts.findAncestor(inner.parent, (each) => readers.has(each)))
      insertFirst(inner, "!global.arguments;", text);
  }
}

/**
 * The board's console runs a line as soon as its brackets balance. So a line break outside brackets
 * moves to its statement's end.
 */
function keepStatementsWhole(source: ts.SourceFile, text: MagicString): void {
  for (const statement of source.statements) {
    let depth = 0;
    let moved = false;
    const visit = (node: ts.Node): void => {
      if (!ts.isToken(node)) return node.getChildren().forEach(visit);
      if (!depth && node.pos > statement.pos && source.text[node.pos] === "\n") {
        text.remove(node.pos, node.pos + 1);
        moved = true;
      }
      if (/^[([{]$/.test(node.getText())) depth++;
      if (/^[)\]}]$/.test(node.getText())) depth--;
    };
    if (statement.getText().includes("\n")) visit(statement);
    if (moved) text.appendRight(statement.end, "\n");
  }
}

/** After minifying. */
export function mendForEspruino(bundle: MappedCode): MappedCode {
  const hasGetters = /\bget\b/.test(bundle.code);
  return edited(
    withLiteralsEnclosed(withDefaultsLast(withLeftSidesReadFirst(bundle))),
    (source, text) => {
      escapeBytes(source, text);
      hoistVariables(source, text);
      takeOwnArguments(source, text);
      keepStatementsWhole(source, text);
      forEachNode(source, (node) => {
        // A property that is read and not used is never fetched, so its getter does not run.
        if (hasGetters && isAccess(node) && isDiscarded(node))
          text.prependRight(node.getStart(), "!");
        if (ts.isForStatement(node)) liftInitializer(node, text);
        respell(node, text);
        keepInteger(node, text);
      });
    },
  );
}
