// Walks a file from the top and collects the decisions for its nodes.
// It enters only the code that stays, so that dead code adds no import and no entry to a table.
import { isAccess, isDecorated, isTypeOnly, readsVariable } from "../analyze/syntax.js";
import { excerpt, internalFailure, Refusal } from "../diagnostics.js";
import { isTypeScript } from "../program/file-kinds.js";
import { ts } from "../typescript.js";
import { decideConsoleUse } from "./console-values.js";
import { DeadCode } from "./dead-code.js";
import type { Decision, Noted } from "./decisions.js";
import { decideErasure } from "./erasure.js";
import { decideHold } from "./holds.js";
import type { Inputs } from "./inputs.js";
import { keptBy } from "./kept.js";
import { loggingValueOf, marksFor, pureCall, rendererFor, splitEmit } from "./outputs.js";
import { decidePruning } from "./pruning.js";
import { decideStackDeclaration } from "./stack-declarations.js";
import { decideStatement } from "./statements.js";
import { type Candidate, isCandidate } from "./unused.js";
import { Uses } from "./uses.js";

/** With `emitDecoratorMetadata`, the types of a decorated class's members become values. */
function isDecoratorMetadata(type: ts.Node): boolean {
  const member = ts.isParameter(type.parent) ? type.parent.parent : type.parent;
  return ts.isClassElement(member) && [member, member.parent, type.parent].some(isDecorated);
}

function unread(node: ts.Node, error: unknown): Noted {
  const { reason, advice } = internalFailure(node, error);
  const cause = `${excerpt(node)} is left as it is. ${reason}`;
  return { kind: "noted", node, notes: [{ kind: "unread", node, cause, advice }] };
}

export class Walk {
  readonly decisions: Decision[] = [];
  /** The names that the file still uses once those are applied. */
  readonly uses = new Uses();
  /** The declarations that go if nothing uses them any more. */
  readonly candidates: Candidate[] = [];
  readonly deadCode: DeadCode;
  /** Decisions that were made at a declaration, for nodes within its value. */
  private readonly marks = new Map<ts.Node, Decision>();
  private readonly visited = new Set<ts.Node>();
  /** With every level on, no code can be dead. */
  private readonly prunes: boolean;
  /** Whether there can be a logger or an emit, and a level to hold it to. */
  private readonly holds: boolean;

  constructor(private readonly inputs: Inputs) {
    const { analysis } = inputs;
    this.deadCode = new DeadCode(inputs);
    this.prunes = !analysis.policy.keepsAll() || analysis.uses("QA");
    this.holds = !analysis.policy.keepsAll() && analysis.semantics.hasTacet();
  }

  run(): this {
    this.inputs.source.forEachChild(this.visit);
    return this;
  }

  private readonly visit = (node: ts.Node): void => {
    const isToken = node.kind <= ts.SyntaxKind.LastToken;
    if (isToken) this.uses.add(node);
    if (isToken && !(ts.isIdentifier(node) && this.prunes)) return;
    if (ts.isImportDeclaration(node) || (isTypeOnly(node) && !isDecoratorMetadata(node))) return;
    if (this.visited.has(node)) return;
    this.visited.add(node);
    if (isCandidate(node)) this.candidates.push(node);

    const [first, ...others] = this.decisionsFor(node);
    if (!first) return node.forEachChild(this.visit);
    this.decisions.push(first, ...others);
    for (const kept of keptBy(first)) {
      if (kept === node) node.forEachChild(this.visit);
      else this.visit(kept);
    }
    this.uses.noteLost(node);
  };

  /**
   * A fault of the compiler's own stops the build only at a statement. Any other code can stay as
   * it is.
   */
  private decisionsFor(node: ts.Node): Decision[] {
    try {
      const own = ts.isIdentifier(node) ? undefined : (this.marks.get(node) ?? this.decide(node));
      const stays = !own || keptBy(own).includes(node);
      return [own, stays ? this.decideValue(node) : undefined].filter((each) => each !== undefined);
    } catch (error) {
      if (error instanceof Refusal) throw error;
      if (this.inputs.analysis.statementAt(node)) throw internalFailure(node, error);
      return [unread(node, error)];
    }
  }

  private decide(node: ts.Node): Decision | undefined {
    const { inputs, deadCode } = this;
    const { analysis, host, source } = inputs;
    const pruned = this.prunes && decidePruning(inputs, deadCode, node);
    if (pruned) return pruned;
    if (ts.isCallExpression(node)) {
      const statement = analysis.statementAt(node);
      if (statement) return decideStatement(inputs, statement);
      return analysis.isPureCall(node) ? pureCall(node) : undefined;
    }
    const split = ts.isVariableDeclaration(node) ? splitEmit(inputs, node) : undefined;
    const stack = split ?? decideStackDeclaration(inputs, node);
    const value = stack?.declared
      ? stack.declared.below
      : (split?.stack ?? loggingValueOf(inputs, node));
    for (const mark of value ? marksFor(inputs, value) : []) this.marks.set(mark.node, mark);
    const erases = host.javascript && isTypeScript(source.fileName);
    return (
      stack ??
      rendererFor(inputs, node) ??
      (erases ? decideErasure(analysis.semantics, node) : undefined)
    );
  }

  /** The decision for a logger, an emit or the console that is used as a value. */
  private decideValue(node: ts.Node): Decision | undefined {
    const { inputs } = this;
    const isValue =
      isAccess(node) || ts.isCallExpression(node) || (ts.isIdentifier(node) && readsVariable(node));
    if (!this.prunes || !isValue) return undefined;
    const onConsole = inputs.options.console ? decideConsoleUse(inputs, node) : undefined;
    return onConsole ?? (this.holds ? decideHold(inputs, node) : undefined);
  }
}
