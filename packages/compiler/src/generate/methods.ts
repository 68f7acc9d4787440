// pino's methods on a logger, when they are on.
import type { Method } from "../analyze/statements.js";
import { isFunctionValue, nameText, unwrap } from "../analyze/syntax.js";
import { classify, isPrimitive } from "../analyze/values.js";
import type { KnownLevel } from "../policy.js";
import { ts } from "../typescript.js";
import { isDeeplyNested } from "./chains.js";
import { call, type Code, js, operand } from "./code.js";
import type { Context } from "./context.js";
import { type Draft, type Field, fieldOf, piecesOf } from "./draft.js";
import { residueOf, sequence } from "./side-effects.js";
import { siteOf } from "./site.js";
import { Writer } from "./writer.js";

/** pino gives these keys a meaning, and an object moves integer keys to the front. */
const SPECIAL_KEY = /^(err|msg|__proto__|\d+)$/;

function fieldsOf(context: Context, object: ts.Expression): Field[] | undefined {
  if (!ts.isObjectLiteralExpression(object)) return undefined;
  const fields = object.properties.map((property) => {
    const key = nameText(property.name);
    const value = ts.isPropertyAssignment(property)
      ? property.initializer
      : ts.isShorthandPropertyAssignment(property)
        ? property.name
        : undefined;
    const plain =
      key !== undefined &&
      !SPECIAL_KEY.test(key) &&
      value &&
      !isFunctionValue(value) &&
      isPrimitive(classify(context.analysis.semantics, value));
    return plain ? fieldOf(context, key, value) : undefined;
  });
  const distinct = new Set(fields.map((field) => field?.key)).size === fields.length;
  return distinct && !fields.includes(undefined) ? (fields as Field[]) : undefined;
}

/** `log.info("text")` and `log.info({ a, b }, "text")` with primitive values are chains by another name. */
function draftOf(context: Context, given: readonly ts.Expression[]): Draft | undefined {
  const message = given.at(-1);
  if (
    !message ||
    given.length > 2 ||
    given.some(ts.isSpreadElement) ||
    classify(context.analysis.semantics, message).kind !== "string"
  )
    return undefined;
  const fields = given.length === 2 ? fieldsOf(context, unwrap(given[0] as ts.Expression)) : [];
  return fields && { fields, pieces: piecesOf(context, message) };
}

export function method(context: Context, { node, destination, level }: Method): Code | undefined {
  if (destination.kind === "default" || destination.optional) return undefined;
  const writer = new Writer(context, node, destination, level);
  const draft =
    writer.encloses || isDeeplyNested(context, node) ? undefined : draftOf(context, node.arguments);
  if (!draft)
    return call(
      js`${operand(destination.expression)}.callAt`,
      siteOf(context, node, level as KnownLevel),
      ...node.arguments,
    );
  const otherwise = node.arguments.flatMap((each) => residueOf(context.effects, each));
  return otherwise.length
    ? js`${writer.gate() as Code} ? ${writer.deliver(draft)} : ${sequence(otherwise)}`
    : writer.line(draft);
}
