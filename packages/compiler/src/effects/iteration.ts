// Going through a value is an effect if it uses up an iterator that something else has.
//
//   [...list], [...map.keys()]      no effect
//   [...iterator]                   uses it up
//   [...drain(queue)]               has the effects of the generator
import { accessedName, calleeOf, isAccess, nameText, unwrap } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { builtInOf, isPlainCollection } from "./built-ins.js";
import { bodiesOf, overridesOn } from "./callees.js";
import { type Effect, implicit, type Judge, type Root } from "./effect.js";

const usedUp = (node: ts.Node): Effect => ({
  node,
  why: "may be an iterator, which going through it uses up",
  hidden: "iteration",
});

/** Whether a collection is of a built-in kind, and of no subclass with an iterator of its own. */
function isPlain({ analysis }: Judge, type: ts.Type): boolean {
  if (!isPlainCollection(analysis.semantics.checker, type)) return false;
  return !overridesOn(analysis, "@@iterator", type).length;
}

/** Whether a call makes an iterator that nothing else has, and whose steps have no effect. */
function makesQuietIterator(judge: Judge, call: ts.CallExpression, root: Root): boolean {
  const { analysis } = judge;
  const callee = calleeOf(call);
  if (builtInOf(analysis.semantics, callee)?.gives === "iterator" && isAccess(callee)) {
    return !overridesOn(analysis, accessedName(callee) ?? "", callee.expression).length;
  }
  // A call of a generator is judged as if its body ran to the end.
  const areGenerators = bodiesOf(analysis, callee)?.every((body) => body.asteriskToken);
  return !!areGenerators && !judge.invoke(callee, { node: call, given: call.arguments }, root);
}

/** `Array.from({ length: 3 })` */
const hasOnlyLength = (node: ts.Node): boolean =>
  ts.isObjectLiteralExpression(node) &&
  node.properties.every(({ name }) => nameText(name) === "length");

export function ofIterating(
  judge: Judge,
  expression: ts.Expression,
  root: Root,
): Effect | undefined {
  const node = unwrap(expression);
  const isQuiet =
    hasOnlyLength(node) ||
    isPlain(judge, judge.analysis.semantics.typeOf(expression)) ||
    (ts.isCallExpression(node) && makesQuietIterator(judge, node, root));
  return isQuiet ? undefined : usedUp(expression);
}

/** `const [first] = items` */
export function ofArrayPattern(judge: Judge, node: ts.ArrayBindingPattern): Effect | undefined {
  const type = judge.analysis.semantics.checker.getTypeAtLocation(node);
  return isPlain(judge, type) ? undefined : implicit({ node, why: "may use up an iterator" });
}
