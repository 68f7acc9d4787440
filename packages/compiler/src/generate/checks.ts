// `check(condition)`, which throws whether its line is on or off.
import type { Check } from "../analyze/statements.js";
import { outermost } from "../analyze/syntax.js";
import type { CheckReport } from "../decide/decisions.js";
import { ts } from "../typescript.js";
import { type Binding, bound, type Code, joined, js, operand } from "./code.js";
import { testedAndDelivered } from "./line.js";
import { type Replacement, statementsAt } from "./placement.js";
import type { Printing } from "./printing.js";
import { PREFIX } from "./prelude.js";

interface CheckCondition {
  readonly bindings: Binding[];
  readonly code: Code;
}

function comparisonTest({ node, names }: NonNullable<CheckReport["comparison"]>): CheckCondition {
  const bindings: Binding[] = [];
  const [left, right] = [node.left, node.right].map((side, index): Code => {
    const name = names[index];
    if (name === undefined) return operand(side);
    bindings.push([PREFIX + name, operand(side)]);
    return PREFIX + name;
  }) as [Code, Code];
  return { bindings, code: js`(${left} ${node.operatorToken.getText()} ${right})` };
}

/**
 * Within an expression the test is in a function, and an `await` or a `yield` must stay outside it.
 */
function plainTest({ condition }: Check, standsAlone: boolean): CheckCondition {
  if (standsAlone) return { bindings: [], code: operand(condition) };
  return { bindings: [[`${PREFIX}ok`, condition]], code: `${PREFIX}ok` };
}

/** @param report Missing if the line is off. */
export function printCheck(printing: Printing, check: Check, report?: CheckReport): Replacement {
  const { prelude } = printing;
  const { node } = check;
  const { parent } = outermost(node);
  const standsAlone = ts.isExpressionStatement(parent);
  const { bindings, code: test } = report?.comparison
    ? comparisonTest(report.comparison)
    : plainTest(check, standsAlone);

  const thrown = prelude.isGlobal("Error", node)
    ? 'throw Error("Check failed");'
    : `throw ${prelude.helper("checkFailed")}();`;
  const failure = report ? js`{ ${testedAndDelivered(printing, report.line)}; ${thrown} }` : thrown;
  const guarded = js`if (!${test}) ${failure}`;
  if (!standsAlone) {
    const body = js`{ ${guarded} }`;
    return { node, code: bindings.length ? bound(bindings, body) : js`(() => ${body})()` };
  }
  const declared = bindings.map(([name, value]) => js`${name} = ${value}`);
  const whole = declared.length ? js`{ const ${joined(declared, ", ")}; ${guarded} }` : guarded;
  return statementsAt(parent, [whole]);
}
