import { projectPath } from "../diagnostics.js";
import type { Policy } from "../policy.js";
import type { Dependencies } from "../program/dependencies.js";
import { isTacetSpecifier } from "../program/packages.js";
import { partOf, textOfPart } from "../program/outline.js";
import { importsOf, isLibPath, ts } from "../typescript.js";
import type { FileIndex } from "./file-index.js";
import { type Found, statementsIn } from "./finder.js";
import { isKnown } from "./levels.js";
import type { Semantics } from "./semantics.js";
import type { Statement } from "./statements.js";
import { isOperator, unwrap } from "./syntax.js";

/** The questions asked while one file is compiled. */
export class FileAnalysis {
  readonly dependencies: Dependencies = {
    consulted: new Map(),
    names: new Set(),
    words: new Set(),
  };

  constructor(
    readonly semantics: Semantics,
    readonly policy: Policy,
    readonly root: string,
    private readonly anyMentions: (word: string) => boolean,
  ) {}

  consult(node: ts.Node): void {
    const { fileName } = node.getSourceFile();
    if (isLibPath(fileName)) return;
    const parts = this.dependencies.consulted.get(fileName) ?? new Set<string>();
    this.dependencies.consulted.set(fileName, parts.add(textOfPart(partOf(node))));
  }

  /** Of members, the caller consults those that it goes on to read. */
  definitionsOf(kind: keyof FileIndex, name: string): readonly ts.Node[] {
    this.dependencies.names.add(`${kind} ${name}`);
    const found = this.semantics.definitionsOf(kind, name);
    if (kind === "classes") for (const node of found) this.consult(node);
    return found;
  }

  /** Whether any code in the program has this word in it. */
  mentions(word: string): boolean {
    this.dependencies.words.add(word);
    return this.anyMentions(word);
  }

  found(source: ts.SourceFile): Found {
    return statementsIn(this.semantics, source);
  }

  statementAt(node: ts.Node): Statement | undefined {
    if (!ts.isCallExpression(node)) return undefined;
    return this.found(node.getSourceFile()).statements.get(node);
  }

  /** Whether tacet declares that a call has no effect, as it does of `createEmit`, a mixin or `getLogger`. */
  isPureCall(node: ts.CallExpression): boolean {
    return this.found(node.getSourceFile()).pureCalls.has(node);
  }

  importsTacet(source: ts.SourceFile): boolean {
    return importsOf(source).some(({ text }) => isTacetSpecifier(text));
  }

  /** The decision for a statement. */
  isOff(statement: Statement): boolean {
    const { policy } = this;
    if (statement.kind === "continuation") return this.isOff(statement.chain);
    if (statement.kind === "checkpoint") return this.isOff(statement.timed);
    if (statement.kind === "switch")
      return !(statement.verbosity ? policy.keepsAnyVerbose() : policy.keepsAny());
    const file = policy.exceptions.length
      ? projectPath(this.root, statement.node.getSourceFile().fileName)
      : "";
    return !(isKnown(statement.level)
      ? policy.keeps(statement.level, file)
      : policy.keepsAnyIn(file));
  }

  /** What a condition comes to because of a guard that is off, if that settles it. */
  valueOfGuard(condition: ts.Expression): boolean | undefined {
    const node = unwrap(condition);
    if (ts.isPrefixUnaryExpression(node) && node.operator === ts.SyntaxKind.ExclamationToken) {
      const inner = this.valueOfGuard(node.operand);
      return inner === undefined ? undefined : !inner;
    }
    if (isOperator(node, ts.SyntaxKind.AmpersandAmpersandToken))
      return this.valueOfGuard(node.left) === false || this.valueOfGuard(node.right) === false
        ? false
        : undefined;
    if (isOperator(node, ts.SyntaxKind.BarBarToken)) {
      const sides = [this.valueOfGuard(node.left), this.valueOfGuard(node.right)];
      return sides.includes(true) || (sides.includes(undefined) ? undefined : false);
    }
    const statement = this.statementAt(ts.isIdentifier(node) ? this.semantics.valueOf(node) : node);
    return statement?.kind === "guard" && this.isOff(statement) ? false : undefined;
  }
}
