// The outline of a file is what other files can see of it: its declarations, less the function
// bodies that bear on no type. While it stays the same, so do the types in the files that import
// it.
import { indexOf } from "../analyze/file-index.js";
import {
  declaresVar,
  hasModifier,
  isAssignment,
  nameText,
  someInScope,
} from "../analyze/syntax.js";
import { ts } from "../typescript.js";

const returnsValue = (body: ts.Node): boolean =>
  someInScope(
    body,
    (node) => (ts.isReturnStatement(node) && !!node.expression) || ts.isYieldExpression(node),
  );

/** The body of a function, if no type and no constant outside it can depend on it. */
function hiddenBodyOf(node: ts.Node): ts.Node | undefined {
  // What a constructor assigns gives a field with no annotation its type.
  if (!ts.isFunctionLike(node) || ts.isConstructorDeclaration(node)) return undefined;
  const { body, type, name, parent } = node as ts.FunctionLikeDeclaration;
  // The build reads a level's severity and prefix out of these two.
  const definesLevel = /^(level|desc)$/.test(
    nameText(name ?? (parent as ts.NamedDeclaration).name) ?? "",
  );
  if (!body || definesLevel) return undefined;
  const isResultInferred = !type && (!ts.isBlock(body) || returnsValue(body));
  return isResultInferred ? undefined : body;
}

/** The text of a statement, with `{}` in place of each hidden body. */
function outlineOf(statement: ts.Node, source: ts.SourceFile): string {
  const kept: string[] = [];
  let position = statement.getStart(source);
  const visit = (node: ts.Node): void => {
    const body = hiddenBodyOf(node);
    if (!body) return node.forEachChild(visit);
    kept.push(source.text.slice(position, body.pos));
    position = body.end;
  };
  visit(statement);
  return [...kept, source.text.slice(position, statement.end)].join("{}");
}

export const wordsIn = (text: string): string[] => text.match(/[\p{ID_Continue}$]+/gu) ?? [];

/** Stands for every name of a file. */
export const ANY = "*";

export function namesDeclaredBy(statement: ts.Statement, source: ts.SourceFile): string[] {
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap(({ name }) =>
      wordsIn(name.getText(source)),
    );
  if (ts.isExportDeclaration(statement))
    return statement.exportClause ? wordsIn(statement.exportClause.getText(source)) : [ANY];
  if (ts.isExportAssignment(statement) || hasModifier(statement, ts.SyntaxKind.DefaultKeyword))
    return [ANY];
  // `work.level = Debug` adds a member to a function's type.
  if (ts.isExpressionStatement(statement))
    return isAssignment(statement.expression)
      ? wordsIn(statement.expression.left.getText(source)).slice(0, 1)
      : [];
  const name = nameText((statement as ts.DeclarationStatement).name);
  if (name) return [name];
  return declaresVar(statement) ? [ANY] : [];
}

function bindingsOf({ importClause }: ts.ImportDeclaration): ts.Node[] {
  const { name, namedBindings } = importClause ?? {};
  const own = name ? [name] : [];
  if (!namedBindings) return own;
  return [...own, ...(ts.isNamedImports(namedBindings) ? namedBindings.elements : [namedBindings])];
}

/** A file's outline: the text of each declaration, and the names that it declares. */
export function declarationsIn(source: ts.SourceFile): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const statement of source.statements) {
    if (!ts.isImportDeclaration(statement)) {
      found.set(outlineOf(statement, source), namesDeclaredBy(statement, source));
      continue;
    }
    const from = statement.moduleSpecifier.getText(source);
    for (const binding of bindingsOf(statement)) {
      const text = binding.getText(source);
      // In `a as b`, the last word is the local name.
      found.set(`${binding.kind} ${text} ${from}`, wordsIn(text).slice(-1));
    }
  }
  // A variable that is never assigned again is as good as a constant.
  const names = new Set([...found.values()].flat());
  for (const [name, targets] of indexOf(source).assigned)
    if (names.has(name)) found.set(`${name} is assigned ${targets.length}`, [name]);
  return found;
}
