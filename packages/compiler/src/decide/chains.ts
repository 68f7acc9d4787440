// A chain that is on: fused into one line where that means the same, and otherwise left to the
// builder.
import { constantOf } from "../analyze/constants.js";
import {
  argumentsOf,
  type Chain,
  type Continuation,
  isCondition,
  type Step,
} from "../analyze/statements.js";
import { suspends } from "../analyze/syntax.js";
import { classify, isPrimitive } from "../analyze/values.js";
import { ts } from "../typescript.js";
import type {
  LeftToBuilder,
  Condition,
  StatementForm,
  StatementDecision,
  Written,
} from "./decisions.js";
import { draftOf, hereText, obstacleToDraft } from "./draft.js";
import type { Inputs } from "./inputs.js";
import { linesOf } from "./kept.js";
import { type Address, addressOf, isConditional, lineTo, needsFunction } from "./line.js";
import { endsInLogger, spacing } from "./routes.js";
import { sideEffectsOfAll } from "./side-effects.js";

/** Counters in generated code use 32-bit operators. */
const MAX_INLINE_COUNT = 2 ** 30;

export function written(node: ts.Expression, form: StatementForm): Written {
  const isInterned = linesOf(form).some((line) => line.interned);
  return { kind: isInterned ? "interned" : "fused", node, form };
}

export function leftToBuilder(
  inputs: Inputs,
  statement: Chain | Continuation,
  reason: string,
): LeftToBuilder {
  const { node, steps } = statement;
  const isHere = (step: Step): boolean => {
    const value = step.kind === "put" ? classify(inputs.analysis.semantics, step.value) : undefined;
    return value?.kind === "manipulator" && value.name === "here" && !inputs.effects.of(step.value);
  };
  const places = new Map(steps.filter(isHere).map((step) => [step, hereText(inputs, node)]));
  const address = addressOf(inputs, statement.kind === "chain" ? statement : statement.chain);
  return { kind: "builder", node, statement, reason, address, places };
}

function conditionOf({ analysis, effects }: Inputs, { kind, value }: Step): Condition[] {
  if (kind === "put" || kind === "field") return [];
  if (kind === "when") return [{ kind, value, hasEffect: !!effects.of(value) }];
  const count = constantOf(analysis.semantics, value) as number | undefined;
  return [{ kind, value: count !== undefined && count <= MAX_INLINE_COUNT ? count : value }];
}

/**
 * A fused line tests its conditions before it evaluates its values. Gives the reason if a program
 * could notice that order.
 */
function obstacleInOrder(inputs: Inputs, chain: Chain, address: Address): string | undefined {
  const { semantics } = inputs.analysis;
  const isConstant = (step: Step): boolean =>
    argumentsOf(step).every((each) => constantOf(semantics, each) !== undefined);
  const hasEffect = (step: Step): boolean =>
    argumentsOf(step).some((each) => inputs.effects.of(each));
  const isLazy = (step: Step): boolean => classify(semantics, step.value).kind === "lazy";
  const isRendered = (step: Step): boolean =>
    isLazy(step) || classify(semantics, step.value).kind === "other";

  for (const [index, step] of chain.steps.entries()) {
    const later = chain.steps.slice(index + 1);
    if (isCondition(step) || !later.length) continue;
    const conditions = later.filter(isCondition);
    const isTooEarly =
      conditions.length > 0 &&
      !isConstant(step) &&
      (hasEffect(step) || isRendered(step) || conditions.some(hasEffect));
    if (isTooEarly) return "a condition follows a value that it could change";
    // A logger renders a field only when it has the whole line.
    const isRenderedLate =
      step.kind === "field" &&
      endsInLogger(address.route) &&
      !isPrimitive(classify(semantics, step.value));
    if (isRenderedLate && later.some((each) => hasEffect(each) || isLazy(each))) {
      return "a field could change after it is given";
    }
  }
  return undefined;
}

function obstacleToFusing(inputs: Inputs, chain: Chain, address: Address): string | undefined {
  if (endsInLogger(address.route) && address.level.kind === "variable") {
    return "it goes to a logger";
  }
  if (needsFunction(address) && suspends(chain.node)) {
    return "it waits, and its level or output is chosen when it runs";
  }
  const inOrder = obstacleInOrder(inputs, chain, address);
  if (inOrder) return inOrder;
  if (spacing(inputs, address.route) === undefined) {
    return "its output may space values, which is not known until it runs";
  }
  return obstacleToDraft(inputs, chain.steps);
}

/**
 * A line with a condition has the effects of its values in both branches.
 * So statements within the arguments of statements would double the code at each step.
 */
export function isDeeplyNested({ analysis }: Inputs, node: ts.Node): boolean {
  const isLine = (each: ts.Node): boolean => {
    const statement = analysis.statementAt(each);
    return !!statement && statement.kind !== "timed";
  };
  const outer = ts.findAncestor(node.parent, isLine);
  return !!ts.findAncestor(outer?.parent, isLine);
}

/** The decision for a chain that goes from `emit` to `endl` in one expression. */
export function decideChain(inputs: Inputs, chain: Chain): StatementDecision {
  const { node, steps } = chain;
  const address = addressOf(inputs, chain);
  const obstacle = obstacleToFusing(inputs, chain, address);
  if (obstacle) return leftToBuilder(inputs, chain, obstacle);

  const conditions = steps.flatMap((step) => conditionOf(inputs, step));
  const mayBeSkipped = conditions.length > 0 || isConditional(address);
  const values = steps.filter((step) => !isCondition(step)).flatMap(argumentsOf);
  const otherwise = mayBeSkipped ? sideEffectsOfAll(inputs.effects, values) : [];
  if (otherwise.length && isDeeplyNested(inputs, node)) {
    return leftToBuilder(inputs, chain, "it is nested in the arguments of other statements");
  }
  const { route } = address;
  const draft = draftOf(inputs, steps, { route, spaced: !!spacing(inputs, route), at: node });
  const line = lineTo(inputs, address, draft, node);
  return written(node, { kind: "line", line, conditions, otherwise });
}
