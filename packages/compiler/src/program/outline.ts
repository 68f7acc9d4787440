// What an edit to one file can mean to the others, so that a rebuild compiles no more than it must.
import { INDEX_KINDS, indexOf } from "../analyze/file-index.js";
import {
  declaresVar,
  hasModifier,
  isAssignment,
  nameText,
  someInScope,
} from "../analyze/syntax.js";
import { ts } from "../typescript.js";

/** The part of a file that is taken as read when a node is: its top-level statement, or its member of a top-level class. */
export function partOf(node: ts.Node): ts.Node {
  const part = ts.findAncestor(
    node,
    ({ parent }) =>
      !parent ||
      ts.isSourceFile(parent) ||
      (ts.isClassDeclaration(parent) && ts.isSourceFile(parent.parent)),
  ) as ts.Node;
  // The body of an overloaded function is in another declaration.
  const isOverload = (ts.isFunctionDeclaration(part) || ts.isMethodDeclaration(part)) && !part.body;
  return isOverload ? part.parent : part;
}

export const textOfPart = (part: ts.Node): string =>
  part.getSourceFile().text.slice(part.pos, part.end);

function partsIn(source: ts.SourceFile): Set<string> {
  const members = source.statements.flatMap((each) =>
    ts.isClassDeclaration(each) ? each.members : [],
  );
  return new Set(
    [source, ...source.statements, ...members].map(({ pos, end }) => source.text.slice(pos, end)),
  );
}

const returnsValue = (body: ts.Node): boolean =>
  someInScope(
    body,
    (node) => (ts.isReturnStatement(node) && !!node.expression) || ts.isYieldExpression(node),
  );

/** A statement without the bodies that cannot bear on any type or constant. */
function outlineOf(statement: ts.Node, source: ts.SourceFile): string {
  const parts: string[] = [];
  let position = statement.getStart(source);
  const visit = (node: ts.Node, owner?: ts.Node): void => {
    const { body, type, name } = ts.isFunctionLike(node)
      ? (node as ts.FunctionLikeDeclaration)
      : { body: undefined, type: undefined, name: undefined };
    const definesLevel = /^(level|desc)$/.test(
      nameText(name ?? (owner as ts.NamedDeclaration | undefined)?.name) ?? "",
    );
    // What a constructor assigns gives a field with no annotation its type.
    const isClosed =
      body &&
      !definesLevel &&
      !ts.isConstructorDeclaration(node) &&
      (type ?? (ts.isBlock(body) && !returnsValue(body)));
    if (!isClosed) return node.forEachChild((child) => visit(child, node));
    parts.push(source.text.slice(position, body.pos));
    position = body.end;
  };
  visit(statement);
  return [...parts, source.text.slice(position, statement.end)].join("{}");
}

const wordsIn = (text: string): string[] => text.match(/[\p{ID_Continue}$]+/gu) ?? [];

/** Stands for every name of a file. */
const ANY = "*";

function namesDeclaredBy(statement: ts.Statement, source: ts.SourceFile): string[] {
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

/** The names that a file declares, by the text that gives them their meaning. */
function declarationsIn(source: ts.SourceFile): Map<string, string[]> {
  const found = new Map<string, string[]>();
  for (const statement of source.statements) {
    if (!ts.isImportDeclaration(statement)) {
      found.set(outlineOf(statement, source), namesDeclaredBy(statement, source));
      continue;
    }
    const { name, namedBindings } = statement.importClause ?? {};
    const bindings = [
      name ?? [],
      (namedBindings &&
        (ts.isNamedImports(namedBindings) ? namedBindings.elements : namedBindings)) ??
        [],
    ].flat();
    for (const binding of bindings)
      found.set(
        `${binding.kind} ${binding.getText(source)} ${statement.moduleSpecifier.getText(source)}`,
        wordsIn(binding.getText(source)).slice(-1),
      );
  }
  // A variable that is never assigned again is as good as a constant.
  const names = new Set([...found.values()].flat());
  for (const [name, targets] of indexOf(source).assigned)
    if (names.has(name)) found.set(`${name} is assigned ${targets.length}`, [name]);
  return found;
}

/** The keys under which a file defines what other files look up by name, such as `getters size`. */
export function definitionKeys(
  source: ts.SourceFile,
  counts: (node: ts.Node) => boolean = () => true,
): string[] {
  const index = indexOf(source);
  return INDEX_KINDS.flatMap((kind) =>
    [...index[kind]].filter(([, nodes]) => nodes.some(counts)).map(([name]) => `${kind} ${name}`),
  );
}

/** The binder does this, but a file that has just been read has not been bound. */
function linkParents(parent: ts.Node): void {
  parent.forEachChild((child) => {
    (child as { parent: ts.Node }).parent = parent;
    linkParents(child);
  });
}

/** How a file differs from its earlier self. */
export class Edit {
  /** The top-level names that may now have another type or value. */
  private readonly names = new Set<string>();
  private readonly parts: Set<string>;
  /** The names that the file declares or exports. One that it only imports is out of other files' sight. */
  private readonly own: Set<string>;

  constructor(
    readonly old: ts.SourceFile,
    readonly current: ts.SourceFile,
  ) {
    this.parts = partsIn(current);
    [old, current].forEach(linkParents);
    this.own = new Set(
      [old, current].flatMap((source) =>
        source.statements.flatMap((each) => namesDeclaredBy(each, source)),
      ),
    );
    // JavaScript has its types in comments and bodies.
    if (!/\.[cm]?tsx?$/.test(current.fileName)) {
      this.names.add(ANY);
      return;
    }
    const [before, after] = [declarationsIn(old), declarationsIn(current)];
    const all = [...before, ...after];
    for (const [text, names] of all)
      if (!before.has(text) || !after.has(text)) names.forEach((name) => this.names.add(name));
    for (let count = 0; count !== this.names.size;) {
      count = this.names.size;
      for (const [text, names] of after)
        if (wordsIn(text).some((word) => this.names.has(word)))
          names.forEach((name) => this.names.add(name));
    }
  }

  get changesTypes(): boolean {
    return this.names.size > 0;
  }

  /** Whether a file that imports this one may see a difference. */
  reaches({ text }: ts.SourceFile): boolean {
    if (!this.changesTypes) return false;
    const takesAll = /\b(import|export)\s*(type\s*)?(\w+\s*,\s*)?[*(]|\brequire\(/.test(text);
    return (
      takesAll ||
      this.names.has(ANY) ||
      [...this.names].some((name) => this.own.has(name) && text.includes(name))
    );
  }

  /** Whether a part that was read is gone, or may mean something else. */
  invalidates(part: string): boolean {
    return (
      !this.parts.has(part) ||
      this.names.has(ANY) ||
      (this.changesTypes && wordsIn(part).some((word) => this.names.has(word)))
    );
  }

  /** The keys of the definitions that may be new, or belong to another type than they did. */
  definitionKeys(): string[] {
    const before = partsIn(this.old);
    return definitionKeys(this.current, (node) => {
      const part = partOf(node);
      const statement = ts.findAncestor(
        node,
        ({ parent }) => !parent || ts.isSourceFile(parent),
      ) as ts.Statement;
      const reshaped =
        this.names.has(ANY) ||
        namesDeclaredBy(statement, this.current).some((name) => this.names.has(name));
      return (
        reshaped ||
        (part !== node && (!before.has(textOfPart(part)) || this.invalidates(textOfPart(part))))
      );
    });
  }
}

/** Whether a file can change what names mean in files that do not import it. */
export const isGlobal = (source: ts.SourceFile): boolean =>
  (source.isDeclarationFile && !ts.isExternalModule(source)) ||
  /\bdeclare\s+(global|module)\b/.test(source.text);
