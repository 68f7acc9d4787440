// Whether the code of an output may log while it writes, which only a guard can keep from going on
// forever.
import { ts } from "../typescript.js";
import type { FileAnalysis } from "./file-analysis.js";
import { isBuiltIn, unionMembersOf } from "./semantics.js";
import {
  type Access,
  accessedName,
  calleeOf,
  isAccess,
  isAmbient,
  isAssignment,
  isFunctionValue,
  isTypeOnly,
  methodCallOn,
  readsVariable,
  unwrap,
} from "./syntax.js";
import { isOwnDeclaration, tagOf, tagOfValueType } from "./tags.js";
import { primitiveKind } from "./values.js";

/**
 * `logs`: a function that it names has a statement. `unknown`: it calls code that cannot be seen,
 * or a method that may log.
 */
export type Reentry = "never" | "unknown" | "logs";

/** Past this many declarations, the code counts as logging. */
const MAX_VISITS = 500;

const LOGGING_TYPES = /^(emit|logger|loggerEmit)$/;

/** The name that a chain of members and calls starts from. */
function rootOf(node: ts.Expression): ts.Expression {
  const bare = unwrap(node);
  return isAccess(bare) || ts.isCallExpression(bare) ? rootOf(bare.expression) : bare;
}

/**
 * Whether a member's code stands where the member is defined, and is not handed in from elsewhere.
 */
function isWrittenOut(member: ts.Node): boolean {
  const { parent } = member;
  if (isAccess(member)) return isAssignment(parent) && isFunctionValue(unwrap(parent.right));
  const { initializer } = member as ts.PropertyAssignment;
  return ts.isMethodDeclaration(member) || (!!initializer && isFunctionValue(unwrap(initializer)));
}

/**
 * Follows code through all that it may call. Every function that the code names is assumed to be
 * called.
 */
class Search {
  result: Reentry = "never";
  private readonly visited = new Set<ts.Node>();
  /** The members that may run, since they have the name of one that is used. */
  readonly members: ts.Node[] = [];

  constructor(
    private readonly analysis: FileAnalysis,
    private readonly isDevice: boolean,
    private readonly skipped: ReadonlyMap<ts.Node, unknown>,
  ) {}

  enter(code: ts.Node): void {
    if (this.visited.has(code)) return;
    if (this.visited.add(code).size > MAX_VISITS) this.result = "logs";
    this.analysis.consult(code);
    this.visit(code);
  }

  private readonly visit = (node: ts.Node): void => {
    if (this.result === "logs" || isTypeOnly(node) || this.skipped.has(node)) return;
    if (this.analysis.statementAt(node)) this.result = "logs";
    else if (ts.isIdentifier(node) && readsVariable(node)) this.visitName(node);
    else if (isAccess(node)) this.visitMember(node);
    else if (ts.isCallExpression(node) || ts.isNewExpression(node)) this.visitCall(node);
    node.forEachChild(this.visit);
  };

  private visitName(name: ts.Identifier): void {
    const { semantics } = this.analysis;
    const type = semantics.typeOf(name);
    const tag = tagOfValueType(semantics.checker, type);
    const declaration = semantics.symbolOf(name)?.valueDeclaration;
    if (LOGGING_TYPES.test(tag?.kind ?? "")) this.result = "logs";
    else if (!declaration || isAmbient(declaration)) return;
    else if (ts.isFunctionDeclaration(declaration) || ts.isClassLike(declaration)) {
      // With overloads, the body is in the last declaration.
      for (const each of semantics.symbolOf(name)?.declarations ?? []) this.enter(each);
    } else {
      const value = semantics.initializerOf(declaration);
      const isMadeOnce = value && ts.isCallExpression(unwrap(value)) && tag?.kind !== "output";
      if (value && !isMadeOnce) this.enter(value);
      // A parameter or the result of a call may be a function or an output whose code is not known.
      else if (tag?.kind === "output" || type.getCallSignatures().length) this.meetUnseenCode();
    }
  }

  /** Any member of that name may be the one that runs, unless the object is the engine's. */
  private visitMember(access: Access): void {
    const name = accessedName(access);
    if (name === undefined) return;
    const isCalled = !!methodCallOn(access.expression);
    const kinds = ["members", "getters", "setters"] as const;
    for (const member of kinds.flatMap((kind) => this.analysis.definitionsOf(kind, name))) {
      if (!isAccess(member) && this.isEngines(unwrap(access.expression))) continue;
      this.members.push(isAccess(member) ? member.parent : member);
      if (isCalled && !isWrittenOut(member)) this.meetUnseenCode();
    }
  }

  private visitCall(call: ts.CallExpression | ts.NewExpression): void {
    const callee = calleeOf(call);
    if (!this.skipped.has(callee) && !this.isFollowed(callee)) this.meetUnseenCode();
    // tacet's outputs call the methods of the port that they are given.
    const isLayer = tagOf(this.analysis.semantics.declarationOf(callee))?.kind === "layer";
    if (isLayer && !call.arguments?.every((each) => this.isSeen(each))) this.meetUnseenCode();
  }

  private meetUnseenCode(): void {
    if (this.result === "never") this.result = "unknown";
  }

  /** Whether the code of a value, if it has any, is visited or is the engine's own. */
  private isSeen(argument: ts.Expression): boolean {
    const { semantics } = this.analysis;
    const value = semantics.valueOf(argument);
    const isLiteral = !ts.isIdentifier(value) && !isAccess(value) && !ts.isCallExpression(value);
    if (isLiteral || this.isEngines(rootOf(value))) return true;
    const type = semantics.typeOf(argument);
    const isOutput = tagOfValueType(semantics.checker, type)?.kind === "output";
    return (
      isOutput || type.getCallSignatures().length > 0 || unionMembersOf(type).every(primitiveKind)
    );
  }

  /** Whether what a callee runs is either visited, or the engine's own. */
  private isFollowed(callee: ts.Expression): boolean {
    const { semantics } = this.analysis;
    if (ts.isFunctionLike(callee) || this.isEngines(rootOf(callee))) return true;
    const declaration = semantics.declarationOf(callee);
    if (declaration && (isBuiltIn(declaration) || isOwnDeclaration(declaration))) {
      // `f.call()` runs `f`.
      const runsReceiver = isAccess(callee) && /^(call|apply)$/.test(accessedName(callee) ?? "");
      return !runsReceiver || this.isFollowed(unwrap(callee.expression));
    }
    if (declaration && ts.isParameter(declaration)) return false;
    const hasCode = !!declaration && !isAmbient(declaration);
    // A device's objects hand their events to the program later, from its idle loop.
    if (isAccess(callee)) return accessedName(callee) !== undefined && (this.isDevice || hasCode);
    const isDefined =
      declaration && (ts.isFunctionDeclaration(declaration) || ts.isClassLike(declaration));
    return (
      hasCode &&
      (isDefined
        ? !semantics.isReassigned(declaration)
        : ts.isFunctionLike(semantics.valueOf(callee)))
    );
  }

  /**
   * Whether an expression is a global that the program does not define, such as `console` or
   * `Serial1`.
   */
  private isEngines(node: ts.Expression): boolean {
    if (!ts.isIdentifier(node)) return false;
    const { semantics } = this.analysis;
    const local = semantics.checker.getSymbolAtLocation(node);
    if (local && local.flags & ts.SymbolFlags.Alias) return false;
    return (local?.declarations ?? []).every(isAmbient);
  }
}

/**
 * @param isDevice Whether the engine's objects call back only later.
 * @param skipped Nodes within the code that the caller answers for.
 */
export function reentryOf(
  analysis: FileAnalysis,
  code: ts.Node,
  isDevice: boolean,
  skipped: ReadonlyMap<ts.Node, unknown> = new Map(),
): Reentry {
  const search = new Search(analysis, isDevice, skipped);
  search.enter(code);
  if (search.result !== "never") return search.result;
  // The list grows as they are entered.
  for (const member of search.members) search.enter(member);
  return search.result === "never" ? "never" : "unknown";
}
