// A statement that the run-time library puts together, told all that only the compiler knows.
import { argumentsOf, type Links, type Step } from "../analyze/statements.js";
import type { LeftToBuilder } from "../decide/decisions.js";
import { knownLevelOf } from "../decide/levels.js";
import { call, type Code, js, literal } from "./code.js";
import { levelValue } from "./levels.js";
import { ifPresent, loggerCode, outputCode, unbound } from "./routes.js";
import type { Prelude } from "./prelude.js";
import { madeOnce, siteOf } from "./site.js";
import { loggerOrStandIn } from "./stand-ins.js";

function linksCode(prelude: Prelude, { places }: LeftToBuilder, { steps, ended }: Links): Code {
  const callOf = (step: Step): Code => {
    const place = places.get(step);
    const given = place === undefined ? argumentsOf(step) : [literal(place)];
    const counts = step.kind === "every" || step.kind === "after" || step.kind === "times";
    return call(`.${step.kind}`, ...given, ...(counts ? [madeOnce(prelude, "hits", "{}")] : []));
  };
  return [steps.map(callOf), ended ? ".endl()" : ""];
}

export function printBuilderCalls(prelude: Prelude, decision: LeftToBuilder): Code {
  const { node, statement, address, keys } = decision;
  if (statement.kind === "continuation") {
    return [statement.variable, linksCode(prelude, decision, statement)];
  }
  const route = unbound(address.route);
  const site = (): string => siteOf(prelude, node, knownLevelOf(address.level), { keys });
  if (statement.kind === "method") {
    const logger = loggerOrStandIn(prelude, statement, address.route);
    return call(js`${logger}.callAt`, site(), ...statement.node.arguments);
  }
  const level = levelValue(prelude, address.level);
  const start =
    address.asks === "logger"
      ? call(js`${loggerCode(route)}.open`, level, site())
      : call(prelude.helper("open"), outputCode(prelude, route), level);
  const whole = [start, linksCode(prelude, decision, statement)];
  return route.receiver?.optional ? js`(${ifPresent(route, whole)})` : whole;
}
