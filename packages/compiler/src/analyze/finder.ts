import { excerpt, Refusal } from "../diagnostics.js";
import { isErrorType, ts } from "../typescript.js";
import { builtInLevel, levelOfType, levelOfValue, type StatementLevel } from "./levels.js";
import { exactArguments, isLineMethod, linksFrom } from "./links.js";
import { referencesTo } from "./references.js";
import type { Semantics } from "./semantics.js";
import {
  METHOD_LEVELS,
  type Tag,
  tagOf,
  tagOfSymbol,
  tagOfValueType,
  type TagKind,
} from "./tags.js";
import type { Chain, Continuation, Destination, Statement, Timed } from "./statements.js";
import {
  accessedName,
  calleeOf,
  isAccess,
  isDiscarded,
  isExported,
  isFunctionValue,
  isReference,
  methodCallOn,
  outermost,
  unwrap,
} from "./syntax.js";

/** What one file logs. */
export interface Found {
  /** By their outermost call. */
  readonly statements: Map<ts.Node, Statement>;
  readonly refusals: Refusal[];
  /** Calls that tacet declares to have no effect: `createEmit`, its mixins, `getLogger`. */
  readonly pureCalls: Set<ts.CallExpression>;
  /** Calls that look like the start of a statement, on something whose type is unknown. */
  readonly untyped: ts.CallExpression[];
}

/** On a long receiver, only these names are looked up: asking for the type of every callee would be a whole type check. */
const MEMBER_NAMES = new Set([
  ...Object.keys(METHOD_LEVELS),
  "emit",
  "enabled",
  "child",
  "setLevel",
  "setEnabled",
]);

/** The commonest methods by far. Finding the type of each receiver would take as long as all else, so these are taken at their word. */
const STANDARD_METHODS = new Set(
  [Array, String, Number, Map, Set, Promise, RegExp].flatMap(({ prototype }) =>
    Object.getOwnPropertyNames(prototype),
  ),
);

const END_IT = "End it with .endl().";

class Finder {
  readonly found: Found = {
    statements: new Map(),
    refusals: [],
    pureCalls: new Set(),
    untyped: [],
  };

  constructor(private readonly semantics: Semantics) {}

  readonly visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node)) {
      try {
        this.examine(node);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        this.found.refusals.push(error);
      }
    }
    node.forEachChild(this.visit);
  };

  private add(statement: Statement): void {
    this.found.statements.set(statement.node, statement);
  }

  private examine(call: ts.CallExpression): void {
    const callee = calleeOf(call);
    const chained = isLineMethod(methodCallOn(call)?.name);
    if (isAccess(callee)) {
      const name = accessedName(callee) ?? "";
      if (
        isLineMethod(name) ||
        !(
          chained ||
          call.typeArguments ||
          MEMBER_NAMES.has(name) ||
          (ts.isIdentifier(callee.expression) && !STANDARD_METHODS.has(name))
        )
      )
        return;
    } else if (!chained && (!ts.isIdentifier(callee) || this.isOrdinaryCallback(call, callee))) {
      return;
    }
    const type = this.semantics.typeOf(callee);
    const tag = tagOfValueType(this.semantics.checker, type);
    if (tag) this.describe(call, callee, tag);
    else if (chained && type.flags & ts.TypeFlags.Any) this.examineUntyped(call, type);
  }

  /**
   * In `list.map((each) => each().size)`, the type of `each` costs a check of the whole call around it. A result that is used for
   * something other than a line's methods comes from no statement.
   */
  private isOrdinaryCallback(call: ts.CallExpression, callee: ts.Identifier): boolean {
    const { parent } = outermost(call);
    if (call.typeArguments || call.arguments.length > 1 || !ts.isPropertyAccessExpression(parent))
      return false;
    const declaration = this.semantics.symbolOf(callee)?.valueDeclaration;
    return (
      !!declaration && ts.isParameter(declaration) && !declaration.type && !declaration.initializer
    );
  }

  private describe(node: ts.CallExpression, callee: ts.Expression, tag: Tag): void {
    const { kind } = tag;
    if (kind === "emit" || kind === "loggerEmit") {
      this.describeChain(node, this.destinationOf(callee, node));
    } else if (kind === "enabled" && isAccess(callee)) {
      this.add({
        kind: "guard",
        node,
        destination: this.destinationOf(unwrap(callee.expression), node),
        level: this.levelOf(node, node.arguments[0]),
      });
    } else if (kind === "method" && isAccess(callee)) {
      // The type of `log[name]` may be that of one method and stand for any.
      if (
        accessedName(callee) !== tag.name ||
        callee.expression.kind === ts.SyntaxKind.SuperKeyword
      )
        return;
      const destination = {
        kind: "logger",
        expression: callee.expression,
        optional: ts.isOptionalChain(node),
      } as const;
      this.add({
        kind: "method",
        node,
        destination,
        level: builtInLevel(METHOD_LEVELS[tag.name]),
      });
    } else if (kind === "check") {
      const [condition] = exactArguments(node, "check", 1, "Give it the condition alone.") as [
        ts.Expression,
      ];
      this.add({
        kind: "check",
        node,
        destination: { kind: "default" },
        level: builtInLevel("Fatal"),
        condition,
      });
    } else if (kind === "timed") {
      this.describeTimed(node);
    } else if (
      kind === "switch" &&
      (isDiscarded(node) ||
        this.semantics.checker.getTypeAtLocation(node).flags & ts.TypeFlags.Void)
    ) {
      this.add({ kind: "switch", node, verbosity: tag.ofVerbosity });
    } else if (kind === "createEmit" || kind === "layer" || kind === "pure") {
      this.found.pureCalls.add(node);
    } else if (kind === "enabled") {
      throw new Refusal(
        node,
        `${excerpt(callee)} was taken off its emit, so its output is not known.`,
        "Call it as emit.enabled<Debug>().",
      );
    }
  }

  private destinationOf(emit: ts.Expression, call: ts.CallExpression): Destination {
    const { semantics } = this;
    if (tagOf(semantics.declarationOf(emit))?.kind === "defaultEmit") return { kind: "default" };
    const optional = ts.isOptionalChain(call);
    if (optional && !isReference(emit)) {
      throw new Refusal(
        emit,
        `${excerpt(emit)} may be missing, and is more than a name.`,
        "Put it in a variable first.",
      );
    }
    const tagAt = (node: ts.Expression): TagKind | undefined =>
      tagOfValueType(semantics.checker, semantics.typeOf(node))?.kind;
    if (tagAt(emit) !== "loggerEmit") return { kind: "emit", expression: emit, optional };
    const onLogger =
      isAccess(emit) && accessedName(emit) === "emit" && tagAt(emit.expression) === "logger";
    return onLogger
      ? { kind: "logger", expression: emit.expression, optional }
      : { kind: "loggerEmit", expression: emit, optional };
  }

  private levelOf(call: ts.CallExpression, value: ts.Expression | undefined): StatementLevel {
    if (value && ts.isSpreadElement(value))
      throw new Refusal(
        value,
        "a level cannot come from a spread.",
        "Pass it as the first argument.",
      );
    if (value) return levelOfValue(this.semantics, value);
    return call.typeArguments?.[0]
      ? levelOfType(this.semantics, call.typeArguments[0])
      : builtInLevel("Normal");
  }

  private describeChain(head: ts.CallExpression, destination: Destination): void {
    if (head.arguments.length > 1)
      exactArguments(head, "emit", 1, "Give it the level alone, and the values to put.");
    const chain: Chain = {
      kind: "chain",
      destination,
      level: this.levelOf(head, head.arguments[0]),
      ...linksFrom(this.semantics, head),
    };
    if (chain.ended) return this.add(chain);
    const { parent } = outermost(chain.node);
    if (isDiscarded(chain.node) || (isAccess(parent) && isDiscarded(parent))) {
      throw new Refusal(head, "this line is never ended, so it would be lost.", END_IT);
    }
    const stored =
      ts.isVariableDeclaration(parent) &&
      ts.isIdentifier(parent.name) &&
      !isExported(parent) &&
      ts.isVariableStatement(parent.parent.parent);
    const optional = "optional" in destination && destination.optional;
    this.add((stored && !optional && this.follow(chain, parent)) || chain);
  }

  /** A stored line can be compiled if all that is done with it is to add to it and to end it. */
  private follow(start: Chain, variable: ts.VariableDeclaration): Chain | undefined {
    const uses: Continuation[] = [];
    const chain = { ...start, variable, uses };
    for (const reference of referencesTo(this.semantics, variable)) {
      if (!isLineMethod(methodCallOn(reference)?.name)) return undefined;
      const links = linksFrom(this.semantics, reference);
      if (!links.ended && !isDiscarded(links.node)) return undefined;
      uses.push({ kind: "continuation", chain, variable: reference, ...links });
    }
    if (this.semantics.isReassigned(variable)) return undefined;
    if (!uses.some(({ ended }) => ended))
      throw new Refusal(
        start.node,
        `the line in ${variable.name.getText()} is never ended, so it would be lost.`,
        END_IT,
      );
    uses.forEach((use) => this.add(use));
    return chain;
  }

  private describeTimed(node: ts.CallExpression): void {
    const given = exactArguments(
      node,
      "timed",
      node.arguments.length > 2 ? 3 : 2,
      "Give it a name and a function.",
    );
    const [name, work] = given.slice(-2) as [ts.Expression, ts.Expression];
    const level = this.levelOf(node, given.length === 3 ? given[0] : undefined);
    const inline = unwrap(work);
    const [parameter, second] = isFunctionValue(inline) ? inline.parameters : [];
    const simple =
      parameter &&
      !second &&
      ts.isIdentifier(parameter.name) &&
      !parameter.initializer &&
      !parameter.dotDotDotToken;
    const references = simple ? referencesTo(this.semantics, parameter) : [];
    const calls = references
      .map(({ parent }) => parent)
      .filter((each, i) => ts.isCallExpression(each) && each.expression === references[i]);
    const checkpoint = simple && calls.length === references.length ? parameter : undefined;
    const timed: Timed = {
      kind: "timed",
      node,
      destination: { kind: "default" },
      level,
      name,
      work,
      checkpoint,
    };
    this.add(timed);
    if (checkpoint)
      for (const call of calls)
        this.add({ kind: "checkpoint", node: call as ts.CallExpression, timed });
  }

  private examineUntyped(call: ts.CallExpression, type: ts.Type): void {
    let last = methodCallOn(call);
    while (last && last.name !== "endl" && isLineMethod(last.name)) last = methodCallOn(last.call);
    if (last?.name !== "endl") return;
    if (!call.typeArguments) return void this.found.untyped.push(call);
    const why = isErrorType(type) ? "cannot be found" : "has the type any";
    const advice =
      "Check that its import resolves and that its type is Emit, or pass the level as a value.";
    throw new Refusal(
      call,
      `${excerpt(call.expression)} ${why}, so this statement cannot be compiled and would lose its level.`,
      advice,
    );
  }
}

const cache = new WeakMap<Semantics, Map<ts.SourceFile, Found>>();

export function statementsIn(semantics: Semantics, source: ts.SourceFile): Found {
  const files = cache.get(semantics) ?? new Map<ts.SourceFile, Found>();
  cache.set(semantics, files);
  let found = files.get(source);
  if (!found) {
    const finder = new Finder(semantics);
    finder.visit(source);
    files.set(source, (found = finder.found));
  }
  return found;
}

export const isStatementSource = (symbol: ts.Symbol | undefined): boolean =>
  ["defaultEmit", "check", "timed"].includes(tagOfSymbol(symbol)?.kind ?? "");
