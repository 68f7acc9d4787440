// Mixins of the documented form: `(base, ...) => ({ ...base, write, format, enabled })`.
import { ts } from "../typescript.js";
import type { Semantics } from "./semantics.js";
import {
  calleeOf,
  descendantsOf,
  hasModifier,
  isFunctionValue,
  nameText,
  someInScope,
  unwrap,
} from "./syntax.js";
import { isAssigned } from "./occurrences.js";

const MEMBERS = ["write", "format", "enabled"] as const;

export type OutputMember = (typeof MEMBERS)[number];

/** Members that tacet's own layers pass to each other. */
const INTERNAL = /^(spaced|holds|__proto__)$/;

export interface Mixin {
  readonly declaration: ts.FunctionLikeDeclaration;
  /** The members that it replaces. It forwards the others. */
  readonly members: Readonly<Partial<Record<OutputMember, ts.ObjectLiteralElementLike>>>;
  /** Whether it does nothing but give that object, which has no other members. */
  readonly isPlain: boolean;
}

/** The function that a name stands for, for good. */
export function functionNamed(
  semantics: Semantics,
  name: ts.Expression,
): ts.FunctionLikeDeclaration | undefined {
  const declaration = semantics.declarationOf(name);
  if (declaration && ts.isFunctionDeclaration(declaration)) {
    return declaration.body && !semantics.isReassigned(declaration) ? declaration : undefined;
  }
  const value = semantics.valueOf(name);
  return isFunctionValue(value) ? value : undefined;
}

/** The value of the one `return` that a function ends with. */
function resultOf({ body }: ts.FunctionLikeDeclaration): ts.Expression | undefined {
  if (!body || !ts.isBlock(body)) return body;
  const last = body.statements.at(-1);
  if (!last || !ts.isReturnStatement(last)) return undefined;
  const returnsEarly = someInScope(body, (node) => ts.isReturnStatement(node) && node !== last);
  return returnsEarly ? undefined : last.expression;
}

/** Whether all that a function does with its base is to spread it and to read its members. */
function onlyReads(fn: ts.FunctionLikeDeclaration, base: string): boolean {
  const isRead = ({ parent }: ts.Identifier): boolean =>
    ts.isSpreadAssignment(parent) || (ts.isPropertyAccessExpression(parent) && !isAssigned(parent));
  const uses = descendantsOf(fn.body as ts.Node, ts.isIdentifier).filter(
    ({ text }) => text === base,
  );
  return uses.every(isRead);
}

export function mixinCalledBy(semantics: Semantics, call: ts.CallExpression): Mixin | undefined {
  const declaration = functionNamed(semantics, calleeOf(call));
  if (!declaration || declaration.asteriskToken) return undefined;
  const result = hasModifier(declaration, ts.SyntaxKind.AsyncKeyword)
    ? undefined
    : resultOf(declaration);
  const literal = result && unwrap(result);
  const base = nameText(declaration.parameters[0]?.name);
  if (!base || !literal || !ts.isObjectLiteralExpression(literal)) return undefined;

  const [first, ...own] = literal.properties;
  const spreadsBase = first && ts.isSpreadAssignment(first) && nameText(first.expression) === base;
  const names = own.map(({ name }) => nameText(name));
  const areKnown = names.every((name) => name !== undefined && !INTERNAL.test(name));
  if (!spreadsBase || !areKnown || !onlyReads(declaration, base)) return undefined;

  const replaced = MEMBERS.filter((name) => names.includes(name));
  const members = Object.fromEntries(replaced.map((name) => [name, own[names.lastIndexOf(name)]]));
  const body = declaration.body as ts.ConciseBody;
  const onlyReturns = !ts.isBlock(body) || body.statements.length === 1;
  return { declaration, members, isPlain: onlyReturns && replaced.length === own.length };
}
