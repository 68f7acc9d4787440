// What calling one of the user's functions does. Its body is judged once, and each call is then
// checked for what the body does with its parameters and with `this`.
import { contains, isDecorated, nameText } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import { ofReadingClock } from "./clock.js";
import {
  type Body,
  type Effect,
  firstOf,
  implicit,
  type Invocation,
  type Judge,
  opaque,
  type Root,
} from "./effect.js";
import { ofChanging } from "./writes.js";

/** Calls that nest deeper count as unseen, which keeps the compiler within its own stack. */
const MAX_DEPTH = 100;

type Results = Map<Body, Effect | undefined>;

/** An effect inside a function, as its caller is told of it. */
function atCall(effect: Effect, call: ts.Node): Effect {
  if (contains(call, effect.node)) return effect;
  if (effect.mayThrow) return { ...effect, node: call };
  const why = effect.opaque ? "calls code that cannot be seen into" : "has an effect";
  return { ...effect, node: call, why };
}

/**
 * What a function's uses of its parameters come to, for the arguments of one call.
 * @param isRecursive The rest of the function is yet to be judged, and may call what it is given.
 */
export function ofArguments(
  judge: Judge,
  body: Body,
  { node, given }: Invocation,
  root: Root,
  isRecursive = false,
): Effect | undefined {
  const { called, changed } = judge.summaries;
  const known = given?.some(ts.isSpreadElement) ? undefined : given;
  const isFunction = (argument: ts.Expression): boolean =>
    judge.analysis.semantics.typeOf(argument).getCallSignatures().length > 0;

  const parameters = body.parameters.filter(({ name }) => nameText(name) !== "this");
  return firstOf(parameters.entries(), ([index, parameter]) => {
    const argument = known && (known[index] ?? parameter.initializer);
    if (called.has(parameter) || (isRecursive && argument && isFunction(argument))) {
      if (!known) return opaque(node);
      const effect = argument && judge.invoke(argument, { node }, root);
      if (effect) return effect;
    }
    return changed.has(parameter) ? ofChanging(judge, argument, node, root) : undefined;
  });
}

export class Functions {
  /** By root, since what a function may change depends on which call is being judged. */
  private readonly results = new Map<ts.Node, Results>();
  private readonly active = new Set<Body>();
  /** Results that took a function which was still being judged to have no effect. */
  private provisional: [Results, Body][] = [];
  /** Recursive calls, to be checked again once their function's summary is complete. */
  private rechecks: (() => Effect | undefined)[] = [];

  constructor(private readonly judge: Judge) {}

  run(body: Body, invocation: Invocation, root: Root): Effect | undefined {
    const { judge } = this;
    const { node, receiver } = invocation;
    const isRecursive = this.active.has(body);
    const inner = this.ofBody(body, root && contains(root, body) ? root : body);
    if (inner) return atCall(inner, node);

    const checkCall = (): Effect | undefined =>
      ofArguments(judge, body, invocation, root, isRecursive) ??
      (judge.summaries.changed.has(body) ? ofChanging(judge, receiver, node, root) : undefined) ??
      (judge.summaries.timed.has(body) ? ofReadingClock(judge, node, root) : undefined);
    if (isRecursive) this.rechecks.push(checkCall);
    return checkCall();
  }

  private ofBody(body: Body, root: ts.Node): Effect | undefined {
    const results: Results = this.results.get(root) ?? new Map();
    this.results.set(root, results);
    if (results.has(body) || this.active.has(body)) return results.get(body);
    if (this.active.size > MAX_DEPTH || isDecorated(body)) return opaque(body);

    let effect: Effect | undefined = opaque(body);
    this.active.add(body);
    try {
      effect = this.firstEffectIn(body, root);
      return effect;
    } finally {
      this.active.delete(body);
      this.record(results, body, effect);
    }
  }

  private firstEffectIn(body: Body, root: ts.Node): Effect | undefined {
    const { judge } = this;
    const earlier = this.rechecks.length;
    return (
      judge.of(body.body, root) ??
      implicit(firstOf(body.parameters, (parameter) => judge.of(parameter, root))) ??
      firstOf(this.rechecks.slice(earlier), (recheck) => recheck())
    );
  }

  private record(results: Results, body: Body, effect: Effect | undefined): void {
    results.set(body, effect);
    if (!effect) this.provisional.push([results, body]);
    if (effect && this.rechecks.length) {
      for (const [each, key] of this.provisional) each.delete(key);
    }
    if (!this.active.size) {
      this.provisional = [];
      this.rechecks = [];
    }
  }
}
