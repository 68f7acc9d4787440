import { excerpt, Refusal } from "../diagnostics.js";
import { ts } from "../typescript.js";
import { unionMembersOf, type Semantics } from "./semantics.js";
import { tagOfType } from "./tags.js";
import type { Statement } from "./statements.js";
import { calleeOf, isAccess, unwrap } from "./syntax.js";
import { markedTypes } from "./values.js";

/** The extra types that an emit or a line says its stack can render. */
function extraOf(checker: ts.TypeChecker, type: ts.Type): ts.Type | undefined {
  const line =
    tagOfType(type)?.kind === "line"
      ? type
      : checker.getNonNullableType(type).getCallSignatures()[0]?.getReturnType();
  return line && tagOfType(line)?.kind === "line"
    ? checker.getTypeArguments(line as ts.TypeReference)[0]
    : undefined;
}

/**
 * Refuses a value that its stack cannot render, such as a color with no colorizer. It is a type
 * error too, but the build does not run `tsc`. With a sink, the default emit's stack is not in its
 * type, so `sinkRenders` answers for it.
 */
export function unrenderable(
  semantics: Semantics,
  statement: Statement,
  sinkRenders?: (mixin: string) => boolean,
): Refusal[] {
  if (
    (statement.kind !== "chain" && statement.kind !== "continuation") ||
    !semantics.mayNeedMixins()
  )
    return [];
  const { checker } = semantics;
  const { destination } = statement.kind === "chain" ? statement : statement.chain;
  const renders = (type: ts.Type, mixin: string): boolean => {
    if (sinkRenders && destination.kind === "default") return sinkRenders(mixin);
    let start: ts.Expression = statement.node;
    for (let links = statement.steps.length + Number(statement.ended); links > 0; links--) {
      const callee = calleeOf(unwrap(start) as ts.CallExpression);
      if (isAccess(callee)) start = callee.expression;
    }
    const extra = extraOf(checker, semantics.typeOf(start));
    const open = ts.TypeFlags.Any | ts.TypeFlags.Unknown | ts.TypeFlags.Instantiable;
    return (
      !extra ||
      unionMembersOf(extra).some(({ flags }) => flags & open) ||
      checker.isTypeAssignableTo(type, extra)
    );
  };
  return statement.steps.flatMap(({ kind, value }) =>
    (kind === "put" || kind === "field" ? markedTypes(semantics, value) : [])
      .slice(0, 1)
      .flatMap((type) => {
        const mark = checker.getTypeOfSymbol(type.getProperty("needsMixin") as ts.Symbol);
        const mixin = mark.isStringLiteral() ? mark.value : "a mixin for it";
        if (renders(type, mixin)) return [];
        const advice = `Make the emit over a stack that has ${mixin}, as in createEmit(${mark.isStringLiteral() ? mixin : "Mixin"}(ConsoleOutput)).`;
        return [
          new Refusal(value, `the output of this line cannot render ${excerpt(value)}.`, advice),
        ];
      }),
  );
}
