// Finds the code that was only there to log: the `if` or the loop around a statement, and a user's
// own `debug(text)`. That is narrower than having no effect, since a loop that counts has none either.
//
//   if (depth > 2) emit<Debug>().put("deep").endl();          logging
//   if (!text) return;                                        empty, in a function that goes as a whole
//   total += 1;                                               live
import { referencesTo } from "../analyze/references.js";
import type { Statement } from "../analyze/statements.js";
import {
  accessedName,
  calleeOf,
  declaresVar,
  hasModifier,
  isAccess,
  isOperator,
  nameText,
  SHORT_CIRCUITS,
  someInScope,
  unwrap,
} from "../analyze/syntax.js";
import { builtInOf } from "../effects/built-ins.js";
import { bodiesOf } from "../effects/callees.js";
import type { Body, Root } from "../effects/effect.js";
import { ts } from "../typescript.js";
import type { Inputs } from "./inputs.js";
import { isWrapperMethod, mayBeReplacedOutside, mayCallWrapper } from "./wrappers.js";

const { SyntaxKind } = ts;

/**
 * `logging` does nothing once its statements are off. `empty` never did anything, and may go with
 * it.
 */
export type Liveness = "live" | "logging" | "empty";

/** The liveness of code from that of its parts, which are looked at only until one is live. */
function together(parts: Iterable<Liveness>): Liveness {
  let result: Liveness = "empty";
  for (const part of parts) {
    if (part === "live") return part;
    if (part === "logging") result = part;
  }
  return result;
}

/** What is around the code that is being judged. */
interface Enclosure {
  /** The function around it, if that is judged as a whole. */
  readonly root: Root;
  /** The jumps, such as `break`, that stay within what is judged. */
  readonly jumps: readonly ts.SyntaxKind[];
}

const withJumps = ({ root, jumps }: Enclosure, ...more: ts.SyntaxKind[]): Enclosure => ({
  root,
  jumps: [...jumps, ...more],
});

/** Whether a statement that is off leaves nothing of itself, apart from its operands' effects. */
function vanishes(statement: Statement): boolean {
  if (statement.kind === "chain") return statement.ended;
  return statement.kind !== "check" && statement.kind !== "timed" && statement.kind !== "guard";
}

/**
 * Whether a statement loops over a collection. Only such a loop can go, since any other may be a
 * delay.
 */
function isOverCollection(node: ts.Statement): node is ts.ForStatement | ts.ForInOrOfStatement {
  if (!ts.isForStatement(node) && !ts.isForOfStatement(node) && !ts.isForInStatement(node)) {
    return false;
  }
  if (!node.initializer || !ts.isVariableDeclarationList(node.initializer)) return false;
  if (!ts.isForStatement(node)) return true;
  const readsLength = (part: ts.Node): boolean => isAccess(part) && accessedName(part) === "length";
  return [node.initializer, node.condition].some((head) => head && someInScope(head, readsLength));
}

export class DeadCode {
  private readonly bodies = new Map<Body, Liveness>();

  constructor(private readonly inputs: Inputs) {}

  /** Whether a statement was only there to log, and can go as a whole. */
  isDead(node: ts.Statement): boolean {
    return this.ofStatement(node, { root: undefined, jumps: [] }) === "logging";
  }

  /** The same for expressions whose values nothing reads. */
  areDead(nodes: readonly ts.Expression[]): boolean {
    return together(nodes.map((node) => this.ofExpression(node, undefined, false))) === "logging";
  }

  /** Whether a function does nothing but log. */
  readonly onlyLogs = (body: Body): boolean => this.ofBody(body) === "logging";

  /**
   * Whether every function that a call may reach only logs. Its callee and arguments may still have
   * effects.
   */
  isDeadCall(call: ts.CallExpression): boolean {
    const { analysis, effects } = this.inputs;
    const callee = calleeOf(call);
    if (!mayCallWrapper(analysis, callee)) return false;
    const bodies = bodiesOf(analysis, callee);
    if (!bodies || this.ofBodies(bodies) !== "logging") return false;
    if (isAccess(callee)) {
      const areWrappers = bodies.every((body) => isWrapperMethod(body, this.onlyLogs(body)));
      if (!areWrappers || mayBeReplacedOutside(this.inputs, callee, bodies)) return false;
    }
    // In `log?.debug(next())`, whether the arguments are evaluated depends on `log`.
    const isConditional =
      ts.isOptionalChain(call) && call.arguments.some((each) => effects.of(each));
    return !isConditional && !effects.own(call);
  }

  private ofBodies(bodies: readonly Body[]): Liveness {
    return together(bodies.map((body) => this.ofBody(body)));
  }

  private ofBody(owner: Body): Liveness {
    const known = this.bodies.get(owner);
    if (known) return known;
    // Until the answer is known, a function that calls itself counts as live.
    this.bodies.set(owner, "live");
    if (owner.asteriskToken || hasModifier(owner, SyntaxKind.AsyncKeyword)) return "live";
    const { body } = owner;
    const liveness = ts.isBlock(body)
      ? this.ofStatement(body, { root: owner, jumps: [] })
      : this.ofExpression(body, owner, true);
    this.bodies.set(owner, liveness);
    return liveness;
  }

  /** A condition or the head of a loop is live only if it has an effect. */
  private ofHead(node: ts.Node, root: Root): Liveness {
    return this.inputs.surroundings.of(node, root) ? "live" : "empty";
  }

  private ofStatement(node: ts.Statement | undefined, setting: Enclosure): Liveness {
    const { root, jumps } = setting;
    if (!node || ts.isEmptyStatement(node)) return "empty";
    if (ts.isExpressionStatement(node)) return this.ofExpression(node.expression, root, false);
    if (ts.isBlock(node)) return together(this.partsOfBlock(node, setting));
    if (ts.isIfStatement(node)) return together(this.partsOfIf(node, setting));
    if (ts.isSwitchStatement(node)) return together(this.partsOfSwitch(node, setting));
    if (isOverCollection(node)) return together(this.partsOfLoop(node, setting));
    if (ts.isReturnStatement(node) && root) {
      return node.expression ? this.ofExpression(node.expression, root, true) : "empty";
    }
    const staysWithin =
      ts.isBreakOrContinueStatement(node) && !node.label && jumps.includes(node.kind);
    return staysWithin ? "empty" : "live";
  }

  private *partsOfBlock(block: ts.Block, setting: Enclosure): Iterable<Liveness> {
    const variables = block.statements.filter(ts.isVariableStatement);
    for (const statement of block.statements) {
      if (!ts.isVariableStatement(statement)) yield this.ofStatement(statement, setting);
    }
    for (const statement of variables) {
      if (!setting.root && declaresVar(statement)) yield "live";
      for (const variable of statement.declarationList.declarations) {
        yield this.ofVariable(variable, setting.root);
      }
    }
  }

  private ofVariable(node: ts.VariableDeclaration, root: Root): Liveness {
    const { analysis, surroundings } = this.inputs;
    const { name, initializer } = node;
    // No log statement reads this variable, so its initializer is not the logging's to remove.
    const isUnread = ts.isIdentifier(name) && !referencesTo(analysis.semantics, node).length;
    if ((initializer && isUnread) || surroundings.ofVariable(node, root)) return "live";
    return initializer && analysis.statementAt(unwrap(initializer)) ? "logging" : "empty";
  }

  private *partsOfIf(node: ts.IfStatement, setting: Enclosure): Iterable<Liveness> {
    const { expression, thenStatement, elseStatement } = node;
    const value = this.inputs.analysis.valueOfGuard(expression);
    if (value !== undefined) {
      const skipped = value ? elseStatement : thenStatement;
      yield !setting.root && skipped && declaresVar(skipped) ? "live" : "logging";
    }
    if (value !== false) yield this.ofStatement(thenStatement, setting);
    if (value !== true) yield this.ofStatement(elseStatement, setting);
    yield this.ofHead(expression, setting.root);
  }

  private *partsOfSwitch(node: ts.SwitchStatement, setting: Enclosure): Iterable<Liveness> {
    const { clauses } = node.caseBlock;
    const inner = withJumps(setting, SyntaxKind.BreakStatement);
    for (const clause of clauses) {
      for (const statement of clause.statements) yield this.ofStatement(statement, inner);
    }
    yield this.ofHead(node.expression, setting.root);
    for (const clause of clauses.filter(ts.isCaseClause)) {
      yield this.ofHead(clause.expression, setting.root);
    }
  }

  private *partsOfLoop(node: ts.IterationStatement, setting: Enclosure): Iterable<Liveness> {
    if (!setting.root && declaresVar(node)) yield "live";
    const inner = withJumps(setting, SyntaxKind.BreakStatement, SyntaxKind.ContinueStatement);
    yield this.ofStatement(node.statement, inner);
    yield this.inputs.surroundings.ofLoopHead(node, setting.root ?? node) ? "live" : "empty";
  }

  /** @param isResult Its value is what its function returns, so it must be undefined. */
  private ofExpression(expression: ts.Expression, root: Root, isResult: boolean): Liveness {
    return together(this.partsOfExpression(unwrap(expression), root, isResult));
  }

  private *partsOfExpression(
    node: ts.Expression,
    root: Root,
    isResult: boolean,
  ): Iterable<Liveness> {
    if (ts.isCallExpression(node)) {
      yield this.ofCall(node, root);
    } else if (ts.isVoidExpression(node)) {
      if (!ts.isNumericLiteral(node.expression))
        yield this.ofExpression(node.expression, root, false);
    } else if (isOperator(node, SyntaxKind.CommaToken)) {
      yield this.ofExpression(node.right, root, isResult);
      yield this.ofExpression(node.left, root, false);
    } else if (ts.isConditionalExpression(node)) {
      yield this.ofExpression(node.whenTrue, root, isResult);
      yield this.ofExpression(node.whenFalse, root, isResult);
      yield this.ofHead(node.condition, root);
    } else if (isOperator(node, ...SHORT_CIRCUITS) && !isResult) {
      const isAnd = node.operatorToken.kind === SyntaxKind.AmpersandAmpersandToken;
      const isSkipped = isAnd && this.inputs.analysis.valueOfGuard(node.left) === false;
      yield isSkipped ? "logging" : this.ofExpression(node.right, root, false);
      yield this.ofHead(node.left, root);
    } else if (!ts.isIdentifier(node) || nameText(node) !== "undefined") {
      yield "live";
    }
  }

  private ofCall(call: ts.CallExpression, root: Root): Liveness {
    const { analysis, effects } = this.inputs;
    const statement = analysis.statementAt(call);
    const isLogging = statement
      ? vanishes(statement) && analysis.isOff(statement)
      : this.isDeadForEach(call, root) || this.isDeadCall(call);
    return isLogging && !effects.of(call, root) ? "logging" : "live";
  }

  /** `items.forEach((item) => emit<Debug>().put(item).endl())` */
  private isDeadForEach(call: ts.CallExpression, root: Root): boolean {
    const { analysis, surroundings } = this.inputs;
    const callee = calleeOf(call);
    const [callback] = call.arguments;
    if (!callback || !isAccess(callee) || accessedName(callee) !== "forEach") return false;
    const bodies = bodiesOf(analysis, callback);
    if (!bodies || this.ofBodies(bodies) !== "logging") return false;
    return !!builtInOf(analysis.semantics, callee) && !surroundings.of(callee, root);
  }
}
