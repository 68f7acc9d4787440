// An ES module's imports load before its first statement wherever they stand, but TypeScript writes
// each `require` in its place. These transformers put things in order before it does.
import { ts } from "../typescript.js";

type Transformer = ts.TransformerFactory<ts.SourceFile>;

const isDirective = (statement: ts.Statement): boolean =>
  ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);

/**
 * Whether a statement runs none of its own file's code. A variable with no value is how generated
 * code starts a file.
 */
const onlyDeclares = (statement: ts.Statement): boolean =>
  isDirective(statement) ||
  ts.isEmptyStatement(statement) ||
  ts.isImportDeclaration(statement) ||
  ts.isImportEqualsDeclaration(statement) ||
  ts.isFunctionDeclaration(statement) ||
  ts.isInterfaceDeclaration(statement) ||
  ts.isTypeAliasDeclaration(statement) ||
  (ts.isVariableStatement(statement) &&
    statement.declarationList.declarations.every(({ initializer }) => !initializer));

/** Moves the imports that `picks` chooses to before the first statement that runs code. */
export const importsBeforeCode =
  (picks: (declaration: ts.ImportDeclaration, source: ts.SourceFile) => boolean): Transformer =>
  ({ factory }) =>
  (source) => {
    const start = source.statements.findIndex((each) => !onlyDeclares(each));
    const rest = start < 0 ? [] : source.statements.slice(start);
    const moved = rest.filter((each) => ts.isImportDeclaration(each) && picks(each, source));
    if (!moved.length) return source;
    return factory.updateSourceFile(source, [
      ...source.statements.slice(0, start),
      ...moved,
      ...rest.filter((each) => !moved.includes(each)),
    ]);
  };

/**
 * The compiler adds its imports of the user's modules at the end of a file. Those that the user
 * wrote stay where they are.
 */
export const generatedImportsBeforeCode = (writtenText: string): Transformer =>
  importsBeforeCode((declaration, source) => !writtenText.includes(declaration.getText(source)));

const MOCKING = new Set(["mock", "unmock", "deepUnmock", "enableAutomock", "disableAutomock"]);

const importsJest = (statement: ts.Statement): statement is ts.ImportDeclaration =>
  ts.isImportDeclaration(statement) &&
  (statement.moduleSpecifier as ts.StringLiteral).text === "@jest/globals";

/** The ways in which a file can write the object `jest`. */
function namesOfJest(source: ts.SourceFile): string[] {
  const imported = source.statements.filter(importsJest).flatMap(({ importClause }) => {
    const bindings = importClause?.namedBindings;
    if (!bindings) return [];
    if (ts.isNamespaceImport(bindings)) return [`${bindings.name.text}.jest`];
    const named = bindings.elements.filter(
      (each) => (each.propertyName ?? each.name).text === "jest",
    );
    return named.map(({ name }) => name.text);
  });
  return ["jest", ...imported];
}

/** Jest's users count on `jest.mock()` running before all else in its block, imports included. */
export const mocksFirst: Transformer = (context) => (source) => {
  if (!source.text.includes("jest")) return source;
  const { factory } = context;
  const names = namesOfJest(source);
  const mocks = (node: ts.Expression): boolean => {
    if (!ts.isCallExpression(node) || !ts.isPropertyAccessExpression(node.expression)) return false;
    const { name, expression: receiver } = node.expression;
    return MOCKING.has(name.text) && (mocks(receiver) || names.includes(receiver.getText(source)));
  };
  const rankOf = (statement: ts.Statement): number => {
    if (isDirective(statement) || importsJest(statement)) return 0;
    return ts.isExpressionStatement(statement) && mocks(statement.expression) ? 1 : 2;
  };
  const visit = (node: ts.Node): ts.Node => {
    const visited = ts.visitEachChild(node, visit, context);
    if (!ts.isBlock(node) && !ts.isSourceFile(node)) return visited;
    const ranks = node.statements.map(rankOf);
    if (!ranks.includes(1)) return visited;
    const { statements } = visited as ts.Block | ts.SourceFile;
    const sorted = [0, 1, 2].flatMap((rank) => statements.filter((_, i) => ranks[i] === rank));
    return ts.isBlock(visited)
      ? factory.updateBlock(visited, sorted)
      : factory.updateSourceFile(visited as ts.SourceFile, sorted);
  };
  return visit(source) as ts.SourceFile;
};
