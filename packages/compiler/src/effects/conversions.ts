// Turning an object into text or a number runs its `toString`, `valueOf` or `toJSON`.
// These are there to describe the object, so they count only if they are seen to have an effect.
//
//   "at " + point            no effect, even if `toString` calls a library
//   "id " + counter          an effect, with `toString() { return ++this.n; }`
import { unionMembersOf } from "../analyze/semantics.js";
import { ts } from "../typescript.js";
import { bodiesOfMember, overridesOn } from "./callees.js";
import {
  type Effect,
  firstOf,
  implicit,
  type Invocation,
  type Judge,
  type Root,
} from "./effect.js";

const TO_PRIMITIVE = ["@@toPrimitive", "toString", "valueOf"];

/** The methods by which an object describes itself, whoever wrote it. */
export const DESCRIBERS: ReadonlySet<string> = new Set(["toString", "valueOf", "toJSON", "toLog"]);

/**
 * The effect of the program's own methods of that name, on an object of any type that may have
 * them.
 */
export function ofDescribing(
  judge: Judge,
  object: ts.Expression,
  name: string,
  invocation: Invocation,
  root: Root,
): Effect | undefined {
  const { analysis } = judge;
  const members = overridesOn(analysis, name, object);
  const bodies = members.flatMap((member) => bodiesOfMember(analysis, member) ?? []);
  return firstOf(bodies, (body) => {
    const effect = judge.run(body, { ...invocation, receiver: object }, root);
    return effect?.opaque ? undefined : effect;
  });
}

export function ofConverting(
  judge: Judge,
  value: ts.Expression,
  node: ts.Node,
  root: Root,
  methods: readonly string[] = TO_PRIMITIVE,
): Effect | undefined {
  const { analysis } = judge;
  // Most programs have none of these methods, and then no type is needed.
  const defined = methods.filter((name) => analysis.definitionsOf("members", name).length);
  if (!defined.length || ts.isLiteralExpression(value)) return undefined;
  const objectFlags = ts.TypeFlags.StructuredOrInstantiable | ts.TypeFlags.NonPrimitive;
  const types = unionMembersOf(analysis.semantics.typeOf(value));
  if (!types.some(({ flags }) => flags & objectFlags)) return undefined;
  const invocation = { node, given: [] };
  return implicit(firstOf(defined, (name) => ofDescribing(judge, value, name, invocation, root)));
}
