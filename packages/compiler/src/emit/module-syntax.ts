// What a file's own syntax says of the kind of module that it can be.
import { hasModifier } from "../analyze/syntax.js";
import { ts } from "../typescript.js";

export interface ModuleSyntax {
  /**
   * It has an `import` or an `export` of an ES module's. `import x = require()` and `export =` are
   * CommonJS.
   */
  readonly importsOrExports: boolean;
  /** It uses `require`, `__dirname` or their kin, and has not declared them. */
  readonly usesCommonJs: boolean;
  /** It has `import.meta`, or an `await` outside any function. */
  readonly onlyAsEsModule: boolean;
  /** What it imports as it loads, unless it says that it wants only types. */
  readonly imports: readonly string[];
  /**
   * Whether it has an `export` of an ES module's. Then these are its names, and the modules of its
   * `export *`.
   */
  readonly exportsByName: boolean;
  readonly exports: readonly string[];
  readonly passesOn: readonly string[];
}

const COMMON_JS_NAMES = /^(require|module|exports|__dirname|__filename)$/;

const isCommonJsStatement = (node: ts.Node): boolean =>
  (ts.isImportEqualsDeclaration(node) && ts.isExternalModuleReference(node.moduleReference)) ||
  (ts.isExportAssignment(node) && !!node.isExportEquals);

const isEsExport = (node: ts.Node): boolean =>
  ts.isExportDeclaration(node) ||
  (ts.isExportAssignment(node) && !node.isExportEquals) ||
  hasModifier(node, ts.SyntaxKind.ExportKeyword);

/**
 * Whether it has an `import` or an `export`. The compiler takes every TypeScript file for a module,
 * so it cannot be asked.
 */
export const hasModuleSyntax = ({ statements }: ts.SourceFile): boolean =>
  statements.some(
    (each) => ts.isImportDeclaration(each) || isEsExport(each) || isCommonJsStatement(each),
  );

function namesIn(name: ts.Node): string[] {
  if (ts.isIdentifier(name) || ts.isStringLiteral(name)) return [name.text];
  const { elements } = name as ts.BindingPattern;
  return [...elements].flatMap((each) => (ts.isBindingElement(each) ? namesIn(each.name) : []));
}

function namesExportedBy(statement: ts.Statement): string[] {
  if (ts.isExportAssignment(statement) || hasModifier(statement, ts.SyntaxKind.DefaultKeyword))
    return ["default"];
  if (ts.isVariableStatement(statement))
    return statement.declarationList.declarations.flatMap(({ name }) => namesIn(name));
  if (!ts.isExportDeclaration(statement)) {
    const isType = ts.isInterfaceDeclaration(statement) || ts.isTypeAliasDeclaration(statement);
    const { name } = statement as ts.DeclarationStatement;
    return name && !isType ? namesIn(name) : [];
  }
  const { exportClause, isTypeOnly } = statement;
  if (!exportClause || isTypeOnly) return [];
  if (ts.isNamespaceExport(exportClause)) return [exportClause.name.text];
  return exportClause.elements.filter((each) => !each.isTypeOnly).map(({ name }) => name.text);
}

function specifierOf(statement: ts.Statement): string[] {
  const loads =
    (ts.isImportDeclaration(statement) && !statement.importClause?.isTypeOnly) ||
    (ts.isExportDeclaration(statement) && !statement.isTypeOnly);
  const specifier = loads ? statement.moduleSpecifier : undefined;
  return specifier && ts.isStringLiteral(specifier) ? [specifier.text] : [];
}

const waits = (node: ts.Node): boolean =>
  ts.isAwaitExpression(node) ||
  (ts.isForOfStatement(node) && !!node.awaitModifier) ||
  (ts.isVariableDeclarationList(node) &&
    (node.flags & ts.NodeFlags.AwaitUsing) === ts.NodeFlags.AwaitUsing);

const isImportMeta = (node: ts.Node): boolean =>
  ts.isMetaProperty(node) && node.keywordToken === ts.SyntaxKind.ImportKeyword;

const declares = (node: ts.Node): boolean =>
  ts.isVariableDeclaration(node) ||
  ts.isBindingElement(node) ||
  ts.isParameter(node) ||
  ts.isFunctionDeclaration(node) ||
  ts.isImportSpecifier(node) ||
  ts.isImportClause(node) ||
  ts.isNamespaceImport(node);

/** A name that is declared anywhere in the file is taken for the file's own everywhere in it. */
function scan(source: ts.SourceFile): Pick<ModuleSyntax, "usesCommonJs" | "onlyAsEsModule"> {
  const [used, declared] = [new Set<string>(), new Set<string>()];
  let onlyAsEsModule = false;
  // A list and not recursion, because code can nest without limit.
  const pending: [node: ts.Node, isInFunction: boolean][] = [[source, false]];
  for (const [node, isInFunction] of pending) {
    onlyAsEsModule ||= isImportMeta(node) || (!isInFunction && waits(node));
    if (ts.isTypeOfExpression(node) && ts.isIdentifier(node.expression)) continue;
    if (hasModifier(node, ts.SyntaxKind.DeclareKeyword)) continue;
    const { name, propertyName } = node as ts.BindingElement;
    node.forEachChild((child) => {
      pending.push([child, isInFunction || ts.isFunctionLike(node)]);
      if (!ts.isIdentifier(child) || !COMMON_JS_NAMES.test(child.text)) return;
      if (child === name && declares(node)) declared.add(child.text);
      else if (child !== name && child !== propertyName) used.add(child.text);
    });
  }
  return { usesCommonJs: [...used].some((name) => !declared.has(name)), onlyAsEsModule };
}

/** A file that cannot be read has none. */
export function moduleSyntaxOf(given: ts.SourceFile | undefined): ModuleSyntax {
  const source = given ?? ts.createSourceFile("empty.ts", "", ts.ScriptTarget.ESNext);
  const { statements } = source;
  const { usesCommonJs, onlyAsEsModule } = scan(source);
  const exporting = statements.filter(isEsExport);
  const stars = exporting.filter((each) => ts.isExportDeclaration(each) && !each.exportClause);
  return {
    importsOrExports: exporting.length > 0 || statements.some(ts.isImportDeclaration),
    usesCommonJs: usesCommonJs || statements.some(isCommonJsStatement),
    onlyAsEsModule,
    imports: statements.flatMap(specifierOf),
    exportsByName: exporting.length > 0,
    exports: exporting.flatMap(namesExportedBy),
    passesOn: stars.flatMap(specifierOf),
  };
}
