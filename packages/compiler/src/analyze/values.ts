import { ts } from "../typescript.js";
import { unionMembersOf, type Semantics } from "./semantics.js";
import { tagOfType } from "./tags.js";
import { isFunctionValue, unwrap } from "./syntax.js";

const { TypeFlags } = ts;

/**
 * What it takes to turn a value into text. `number` and `boolean` may go into a frame as they are;
 * `primitive` is any other mix that `+` renders; `lazy` is a function that gives such a value;
 * `other` needs the renderer.
 */
export type ValueKind = "string" | "number" | "boolean" | "primitive" | "bigint" | "lazy" | "other";

export type ValueClass =
  | { readonly kind: ValueKind }
  | { readonly kind: "manipulator"; readonly name?: string }
  | { readonly kind: "color"; readonly code?: number };

export const isPrimitive = ({ kind }: ValueClass): boolean =>
  kind !== "lazy" && kind !== "other" && kind !== "manipulator" && kind !== "color";

export function primitiveKind(type: ts.Type): ValueKind | undefined {
  if (type.isIntersection()) return type.types.map(primitiveKind).find(Boolean);
  if (type.flags & TypeFlags.StringLike) return "string";
  if (type.flags & TypeFlags.NumberLike) return "number";
  if (type.flags & TypeFlags.BooleanLike) return "boolean";
  if (type.flags & TypeFlags.BigIntLike) return "bigint";
  // Not `void`: a function of that type may return anything.
  return type.flags & (TypeFlags.Null | TypeFlags.Undefined) ? "primitive" : undefined;
}

/** The members of a union, with its constraint in place of each type parameter. */
export function constrained(checker: ts.TypeChecker, type: ts.Type): readonly ts.Type[] {
  return unionMembersOf(type).flatMap((each) =>
    unionMembersOf(
      each.flags & TypeFlags.InstantiableNonPrimitive
        ? (checker.getBaseConstraintOfType(each) ?? each)
        : each,
    ),
  );
}

function kindOfPrimitives(types: readonly ts.Type[]): ValueKind | undefined {
  const kinds = new Set(types.map(primitiveKind));
  if (kinds.has(undefined)) return undefined;
  if (kinds.size === 1) return [...kinds][0];
  return kinds.has("bigint") ? "bigint" : "primitive";
}

function literalArgument(
  checker: ts.TypeChecker,
  types: readonly ts.Type[],
): string | number | undefined {
  const [only] =
    types.length === 1 && !types[0]?.isIntersection()
      ? checker.getTypeArguments(types[0] as ts.TypeReference)
      : [];
  return only?.isStringLiteral() || only?.isNumberLiteral() ? only.value : undefined;
}

export function classify(semantics: Semantics, expression: ts.Expression): ValueClass {
  const { checker } = semantics;
  if (ts.isStringLiteralLike(expression) || ts.isTemplateExpression(expression))
    return { kind: "string" };
  // Asking for the type of an argument that is a function would have the checker resolve the whole
  // chain around it.
  const inline = unwrap(expression);
  if (isFunctionValue(inline)) {
    const simple = !ts.isBlock(inline.body) && !inline.modifiers;
    const returned = simple
      ? semantics.typeOf(inline.body as ts.Expression)
      : checker.getSignatureFromDeclaration(inline)?.getReturnType();
    return {
      kind: returned && kindOfPrimitives(constrained(checker, returned)) ? "lazy" : "other",
    };
  }
  const types = constrained(checker, semantics.typeOf(expression));
  const primitive = kindOfPrimitives(types);
  if (primitive) return { kind: primitive };
  const tags = types.map((type) => tagOfType(type)?.kind);
  if (tags.includes("manipulator"))
    return { kind: "manipulator", name: literalArgument(checker, types) as string | undefined };
  if (tags.includes("color"))
    return { kind: "color", code: literalArgument(checker, types) as number | undefined };
  return { kind: "other" };
}

/** The types of a value, or of what it gives if it is lazy, that are marked as needing a mixin. */
export function markedTypes(semantics: Semantics, expression: ts.Expression): ts.Type[] {
  const inline = unwrap(expression);
  const given = ts.isArrowFunction(inline) && !ts.isBlock(inline.body) ? inline.body : expression;
  if (
    isFunctionValue(unwrap(given)) ||
    ts.isLiteralExpression(given) ||
    ts.isTemplateExpression(given)
  )
    return [];
  return unionMembersOf(semantics.typeOf(given)).filter((type) => {
    const mark = type.flags & TypeFlags.Object ? type.getProperty("needsMixin") : undefined;
    return (
      mark && !(mark.flags & ts.SymbolFlags.Optional) && tagOfType(type)?.kind !== "manipulator"
    );
  });
}
