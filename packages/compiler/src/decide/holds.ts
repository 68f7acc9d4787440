// A logger or an emit that is handed to code which the compiler cannot follow takes the build's
// level along, so that a level which is off is never written.
//
//   new Backup(log)                        `Backup` may know it by an interface of its own
//   log[failed ? "warn" : "debug"](text)   the method is chosen when it runs
import { builtInLevel } from "../analyze/levels.js";
import type { Semantics } from "../analyze/semantics.js";
import {
  accessedName,
  calleeOf,
  hasModifier,
  isAccess,
  isAssignment,
  isOperator,
  isWrapper,
  nameText,
  SHORT_CIRCUITS,
} from "../analyze/syntax.js";
import {
  isMethodName,
  isOwnDeclaration,
  METHOD_LEVELS,
  type TagKind,
  tagOfValueType,
} from "../analyze/tags.js";
import { excerpt, type NodeNote } from "../diagnostics.js";
import { ts } from "../typescript.js";
import type { Held } from "./decisions.js";
import type { Inputs } from "./inputs.js";
import { type BuildLevels, namedLevels } from "./levels.js";

const { SyntaxKind } = ts;

const HELD_TAGS: readonly (TagKind | undefined)[] = ["logger", "emit", "loggerEmit"];

/** `member` is a logging method that is taken off its logger, or chosen when the program runs. */
type Use = "member" | "value";

/** The node with all that only passes its value through: brackets, assertions, `?:`, `||` and `??`. */
function carrierOf(node: ts.Node): ts.Node {
  const { parent } = node;
  const passesOn =
    isWrapper(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    isOperator(parent, ...SHORT_CIRCUITS);
  return passesOn ? carrierOf(parent) : node;
}

function useOfMember(inputs: Inputs, access: ts.Node): Use | undefined {
  const name = isAccess(access) ? accessedName(access) : undefined;
  if (name !== undefined && !isMethodName(name)) return undefined;
  const { parent } = carrierOf(access);
  if (isAssignment(parent) && parent.left === access) return undefined;
  return inputs.analysis.statementAt(parent)?.kind === "method" &&
    calleeOf(parent as ts.CallExpression) === access
    ? undefined
    : "member";
}

/** A field that is private, and a plain variable, are followed to their own uses. */
function isFollowed(holder: ts.Node): boolean {
  if (ts.isVariableDeclaration(holder)) return ts.isIdentifier(holder.name) && !holder.type;
  if (!ts.isPropertyDeclaration(holder) || holder.type) return false;
  return ts.isPrivateIdentifier(holder.name) || hasModifier(holder, SyntaxKind.PrivateKeyword);
}

/** What is done with a value, if that may take it out of the compiler's sight. */
function useOf(inputs: Inputs, node: ts.Node): Use | undefined {
  const carrier = carrierOf(node);
  const { parent } = carrier;
  if (isAccess(parent))
    return parent.expression === carrier ? useOfMember(inputs, parent) : undefined;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent)) {
    return parent.expression === carrier ? undefined : "value";
  }
  if (isAssignment(parent)) return parent.right === carrier ? "value" : undefined;
  const isInitializer = ts.hasOnlyExpressionInitializer(parent) && parent.initializer === carrier;
  if (isInitializer)
    return isFollowed(parent) && carrier === node && !ts.isIdentifier(node) ? undefined : "value";
  const isHandedOn =
    ts.isReturnStatement(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isShorthandPropertyAssignment(parent) ||
    (ts.isArrowFunction(parent) && parent.body === carrier);
  return isHandedOn ? "value" : undefined;
}

/** Whether a declaration says, without any inference, that it may hold something of tacet's. */
function mayHoldOurs({ analysis }: Inputs, declaration: ts.Node | undefined): boolean {
  if (!declaration) return false;
  if (isOwnDeclaration(declaration) || ts.isBindingElement(declaration)) return true;
  const { type, initializer } = declaration as Partial<ts.VariableDeclaration>;
  const value = ts.isExportAssignment(declaration) ? declaration.expression : initializer;
  if (type ?? ts.getJSDocType(declaration))
    return !type || ts.isTypeReferenceNode(type) || ts.isUnionTypeNode(type);
  return !!value && ts.isCallExpression(value) && analysis.isPureCall(value);
}

/** A quick check, since to find the type of every value would be a whole type check. */
function mayBeOurs(inputs: Inputs, node: ts.Expression, use: Use): boolean {
  const { semantics } = inputs.analysis;
  if (ts.isIdentifier(node)) {
    return (
      mayHoldOurs(inputs, semantics.declarationOf(node)) ||
      (use === "member" && isCalledByName(node))
    );
  }
  if (use === "member" && isCalledByName(node)) return true;
  if (ts.isCallExpression(node)) return inputs.analysis.isPureCall(node);
  if (!ts.isPropertyAccessExpression(node)) return false;
  const owner = node.expression;
  const flags = ts.isIdentifier(owner) ? (semantics.symbolOf(owner)?.flags ?? 0) : 0;
  const isNear =
    owner.kind === SyntaxKind.ThisKeyword ||
    !!(flags & (ts.SymbolFlags.Module | ts.SymbolFlags.Class));
  return (
    nameText(node.name) === "emit" ||
    (isNear && mayHoldOurs(inputs, semantics.symbolOf(node)?.valueDeclaration))
  );
}

/** `log[name](...)`, or `log.debug.bind(...)` and its kin. */
function isCalledByName({ parent: member }: ts.Node): boolean {
  const { parent } = carrierOf(member);
  if (ts.isCallExpression(parent)) return calleeOf(parent) === member;
  return isAccess(parent) && ["apply", "bind", "call"].includes(accessedName(parent) ?? "");
}

function isGivenToOurs(semantics: Semantics, node: ts.Node): boolean {
  const { parent } = carrierOf(node);
  if (!ts.isCallExpression(parent)) return false;
  // In `log.debug.bind(log)`, the first `log` is held already.
  const callee = calleeOf(parent);
  if (isAccess(callee) && ["apply", "bind", "call"].includes(accessedName(callee) ?? "")) {
    return parent.arguments[0] === carrierOf(node);
  }
  return !!semantics.symbolOf(callee)?.declarations?.some(isOwnDeclaration);
}

/** Whether the code that gets a value knows it by some other type, so that its statements are not found. */
function losesType({ checker }: Semantics, node: ts.Expression): boolean {
  const carrier = carrierOf(node) as ts.Expression;
  const { parent } = carrier;
  if (ts.isVariableDeclaration(parent) && !ts.isIdentifier(parent.name)) {
    const takesMethod = (each: ts.ArrayBindingElement): boolean =>
      ts.isBindingElement(each) && isMethodName(nameText(each.propertyName ?? each.name) ?? "");
    return parent.name.elements.some(takesMethod);
  }
  const expected = checker.getContextualType(node) ?? checker.getContextualType(carrier);
  return !!expected && !HELD_TAGS.includes(tagOfValueType(checker, expected)?.kind);
}

/** Which file will do the logging is not known, so only what is off in all of them is held back. */
function levelsEverywhere(inputs: Inputs): BuildLevels {
  const { policy } = inputs.analysis;
  return {
    lowest: policy.lowestAnywhere(),
    named: namedLevels(inputs).map((level) => [level.desc, policy.keepsSomewhere(level)]),
  };
}

function noteOn(inputs: Inputs, node: ts.Expression, use: Use, isLogger: boolean): NodeNote[] {
  const { analysis, path } = inputs;
  const { policy } = analysis;
  const levels = Object.values(METHOD_LEVELS).map(builtInLevel);
  const taken =
    use === "member"
      ? accessedName(carrierOf(node).parent as ts.PropertyAccessExpression)
      : undefined;
  const reached = taken && isMethodName(taken) ? [builtInLevel(METHOD_LEVELS[taken])] : levels;
  const off = reached.filter((level) => !policy.keeps(level, path));
  if (isLogger && !off.length) return [];

  const what =
    use === "member"
      ? `${excerpt(carrierOf(node).parent)} is not called by its name`
      : `${excerpt(node)} is passed on as something else`;
  const outcome = off.some((level) => policy.keepsSomewhere(level))
    ? "A level that is on in some other file is written through it."
    : "They write nothing at a level that is off.";
  const cause = `${what}, so the calls through it and their text stay. ${outcome}`;
  const advice = isLogger
    ? "To have them removed, give it the type Logger and call its methods by name."
    : "Give it the type Emit, so that its statements can be found.";
  return [{ kind: "leftover", node, cause, advice }];
}

export function decideHold(inputs: Inputs, node: ts.Expression): Held | undefined {
  const { semantics } = inputs.analysis;
  const use = useOf(inputs, node);
  if (!use || !mayBeOurs(inputs, node, use)) return undefined;
  const tag = tagOfValueType(semantics.checker, semantics.typeOf(node))?.kind;
  if (!HELD_TAGS.includes(tag) || (use === "value" && isGivenToOurs(semantics, node)))
    return undefined;

  const isLogger = tag === "logger";
  if (use === "member" && !isLogger) return undefined;
  const isLost = use === "member" || losesType(semantics, node);
  // A logger is held even where it keeps its type, since an object or a function around it may not.
  // An emit is on devices too, where that would cost bytes.
  if (!isLost && !isLogger) return undefined;
  const notes = isLost ? noteOn(inputs, node, use, isLogger) : [];
  return { kind: "held", node, isLogger, levels: levelsEverywhere(inputs), notes };
}
