// A chain that is fused, with its `when`, `every`, `after` and `times`.
import type { CountName } from "../analyze/statements.js";
import type { Condition, SingleLine } from "../decide/decisions.js";
import { addressTest, withAddress } from "./address.js";
import { both, call, type Code, js, operand, sequence } from "./code.js";
import { delivered, testedAndDelivered } from "./line.js";
import type { Printing } from "./printing.js";
import type { Prelude } from "./prelude.js";
import { printSideEffects } from "./side-effects.js";
import { madeOnce } from "./site.js";
import { unlessReplaced } from "./stand-ins.js";

// `-~hits` is `hits + 1` that also works on undefined. No counter grows past its count, so none can
// overflow.
const COUNTS: Record<CountName, (hits: string, n: number) => string> = {
  every: (hits, n) => `!(${hits} = -~${hits} % ${n})`,
  after: (hits, n) => `(${hits} >= ${n} || !(${hits} = -~${hits}))`,
  times: (hits, n) => `!(${hits} >= ${n}) && (${hits} = -~${hits})`,
};

function withCondition(
  prelude: Prelude,
  test: Code | undefined,
  condition: Condition,
): Code | undefined {
  if (condition.kind === "when") {
    const value = operand(condition.value);
    // `&` evaluates both sides, as a condition with an effect needs.
    return test && condition.hasEffect ? js`(!!(${test}) & !!${value})` : both(test, value);
  }
  const { kind, value } = condition;
  if (typeof value === "number") return both(test, COUNTS[kind](prelude.variable("hits"), value));
  return call(prelude.helper(kind), test ?? "true", madeOnce(prelude, "hits", "{}"), value);
}

function tested(printing: Printing, { line, conditions, otherwise }: SingleLine): Code {
  if (!conditions.length && !otherwise.length) return testedAndDelivered(printing, line);
  const { prelude } = printing;
  let test = addressTest(prelude, line);
  for (const condition of conditions) test = withCondition(prelude, test, condition);
  const write = delivered(printing, line);
  if (!otherwise.length) return js`${test as Code} && ${write}`;
  return js`${test as Code} ? ${write} : ${sequence(printSideEffects(otherwise))}`;
}

export function printSingleLine(printing: Printing, form: SingleLine): Code {
  const code = withAddress(printing.prelude, form.line, tested(printing, form));
  return form.method ? unlessReplaced(form.method, form.line.route, code) : code;
}
