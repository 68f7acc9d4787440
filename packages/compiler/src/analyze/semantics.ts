import { isRuntime } from "../program/packages.js";
import { isLibPath, ts } from "../typescript.js";
import { type IndexKind, indexOf } from "./file-index.js";
import { isAccess, isConst, isOperator, unwrap } from "./syntax.js";

export const membersOf = (type: ts.Type): readonly ts.Type[] =>
  type.isUnion() ? type.types : [type];

export const isBuiltIn = (declaration: ts.Node): boolean =>
  isLibPath(declaration.getSourceFile().fileName);

/** The symbol of a class. That of its type would not do: a mixin's type is an intersection, which has none. */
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
    if (!this.symbols.has(node))
      this.symbols.set(node, this.plainMember(node) ?? this.askForSymbol(node));
    return this.symbols.get(node);
  }

  /** The checker would follow the flow of control to the receiver, which cannot change a member that its declared type has. */
  private plainMember(node: ts.Node): ts.Symbol | undefined {
    if (
      !ts.isPropertyAccessExpression(node) ||
      !ts.isIdentifier(node.name) ||
      ts.isOptionalChain(node)
    )
      return undefined;
    const receiver =
      ts.isIdentifier(node.expression) || ts.isPropertyAccessExpression(node.expression)
        ? this.symbolOf(node.expression)
        : undefined;
    const type =
      receiver && receiver.flags & (ts.SymbolFlags.Variable | ts.SymbolFlags.Property)
        ? this.checker.getTypeOfSymbol(receiver)
        : undefined;
    const member =
      type && type.flags & ts.TypeFlags.Object ? type.getProperty(node.name.text) : undefined;
    return member && !(member.flags & ts.SymbolFlags.Alias) ? member : undefined;
  }

  private askForSymbol(node: ts.Node): ts.Symbol | undefined {
    const { checker } = this;
    const shorthand = ts.isIdentifier(node) && ts.isShorthandPropertyAssignment(node.parent);
    const name =
      ts.isElementAccessExpression(node) && ts.isStringLiteralLike(node.argumentExpression)
        ? node.argumentExpression
        : node;
    const symbol = shorthand
      ? checker.getShorthandAssignmentValueSymbol(node.parent)
      : checker.getSymbolAtLocation(name);
    return symbol && symbol.flags & ts.SymbolFlags.Alias
      ? checker.getAliasedSymbol(symbol)
      : symbol;
  }

  /** The value that a variable has for good, if it is never assigned again. */
  initializerOf(declaration: ts.Node | undefined): ts.Expression | undefined {
    if (declaration && ts.isExportAssignment(declaration)) return declaration.expression;
    if (
      !declaration ||
      !ts.isVariableDeclaration(declaration) ||
      !ts.isIdentifier(declaration.name)
    )
      return undefined;
    return isConst(declaration) || !this.isReassigned(declaration)
      ? declaration.initializer
      : undefined;
  }

  isReassigned(declaration: ts.NamedDeclaration): boolean {
    const { name } = declaration;
    if (!name || !ts.isIdentifier(name)) return false;
    const symbol = this.checker.getSymbolAtLocation(name);
    if ((symbol?.declarations?.filter(ts.isVariableDeclaration).length ?? 0) > 1) return true;
    return !!indexOf(name.getSourceFile())
      .assigned.get(name.text)
      ?.some((target) => this.symbolOf(target) === symbol);
  }

  /** The declaration that an expression names, past variables that only rename another and namespaces that are taken apart. */
  declarationOf(expression: ts.Expression, depth = 0): ts.Declaration | undefined {
    const node = unwrap(expression);
    if (depth > 32 || !(ts.isIdentifier(node) || isAccess(node))) return undefined;
    const declaration = this.symbolOf(node)?.valueDeclaration;
    if (
      declaration &&
      ts.isBindingElement(declaration) &&
      isConst(declaration.parent.parent) &&
      !declaration.initializer
    ) {
      const owner = this.checker.getTypeAtLocation(declaration.parent);
      const member =
        owner.symbol?.flags & ts.SymbolFlags.Module
          ? owner.getProperty((declaration.propertyName ?? declaration.name).getText())
          : undefined;
      if (member)
        return (
          member.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(member) : member
        ).valueDeclaration;
    }
    const value = this.initializerOf(declaration);
    const renamed = value && this.declarationOf(value, depth + 1);
    // A copy of a variable or a property keeps its value when that one changes, so it is a thing of its own.
    return renamed &&
      (isConst(renamed) || ts.isClassDeclaration(renamed) || ts.isFunctionDeclaration(renamed))
      ? renamed
      : declaration;
  }

  /** The expression that gave a name its value, or the expression itself. */
  valueOf(expression: ts.Expression): ts.Expression {
    return unwrap(this.initializerOf(this.declarationOf(expression)) ?? expression);
  }

  /**
   * The type of an expression at any time. TypeScript narrows `let x: A | B = a` to `A` even after a call that may have
   * changed it, so what can change is taken as declared.
   */
  typeOf(expression: ts.Expression): ts.Type {
    let type = this.types.get(expression);
    if (!type)
      this.types.set(
        expression,
        (type = this.plainResult(expression) ?? this.askForType(expression)),
      );
    return type;
  }

  /** The checker would check the arguments of a call, which cannot change the result of a function with one plain signature. */
  private plainResult(node: ts.Expression): ts.Type | undefined {
    if (
      !ts.isCallExpression(node) ||
      ts.isOptionalChain(node) ||
      !(ts.isIdentifier(node.expression) || ts.isPropertyAccessExpression(node.expression))
    )
      return undefined;
    const signatures = this.typeOf(node.expression).getCallSignatures();
    const results = signatures.map((signature) =>
      signature.typeParameters ? undefined : signature.getReturnType(),
    );
    // `require` is declared to give `any`, and the checker knows better.
    return results[0] &&
      !(results[0].flags & ts.TypeFlags.Any) &&
      results.every((each) => each === results[0])
      ? results[0]
      : undefined;
  }

  private askForType(expression: ts.Expression): ts.Type {
    const { checker } = this;
    while (ts.isParenthesizedExpression(expression)) expression = expression.expression;
    if (isOperator(expression, ts.SyntaxKind.CommaToken)) return this.typeOf(expression.right);
    const symbol =
      ts.isIdentifier(expression) || ts.isPropertyAccessExpression(expression)
        ? this.symbolOf(expression)
        : undefined;
    const declaration = symbol?.valueDeclaration;
    if (!symbol || !declaration || ts.isOptionalChain(expression))
      return checker.getTypeAtLocation(expression);
    const declared = checker.getTypeOfSymbol(symbol);
    const narrowable =
      declared.flags & (ts.TypeFlags.Union | ts.TypeFlags.Unknown | ts.TypeFlags.Any) &&
      !(declared.flags & ts.TypeFlags.Boolean);
    if (!narrowable) return declared;
    // `let x;` has no declared type: it takes that of each value that it is given.
    const evolves =
      ts.isVariableDeclaration(declaration) &&
      !declaration.type &&
      !declaration.initializer &&
      declared.flags & ts.TypeFlags.Any;
    const changes = ts.isIdentifier(expression)
      ? !isConst(declaration) && this.isReassigned(declaration)
      : true;
    return changes && !(evolves && this.isLocalTo(declaration, expression))
      ? declared
      : checker.getTypeAtLocation(expression);
  }

  /** Whether every assignment to a variable is in the function that reads it here, where the checker follows them all. */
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
  private foreignDeclarations(): readonly ts.SourceFile[] {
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

  /** Whether any value can have a type that only a mixin renders. Each such type is `Color`, or has the member that marks it. */
  mayNeedMixins(): boolean {
    return (this.marks ??= [...this.codeFiles(), ...this.foreignDeclarations()].some(({ text }) =>
      /\b(Color|[nN]eedsMixin)\b/.test(text),
    ));
  }

  /** Everything of one kind and name in the program. */
  definitionsOf(kind: IndexKind, name: string): readonly ts.Node[] {
    const key = `${kind} ${name}`;
    let found = this.definitions.get(key);
    if (!found)
      this.definitions.set(
        key,
        (found = this.codeFiles().flatMap((source) => indexOf(source)[kind].get(name) ?? [])),
      );
    return found;
  }
}
