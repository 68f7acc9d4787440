import { projectPath } from "../diagnostics.js";
import type { Host, Options } from "../options.js";
import type { LevelPolicy } from "../policy.js";
import type { Dependencies } from "../program/dependencies.js";
import { partOf, textOfPart } from "../program/parts.js";
import { isTacetSpecifier, packageOf } from "../program/packages.js";
import { importsOf, isCommonJs, isLibPath, ts } from "../typescript.js";
import type { ConsoleMethod } from "./console.js";
import { codeOfOutputs, replacementOf } from "./console-users.js";
import type { Feature } from "./features.js";
import { type IndexKind, indexOf, type Idiom } from "./file-index.js";
import { type Found, statementsIn } from "./finder.js";
import { isKnown } from "./levels.js";
import type { Semantics } from "./semantics.js";
import type { Statement } from "./statements.js";
import { contains, isOperator, unwrap } from "./syntax.js";
import { isOwnDeclaration } from "./tags.js";

const { SyntaxKind } = ts;

/** What is the same for every file of a build. */
export interface BuildSettings {
  readonly root: string;
  readonly policy: LevelPolicy;
  readonly options: Options;
  readonly host: Host;
  /** Every program of the build. There is one for each tsconfig. */
  programs(): readonly Semantics[];
}

/**
 * A plain import does not count as a use. One that renames does, since the uses under the new name
 * are not in the index.
 */
const isPlainImport = ({ parent }: ts.Node): boolean =>
  ts.isImportSpecifier(parent) && !parent.propertyName;

/** Whether a name means something of tacet's, or has a type that is lost so that it may. */
function meansOurs(semantics: Semantics, name: ts.Node): boolean {
  const { parent } = name;
  if (ts.isBindingElement(parent)) {
    const owner = semantics.checker.getTypeAtLocation(parent.parent);
    const member = owner.getProperty(name.getText());
    return !member || !!member.declarations?.some(isOwnDeclaration);
  }
  const declarations = semantics.symbolOf(name)?.declarations;
  return !declarations?.length || declarations.some(isOwnDeclaration);
}

/**
 * Answers the questions that come up while one file is compiled, and records what the answers
 * rested on.
 */
export class FileAnalysis {
  readonly dependencies: Dependencies = {
    consulted: new Map(),
    names: new Set(),
    words: new Set(),
    members: new Set(),
  };
  readonly root: string;
  readonly policy: LevelPolicy;
  private readonly features = new Map<Feature, boolean>();
  private readonly replacements = new Map<ConsoleMethod, ts.Node | undefined>();
  private outputs: readonly ts.Node[] | undefined;

  constructor(
    readonly semantics: Semantics,
    readonly build: BuildSettings,
  ) {
    this.root = build.root;
    this.policy = build.policy;
  }

  /** Records that an answer rests on this code. */
  consult(node: ts.Node): void {
    const { fileName } = node.getSourceFile();
    if (isLibPath(fileName)) return;
    const parts = this.dependencies.consulted.get(fileName) ?? new Set<string>();
    this.dependencies.consulted.set(fileName, parts.add(textOfPart(partOf(node))));
  }

  /**
   * All of one kind and name in the program. The caller consults those that it goes on to rely on.
   */
  definitionsOf(kind: IndexKind, name: string): readonly ts.Node[] {
    this.dependencies.names.add(`${kind} ${name}`);
    const found = this.semantics.definitionsOf(kind, name);
    if (kind === "classes") for (const node of found) this.consult(node);
    return found;
  }

  /** Where a word stands in the program's code. See `occurrencesIn`. */
  occurrencesOf(word: string): readonly ts.Node[] {
    this.dependencies.words.add(word);
    return this.semantics.occurrencesOf(word);
  }

  /**
   * Those of its occurrences that declare a member of that name, or build on a type of that name.
   */
  declarationsWith(word: string): readonly ts.Node[] {
    this.dependencies.members.add(word);
    return this.semantics.declarationsWith(word);
  }

  hasIdiom(pattern: Idiom): boolean {
    const [first] = this.definitionsOf("idioms", pattern);
    if (first) this.consult(first);
    return !!first;
  }

  /** Whether any code in the build refers to this export of tacet. */
  uses(feature: Feature): boolean {
    if (!this.features.has(feature)) {
      this.dependencies.names.add(`features ${feature}`);
      const usesIn = (semantics: Semantics): ts.Node[] =>
        semantics
          .definitionsOf("features", feature)
          .filter((name) => !isPlainImport(name) && meansOurs(semantics, name));
      const [first] = this.build.programs().flatMap(usesIn);
      if (first) this.consult(first);
      this.features.set(feature, !!first);
    }
    return this.features.get(feature) as boolean;
  }

  found(source: ts.SourceFile): Found {
    return statementsIn(this.semantics, source, this.takesConsoleIn(source));
  }

  statementAt(node: ts.Node): Statement | undefined {
    if (!ts.isCallExpression(node)) return undefined;
    const statement = this.found(node.getSourceFile()).statements.get(node);
    return statement?.kind === "console" && this.isInOutput(node) ? undefined : statement;
  }

  /** `--console` is for the program's own files, and not for its dependencies. */
  takesConsoleIn({ fileName }: ts.SourceFile): boolean {
    return (
      !!this.build.options.console &&
      !projectPath(this.root, fileName).split("/").includes("node_modules")
    );
  }

  /** Whether code is part of how tacet's own lines get out. */
  isInOutput(node: ts.Node): boolean {
    // Only a program that has tacet's declarations can have an output.
    this.outputs ??= this.semantics.hasTacet() ? codeOfOutputs(this) : [];
    return this.outputs.some((code) => contains(code, node));
  }

  replacementOfConsole(method: ConsoleMethod): ts.Node | undefined {
    if (!this.replacements.has(method)) this.replacements.set(method, replacementOf(this, method));
    return this.replacements.get(method);
  }

  /** Whether tacet declares that a call has no effect, as it does of a mixin or `getLogger`. */
  isPureCall(node: ts.CallExpression): boolean {
    return this.found(node.getSourceFile()).pureCalls.has(node);
  }

  importsTacet(source: ts.SourceFile): boolean {
    return importsOf(source).some(({ text }) => isTacetSpecifier(text));
  }

  /**
   * Whether code that is not in the build may call into the code at a node, as it does into a
   * library.
   */
  hasOutsideCallers(node: ts.Node): boolean {
    const { wholeProgram, entry } = this.build.host;
    if (!wholeProgram) return !!packageOf(node.getSourceFile().fileName)?.isPublished;
    const source = entry === undefined ? undefined : this.semantics.program.getSourceFile(entry);
    // An entry that another tsconfig owns cannot be looked at from here.
    if (!source) return entry !== undefined;
    this.consult(source);
    const module = this.semantics.checker.getSymbolAtLocation(source);
    return module
      ? !!module.exports?.size
      : isCommonJs(source) && !!indexOf(source).members.has("exports");
  }

  /**
   * Whether a declaration is exported apart from where it stands: by `export { it }` or `export
   * default it`.
   */
  isExportedLater(declaration: ts.Declaration): boolean {
    const { semantics } = this;
    const source = declaration.getSourceFile();
    this.consult(source);
    const symbols = [...(semantics.checker.getSymbolAtLocation(source)?.exports?.values() ?? [])];
    const exportsIt = (each: ts.Declaration): boolean => {
      const value = ts.isExportSpecifier(each) ? each.name : semantics.initializerOf(each);
      return !!value && semantics.declarationOf(value) === declaration;
    };
    return (
      isCommonJs(source) || symbols.some(({ declarations = [] }) => declarations.some(exportsIt))
    );
  }

  /** Whether the build leaves a statement out. */
  isOff(statement: Statement): boolean {
    const { policy } = this;
    if (statement.kind === "continuation") return this.isOff(statement.chain);
    if (statement.kind === "checkpoint") return this.isOff(statement.timed);
    if (statement.kind === "switch") {
      return statement.verbosity ? !policy.keepsAnyVerbose() : !policy.keepsAny();
    }
    // A function that the program puts in the console's place may do anything.
    if (statement.kind === "console" && this.replacementOfConsole(statement.method)) return false;
    const { level, node } = statement;
    const file = this.pathOf(node);
    return isKnown(level) ? !policy.keeps(level, file) : !policy.keepsAnyIn(file);
  }

  /** The value of a condition, if a guard that is off decides it. */
  valueOfGuard(condition: ts.Expression): boolean | undefined {
    const node = unwrap(condition);
    if (ts.isPrefixUnaryExpression(node) && node.operator === SyntaxKind.ExclamationToken) {
      const inner = this.valueOfGuard(node.operand);
      return inner === undefined ? undefined : !inner;
    }
    if (isOperator(node, SyntaxKind.AmpersandAmpersandToken, SyntaxKind.BarBarToken)) {
      const sides = [this.valueOfGuard(node.left), this.valueOfGuard(node.right)];
      // One true side decides an `||`, and one false side an `&&`.
      const deciding = node.operatorToken.kind === SyntaxKind.BarBarToken;
      if (sides.includes(deciding)) return deciding;
      return sides.includes(undefined) ? undefined : !deciding;
    }
    const statement = this.statementAt(ts.isIdentifier(node) ? this.semantics.valueOf(node) : node);
    return statement?.kind === "guard" && this.isOff(statement) ? false : undefined;
  }

  /** The path matters only to a level with exceptions, and is slow to make. */
  private pathOf(node: ts.Node): string {
    const { fileName } = node.getSourceFile();
    return this.policy.exceptions.length ? projectPath(this.root, fileName) : "";
  }
}
