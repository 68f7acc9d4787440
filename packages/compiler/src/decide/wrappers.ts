// Methods of the user's that only log, such as `debug(text)`. Their calls can go with their text,
// but only if no other code can take their place.
import type { FileAnalysis } from "../analyze/file-analysis.js";
import {
  type Access,
  accessedName,
  calleeOf,
  descendantsOf,
  hasModifier,
  isAccess,
  isDiscarded,
  isExported,
  isPrivate,
  nameText,
  outermost,
  unwrap,
} from "../analyze/syntax.js";
import { bodiesOf, bodiesOfMember, overridesOn } from "../effects/callees.js";
import { type Body, hasBody } from "../effects/effect.js";
import { ts } from "../typescript.js";
import type { Inputs } from "./inputs.js";

const { SyntaxKind } = ts;

const VALUE_TYPES = [
  SyntaxKind.NumberKeyword,
  SyntaxKind.StringKeyword,
  SyntaxKind.BooleanKeyword,
  SyntaxKind.ArrayType,
  SyntaxKind.ThisType,
];

/**
 * Whether a method plainly returns a value, and so is no wrapper. Only its outline is read, so that
 * a rebuild notices a change.
 */
function plainlyGivesValue(member: ts.Node): boolean {
  if (!hasBody(member)) return false;
  if (member.type) return VALUE_TYPES.includes(member.type.kind);
  const last = ts.isBlock(member.body) ? member.body.statements.at(-1) : undefined;
  const value = last && ts.isReturnStatement(last) ? last.expression : undefined;
  if (!value) return false;
  return isAccess(value) || ts.isLiteralExpression(value) || value.kind === SyntaxKind.ThisKeyword;
}

const hasCandidates = (analysis: FileAnalysis, callee: Access): boolean =>
  !analysis.definitionsOf("members", accessedName(callee) ?? "").every(plainlyGivesValue);

/** A quick check, since to resolve every method of a program is slow. */
export function mayCallWrapper(analysis: FileAnalysis, callee: ts.Expression): boolean {
  // What stands before the dot may be a namespace, whose functions are no members.
  return !isAccess(callee) || ts.isIdentifier(callee.expression) || hasCandidates(analysis, callee);
}

/** The member of a class or an object that a function is, if it is one. */
function memberOf(body: Body): ts.ClassElement | ts.ObjectLiteralElement | undefined {
  const member = ts.isMethodDeclaration(body) ? body : outermost(body).parent;
  return ts.isClassElement(member) || ts.isObjectLiteralElement(member) ? member : undefined;
}

/**
 * A method that logs what it is given, or its object, is a wrapper.
 * Any other that does nothing is mostly a hook, which is there to be replaced, so its calls stay.
 */
export function isWrapperMethod(body: Body, logs: boolean): boolean {
  const member = memberOf(body);
  if (!member || isPrivate(member)) return true;
  const names = [...body.parameters.map(({ name }) => nameText(name)), "arguments"];
  const isGiven = (node: ts.Node): node is ts.Node =>
    node.kind === SyntaxKind.ThisKeyword || (ts.isIdentifier(node) && names.includes(node.text));
  return logs && descendantsOf(body.body, isGiven).length > 0;
}

/** Whether an object is seen to be made, so that its class is known. */
function isMadeHere({ analysis }: Inputs, object: ts.Expression): boolean {
  const { semantics } = analysis;
  const declaration = semantics.declarationOf(object);
  if (declaration && ts.isClassDeclaration(declaration)) return true;
  const isFixedField =
    declaration &&
    ts.isPropertyDeclaration(declaration) &&
    hasModifier(declaration, SyntaxKind.ReadonlyKeyword) &&
    isPrivate(declaration);
  const value =
    isFixedField && declaration.initializer
      ? unwrap(declaration.initializer)
      : semantics.valueOf(object);
  return ts.isNewExpression(value) || ts.isObjectLiteralExpression(value);
}

/**
 * Whether code that is not in the build may subclass the method's owner, or hand in an object of
 * its own.
 */
export function mayBeReplacedOutside(
  inputs: Inputs,
  callee: Access,
  bodies: readonly Body[],
): boolean {
  const { analysis, host } = inputs;
  const isOpen = (member: ts.ClassElement | ts.ObjectLiteralElement | undefined): boolean => {
    if (!member || isPrivate(member)) return false;
    const { parent } = member;
    return !ts.isClassDeclaration(parent) || isExported(parent) || analysis.isExportedLater(parent);
  };
  // A plugin cannot tell a library from an application for sure, and `this.hook()` is made for
  // subclasses.
  const isOnThis = unwrap(callee.expression).kind === SyntaxKind.ThisKeyword;
  const isShared = analysis.hasOutsideCallers(callee) || (isOnThis && !host.wholeProgram);
  return isShared && bodies.map(memberOf).some(isOpen) && !isMadeHere(inputs, callee.expression);
}

/**
 * Whether every method in the program that a call may reach only logs, and yet the call stays since
 * an unseen one may run.
 */
export function staysForDoubt(
  inputs: Inputs,
  call: ts.CallExpression,
  onlyLogs: (body: Body) => boolean,
): boolean {
  const { analysis } = inputs;
  const callee = calleeOf(call);
  if (!call.arguments.length || !isDiscarded(call) || !isAccess(callee)) return false;
  if (!hasCandidates(analysis, callee)) return false;
  const members = overridesOn(analysis, accessedName(callee) ?? "", callee.expression);
  const isWrapper = (body: Body): boolean => onlyLogs(body) && isWrapperMethod(body, true);
  const holdsWrapper = (member: ts.Node): boolean =>
    hasBody(member) ? isWrapper(member) : !!bodiesOfMember(analysis, member)?.every(isWrapper);
  if (!members.length || !members.every(holdsWrapper)) return false;
  const known = bodiesOf(analysis, callee);
  return !known || mayBeReplacedOutside(inputs, callee, known);
}
