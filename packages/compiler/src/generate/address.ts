// The code that asks whether a line is written, and that names what is evaluated only once.
import type { Address } from "../decide/line.js";
import { type Binding, both, bound, call, type Code, js, literal } from "./code.js";
import { admittedLevel, verbosityTest } from "./levels.js";
import { ifPresent, loggerCode, outputCode, receiverBindings } from "./routes.js";
import { PREFIX, type Prelude } from "./prelude.js";
import { variableBeside } from "./stack-names.js";
import { switchTest } from "./switches.js";

/** The variable for a level that is chosen at run time. It is undefined if that level is off. */
export const LEVEL = `${PREFIX}level`;

export const severityCode = ({ level }: Address): string =>
  level.kind === "known" ? literal(level.level.severity) : `${LEVEL}.level()`;

export const levelTest = (prelude: Prelude, { level }: Address): Code | undefined =>
  level.kind === "known" ? verbosityTest(prelude, level) : LEVEL;

function outputTest(prelude: Prelude, address: Address): Code | undefined {
  const { asks, route } = address;
  const severity = severityCode(address);
  if (asks === "logger") return js`${loggerCode(route)}.admits(${severity})`;
  if (asks === "nobody") return undefined;
  const { applied } = route;
  if (!applied) return call(prelude.helper("admit"), outputCode(prelude, route), severity);
  if (applied.tests === "function")
    return call(variableBeside(prelude, applied.owner, "enabled"), severity);
  const switches = applied.layers.filter((layer) => layer.kind === "switch");
  return switches.map((control) => switchTest(prelude, control, severity)).join(" && ");
}

/** The condition that level and output put on a line, if any. */
export const addressTest = (prelude: Prelude, address: Address): Code | undefined =>
  both(levelTest(prelude, address), outputTest(prelude, address));

/**
 * Gives code the names that the functions above use.
 * @param levelValue Stands in for a level that is already evaluated.
 */
export function withAddress(
  prelude: Prelude,
  address: Address,
  code: Code,
  levelValue?: Code,
): Code {
  const { route, level } = address;
  const levelBindings: Binding[] =
    level.kind === "variable" ? [[LEVEL, admittedLevel(prelude, level, levelValue)]] : [];
  return ifPresent(route, bound([...receiverBindings(route), ...levelBindings], code));
}
