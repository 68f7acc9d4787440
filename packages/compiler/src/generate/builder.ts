// A statement that the run-time library puts together, told all that only the compiler knows.
import { argumentsOf, type Links, type Step } from "../analyze/statements.js";
import type { Built } from "../decide/decisions.js";
import { knownLevelOf } from "../decide/levels.js";
import { call, type Code, js, literal } from "./code.js";
import { levelValue } from "./levels.js";
import { ifPresent, loggerCode, outputCode, unbound } from "./routes.js";
import type { Scope } from "./scope.js";
import { madeOnce, siteOf } from "./site.js";
import { loggerOrStandIn } from "./stand-ins.js";

function linksCode(scope: Scope, { places }: Built, { steps, ended }: Links): Code {
  const callOf = (step: Step): Code => {
    const place = places.get(step);
    const given = place === undefined ? argumentsOf(step) : [literal(place)];
    const counts = step.kind === "every" || step.kind === "after" || step.kind === "times";
    return call(`.${step.kind}`, ...given, ...(counts ? [madeOnce(scope, "hits", "{}")] : []));
  };
  return [steps.map(callOf), ended ? ".endl()" : ""];
}

export function printBuilt(scope: Scope, decision: Built): Code {
  const { node, statement, address } = decision;
  if (statement.kind === "continuation") {
    return [statement.variable, linksCode(scope, decision, statement)];
  }
  const route = unbound(address.route);
  const site = (): string => siteOf(scope, node, knownLevelOf(address.level));
  if (statement.kind === "method") {
    const logger = loggerOrStandIn(scope, statement, address.route);
    return call(js`${logger}.callAt`, site(), ...statement.node.arguments);
  }
  const level = levelValue(scope, address.level);
  const start =
    address.asks === "logger"
      ? call(js`${loggerCode(route)}.open`, level, site())
      : call(scope.helper("open"), outputCode(scope, route), level);
  const whole = [start, linksCode(scope, decision, statement)];
  return route.receiver?.optional ? js`(${ifPresent(route, whole)})` : whole;
}
