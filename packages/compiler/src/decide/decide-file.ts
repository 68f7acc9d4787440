// Walks a file from the top and collects its decisions.
// It enters only the code that stays, so that dead code adds no import and no entry to a table.
import { contains, isDecorated, isTypeOnly } from "../analyze/syntax.js";
import type { NodeNote } from "../diagnostics.js";
import { isTypeScript } from "../program/file-kinds.js";
import { ts } from "../typescript.js";
import { DeadCode } from "./dead-code.js";
import type { Decision } from "./decisions.js";
import { notesOnEarlyModules } from "./early-modules.js";
import { decideErasure } from "./erasure.js";
import { type Inputs, inputsOf } from "./inputs.js";
import { keptBy, stacksUsedBy } from "./kept.js";
import { noteOnDoubt, notesOn } from "./notes.js";
import { loggingValueOf, marksFor, pureCall, rendererFor, splitEmit } from "./outputs.js";
import { decidePruning } from "./pruning.js";
import { decideSink, notesOnRunTimeUses, runTimeUses } from "./run-time-uses.js";
import { decideStatement } from "./statements.js";
import { type Candidate, isCandidate, UnusedDeclarations } from "./unused.js";
import { unusedImports } from "./unused-imports.js";
import { Uses } from "./uses.js";

export interface FileDecisions {
  /** In the order in which they are to be applied. */
  readonly decisions: readonly Decision[];
  readonly notes: readonly NodeNote[];
}

/** With `emitDecoratorMetadata`, the types of a decorated class's members become values. */
function isDecoratorMetadata(type: ts.Node): boolean {
  const member = ts.isParameter(type.parent) ? type.parent.parent : type.parent;
  return ts.isClassElement(member) && [member, member.parent, type.parent].some(isDecorated);
}

class Walk {
  readonly decisions: Decision[] = [];
  readonly uses = new Uses();
  readonly candidates: Candidate[] = [];
  /** Decisions that were made at a declaration, for nodes within its value. */
  private readonly marks = new Map<ts.Node, Decision>();
  private readonly visited = new Set<ts.Node>();

  readonly deadCode: DeadCode;
  /** With every level on, no code can be dead. */
  private readonly prunes: boolean;

  constructor(private readonly inputs: Inputs) {
    const { analysis } = inputs;
    this.deadCode = new DeadCode(inputs);
    this.prunes = !analysis.policy.keepsAll() || analysis.uses("QA");
  }

  run(): this {
    this.inputs.source.forEachChild(this.visit);
    return this;
  }

  private readonly visit = (node: ts.Node): void => {
    if (node.kind <= ts.SyntaxKind.LastToken) return this.uses.add(node);
    if (ts.isImportDeclaration(node) || (isTypeOnly(node) && !isDecoratorMetadata(node))) return;
    if (this.visited.has(node)) return;
    this.visited.add(node);
    if (isCandidate(node)) this.candidates.push(node);

    const decision = this.marks.get(node) ?? this.decide(node);
    if (!decision) return node.forEachChild(this.visit);
    this.decisions.push(decision);
    for (const kept of keptBy(decision)) {
      if (kept === node) node.forEachChild(this.visit);
      else this.visit(kept);
    }
    this.uses.noteLost(node);
  };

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
    const value = split?.stack ?? loggingValueOf(inputs, node);
    for (const mark of value ? marksFor(inputs, value) : []) this.marks.set(mark.node, mark);
    const erases = host.javascript && isTypeScript(source.fileName);
    return (
      split ??
      rendererFor(inputs, node) ??
      (erases ? decideErasure(analysis.semantics, node) : undefined)
    );
  }
}

export function decideFile(inputs: Inputs): FileDecisions {
  const walks = new Map<ts.SourceFile, Walk>();
  const walkOf = (source: ts.SourceFile): Walk => {
    const own = source === inputs.source ? inputs : inputsOf(source, inputs.analysis, inputs.sink);
    if (!walks.has(source)) walks.set(source, new Walk(own).run());
    return walks.get(source) as Walk;
  };
  const walk = walkOf(inputs.source);
  const { uses, deadCode } = walk;

  const stacks = new Set(walk.decisions.flatMap(stacksUsedBy));
  const candidates = walk.candidates.filter((node) => !stacks.has(node));
  const { unused, doubts } = new UnusedDeclarations(
    inputs,
    (source) => walkOf(source).uses,
    deadCode,
  ).among(candidates);
  const stays = ({ node }: { node: ts.Node }): boolean =>
    !unused.some((gone) => contains(gone, node));
  const uncompiled = runTimeUses(inputs, uses);

  const decisions: Decision[] = [
    ...walk.decisions.filter(stays),
    ...unused.map((node) => ({ kind: "unused-declaration" as const, node })),
    ...unusedImports(inputs, uses),
    ...decideSink(inputs, uncompiled),
  ];
  const notes = [
    ...decisions.flatMap((decision) => notesOn(decision, !!inputs.options.intern)),
    ...doubts.map(noteOnDoubt),
    ...notesOnRunTimeUses(inputs, uncompiled),
    ...notesOnEarlyModules(inputs),
  ];
  return { decisions, notes: notes.filter(stays) };
}
