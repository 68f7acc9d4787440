// pino's methods on a logger, when they are on.
import type { MethodCall } from "../analyze/statements.js";
import { isFunctionValue, nameText, unwrap } from "../analyze/syntax.js";
import { classify, isPrimitive } from "../analyze/values.js";
import { ts } from "../typescript.js";
import { isDeeplyNested, written } from "./chains.js";
import type { StatementDecision } from "./decisions.js";
import { type Draft, type DraftField, fieldOf, piecesOf } from "./draft.js";
import type { Inputs } from "./inputs.js";
import { addressOf, lineTo, needsFunction } from "./line.js";
import { sideEffectsOfAll } from "./side-effects.js";

/** pino gives these keys a meaning, and an object moves integer keys to the front. */
const SPECIAL_KEY = /^(err|msg|__proto__|\d+)$/;

/** With one of these keys, an object may stand for other fields than those that its source shows. */
const NO_PLAIN_MEMBER = /^(toLog|toJSON|socket|__proto__|\d+)$/;

function valueOf(property: ts.ObjectLiteralElementLike): ts.Expression | undefined {
  if (ts.isPropertyAssignment(property)) return property.initializer;
  return ts.isShorthandPropertyAssignment(property) ? property.name : undefined;
}

function fieldsOf(inputs: Inputs, object: ts.Expression): DraftField[] | undefined {
  if (!ts.isObjectLiteralExpression(object)) return undefined;
  const fields: DraftField[] = [];
  for (const property of object.properties) {
    const key = nameText(property.name);
    const value = valueOf(property);
    if (key === undefined || SPECIAL_KEY.test(key) || !value) return undefined;
    if (isFunctionValue(value) || fields.some((field) => field.key === key)) return undefined;
    if (!isPrimitive(classify(inputs.analysis.semantics, value))) return undefined;
    fields.push(fieldOf(inputs, key, value));
  }
  return fields;
}

/** The keys in `log.info({ a, b }, message)`, if the logger would find just those, in that order. */
function literalKeys(given: readonly ts.Expression[]): string[] | undefined {
  const object = given.length === 2 ? unwrap(given[0] as ts.Expression) : undefined;
  if (!object || !ts.isObjectLiteralExpression(object)) return undefined;
  const keys: string[] = [];
  for (const property of object.properties) {
    const key = nameText(property.name);
    if (key === undefined || !valueOf(property)) return undefined;
    if (NO_PLAIN_MEMBER.test(key) || keys.includes(key)) return undefined;
    keys.push(key);
  }
  return keys;
}

/**
 * `log.info("text")` and `log.info({ a, b }, "text")` with primitive values are chains by another
 * name.
 */
function draftOfArguments(inputs: Inputs, given: readonly ts.Expression[]): Draft | undefined {
  const message = given.at(-1);
  if (!message || given.length > 2 || given.some(ts.isSpreadElement)) return undefined;
  if (classify(inputs.analysis.semantics, message).kind !== "string") return undefined;
  const fields = given.length === 2 ? fieldsOf(inputs, unwrap(given[0] as ts.Expression)) : [];
  return fields && { fields, pieces: piecesOf(inputs, message) };
}

/** Gives nothing for a call that stays as it was written. */
export function decideMethod(inputs: Inputs, statement: MethodCall): StatementDecision | undefined {
  const { node } = statement;
  const address = addressOf(inputs, statement);
  if (address.route.receiver?.optional) return undefined;
  const canFuse = !needsFunction(address) && !isDeeplyNested(inputs, node);
  const draft = canFuse ? draftOfArguments(inputs, node.arguments) : undefined;
  if (!draft) {
    const reason = "its arguments are sorted out when it runs";
    const keys = literalKeys(node.arguments);
    return { kind: "builder", node, statement, reason, address, places: new Map(), keys };
  }
  const line = lineTo(inputs, address, draft, node);
  const otherwise = sideEffectsOfAll(inputs.effects, node.arguments);
  return written(node, { kind: "line", line, conditions: [], otherwise, method: statement });
}
