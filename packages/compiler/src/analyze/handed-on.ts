// Finds the places where a logger or an emit leaves the compiler's sight.
//
//   new Backup(log)                          `Backup` may know it by an interface of its own
//   log[failed ? "warn" : "debug"](text)     the method is chosen when the program runs
import { ts } from "../typescript.js";
import type { FileAnalysis } from "./file-analysis.js";
import type { Semantics } from "./semantics.js";
import {
  type Access,
  accessedName,
  calleeOf,
  isAccess,
  isAssignment,
  isBorrowing,
  isOperator,
  isPrivate,
  isTransparent,
  nameText,
} from "./syntax.js";
import { isMethodName, isOwnDeclaration, type TagKind, tagOfValueType } from "./tags.js";

const { SyntaxKind } = ts;

export interface HandedOn {
  readonly isLogger: boolean;
  /**
   * Set if it is a logging method that is taken off the logger, or chosen when the program runs.
   */
  readonly member?: Access;
  /** The code that gets it knows it by some other type, so its statements are not found. */
  readonly losesType: boolean;
}

const OUR_TYPES: readonly (TagKind | undefined)[] = ["logger", "emit", "loggerEmit"];

/**
 * The node with all that only passes its value through: brackets, assertions, `?:`, `||` and `??`.
 */
function carrierOf(node: ts.Node): ts.Node {
  const { parent } = node;
  const passesOn =
    isTransparent(parent) ||
    (ts.isConditionalExpression(parent) && parent.condition !== node) ||
    (isOperator(parent, SyntaxKind.AmpersandAmpersandToken) && parent.right === node) ||
    isOperator(parent, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken);
  return passesOn ? carrierOf(parent) : node;
}

/** The access that may take a logging method off a value, other than to call it as a statement. */
function methodTakenFrom(analysis: FileAnalysis, carrier: ts.Node): Access | undefined {
  const access = carrier.parent;
  if (!isAccess(access) || access.expression !== carrier) return undefined;
  const name = accessedName(access);
  if (name !== undefined && !isMethodName(name)) return undefined;
  const { parent } = carrierOf(access);
  if (isAssignment(parent) && parent.left === access) return undefined;
  const statement = analysis.statementAt(parent);
  return statement?.kind === "method" && calleeOf(statement.node) === access ? undefined : access;
}

/** `const log = getLogger()`, and the same in a private field, are followed to their own uses. */
function isFollowed(holder: ts.HasExpressionInitializer, value: ts.Node): boolean {
  if (!ts.isCallExpression(value) || holder.initializer !== value) return false;
  if (ts.isVariableDeclaration(holder)) return ts.isIdentifier(holder.name) && !holder.type;
  return ts.isPropertyDeclaration(holder) && !holder.type && isPrivate(holder);
}

/** Whether a value is given to a function, a variable or an object, or is returned. */
function isPassed(node: ts.Node, carrier: ts.Node): boolean {
  const { parent } = carrier;
  if (ts.isCallExpression(parent) || ts.isNewExpression(parent))
    return parent.expression !== carrier;
  if (isAssignment(parent)) return parent.right === carrier;
  if (ts.isArrowFunction(parent)) return parent.body === carrier;
  if (ts.hasOnlyExpressionInitializer(parent)) {
    return parent.initializer === carrier && !isFollowed(parent, node);
  }
  return (
    ts.isReturnStatement(parent) ||
    ts.isArrayLiteralExpression(parent) ||
    ts.isShorthandPropertyAssignment(parent)
  );
}

/** Whether a declaration shows, without any inference, that it may hold something of tacet's. */
function mayHoldOurs(analysis: FileAnalysis, declaration: ts.Node | undefined): boolean {
  if (!declaration) return false;
  if (isOwnDeclaration(declaration) || ts.isBindingElement(declaration)) return true;
  const { type, initializer } = declaration as Partial<ts.VariableDeclaration>;
  if (type) return ts.isTypeReferenceNode(type) || ts.isUnionTypeNode(type);
  if (ts.getJSDocType(declaration)) return true;
  const value = ts.isExportAssignment(declaration) ? declaration.expression : initializer;
  return !!value && ts.isCallExpression(value) && analysis.isPureCall(value);
}

/**
 * Whether the members of an object are cheap to look up, as those of `this`, a module or a class
 * are.
 */
function isNear(semantics: Semantics, object: ts.Expression): boolean {
  if (!ts.isIdentifier(object)) return object.kind === SyntaxKind.ThisKeyword;
  const flags = semantics.symbolOf(object)?.flags ?? 0;
  return !!(flags & (ts.SymbolFlags.Module | ts.SymbolFlags.Class));
}

/**
 * A quick check, since to find the type of every value would be a whole type check.
 * A logger that it misses has come through a place that it does not miss.
 */
function mayBeOurs(analysis: FileAnalysis, node: ts.Expression): boolean {
  const { semantics } = analysis;
  if (ts.isIdentifier(node)) return mayHoldOurs(analysis, semantics.declarationOf(node));
  if (ts.isCallExpression(node)) return analysis.isPureCall(node);
  if (!ts.isPropertyAccessExpression(node)) return false;
  if (node.name.text === "emit") return true;
  if (!isNear(semantics, node.expression)) return false;
  return mayHoldOurs(analysis, semantics.symbolOf(node)?.valueDeclaration);
}

/** `log[name](...)`, or `log.debug.bind(...)` and its kin. */
function isUsedAsFunction(member: Access): boolean {
  const { parent } = carrierOf(member);
  return ts.isCallExpression(parent) ? calleeOf(parent) === member : isBorrowing(parent);
}

/**
 * A logger need not take the level into tacet's own functions. In `log.debug.bind(log)`, the first
 * `log` already has it.
 */
function needsNoHolding(semantics: Semantics, carrier: ts.Node): boolean {
  const call = carrier.parent;
  if (!ts.isCallExpression(call)) return false;
  const callee = calleeOf(call);
  if (isBorrowing(callee) && call.arguments[0] === carrier) return true;
  return !!semantics.symbolOf(callee)?.declarations?.some(isOwnDeclaration);
}

function losesType({ checker }: Semantics, node: ts.Expression, carrier: ts.Node): boolean {
  const { parent } = carrier;
  if (ts.isVariableDeclaration(parent) && ts.isObjectBindingPattern(parent.name)) {
    const names = parent.name.elements.map((each) => nameText(each.propertyName ?? each.name));
    return names.some((name) => isMethodName(name ?? ""));
  }
  const expected =
    checker.getContextualType(node) ?? checker.getContextualType(carrier as ts.Expression);
  return !!expected && !OUR_TYPES.includes(tagOfValueType(checker, expected)?.kind);
}

export function handedOnAt(analysis: FileAnalysis, node: ts.Expression): HandedOn | undefined {
  const { semantics } = analysis;
  const carrier = carrierOf(node);
  const member = methodTakenFrom(analysis, carrier);
  if (!member && !isPassed(node, carrier)) return undefined;
  if (!(member && isUsedAsFunction(member)) && !mayBeOurs(analysis, node)) return undefined;

  const tag = tagOfValueType(semantics.checker, semantics.typeOf(node))?.kind;
  const isLogger = tag === "logger";
  if (member) return isLogger ? { isLogger, member, losesType: true } : undefined;
  if (!OUR_TYPES.includes(tag) || needsNoHolding(semantics, carrier)) return undefined;
  return { isLogger, losesType: losesType(semantics, node, carrier) };
}
