// What a call of one of the language's own functions does, by its entry in `built-ins.ts`.
//
//   samples.map(round).join()        no effect, if `round` has none
//   samples.sort()                   changes an object
//   samples.slice().sort()           no effect, since nothing else has the copy
import { unionMembersOf } from "../analyze/semantics.js";
import { nameText, returnedValues, unwrap } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import type { BuiltIn } from "./built-ins.js";
import { ofReadingClock } from "./clock.js";
import { ofConverting } from "./conversions.js";
import {
  type Body,
  type Effect,
  firstOf,
  hasBody,
  implicit,
  type Invocation,
  type Judge,
  opaque,
  type Root,
  throwing,
} from "./effect.js";
import { ofIterating } from "./iteration.js";
import { ofReadingAll } from "./reads.js";
import { ofMatching } from "./regexps.js";
import { mayThrow } from "./throws.js";
import { ofAssigningAll, ofChanging } from "./writes.js";

/** One call of a built-in. */
interface BuiltInCall extends Invocation {
  readonly builtIn: BuiltIn;
  readonly root: Root;
}

/** `replace` and `JSON.stringify` take other things than a function in that place too. */
function mayBeCallable({ analysis }: Judge, value: ts.Expression): boolean {
  const isCallable = (type: ts.Type): boolean =>
    !!(type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Unknown)) ||
    type.getCallSignatures().length > 0;
  return unionMembersOf(analysis.semantics.typeOf(value)).some(isCallable);
}

/**
 * `(all, each) => { all.push(each); return all; }` changes only the value that `reduce` starts
 * from.
 */
function onlyAccumulates({ summaries }: Judge, callback: Body): boolean {
  const [first, ...others] = callback.parameters;
  const name = nameText(first?.name);
  const returnsFirst = returnedValues(callback).every((value) => nameText(value) === name);
  const usesOthers = others.some(
    (each) => summaries.called.has(each) || summaries.changed.has(each),
  );
  return name !== undefined && returnsFirst && !usesOthers;
}

function ofCallback(judge: Judge, { builtIn, node, given, root }: BuiltInCall): Effect | undefined {
  const callback = builtIn.calls === undefined ? undefined : given?.[builtIn.calls];
  if (!callback) return undefined;
  const inline = unwrap(callback);
  if (!hasBody(inline)) {
    return mayBeCallable(judge, callback) ? judge.invoke(callback, { node }, root) : undefined;
  }
  const effect = judge.run(inline, { node }, root);
  const start = builtIn.accumulates ? given?.[1] : undefined;
  if (!effect || !start || !onlyAccumulates(judge, inline)) return effect;
  return judge.run(inline, { node, given: [start] }, root);
}

function ofChanges(judge: Judge, call: BuiltInCall): Effect | undefined {
  const { builtIn, node, given, receiver, root } = call;
  if (!builtIn.changes) return undefined;
  if (builtIn.changes === "receiver") return ofChanging(judge, receiver, node, root);
  return ofAssigningAll(judge, given ?? [], node) ?? ofChanging(judge, given?.[0], node, root);
}

function ofTaking(
  judge: Judge,
  { builtIn, node, given = [], root }: BuiltInCall,
): Effect | undefined {
  const [first] = given;
  if (!first) return undefined;
  switch (builtIn.takes) {
    case "items":
      return ofIterating(judge, first, root);
    case "properties":
      return implicit(firstOf(given, (each) => ofReadingAll(judge, each, root)));
    case "primitive":
      return ofConverting(judge, first, node, root);
    case "json": {
      // A getter that cannot be seen into only describes the object, as a `toJSON` does.
      const inGetters = ofReadingAll(judge, first, root);
      const inToJson = ofConverting(judge, first, node, root, ["toJSON"]);
      return inToJson ?? (inGetters?.opaque ? undefined : implicit(inGetters));
    }
    case undefined:
      return undefined;
  }
}

const dependsOnArguments = ({ changes, takes, calls }: BuiltIn): boolean =>
  changes === "argument" || takes === "items" || takes === "properties" || calls !== undefined;

export function ofBuiltIn(
  judge: Judge,
  builtIn: BuiltIn,
  invocation: Invocation,
  root: Root,
): Effect | undefined {
  const { node, given } = invocation;
  if (mayThrow(judge, builtIn, invocation)) return throwing(node);
  if (builtIn.readsClock) return ofReadingClock(judge, node, root);
  const areArgumentsKnown = given && !given.some(ts.isSpreadElement);
  if (dependsOnArguments(builtIn) && !areArgumentsKnown) return opaque(node);
  const call = { ...invocation, builtIn, root };
  return (
    ofMatching(judge, builtIn, invocation, root) ??
    ofChanges(judge, call) ??
    ofTaking(judge, call) ??
    ofCallback(judge, call)
  );
}
