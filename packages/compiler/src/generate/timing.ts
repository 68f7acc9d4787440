// `timed(name, work)`: on, a stopwatch with a function for each line; off, a call of the work.
import type { Timed } from "../analyze/statements.js";
import { isAccess, unwrap } from "../analyze/syntax.js";
import type { Removed, TimingReport } from "../decide/decisions.js";
import { withAddress } from "./address.js";
import { type Binding, bound, call, type Code, js, operand, sequence } from "./code.js";
import { testedAndDelivered } from "./line.js";
import type { Printing } from "./printing.js";
import { PREFIX } from "./prelude.js";
import { printSideEffects } from "./side-effects.js";

const LEVEL = `${PREFIX}timedLevel`;
const NAME = `${PREFIX}name`;
const WORK = `${PREFIX}work`;

export function printUntimed({ work }: Timed, { sideEffects, passesCheckpoint }: Removed): Code {
  // `timed` calls its function with no `this`.
  const callee = isAccess(unwrap(work)) ? js`(0, ${work})` : operand(work);
  const run = js`${callee}(${passesCheckpoint ? "() => {}" : ""})`;
  return sideEffects.length ? sequence([...printSideEffects(sideEffects), run]) : run;
}

export function printTimed(printing: Printing, form: TimingReport): Code {
  const { prelude } = printing;
  const { level, name, work } = form.statement;
  const bindings: Binding[] = [];
  if ("expression" in level) bindings.push([LEVEL, level.expression]);
  if (!form.hasConstantName) bindings.push([NAME, name]);
  if (bindings.length) bindings.push([WORK, work]);

  const reports = form.reports.map(({ parameters, line }) => {
    const names = parameters.map((each) => PREFIX + each).join(", ");
    return js`(${names}) => { ${withAddress(prelude, line, testedAndDelivered(printing, line), LEVEL)}; }`;
  });
  const stopwatch = call(prelude.helper("stopwatch"), bindings.length ? WORK : work, ...reports);
  return bound(bindings, stopwatch);
}
