// Code that throws on bad input is how many programs validate. This says what may throw.
import { constantOf } from "../analyze/constants.js";
import { unionMembersOf, type Semantics } from "../analyze/semantics.js";
import { type Access, unwrap } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import type { BuiltIn } from "./built-ins.js";
import { Caution, type Invocation, type Judge } from "./effect.js";

const { TypeFlags } = ts;

/** Types that nest deeper are taken to hold anything. */
const MAX_DEPTH = 12;

/** Whether a value is written out in full, so that it is the same on every run. */
function isFixed(semantics: Semantics, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  const isFixedProperty = (property: ts.ObjectLiteralElementLike): boolean =>
    ts.isPropertyAssignment(property) && isFixed(semantics, property.initializer);
  if (ts.isObjectLiteralExpression(node)) return node.properties.every(isFixedProperty);
  if (ts.isArrayLiteralExpression(node)) {
    return node.elements.every((each) => isFixed(semantics, each));
  }
  const isUndefined = ts.isIdentifier(node) && node.text === "undefined";
  return isUndefined || constantOf(semantics, node) !== undefined;
}

/** Whether a type rules out all that `JSON.stringify` refuses, which is cycles and bigints. */
function isTree(checker: ts.TypeChecker, type: ts.Type, outer: readonly ts.Type[] = []): boolean {
  const isPart = (part: ts.Type): boolean => isTree(checker, part, [...outer, type]);
  if (type.isUnion()) return type.types.every((each) => isTree(checker, each, outer));
  const open = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Instantiable | TypeFlags.NonPrimitive;
  if (type.flags & (open | TypeFlags.BigIntLike)) return false;
  if (!(type.flags & TypeFlags.StructuredType) || type.getCallSignatures().length) return true;
  if (outer.includes(type) || outer.length > MAX_DEPTH) return false;
  if (type.getProperty("toJSON")) return true;

  const items = checker.getIndexInfosOfType(type).map((info) => info.type);
  const properties = items.length ? [] : type.getProperties();
  const parts = [...items, ...properties.map((each) => checker.getTypeOfSymbol(each))];
  return parts.length > 0 && parts.every(isPart);
}

/** `new Date()` is never invalid. */
function isNow(semantics: Semantics, date: ts.Expression): boolean {
  const value = semantics.valueOf(date);
  return ts.isNewExpression(value) && !value.arguments?.length;
}

export function mayThrow(
  { analysis, caution }: Judge,
  builtIn: BuiltIn,
  call: Invocation,
): boolean {
  if (caution < (builtIn.validates ? Caution.Validators : Caution.Calls)) return false;
  const { semantics } = analysis;
  const { given, receiver } = call;
  switch (builtIn.throws) {
    case "always":
      return true;
    case "by-arguments":
      return !given?.every((each) => isFixed(semantics, each));
    case "by-date":
      return !receiver || receiver === "fresh" || !isNow(semantics, receiver);
    case "by-shape":
      return !given?.[0] || !isTree(semantics.checker, semantics.typeOf(given[0]));
    case undefined:
      return false;
  }
}

/** Whether the object of a read may be null or undefined, whatever an assertion says. */
export function mayBeMissing(semantics: Semantics, read: Access): boolean {
  if (read.questionDotToken) return false;
  const object = unwrap(read.expression);
  if (object.kind === ts.SyntaxKind.ThisKeyword) return false;
  const missing = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.Null | TypeFlags.Undefined;
  const type = semantics.checker.getTypeAtLocation(object);
  // In `a?.b.c`, the `undefined` of `a?.b` never gets as far as `.c`.
  if (ts.isOptionalChain(object) && !(type.flags & TypeFlags.Any)) return false;
  return unionMembersOf(type).some(({ flags }) => flags & missing);
}
