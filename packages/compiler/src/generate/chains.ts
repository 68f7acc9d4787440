// A chain that is on, as the line that someone would have written by hand.
import { constantOf } from "../analyze/constants.js";
import { isKnown } from "../analyze/levels.js";
import { argumentsOf, type Chain, type CountName, type Step } from "../analyze/statements.js";
import { suspends } from "../analyze/syntax.js";
import { classify, isPrimitive } from "../analyze/values.js";
import { ts } from "../typescript.js";
import { builtChain } from "./builder.js";
import { call, type Code, js, operand } from "./code.js";
import type { Context } from "./context.js";
import { draftOf } from "./draft.js";
import { residueOf, sequence } from "./side-effects.js";
import { kept } from "./site.js";
import { both, stayPlain, Writer } from "./writer.js";

export const isGate = ({ kind }: Step): boolean => kind !== "put" && kind !== "field";

// `-~hits` is `hits + 1` that also works on undefined. No counter grows past its count, so none can overflow.
const COUNTS: Record<CountName, (hits: string, n: number) => string> = {
  every: (hits, n) => `!(${hits} = -~${hits} % ${n})`,
  after: (hits, n) => `(${hits} >= ${n} || !(${hits} = -~${hits}))`,
  times: (hits, n) => `!(${hits} >= ${n}) && (${hits} = -~${hits})`,
};

const MAX_INLINE_COUNT = 2 ** 30;

function narrowed(
  context: Context,
  gate: Code | undefined,
  { kind, value }: Step,
): Code | undefined {
  // `&` evaluates both sides, as a condition with an effect needs.
  if (kind === "when")
    return gate && context.effects.of(value)
      ? js`(!!(${gate}) & !!${operand(value)})`
      : both(gate, operand(value));
  const n = constantOf(context.analysis.semantics, value) as number | undefined;
  if (n !== undefined && n <= MAX_INLINE_COUNT)
    return both(gate, COUNTS[kind as CountName](context.scope.variable("hits"), n));
  return call(
    context.scope.helper(kind as CountName),
    gate ?? "true",
    kept(context, "hits", "{}"),
    value,
  );
}

/** Why the order of a chain's steps rules out fusing it, if it does. */
function disorder(context: Context, { steps, destination }: Chain): string | undefined {
  const { effects, analysis } = context;
  const isConstant = (step: Step): boolean =>
    argumentsOf(step).every((each) => constantOf(analysis.semantics, each) !== undefined);
  const acts = (step: Step): boolean => argumentsOf(step).some((each) => effects.of(each));
  const renders = (step: Step): boolean =>
    ["lazy", "other"].includes(classify(analysis.semantics, step.value).kind);
  for (const [index, step] of steps.entries()) {
    const later = steps.slice(index + 1);
    if (isGate(step) || !later.length) continue;
    const gates = later.filter(isGate);
    if (gates.length && !isConstant(step) && (acts(step) || renders(step) || gates.some(acts)))
      return "a condition follows a value that it could change";
    // A logger renders a field when it has the whole line.
    const recorded =
      step.kind === "field" &&
      destination.kind.startsWith("logger") &&
      !isPrimitive(classify(analysis.semantics, step.value));
    if (
      recorded &&
      later.some((each) => acts(each) || classify(analysis.semantics, each.value).kind === "lazy")
    )
      return "a field could change after it is given";
  }
  return undefined;
}

/** A gated line has the effects of its values in both branches, so statements within statements would double at each step. */
export function isDeeplyNested({ analysis }: Context, node: ts.Node): boolean {
  const outer = (inner: ts.Node | undefined): ts.Node | undefined =>
    ts.findAncestor(
      inner?.parent,
      (each) => !!analysis.statementAt(each) && analysis.statementAt(each)?.kind !== "timed",
    );
  return !!outer(outer(node));
}

export function fusedChain(context: Context, chain: Chain): Code {
  const { node, steps, destination, level } = chain;
  const writer = new Writer(context, node, destination, level);
  const obstacle =
    (writer.route.logger && !isKnown(level) ? "it goes to a logger" : undefined) ??
    (writer.encloses && suspends(node)
      ? "it waits, and its level or output is chosen when it runs"
      : undefined) ??
    disorder(context, chain);
  const draft = obstacle ?? draftOf(context, writer.route, steps, node);
  if (typeof draft === "string") {
    stayPlain(context, node, draft);
    return builtChain(context, chain);
  }
  const gates = steps.filter(isGate);
  if (!gates.length && !writer.conditional) return writer.finish(writer.deliver(draft));
  // Where the line is not written, the effects of its values still happen.
  const otherwise = steps
    .filter((step) => !isGate(step))
    .flatMap(argumentsOf)
    .flatMap((each) => residueOf(context.effects, each));
  if (otherwise.length && isDeeplyNested(context, node)) {
    stayPlain(context, node, "it is nested in the arguments of other statements");
    return builtChain(context, chain);
  }
  if (!gates.length && !otherwise.length) return writer.finish(writer.line(draft));
  const gate = gates.reduce((soFar, step) => narrowed(context, soFar, step), writer.gate()) as Code;
  const line = writer.deliver(draft);
  return writer.finish(
    otherwise.length ? js`${gate} ? ${line} : ${sequence(otherwise)}` : js`${gate} && ${line}`,
  );
}
