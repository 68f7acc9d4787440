// For most files, TypeScript's output follows from the file alone. These are the exceptions, which
// take a whole program.
import { ts } from "../typescript.js";
import { isTypeScript } from "../program/file-kinds.js";

function someNode(root: ts.Node, test: (node: ts.Node) => boolean): boolean {
  // A list and not recursion, because code can nest without limit.
  const nodes = [root];
  for (const node of nodes) {
    if (test(node)) return true;
    node.forEachChild((child) => void nodes.push(child));
  }
  return false;
}

const membersByFile = new WeakMap<ts.SourceFile, string[]>();

function constEnumMembersIn(source: ts.SourceFile): string[] {
  const known = membersByFile.get(source);
  if (known) return known;
  const names: string[] = [];
  if (/\bconst\s+enum\b/.test(source.text)) {
    someNode(source, (node) => {
      const isConstEnum =
        ts.isEnumDeclaration(node) &&
        node.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.ConstKeyword);
      if (isConstEnum) names.push(...node.members.map(({ name }) => (name as ts.Identifier).text));
      return false;
    });
  }
  membersByFile.set(source, names);
  return names;
}

const membersByProgram = new WeakMap<ts.Program, Set<string>>();

/** It goes by the names of members, since an import may rename the enum itself. */
function mayUseConstEnum(program: ts.Program, source: ts.SourceFile): boolean {
  const members =
    membersByProgram.get(program) ?? new Set(program.getSourceFiles().flatMap(constEnumMembersIn));
  membersByProgram.set(program, members);
  if (!members.size) return false;
  return someNode(source, (node) => {
    if (ts.isPropertyAccessExpression(node)) return members.has(node.name.text);
    const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
    return !!key && ts.isStringLiteralLike(key) && members.has(key.text);
  });
}

/**
 * Whether a statement exports or renames something that may be only a type, and so must be erased.
 */
function mayPassOnType(statement: ts.Statement): boolean {
  if (ts.isExportDeclaration(statement)) return !!statement.exportClause && !statement.isTypeOnly;
  if (ts.isExportAssignment(statement)) return ts.isIdentifier(statement.expression);
  return ts.isImportEqualsDeclaration(statement);
}

/**
 * A member that is set to a constant of another file may be a string, which gets no reverse
 * mapping.
 */
const isComputedMember = (node: ts.Node): boolean =>
  ts.isEnumMember(node) && !!node.initializer && someNode(node.initializer, ts.isIdentifier);

export function needsTypes(
  program: ts.Program,
  source: ts.SourceFile,
  user: ts.CompilerOptions,
): boolean {
  const { fileName, text } = source;
  if (source.isDeclarationFile || !isTypeScript(fileName)) return false;
  if (user.emitDecoratorMetadata && text.includes("@") && someNode(source, ts.isDecorator))
    return true;
  if (/\benum\b/.test(text) && someNode(source, isComputedMember)) return true;
  // Under these options TypeScript refuses all other code whose output would depend on types.
  if (user.isolatedModules || user.verbatimModuleSyntax) return false;
  return source.statements.some(mayPassOnType) || mayUseConstEnum(program, source);
}
