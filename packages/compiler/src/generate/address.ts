// The code that asks whether a line is written, and that names what is evaluated only once.
import type { Address } from "../decide/line.js";
import { type Binding, both, bound, call, type Code, js, literal } from "./code.js";
import { admittedLevel, verbosityTest } from "./levels.js";
import { ifPresent, loggerCode, outputCode, receiverBindings } from "./routes.js";
import { PREFIX, type Scope } from "./scope.js";
import { variableBeside } from "./stack-names.js";
import { switchTest } from "./switches.js";

/** The variable for a level that is chosen at run time. It is undefined if that level is off. */
export const LEVEL = `${PREFIX}level`;

export const severityCode = ({ level }: Address): string =>
  level.kind === "known" ? literal(level.level.severity) : `${LEVEL}.level()`;

export const levelTest = (scope: Scope, { level }: Address): Code | undefined =>
  level.kind === "known" ? verbosityTest(scope, level) : LEVEL;

function outputTest(scope: Scope, address: Address): Code | undefined {
  const { asks, route } = address;
  const severity = severityCode(address);
  if (asks === "logger") return js`${loggerCode(route)}.admits(${severity})`;
  if (asks === "nobody") return undefined;
  const { applied } = route;
  if (!applied) return call(scope.helper("admit"), outputCode(scope, route), severity);
  if (applied.tests === "function")
    return call(variableBeside(scope, applied.owner, "enabled"), severity);
  const switches = applied.layers.filter((layer) => layer.kind === "switch");
  return switches.map((control) => switchTest(scope, control, severity)).join(" && ");
}

/** The condition that level and output put on a line, if any. */
export const addressTest = (scope: Scope, address: Address): Code | undefined =>
  both(levelTest(scope, address), outputTest(scope, address));

/**
 * Gives code the names that the functions above use.
 * @param levelValue Stands in for a level that is already evaluated.
 */
export function withAddress(scope: Scope, address: Address, code: Code, levelValue?: Code): Code {
  const { route, level } = address;
  const levelBindings: Binding[] =
    level.kind === "variable" ? [[LEVEL, admittedLevel(scope, level, levelValue)]] : [];
  return ifPresent(route, bound([...receiverBindings(route), ...levelBindings], code));
}
