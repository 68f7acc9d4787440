import { isRuntime } from "../program/packages.js";
import { isLibPath, ts } from "../typescript.js";
import { type IndexKind, indexOf } from "./file-index.js";
import { declaresMembers, occurrencesIn } from "./occurrences.js";
import { isAccess, isConst, isOperator, unwrap } from "./syntax.js";

const { SymbolFlags, TypeFlags } = ts;

/**
 * A name that is renamed more often than this counts as unknown. It also ends circular definitions.
 */
const MAX_RENAMINGS = 32;

const isNameOrPath = (node: ts.Node): boolean =>
  ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);

const neverChanges = (declaration: ts.Node): boolean =>
  isConst(declaration) ||
  ts.isClassDeclaration(declaration) ||
  ts.isFunctionDeclaration(declaration);

const canBeNarrowed = ({ flags }: ts.Type): boolean =>
  !!(flags & (TypeFlags.Union | TypeFlags.Unknown | TypeFlags.Any)) && !(flags & TypeFlags.Boolean);

export const unionMembersOf = (type: ts.Type): readonly ts.Type[] =>
  type.isUnion() ? type.types : [type];

export const isBuiltIn = (declaration: ts.Node): boolean =>
  isLibPath(declaration.getSourceFile().fileName);

/**
 * The symbol of a class. That of its type would not do: a mixin's type is an intersection, which
 * has none.
 */
export function symbolOfClass(checker: ts.TypeChecker, node: ts.ClassLikeDeclaration): ts.Symbol {
  const keyword = node.getChildren().find(({ kind }) => kind === ts.SyntaxKind.ClassKeyword);
  return checker.getSymbolAtLocation(node.name ?? (keyword as ts.Node)) as ts.Symbol;
}

/** What names and expressions mean in one version of a program. */
export class Semantics {
  readonly checker: ts.TypeChecker;
  private readonly definitions = new Map<string, ts.Node[]>();
  private readonly symbols = new Map<ts.Node, ts.Symbol | undefined>();
  private readonly types = new Map<ts.Node, ts.Type>();
  private code: ts.SourceFile[] | undefined;
  private declarations: ts.SourceFile[] | undefined;
  private declaredGetters: Set<string> | undefined;
  private tacet: boolean | undefined;
  private marks: boolean | undefined;

  constructor(
    readonly program: ts.Program,
    /** The meaning of a file that this program knows only by its declarations. */
    readonly elsewhere: (file: string) => Semantics,
  ) {
    this.checker = program.getTypeChecker();
  }

  /** The symbol of a name or a property access, past imports and re-exports. */
  symbolOf(node: ts.Node): ts.Symbol | undefined {
    if (!this.symbols.has(node)) {
      this.symbols.set(node, this.plainMember(node) ?? this.askForSymbol(node));
    }
    return this.symbols.get(node);
  }

  /**
   * A shortcut. The checker would follow the flow of control, which cannot change a member of a
   * declared type.
   */
  private plainMember(node: ts.Node): ts.Symbol | undefined {
    if (!ts.isPropertyAccessExpression(node) || ts.isOptionalChain(node)) return undefined;
    if (!ts.isIdentifier(node.name) || !isNameOrPath(node.expression)) return undefined;
    const object = this.symbolOf(node.expression);
    if (!object || !(object.flags & (SymbolFlags.Variable | SymbolFlags.Property)))
      return undefined;
    const type = this.checker.getTypeOfSymbol(object);
    const member = type.flags & TypeFlags.Object ? type.getProperty(node.name.text) : undefined;
    return member && !(member.flags & SymbolFlags.Alias) ? member : undefined;
  }

  private pastAlias(symbol: ts.Symbol | undefined): ts.Symbol | undefined {
    const isAlias = symbol && symbol.flags & SymbolFlags.Alias;
    return isAlias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  private askForSymbol(node: ts.Node): ts.Symbol | undefined {
    const { checker } = this;
    if (ts.isIdentifier(node) && ts.isShorthandPropertyAssignment(node.parent)) {
      return this.pastAlias(checker.getShorthandAssignmentValueSymbol(node.parent));
    }
    const key = ts.isElementAccessExpression(node) ? node.argumentExpression : undefined;
    const name = key && ts.isStringLiteralLike(key) ? key : node;
    return this.pastAlias(checker.getSymbolAtLocation(name));
  }

  /** The value that a variable has for good, if it is never assigned again. */
  initializerOf(declaration: ts.Node | undefined): ts.Expression | undefined {
    if (!declaration) return undefined;
    if (ts.isExportAssignment(declaration)) return declaration.expression;
    if (!ts.isVariableDeclaration(declaration) || !ts.isIdentifier(declaration.name))
      return undefined;
    const { initializer } = declaration;
    return isConst(declaration) || !this.isReassigned(declaration) ? initializer : undefined;
  }

  isReassigned({ name }: ts.NamedDeclaration): boolean {
    if (!name || !ts.isIdentifier(name)) return false;
    const symbol = this.checker.getSymbolAtLocation(name);
    const variables = symbol?.declarations?.filter(ts.isVariableDeclaration) ?? [];
    const targets = indexOf(name.getSourceFile()).assigned.get(name.text) ?? [];
    return variables.length > 1 || targets.some((target) => this.symbolOf(target) === symbol);
  }

  /** The declaration that an expression names, past variables that only give it another name. */
  declarationOf(expression: ts.Expression, renamings = 0): ts.Declaration | undefined {
    const node = unwrap(expression);
    if (renamings > MAX_RENAMINGS || !(ts.isIdentifier(node) || isAccess(node))) return undefined;
    const declaration = this.symbolOf(node)?.valueDeclaration;
    const exported = declaration && this.exportTakenBy(declaration);
    if (exported) return exported.valueDeclaration;
    const value = this.initializerOf(declaration);
    const renamed = value && this.declarationOf(value, renamings + 1);
    // A copy of a variable or a property keeps its value when that one changes, so it is a thing of
    // its own.
    return renamed && neverChanges(renamed) ? renamed : declaration;
  }

  /** For the `emit` of `const { emit } = tacet`, that export of the module. */
  private exportTakenBy(element: ts.Declaration): ts.Symbol | undefined {
    if (!ts.isBindingElement(element) || element.initializer) return undefined;
    if (!isConst(element.parent.parent)) return undefined;
    const owner = this.checker.getTypeAtLocation(element.parent);
    if (!(owner.symbol?.flags & SymbolFlags.Module)) return undefined;
    return this.pastAlias(owner.getProperty((element.propertyName ?? element.name).getText()));
  }

  /** The expression that gave a name its value, or the expression itself. */
  valueOf(expression: ts.Expression): ts.Expression {
    return unwrap(this.initializerOf(this.declarationOf(expression)) ?? expression);
  }

  /**
   * The type of an expression at any time. TypeScript narrows `let x: A | B = a` to `A` even after
   * a call that may have changed it, so what can change is taken as declared.
   */
  typeOf(expression: ts.Expression): ts.Type {
    const type =
      this.types.get(expression) ?? this.plainResult(expression) ?? this.askForType(expression);
    this.types.set(expression, type);
    return type;
  }

  /**
   * A shortcut. The checker would check a call's arguments, which cannot change a result that is
   * not generic.
   */
  private plainResult(node: ts.Expression): ts.Type | undefined {
    if (!ts.isCallExpression(node) || ts.isOptionalChain(node)) return undefined;
    if (!isNameOrPath(node.expression)) return undefined;
    const signatures = this.typeOf(node.expression).getCallSignatures();
    if (signatures.some(({ typeParameters }) => typeParameters)) return undefined;
    const [result, ...others] = signatures.map((signature) => signature.getReturnType());
    // `require` is declared to give `any`, and the checker knows better.
    if (!result || result.flags & TypeFlags.Any) return undefined;
    return others.every((each) => each === result) ? result : undefined;
  }

  private askForType(node: ts.Expression): ts.Type {
    const { checker } = this;
    if (ts.isParenthesizedExpression(node)) return this.askForType(node.expression);
    if (isOperator(node, ts.SyntaxKind.CommaToken)) return this.typeOf(node.right);
    const symbol =
      isNameOrPath(node) && !ts.isOptionalChain(node) ? this.symbolOf(node) : undefined;
    const declaration = symbol?.valueDeclaration;
    if (!symbol || !declaration) return checker.getTypeAtLocation(node);
    const declared = checker.getTypeOfSymbol(symbol);
    const narrows = canBeNarrowed(declared) && this.staysNarrowed(node, declaration, declared);
    return narrows ? checker.getTypeAtLocation(node) : declared;
  }

  /** Whether no call can change a value between the test that narrows it and this use. */
  private staysNarrowed(
    use: ts.Expression,
    declaration: ts.Declaration,
    declared: ts.Type,
  ): boolean {
    if (ts.isIdentifier(use) && (isConst(declaration) || !this.isReassigned(declaration)))
      return true;
    if (!ts.isVariableDeclaration(declaration)) return false;
    // `let x;` has no declared type. It takes that of each value that it is given.
    const evolves = !declaration.type && !declaration.initializer && declared.flags & TypeFlags.Any;
    return !!evolves && this.isLocalTo(declaration, use);
  }

  /**
   * Whether every assignment to a variable is in the function that reads it here, where the checker
   * follows them all.
   */
  private isLocalTo(declaration: ts.VariableDeclaration, use: ts.Node): boolean {
    const home = ts.findAncestor(use, ts.isFunctionLike);
    const assignments = indexOf(use.getSourceFile()).assigned.get(declaration.name.getText()) ?? [];
    return assignments.every((target) => ts.findAncestor(target, ts.isFunctionLike) === home);
  }

  /** The files of the program that have code in them. */
  codeFiles(): readonly ts.SourceFile[] {
    return (this.code ??= this.program
      .getSourceFiles()
      .filter((source) => !source.isDeclarationFile && !source.fileName.endsWith(".json")));
  }

  /** The declaration files that are neither TypeScript's nor ours. */
  foreignDeclarations(): readonly ts.SourceFile[] {
    return (this.declarations ??= this.program
      .getSourceFiles()
      .filter(
        ({ fileName, isDeclarationFile }) =>
          isDeclarationFile && !isLibPath(fileName) && !isRuntime(fileName),
      ));
  }

  /** Whether any file of the program imports tacet. */
  hasTacet(): boolean {
    return (this.tacet ??= this.program
      .getSourceFiles()
      .some(({ fileName }) => isRuntime(fileName)));
  }

  /** Whether a library may declare a getter of this name. */
  declaresGetter(name: string): boolean {
    this.declaredGetters ??= new Set(
      this.foreignDeclarations().flatMap((source) =>
        /\bget\s/.test(source.text) ? [...indexOf(source).getters.keys()] : [],
      ),
    );
    return this.declaredGetters.has(name);
  }

  /**
   * A quick check of whether any value can have a type that only a mixin renders. Each is `Color`,
   * or has the member that marks it.
   */
  mayNeedMixins(): boolean {
    return (this.marks ??= [...this.codeFiles(), ...this.foreignDeclarations()].some(({ text }) =>
      /\b(Color|[nN]eedsMixin)\b/.test(text),
    ));
  }

  declarationsWith(word: string): readonly ts.Node[] {
    const key = `member ${word}`;
    if (!this.definitions.has(key)) {
      this.definitions.set(key, this.occurrencesOf(word).filter(declaresMembers));
    }
    return this.definitions.get(key) as ts.Node[];
  }

  occurrencesOf(word: string): readonly ts.Node[] {
    const key = `word ${word}`;
    if (!this.definitions.has(key)) {
      const found = this.codeFiles().flatMap((source) => occurrencesIn(source, word));
      this.definitions.set(key, found);
    }
    return this.definitions.get(key) as ts.Node[];
  }

  /** Everything of one kind and name in the program. */
  definitionsOf(kind: IndexKind, name: string): readonly ts.Node[] {
    const key = `${kind} ${name}`;
    const inFile = (source: ts.SourceFile): ts.Node[] => indexOf(source)[kind].get(name) ?? [];
    const found = this.definitions.get(key) ?? this.codeFiles().flatMap(inFile);
    this.definitions.set(key, found);
    return found;
  }
}
