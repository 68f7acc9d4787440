// Whose code runs when a function is called or a property is read.
import type { FileAnalysis } from "../analyze/file-analysis.js";
import {
  type Access,
  accessedName,
  hasModifier,
  isAccess,
  isAssignment,
  isFunctionValue,
  outermost,
  unwrap,
} from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { membersOn } from "./owners.js";

export type Body = ts.FunctionLikeDeclaration & { body: ts.ConciseBody };

export const hasBody = (node: ts.Node | undefined): node is Body =>
  !!node && ts.isFunctionLike(node) && !!(node as Body).body;

/** The definitions of a member that an object of this type may have. */
export function definitionsOn(
  analysis: FileAnalysis,
  kind: "members" | "getters" | "setters",
  name: string,
  type: () => ts.Type,
): readonly ts.Node[] {
  const named = analysis.definitionsOf(kind, name);
  const found = named.length ? membersOn(analysis.semantics.checker, named, type()) : [];
  for (const member of found) analysis.consult(member);
  return found;
}

/** The function that a member from the index is, or holds. */
export function bodiesOfMember(
  analysis: FileAnalysis,
  member: ts.Node,
  depth = 0,
): Body[] | undefined {
  if (hasBody(member)) return [member];
  if (ts.isShorthandPropertyAssignment(member)) return bodiesOf(analysis, member.name, depth + 1);
  const { parent } = outermost(member);
  const value = isAccess(member)
    ? isAssignment(parent)
      ? parent.right
      : undefined
    : (member as ts.PropertyAssignment).initializer;
  return value && bodiesOf(analysis, value, depth + 1);
}

function bodiesOfMethod(
  analysis: FileAnalysis,
  callee: Access,
  declared: readonly ts.Declaration[],
  depth: number,
): Body[] | undefined {
  const { semantics } = analysis;
  const name = accessedName(callee);
  if (name === undefined) return undefined;
  const receiver = semantics.valueOf(callee.expression);
  const owner = semantics.declarationOf(callee.expression);
  // A literal's type may be an interface, and then it is the literal that says what the member is.
  const literal =
    ts.isObjectLiteralExpression(receiver) && !receiver.properties.some(ts.isSpreadAssignment)
      ? receiver
      : undefined;
  const own = literal
    ? literal.properties.filter((each) => each.name?.getText() === name)
    : declared.filter((each) => !ts.isMethodDeclaration(each) || each.body);
  const exact =
    literal ||
    (owner && ts.isClassDeclaration(owner)) ||
    receiver.kind === ts.SyntaxKind.SuperKeyword;
  const others = definitionsOn(analysis, "members", name, () =>
    semantics.typeOf(callee.expression),
  ).filter((each) => !exact || isAccess(each));
  const all = [...new Set([...own, ...others])];
  const bodies = all.map((member) =>
    hasModifier(member, ts.SyntaxKind.DeclareKeyword) || ts.isAccessor(member)
      ? undefined
      : bodiesOfMember(analysis, member, depth),
  );
  return !own.length || own.some(ts.isParameter) || bodies.includes(undefined)
    ? undefined
    : (bodies as Body[][]).flat();
}

/** Every function that a callee may be, or undefined if one of them cannot be seen. */
export function bodiesOf(
  analysis: FileAnalysis,
  expression: ts.Expression,
  depth = 0,
): Body[] | undefined {
  const { semantics } = analysis;
  if (depth > 8) return undefined;
  const callee = unwrap(expression);
  if (isFunctionValue(callee)) return [callee];
  const declaration = semantics.declarationOf(callee);
  if (!declaration) return undefined;
  analysis.consult(declaration);
  if (ts.isFunctionDeclaration(declaration) || ts.isFunctionExpression(declaration)) {
    const overloads = declaration.name
      ? (semantics.checker.getSymbolAtLocation(declaration.name)?.declarations ?? [])
      : [declaration];
    const bodies = overloads.filter(hasBody);
    return bodies.length && !semantics.isReassigned(declaration) ? bodies : undefined;
  }
  const value = semantics.initializerOf(declaration);
  if (value) return bodiesOf(analysis, value, depth + 1);
  const isMember = isAccess(callee) && !ts.isVariableDeclaration(declaration);
  return isMember
    ? bodiesOfMethod(analysis, callee, semantics.symbolOf(callee)?.declarations ?? [], depth)
    : undefined;
}

/** The class that `new X` makes, if it can be seen. */
export function classOf(
  analysis: FileAnalysis,
  expression: ts.Expression,
): ts.ClassLikeDeclaration | undefined {
  const value = analysis.semantics.valueOf(expression);
  const found = ts.isClassExpression(value) ? value : analysis.semantics.declarationOf(expression);
  if (
    !found ||
    !ts.isClassLike(found) ||
    found.getSourceFile().isDeclarationFile ||
    hasModifier(found, ts.SyntaxKind.DeclareKeyword)
  )
    return undefined;
  analysis.consult(found);
  return found;
}

export const baseOf = (node: ts.ClassLikeDeclaration): ts.Expression | undefined =>
  node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]
    ?.expression;
