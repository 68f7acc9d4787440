// From a call of one of tacet's functions to the plain description of its statements.
import { excerpt, Refusal } from "../diagnostics.js";
import { ts } from "../typescript.js";
import { ERASED_LEVEL, mayHaveLostTypes } from "./erased-levels.js";
import { builtInLevel, levelOfType, levelOfValue, type StatementLevel } from "./levels.js";
import { exactArguments, isLineMethod, linksFrom } from "./links.js";
import { referencesTo } from "./references.js";
import type { Semantics } from "./semantics.js";
import type { Chain, Continuation, Recipient, Statement, Timed } from "./statements.js";
import {
  accessedName,
  calleeOf,
  isAccess,
  isCalled,
  isDiscarded,
  isExported,
  isFunctionValue,
  isReference,
  methodCallOn,
  outermost,
  unwrap,
} from "./syntax.js";
import {
  METHOD_LEVELS,
  type LoggerMethod,
  type Tag,
  type TagKind,
  tagOf,
  tagOfValueType,
} from "./tags.js";

const END_IT = "End it with .endl().";

const DEFAULT: Recipient = { kind: "default" };

function destinationOf(
  semantics: Semantics,
  emit: ts.Expression,
  call: ts.CallExpression,
): Recipient {
  if (tagOf(semantics.declarationOf(emit))?.kind === "defaultEmit") return DEFAULT;
  const optional = ts.isOptionalChain(call);
  if (optional && !isReference(emit)) {
    const cause = `${excerpt(emit)} may be missing, and is more than a name.`;
    throw new Refusal(emit, cause, "Put it in a variable first.");
  }
  const tagAt = (node: ts.Expression): TagKind | undefined =>
    tagOfValueType(semantics.checker, semantics.typeOf(node))?.kind;
  if (tagAt(emit) !== "loggerEmit") return { kind: "emit", expression: emit, optional };
  if (isAccess(emit) && accessedName(emit) === "emit" && tagAt(emit.expression) === "logger") {
    return { kind: "logger", expression: emit.expression, optional };
  }
  return { kind: "loggerEmit", expression: emit, optional };
}

/** @param value The argument that gives the level, if there is one. */
function levelOf(
  semantics: Semantics,
  call: ts.CallExpression,
  value?: ts.Expression,
): StatementLevel {
  if (value && ts.isSpreadElement(value)) {
    const cause = "a level cannot come from a spread.";
    throw new Refusal(value, cause, "Pass it as the first argument.");
  }
  if (value) return levelOfValue(semantics, value);
  const type = call.typeArguments?.[0];
  if (type) return levelOfType(semantics, type);
  return mayHaveLostTypes(call.getSourceFile()) ? ERASED_LEVEL : builtInLevel("Normal");
}

/** The variable that a line is put into, if all its uses can be seen. */
function variableFor({ node, destination }: Chain): ts.VariableDeclaration | undefined {
  const { parent } = outermost(node);
  if (destination.kind !== "default" && destination.optional) return undefined;
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return undefined;
  return !isExported(parent) && ts.isVariableStatement(parent.parent.parent) ? parent : undefined;
}

/** A stored line can be compiled if all that is done with it is to add to it and to end it. */
function follow(semantics: Semantics, start: Chain, variable: ts.VariableDeclaration): Statement[] {
  const uses: Continuation[] = [];
  const chain = { ...start, variable, uses };
  for (const reference of referencesTo(semantics, variable)) {
    if (!isLineMethod(methodCallOn(reference)?.name)) return [start];
    const links = linksFrom(semantics, reference);
    if (!links.ended && !isDiscarded(links.node)) return [start];
    uses.push({ kind: "continuation", chain, variable: reference, ...links });
  }
  if (semantics.isReassigned(variable)) return [start];
  if (uses.some(({ ended }) => ended)) return [...uses, chain];
  const cause = `the line in ${variable.name.getText()} is never ended, so it would be lost.`;
  throw new Refusal(start.node, cause, END_IT);
}

function describeChain(semantics: Semantics, head: ts.CallExpression): Statement[] {
  const destination = destinationOf(semantics, calleeOf(head), head);
  if (head.arguments.length > 1) {
    exactArguments(head, "emit", 1, "Give it the level alone, and the values to put.");
  }
  const level = levelOf(semantics, head, head.arguments[0]);
  const chain: Chain = { kind: "chain", destination, level, ...linksFrom(semantics, head) };
  if (chain.ended) return [chain];
  const { parent } = outermost(chain.node);
  if (isDiscarded(chain.node) || (isAccess(parent) && isDiscarded(parent))) {
    throw new Refusal(head, "this line is never ended, so it would be lost.", END_IT);
  }
  const variable = variableFor(chain);
  return variable ? follow(semantics, chain, variable) : [chain];
}

function describeGuard(semantics: Semantics, node: ts.CallExpression): Statement {
  const callee = calleeOf(node);
  if (!isAccess(callee)) {
    const cause = `${excerpt(callee)} was taken off its emit, so its output is not known.`;
    throw new Refusal(node, cause, "Call it as emit.enabled<Debug>().");
  }
  const destination = destinationOf(semantics, unwrap(callee.expression), node);
  return { kind: "guard", node, destination, level: levelOf(semantics, node, node.arguments[0]) };
}

function describeMethod(node: ts.CallExpression, name: LoggerMethod): Statement[] {
  const callee = calleeOf(node);
  // The type of `log[name]` may be that of one method and stand for any.
  if (!isAccess(callee) || accessedName(callee) !== name) return [];
  const { expression } = callee;
  if (expression.kind === ts.SyntaxKind.SuperKeyword) return [];
  const destination = { kind: "logger", expression, optional: ts.isOptionalChain(node) } as const;
  return [{ kind: "method", node, destination, level: builtInLevel(METHOD_LEVELS[name]) }];
}

function describeCheck(node: ts.CallExpression): Statement {
  const given = exactArguments(node, "check", 1, "Give it the condition alone.");
  const condition = given[0] as ts.Expression;
  return { kind: "check", node, destination: DEFAULT, level: builtInLevel("Fatal"), condition };
}

/** The one plain parameter of an inline function, if that is all that it has. */
function onlyParameterOf(work: ts.Expression): ts.ParameterDeclaration | undefined {
  const inline = unwrap(work);
  const [parameter, second] = isFunctionValue(inline) ? inline.parameters : [];
  if (!parameter || second || !ts.isIdentifier(parameter.name)) return undefined;
  return parameter.initializer || parameter.dotDotDotToken ? undefined : parameter;
}

function describeTimed(semantics: Semantics, node: ts.CallExpression): Statement[] {
  const count = node.arguments.length > 2 ? 3 : 2;
  const given = exactArguments(node, "timed", count, "Give it a name and a function.");
  const [name, work] = given.slice(-2) as [ts.Expression, ts.Expression];
  const level = levelOf(semantics, node, count === 3 ? given[0] : undefined);

  const parameter = onlyParameterOf(work);
  const references = parameter ? referencesTo(semantics, parameter) : [];
  const checkpoint = references.every(isCalled) ? parameter : undefined;
  const timed: Timed = { kind: "timed", node, destination: DEFAULT, level, name, work, checkpoint };
  const calls = checkpoint ? references.map(({ parent }) => parent as ts.CallExpression) : [];
  return [timed, ...calls.map((call) => ({ kind: "checkpoint" as const, node: call, timed }))];
}

/** A switch whose result is used must stay. */
function describeSwitch(
  semantics: Semantics,
  node: ts.CallExpression,
  verbosity: boolean,
): Statement[] {
  const givesNothing = (): boolean =>
    !!(semantics.checker.getTypeAtLocation(node).flags & ts.TypeFlags.Void);
  return isDiscarded(node) || givesNothing() ? [{ kind: "switch", node, verbosity }] : [];
}

/**
 * One call can start several statements: a stored line has its uses, and `timed` its checkpoints.
 */
export function describeCall(semantics: Semantics, call: ts.CallExpression, tag: Tag): Statement[] {
  switch (tag.kind) {
    case "emit":
    case "loggerEmit":
      return describeChain(semantics, call);
    case "enabled":
      return [describeGuard(semantics, call)];
    case "method":
      return describeMethod(call, tag.name);
    case "check":
      return [describeCheck(call)];
    case "timed":
      return describeTimed(semantics, call);
    case "switch":
      return describeSwitch(semantics, call, tag.ofVerbosity);
    default:
      return [];
  }
}
