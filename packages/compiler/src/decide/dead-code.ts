import type { FileAnalysis } from "../analyze/file-analysis.js";
import type { Statement } from "../analyze/statements.js";
import {
  accessedName,
  calleeOf,
  declaresVar,
  hasModifier,
  isAccess,
  isOperator,
  outermost,
  SHORT_CIRCUITS,
  unwrap,
} from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { builtInOf } from "../effects/built-ins.js";
import { bodiesOf, type Body, hasBody } from "../effects/callees.js";
import type { Effects } from "../effects/effects.js";

const { SyntaxKind } = ts;

/** Of code that does nothing: whether that is because its logging is off, or it never did anything. */
export type Deadness = "silenced" | "empty" | undefined;

function all(parts: Iterable<() => Deadness | true>): Deadness {
  let result: Deadness = "empty";
  for (const part of parts) {
    const each = part();
    if (!each) return undefined;
    if (each === "silenced") result = each;
  }
  return result;
}

/** Statements that leave nothing of themselves when they are off, apart from their operands' effects. */
export const vanishes = (statement: Statement): boolean =>
  statement.kind === "chain"
    ? statement.ended
    : statement.kind !== "check" && statement.kind !== "timed" && statement.kind !== "guard";

/**
 * Finds the code that was only there to log: the `if` or the loop around a statement, and a user's `debug(text)`.
 * This is narrower than having no effect, because a loop that counts or a call that validates has none either.
 */
export class DeadCode {
  private readonly bodies = new Map<Body, Deadness>();
  private readonly statements = new Map<ts.Node, Deadness>();

  constructor(
    private readonly analysis: FileAnalysis,
    private readonly effects: Effects,
    private readonly cautious: Effects,
  ) {}

  /** A statement that can go as a whole. */
  ofStatement(node: ts.Statement): Deadness {
    if (!this.statements.has(node))
      this.statements.set(
        node,
        ts.isVariableStatement(node) ? undefined : this.judge(node, undefined),
      );
    return this.statements.get(node);
  }

  /** A call whose function does nothing. Its callee and arguments may still have effects. */
  ofCall(call: ts.CallExpression): Deadness {
    const { analysis } = this;
    const callee = calleeOf(call);
    if (ts.isOptionalChain(call)) return undefined;
    // Resolving every method is slow, so first see whether the program has any of that name that could be hollow.
    if (
      isAccess(callee) &&
      !ts.isIdentifier(callee.expression) &&
      analysis.definitionsOf("members", accessedName(callee) ?? "").every(givesValue)
    )
      return undefined;
    const bodies = bodiesOf(analysis, callee);
    const hollow = bodies?.length ? all(bodies.map((body) => () => this.ofBody(body))) : undefined;
    if (!hollow || (isAccess(callee) && bodies?.some((body) => isHook(body, this.ofBody(body)))))
      return undefined;
    return this.cautious.calls.of(call, undefined) ? undefined : hollow;
  }

  isSilenced(node: ts.Node): boolean {
    return hasBody(node) && this.ofBody(node) === "silenced";
  }

  private ofBody(body: Body): Deadness {
    if (!this.bodies.has(body)) {
      // Until it is known, a function that calls itself does not count.
      this.bodies.set(body, undefined);
      const plain = !body.asteriskToken && !hasModifier(body, SyntaxKind.AsyncKeyword);
      this.bodies.set(
        body,
        !plain
          ? undefined
          : ts.isBlock(body.body)
            ? this.judge(body.body, body)
            : this.ofExpression(body.body, body, true),
      );
    }
    return this.bodies.get(body);
  }

  /** `root` is the function, if it is judged as a whole. `exits` are the jumps that stay within what is judged. */
  private judge(
    node: ts.Statement,
    root: ts.Node | undefined,
    exits: readonly ts.SyntaxKind[] = [],
  ): Deadness {
    const inner =
      (each: ts.Statement | undefined, more: ts.SyntaxKind[] = []) =>
      (): Deadness =>
        each ? this.judge(each, root, [...exits, ...more]) : "empty";
    const harmless =
      (each: ts.Node | undefined, within = root) =>
      (): true | undefined =>
        each && this.cautious.of(each, within) ? undefined : true;
    if (ts.isExpressionStatement(node)) return this.ofExpression(node.expression, root, false);
    if (ts.isEmptyStatement(node)) return "empty";
    if (ts.isBlock(node))
      return all(
        node.statements.map((each) =>
          ts.isVariableStatement(each) ? () => this.ofVariables(each, root) : inner(each),
        ),
      );
    if (ts.isReturnStatement(node))
      return !root
        ? undefined
        : node.expression
          ? this.ofExpression(node.expression, root, true)
          : "empty";
    if (ts.isBreakOrContinueStatement(node))
      return !node.label && exits.includes(node.kind) ? "empty" : undefined;
    if (ts.isIfStatement(node)) {
      const settled = this.analysis.valueOfGuard(node.expression);
      if (settled === undefined)
        return all([
          inner(node.thenStatement),
          inner(node.elseStatement),
          harmless(node.expression),
        ]);
      const [taken, skipped] = settled
        ? [node.thenStatement, node.elseStatement]
        : [node.elseStatement, node.thenStatement];
      return !root && skipped && declaresVar(skipped)
        ? undefined
        : all([() => "silenced", inner(taken), harmless(node.expression)]);
    }
    if (ts.isSwitchStatement(node)) {
      const { clauses } = node.caseBlock;
      const tests = clauses.map((clause) =>
        harmless(ts.isCaseClause(clause) ? clause.expression : undefined),
      );
      return all([
        ...clauses.flatMap((clause) =>
          clause.statements.map((each) => inner(each, [SyntaxKind.BreakStatement])),
        ),
        harmless(node.expression),
        ...tests,
      ]);
    }
    if (!isOverCollection(node) || (!root && declaresVar(node))) return undefined;
    return all([
      inner(node.statement, [SyntaxKind.BreakStatement, SyntaxKind.ContinueStatement]),
      harmless(node, root ?? node),
    ]);
  }

  private ofVariables(node: ts.VariableStatement, root: ts.Node | undefined): Deadness {
    const [stored] = node.declarationList.declarations.map(
      ({ initializer }) => initializer && this.analysis.statementAt(unwrap(initializer)),
    );
    if ((declaresVar(node) && !root) || this.cautious.of(node, root)) return undefined;
    return stored ? "silenced" : "empty";
  }

  /** `returned`: its value is the function's result, so it must be undefined. */
  private ofExpression(
    expression: ts.Expression,
    root: ts.Node | undefined,
    returned: boolean,
  ): Deadness {
    const node = unwrap(expression);
    const inner = (each: ts.Expression) => (): Deadness => this.ofExpression(each, root, returned);
    const harmless = (each: ts.Node) => (): true | undefined =>
      this.cautious.of(each, root) ? undefined : true;
    if (ts.isVoidExpression(node))
      return ts.isNumericLiteral(node.expression)
        ? "empty"
        : this.ofExpression(node.expression, root, false);
    if (isOperator(node, SyntaxKind.CommaToken))
      return all([inner(node.right), () => this.ofExpression(node.left, root, false)]);
    if (ts.isConditionalExpression(node))
      return all([inner(node.whenTrue), inner(node.whenFalse), harmless(node.condition)]);
    if (isOperator(node, ...SHORT_CIRCUITS)) {
      const skipped =
        node.operatorToken.kind === SyntaxKind.AmpersandAmpersandToken &&
        this.analysis.valueOfGuard(node.left) === false;
      return returned
        ? undefined
        : all([skipped ? () => "silenced" : inner(node.right), harmless(node.left)]);
    }
    if (!ts.isCallExpression(node))
      return ts.isIdentifier(node) && node.text === "undefined" ? "empty" : undefined;
    const statement = this.analysis.statementAt(node);
    if (statement)
      return vanishes(statement) && this.analysis.isOff(statement) && !this.effects.of(node, root)
        ? "silenced"
        : undefined;
    const callee = calleeOf(node);
    if (isAccess(callee) && accessedName(callee) === "forEach" && node.arguments[0]) {
      const bodies = bodiesOf(this.analysis, node.arguments[0]);
      const hollow = bodies && all(bodies.map((body) => () => this.ofBody(body)));
      if (hollow && builtInOf(this.analysis.semantics, callee))
        return all([() => hollow, harmless(node)]);
    }
    const hollow = this.ofCall(node);
    return hollow && !this.effects.of(node, root) ? hollow : undefined;
  }
}

/**
 * A method that does nothing is mostly there to be replaced, perhaps by code that we cannot see, so its calls stay.
 * One that logs what it is given, or its object, is a wrapper.
 */
function isHook(body: Body, deadness: Deadness): boolean {
  const member = ts.isMethodDeclaration(body) ? body : outermost(body).parent;
  if (!ts.isClassElement(member) && !ts.isObjectLiteralElement(member)) return false;
  if (
    hasModifier(member, SyntaxKind.PrivateKeyword) ||
    (member.name && ts.isPrivateIdentifier(member.name))
  )
    return false;
  const names = body.parameters.map(({ name }) => name.getText());
  const shows = (node: ts.Node): boolean =>
    node.kind === SyntaxKind.ThisKeyword ||
    (ts.isIdentifier(node) ? names.includes(node.text) : !!node.forEachChild(shows));
  return deadness !== "silenced" || !shows(body.body);
}

const VALUE_TYPES = [
  SyntaxKind.NumberKeyword,
  SyntaxKind.StringKeyword,
  SyntaxKind.BooleanKeyword,
  SyntaxKind.ArrayType,
  SyntaxKind.ThisType,
];

/** Whether a member plainly gives a value. It reads only what shapes the member's type, so a rebuild notices any change to that. */
function givesValue(member: ts.Node): boolean {
  if (!hasBody(member)) return false;
  if (member.type) return VALUE_TYPES.includes(member.type.kind);
  const last = ts.isBlock(member.body) ? member.body.statements.at(-1) : undefined;
  const value = last && ts.isReturnStatement(last) ? last.expression : undefined;
  return (
    !!value &&
    (isAccess(value) || ts.isLiteralExpression(value) || value.kind === SyntaxKind.ThisKeyword)
  );
}

/** A loop over a collection. Others may be there to pass time. */
function isOverCollection(node: ts.Statement): node is ts.ForStatement | ts.ForInOrOfStatement {
  if (!ts.isForStatement(node))
    return (
      (ts.isForOfStatement(node) || ts.isForInStatement(node)) &&
      ts.isVariableDeclarationList(node.initializer)
    );
  return (
    !!node.initializer &&
    ts.isVariableDeclarationList(node.initializer) &&
    /\.length\b/.test(node.initializer.getText() + node.condition?.getText())
  );
}
