import type { Found } from "../analyze/finder.js";
import {
  contains,
  isOperator,
  isTypeOnly,
  isWrapper,
  outermost,
  siblingsOf,
  unwrap,
} from "../analyze/syntax.js";
import { declaresVar, type Hollowness, Hollows } from "../effects/dead-code.js";
import { ts } from "../typescript.js";
import { type Code, firstCharacter, js, nodesIn } from "./code.js";
import type { Context } from "./context.js";
import { Edits } from "./edits.js";
import { erasable } from "./erasure.js";
import { keptWaiting } from "./busy-waits.js";
import { droppable, isLoggingValue, needsMark, PURE, splitEmit, withRenderer } from "./outputs.js";
import { effectsAt, followsOpenStatement, type Replacement, statementsAt } from "./placement.js";
import { residueOf } from "./side-effects.js";
import { replacementOf, reporter } from "./statements.js";
import { type Candidate, isCandidate, Sweep } from "./sweep.js";
import { withoutParameter } from "./timing.js";
import { Uses } from "./uses.js";

const MAY_BE_HOLLOW = new Set([
  ts.SyntaxKind.ExpressionStatement,
  ts.SyntaxKind.IfStatement,
  ts.SyntaxKind.SwitchStatement,
  ts.SyntaxKind.ForStatement,
  ts.SyntaxKind.ForInStatement,
  ts.SyntaxKind.ForOfStatement,
]);

/** Walks a file from the top and decides its edits. It enters only what survives, so dead code adds no import and no entry. */
export class Plan {
  readonly edits: Edits;
  readonly uses = new Uses();
  private readonly hollows: Hollows;
  private readonly candidates: Candidate[] = [];
  private readonly marked: Set<ts.Node>;
  private readonly visited = new Set<ts.Node>();
  /** Whether code that does nothing can be found at all. With every level on and nothing to tidy, it cannot. */
  private readonly prunes: boolean;
  private readonly erases: boolean;
  readonly swept: ReadonlySet<ts.Node>;

  constructor(
    private readonly context: Context,
    private readonly found: Found,
  ) {
    const { source, host, analysis } = context;
    this.edits = new Edits(source);
    this.hollows = new Hollows(analysis, context.effects, context.cautious);
    this.marked = new Set(found.builders);
    this.prunes = !analysis.policy.keepsAll() || analysis.mentions("QA");
    this.erases = !!host.javascript && /\.[cm]?tsx?$/.test(source.fileName);
    source.forEachChild(this.visit);
    const sweep = new Sweep(context, this.edits, this.uses, this.hollows);
    sweep.run(this.candidates);
    this.swept = sweep.removed;
  }

  private readonly visit = (node: ts.Node): void => {
    if (node.kind <= ts.SyntaxKind.LastToken) return this.uses.add(node);
    if (ts.isImportDeclaration(node) || (isTypeOnly(node) && !isDecoratorMetadata(node))) return;
    if (isCandidate(node)) this.candidates.push(node);
    if (this.edits.get(node) !== undefined) return;
    const replacement = this.decide(node);
    if (replacement) this.apply(replacement);
    // A replacement of one part leaves the other parts to be visited.
    if (!replacement || (replacement.node !== node && contains(node, replacement.node)))
      node.forEachChild(this.visit);
  };

  private apply({ node, code }: Replacement): void {
    this.edits.replace(node, code);
    this.separate(node, code);
    for (const kept of nodesIn(code)) {
      if (kept === node) node.forEachChild(this.visit);
      else if (!this.visited.has(kept) && this.visited.add(kept)) this.visit(kept);
    }
    this.uses.drop(node);
  }

  /** Code that now starts a statement with a bracket must not continue the statement before it. */
  private separate(node: ts.Node, code: Code): void {
    if (!/[([`+\-/]/.test(firstCharacter(code)) || ts.isStatement(node)) return;
    const statement = ts.findAncestor(node, ts.isStatement);
    const starts =
      statement && ts.isExpressionStatement(statement) && statement.getStart() === node.getStart();
    if (starts && followsOpenStatement(statement) && this.edits.get(statement) === undefined)
      this.edits.replace(statement, [";", statement]);
  }

  private accepts(hollowness: Hollowness): boolean {
    return hollowness === "silenced";
  }

  private decide(node: ts.Node): Replacement | undefined {
    const { context } = this;
    const at = (code: Code | undefined): Replacement | undefined =>
      code === undefined ? undefined : { node, code };
    if (this.prunes) {
      if (
        MAY_BE_HOLLOW.has(node.kind) &&
        this.accepts(this.hollows.ofStatement(node as ts.Statement))
      )
        return statementsAt(node, []);
      const settled = this.settled(node);
      if (settled) return settled;
    }
    if (ts.isCallExpression(node)) return this.decideCall(node);
    if (ts.isVariableDeclaration(node) || ts.isExportAssignment(node)) {
      const declared = this.decideDeclaration(node);
      if (declared) return declared;
    }
    if (context.host.wholeProgram && ts.isIterationStatement(node, false)) return keptWaiting(node);
    if (ts.isParameter(node)) {
      const timed = this.found.statements.get(outermost(node.parent).parent);
      return timed?.kind === "timed" && timed.checkpoint === node && context.analysis.isOff(timed)
        ? at(withoutParameter(node))
        : undefined;
    }
    return at(
      withRenderer(context, node) ??
        (this.erases ? erasable(context.analysis.semantics, node) : undefined),
    );
  }

  private decideCall(node: ts.CallExpression): Replacement | undefined {
    const { context } = this;
    const statement = this.found.statements.get(node);
    if (statement) return replacementOf(context, statement);
    if (this.marked.has(node))
      return needsMark(node) ? { node, code: js`(${PURE}${node})` } : undefined;
    const hollowness =
      this.prunes && givesNothingRead(node) ? this.hollows.ofCall(node) : undefined;
    if (!this.accepts(hollowness)) return undefined;
    const report = hollowness === "silenced" ? reporter(context) : undefined;
    // The arguments of a function that never logged are the program's own business.
    const effects = hollowness === "silenced" ? context.effects : context.cautious;
    return effectsAt(
      node,
      [node.expression, ...node.arguments].flatMap((each) => residueOf(effects, each, report)),
    );
  }

  private decideDeclaration(
    node: ts.VariableDeclaration | ts.ExportAssignment,
  ): Replacement | undefined {
    const { context, found } = this;
    const value = ts.isExportAssignment(node) ? node.expression : node.initializer;
    if (!value) return undefined;
    const mark = (call: ts.CallExpression): void => void this.marked.add(call);
    const bare = unwrap(value);
    const split =
      ts.isVariableDeclaration(node) && ts.isCallExpression(bare) && found.builders.has(bare)
        ? splitEmit(context, node, mark)
        : undefined;
    if (split) return { node, code: split };
    const statement = ts.isExportAssignment(node) ? node : node.parent.parent;
    if (
      siblingsOf(statement) !== context.source.statements ||
      !isLoggingValue(context, found, value)
    )
      return undefined;
    const code = droppable(context, value, mark);
    return code === value ? undefined : { node: value, code };
  }

  /** A choice that a guard has made: only the side that is taken stays. */
  private settled(node: ts.Node): Replacement | undefined {
    const { analysis, effects } = this.context;
    const test = ts.isIfStatement(node)
      ? node.expression
      : ts.isConditionalExpression(node)
        ? node.condition
        : undefined;
    if (
      isOperator(node, ts.SyntaxKind.AmpersandAmpersandToken) &&
      analysis.settle(node.left) === false
    )
      return { node, code: js`(${node.left})` };
    const verdict = test && analysis.settle(test);
    if (!test || verdict === undefined || effects.of(test)) return undefined;
    if (ts.isConditionalExpression(node))
      return { node, code: js`(0, ${verdict ? node.whenTrue : node.whenFalse})` };
    const { thenStatement, elseStatement } = node as ts.IfStatement;
    const [taken, skipped] = verdict
      ? [thenStatement, elseStatement]
      : [elseStatement, thenStatement];
    return skipped && declaresVar(skipped)
      ? undefined
      : statementsAt(node, taken ? [js`{ ${taken} }`] : []);
  }
}

/** With `emitDecoratorMetadata`, the types of a decorated class's members become values. */
function isDecoratorMetadata(type: ts.Node): boolean {
  const member = ts.isParameter(type.parent) ? type.parent.parent : type.parent;
  return (
    ts.isClassElement(member) &&
    [member, member.parent, type.parent].some(
      (each) => ts.canHaveDecorators(each) && ts.getDecorators(each),
    )
  );
}

/** Where a call of a logging function may stand. Elsewhere its result is used, so it is not worth looking up. */
function givesNothingRead(call: ts.Node): boolean {
  const { parent } = call;
  if (isWrapper(parent) || ts.isConditionalExpression(parent) || ts.isVoidExpression(parent))
    return true;
  const { CommaToken, AmpersandAmpersandToken, BarBarToken, QuestionQuestionToken } = ts.SyntaxKind;
  const joins = isOperator(
    parent,
    CommaToken,
    AmpersandAmpersandToken,
    BarBarToken,
    QuestionQuestionToken,
  );
  return (
    joins ||
    ts.isExpressionStatement(parent) ||
    ts.isArrowFunction(parent) ||
    ts.isReturnStatement(parent)
  );
}
