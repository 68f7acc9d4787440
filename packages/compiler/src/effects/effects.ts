import type { FileAnalysis } from "../analyze/file-analysis.js";
import { operandsOf, type Statement } from "../analyze/statements.js";
import { hasModifier, isOperator, isTypeOnly } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { ofInvoking } from "./calls.js";
import {
  type Body,
  Caution,
  type Effect,
  firstOf,
  type Invocation,
  type Judge,
  opaque,
  type Root,
  type Summaries,
} from "./effect.js";
import { Functions } from "./functions.js";
import { ruleFor } from "./rules.js";

const { SyntaxKind } = ts;

/**
 * Finds the first thing in a piece of code that a program could miss if the code were not run.
 * Statements that are off count as what they leave behind.
 */
export class Effects implements Judge {
  readonly summaries: Summaries = { called: new Set(), changed: new Set(), timed: new Set() };
  private readonly functions = new Functions(this);
  private readonly known = new Map<ts.Node, Effect | undefined>();

  constructor(
    readonly analysis: FileAnalysis,
    readonly caution: Caution = Caution.None,
  ) {}

  of(node: ts.Node, root?: Root): Effect | undefined {
    if (node.kind === SyntaxKind.ImportKeyword) return opaque(node.parent);
    if (node.kind <= SyntaxKind.LastToken) return undefined;
    if (root) return this.ofTree(node, root);
    if (!this.known.has(node)) this.known.set(node, this.ofTree(node, root));
    return this.known.get(node);
  }

  /** What a node does itself, once its parts have been evaluated. */
  own(node: ts.Node, root?: Root): Effect | undefined {
    return ruleFor(node)?.(this, node, root);
  }

  invoke(callee: ts.Expression, invocation: Invocation, root: Root): Effect | undefined {
    return ofInvoking(this, callee, invocation, root);
  }

  run(body: Body, invocation: Invocation, root: Root): Effect | undefined {
    return this.functions.run(body, invocation, root);
  }

  private ofTree(node: ts.Node, root: Root): Effect | undefined {
    if (isTypeOnly(node)) return undefined;
    const statement = this.analysis.statementAt(node);
    if (statement) return this.ofStatement(statement, root);
    const parts = this.onlyPartsThatRun(node);
    if (parts) return firstOf(parts, (part) => part && this.of(part, root));
    return node.forEachChild((child) => this.of(child, root)) ?? this.own(node, root);
  }

  /** For a node that does not evaluate all its parts, those that it does. */
  private onlyPartsThatRun(node: ts.Node): (ts.Node | undefined)[] | undefined {
    const isInstanceField =
      ts.isPropertyDeclaration(node) && !hasModifier(node, SyntaxKind.StaticKeyword);
    if (ts.isFunctionLike(node) || isInstanceField) {
      const { name, parameters = [] } = node as Partial<ts.MethodDeclaration>;
      const decorated = ([node, ...parameters] as ts.Node[]).filter(ts.canHaveDecorators);
      return [...decorated.flatMap((each) => ts.getDecorators(each) ?? []), name];
    }
    if (ts.isIfStatement(node)) {
      return this.branchesThatRun(node.expression, node.thenStatement, node.elseStatement);
    }
    if (ts.isConditionalExpression(node)) {
      return this.branchesThatRun(node.condition, node.whenTrue, node.whenFalse);
    }
    if (!isOperator(node, SyntaxKind.AmpersandAmpersandToken)) return undefined;
    return this.branchesThatRun(node.left, node.right, undefined);
  }

  private branchesThatRun(
    test: ts.Expression,
    whenTrue: ts.Node,
    whenFalse: ts.Node | undefined,
  ): (ts.Node | undefined)[] {
    const value = this.analysis.valueOfGuard(test);
    if (value === undefined) return [test, whenTrue, whenFalse];
    return [test, value ? whenTrue : whenFalse];
  }

  private ofStatement(statement: Statement, root: Root): Effect | undefined {
    const { node } = statement;
    if (statement.kind === "check") return { node, why: "throws if it fails" };
    if (statement.kind !== "guard" && !this.analysis.isOff(statement)) {
      return { node, why: "logs at a level that is on" };
    }
    const inOperands = firstOf(operandsOf(statement), (operand) => this.of(operand, root));
    if (inOperands || statement.kind !== "timed") return inOperands;
    return this.invoke(statement.work, { node, given: [] }, root);
  }
}
