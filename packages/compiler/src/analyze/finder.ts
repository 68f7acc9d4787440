// Walks a file and finds the calls that are tacet's, by the tag on the callee's type.
import { excerpt, internalFailure, Refusal } from "../diagnostics.js";
import { isUnresolved, ts } from "../typescript.js";
import { CONSOLE_LEVELS, consoleCalleeOf } from "./console.js";
import { describeCall } from "./describe.js";
import { builtInLevel } from "./levels.js";
import { isLineMethod } from "./links.js";
import type { Semantics } from "./semantics.js";
import type { Statement } from "./statements.js";
import { accessedName, calleeOf, isAccess, methodCallOn, outermost, unwrap } from "./syntax.js";
import { METHOD_LEVELS, type TagKind, tagOfSymbol, tagOfValueType } from "./tags.js";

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

const PURE_TAGS: readonly TagKind[] = ["createEmit", "layer", "pure"];

/**
 * On a long receiver only these names are looked up. To find the type of every callee would be a
 * whole type check.
 */
const MEMBER_NAMES = new Set([
  ...Object.keys(METHOD_LEVELS),
  ...["emit", "enabled", "child", "setLevel", "setEnabled"],
]);

/**
 * The commonest methods by far. They are assumed not to be tacet's, which saves most of that check.
 */
const STANDARD_METHODS = new Set(
  [Array, String, Number, Map, Set, Promise, RegExp].flatMap(({ prototype }) =>
    Object.getOwnPropertyNames(prototype),
  ),
);

const startsChain = (call: ts.CallExpression): boolean => isLineMethod(methodCallOn(call)?.name);

/**
 * In `list.map((each) => each().size)`, the type of `each` costs a check of the whole call around
 * it. A result that is used for something other than a line's methods comes from no statement.
 */
function isOrdinaryCallback(semantics: Semantics, call: ts.CallExpression): boolean {
  const isRead = ts.isPropertyAccessExpression(outermost(call).parent);
  if (call.typeArguments || call.arguments.length > 1 || !isRead) return false;
  const declaration = semantics.symbolOf(calleeOf(call))?.valueDeclaration;
  if (!declaration || !ts.isParameter(declaration)) return false;
  return !declaration.type && !declaration.initializer;
}

/** A quick check of whether the type of the callee is worth finding. */
function mayBeOurs(semantics: Semantics, call: ts.CallExpression): boolean {
  const callee = calleeOf(call);
  if (!isAccess(callee)) {
    return startsChain(call) || (ts.isIdentifier(callee) && !isOrdinaryCallback(semantics, call));
  }
  const name = accessedName(callee) ?? "";
  if (isLineMethod(name)) return false;
  if (startsChain(call) || call.typeArguments || MEMBER_NAMES.has(name)) return true;
  return ts.isIdentifier(callee.expression) && !STANDARD_METHODS.has(name);
}

function reachesEndl(call: ts.CallExpression): boolean {
  let last = methodCallOn(call);
  while (last && last.name !== "endl" && isLineMethod(last.name)) last = methodCallOn(last.call);
  return last?.name === "endl";
}

function examineUntyped(found: Found, call: ts.CallExpression, type: ts.Type): void {
  if (!reachesEndl(call)) return;
  if (!call.typeArguments) return void found.untyped.push(call);
  const why = isUnresolved(type) ? "cannot be found" : "has the type any";
  throw new Refusal(
    call,
    `${excerpt(call.expression)} ${why}, so this statement cannot be compiled and would lose its level.`,
    "Check that its import resolves and that its type is Emit, or pass the level as a value.",
  );
}

/** `emit.put("a")` would throw when it runs, and a build checks no types. */
function refuseUncalledEmit(semantics: Semantics, call: ts.CallExpression): void {
  const callee = calleeOf(call);
  const name = isAccess(callee) ? accessedName(callee) : undefined;
  if (!isAccess(callee) || !isLineMethod(name)) return;
  const receiver = unwrap(callee.expression);
  if (!ts.isIdentifier(receiver) && !isAccess(receiver)) return;
  if (name !== "endl" && !reachesEndl(call) && !excerpt(receiver).endsWith("emit")) return;
  const kind = tagOfValueType(semantics.checker, semantics.typeOf(receiver))?.kind;
  if (kind !== "emit" && kind !== "loggerEmit") return;
  const cause = `${excerpt(receiver)} is not called, so it has no ${name}.`;
  throw new Refusal(
    receiver,
    cause,
    `Start the line with a call, as in ${excerpt(receiver)}<Info>().put("text").endl().`,
  );
}

function examine(semantics: Semantics, found: Found, call: ts.CallExpression): void {
  refuseUncalledEmit(semantics, call);
  if (!mayBeOurs(semantics, call)) return;
  const type = semantics.typeOf(calleeOf(call));
  const tag = tagOfValueType(semantics.checker, type);
  if (!tag) return type.flags & ts.TypeFlags.Any ? examineUntyped(found, call, type) : undefined;
  if (PURE_TAGS.includes(tag.kind)) found.pureCalls.add(call);
  for (const each of describeCall(semantics, call, tag)) found.statements.set(each.node, each);
}

function examineConsole(semantics: Semantics, found: Found, node: ts.CallExpression): void {
  const callee = consoleCalleeOf(semantics, node);
  if (!callee) return;
  const level = builtInLevel(CONSOLE_LEVELS[callee.method]);
  const destination = { kind: "default" } as const;
  found.statements.set(node, { kind: "console", node, destination, level, ...callee });
}

/** A call that could not be examined stops the build only if it looks like logging. */
function looksLikeLogging(call: ts.CallExpression): boolean {
  const callee = calleeOf(call);
  return reachesEndl(call) || (isAccess(callee) && MEMBER_NAMES.has(accessedName(callee) ?? ""));
}

function find(semantics: Semantics, source: ts.SourceFile, withConsole: boolean): Found {
  const found: Found = { statements: new Map(), refusals: [], pureCalls: new Set(), untyped: [] };
  const visitCall = (call: ts.CallExpression): void => {
    try {
      if (withConsole) examineConsole(semantics, found, call);
      examine(semantics, found, call);
    } catch (error) {
      if (error instanceof Refusal) found.refusals.push(error);
      else if (looksLikeLogging(call)) found.refusals.push(internalFailure(call, error));
    }
  };
  const visit = (node: ts.Node): void => {
    if (ts.isCallExpression(node)) visitCall(node);
    node.forEachChild(visit);
  };
  visit(source);
  return found;
}

const cache = new WeakMap<Semantics, Map<ts.SourceFile, Found>>();

/** @param withConsole It must be the same each time that a file is asked for. */
export function statementsIn(
  semantics: Semantics,
  source: ts.SourceFile,
  withConsole: boolean,
): Found {
  const files = cache.get(semantics) ?? new Map<ts.SourceFile, Found>();
  cache.set(semantics, files);
  if (!files.has(source)) files.set(source, find(semantics, source, withConsole));
  return files.get(source) as Found;
}

const STATEMENT_SOURCES: readonly (TagKind | undefined)[] = ["defaultEmit", "check", "timed"];

/** Whether a symbol is one of the three exports that write to the default output. */
export const isStatementSource = (symbol: ts.Symbol | undefined): boolean =>
  STATEMENT_SOURCES.includes(tagOfSymbol(symbol)?.kind);
