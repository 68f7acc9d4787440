// Whose code runs when a function is called or a property is read.
import type { FileAnalysis } from "../analyze/file-analysis.js";
import {
  type Access,
  accessedName,
  hasModifier,
  isAccess,
  isAssignment,
  isDecorated,
  isFunctionValue,
  memberName,
  outermost,
  unwrap,
} from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { type Body, hasBody } from "./effect.js";
import { membersOn, type Relation, type Subject, typeOfSubject } from "./owners.js";
import { mayBeReplaced } from "./patches.js";

/** A function that is handed on through more variables than this counts as unseen. */
const MAX_STEPS = 8;

/** The definitions of a member that an object may have. */
export function definitionsOn(
  analysis: FileAnalysis,
  kind: "members" | "getters" | "setters",
  name: string,
  object: Subject,
  relation: Relation = "any",
): readonly ts.Node[] {
  const { semantics } = analysis;
  const named = analysis.definitionsOf(kind, name);
  if (!named.length) return named;
  const found = membersOn(semantics.checker, named, typeOfSubject(semantics, object), relation);
  for (const member of found) analysis.consult(member);
  return found;
}

/** The methods of the object's own type and of its subtypes, and those that are assigned to it. */
export const overridesOn = (
  analysis: FileAnalysis,
  name: string,
  object: Subject,
): readonly ts.Node[] => definitionsOn(analysis, "members", name, object, "subtypes");

function valueOfMember(member: ts.Node): ts.Expression | undefined {
  if (ts.isShorthandPropertyAssignment(member)) return member.name;
  if (!isAccess(member)) return (member as ts.PropertyAssignment).initializer;
  const { parent } = outermost(member);
  return isAssignment(parent) ? parent.right : undefined;
}

/** The function that a member from the index is, or holds. */
export function bodiesOfMember(
  analysis: FileAnalysis,
  member: ts.Node,
  steps = 0,
): Body[] | undefined {
  if (isDecorated(member)) return undefined;
  if (hasBody(member)) return [member];
  const value = valueOfMember(member);
  return value && bodiesOf(analysis, value, steps + 1);
}

/** Whether an object is a literal or a class itself, so that no subclass can stand in for it. */
function isExact({ semantics }: FileAnalysis, object: ts.Expression): boolean {
  const declaration = semantics.declarationOf(object);
  if (declaration && ts.isClassDeclaration(declaration)) return true;
  return object.kind === ts.SyntaxKind.SuperKeyword || !!asPlainLiteral(semantics.valueOf(object));
}

const asPlainLiteral = (node: ts.Node): ts.ObjectLiteralExpression | undefined =>
  ts.isObjectLiteralExpression(node) && !node.properties.some(ts.isSpreadAssignment)
    ? node
    : undefined;

/** The declarations of a method on its object's own type. */
function declaredMembers({ semantics }: FileAnalysis, callee: Access): readonly ts.Node[] {
  // A literal's type may be an interface, and then it is the literal that says what the member is.
  const literal = asPlainLiteral(semantics.valueOf(callee.expression));
  if (literal)
    return literal.properties.filter(({ name }) => memberName(name) === accessedName(callee));
  const declared = semantics.symbolOf(callee)?.declarations ?? [];
  return declared.filter((each) => !ts.isMethodDeclaration(each) || each.body);
}

/** Whether another member of the same name may run in place of the declared ones. */
function mayStandIn(
  analysis: FileAnalysis,
  member: ts.Node,
  callee: Access,
  declared: readonly ts.Node[],
): boolean {
  if (isAccess(member)) return true;
  if (isExact(analysis, callee.expression)) return false;
  // A literal with only some of the members can be spread into another literal, but not into an
  // instance.
  const isInstance = declared.every(ts.isClassElement);
  if (!isInstance || !ts.isObjectLiteralExpression(member.parent)) return true;
  return overridesOn(analysis, accessedName(callee) ?? "", callee.expression).includes(member);
}

function bodiesOfMethod(analysis: FileAnalysis, callee: Access, steps: number): Body[] | undefined {
  const name = accessedName(callee);
  const object = callee.expression;
  const declared = declaredMembers(analysis, callee);
  if (name === undefined || !declared.length || declared.some(ts.isParameter)) return undefined;

  const possible = definitionsOn(analysis, "members", name, object);
  const others = possible.filter((member) => mayStandIn(analysis, member, callee, declared));
  const bodies: Body[] = [];
  for (const member of new Set([...declared, ...others])) {
    if (hasModifier(member, ts.SyntaxKind.DeclareKeyword) || ts.isAccessor(member))
      return undefined;
    const own = bodiesOfMember(analysis, member, steps);
    if (!own) return undefined;
    bodies.push(...own);
  }
  const isHidden = name.startsWith("#");
  return !isHidden && mayBeReplaced(analysis, object, name) ? undefined : bodies;
}

function bodiesOfFunction(
  { semantics }: FileAnalysis,
  declaration: ts.FunctionDeclaration | ts.FunctionExpression,
): Body[] | undefined {
  const symbol = declaration.name && semantics.checker.getSymbolAtLocation(declaration.name);
  const bodies = (symbol?.declarations ?? [declaration]).filter(hasBody);
  return bodies.length && !semantics.isReassigned(declaration) ? bodies : undefined;
}

/** Every function that a callee may be, or undefined if one of them cannot be seen. */
export function bodiesOf(
  analysis: FileAnalysis,
  expression: ts.Expression,
  steps = 0,
): Body[] | undefined {
  const { semantics } = analysis;
  const callee = unwrap(expression);
  if (isFunctionValue(callee)) return [callee];
  const declaration = steps > MAX_STEPS ? undefined : semantics.declarationOf(callee);
  if (!declaration) return undefined;
  analysis.consult(declaration);
  if (ts.isFunctionDeclaration(declaration) || ts.isFunctionExpression(declaration)) {
    return bodiesOfFunction(analysis, declaration);
  }
  const value = semantics.initializerOf(declaration);
  if (value) return bodiesOf(analysis, value, steps + 1);
  const isMember = isAccess(callee) && !ts.isVariableDeclaration(declaration);
  return isMember ? bodiesOfMethod(analysis, callee, steps) : undefined;
}

/** The class that `new X` makes, if it can be seen. */
export function classMadeBy(
  analysis: FileAnalysis,
  expression: ts.Expression,
): ts.ClassLikeDeclaration | undefined {
  const value = analysis.semantics.valueOf(expression);
  const found = ts.isClassExpression(value) ? value : analysis.semantics.declarationOf(expression);
  if (!found || !ts.isClassLike(found) || found.getSourceFile().isDeclarationFile) return undefined;
  if (hasModifier(found, ts.SyntaxKind.DeclareKeyword)) return undefined;
  analysis.consult(found);
  return found;
}
