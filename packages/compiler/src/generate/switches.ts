// A `RuntimeSwitch` as variables: at the top of its file, or of a block in its holder's place.
import type { AppliedSwitch } from "../decide/applied-layers.js";
import type { SetSwitch } from "../decide/decisions.js";
import { isTopLevel } from "../decide/routes.js";
import { call, type Code, js } from "./code.js";
import type { Replacement } from "./placement.js";
import type { Prelude } from "./prelude.js";
import { nameBeside, type StackVariable, variableBeside } from "./stack-names.js";

/** The state of a switch, and the functions that read and set it, each as `name = value`. */
function partsOf({ holder, hasOverrides }: AppliedSwitch): { state: string; functions: string } {
  const purposes = ["lowest", "overrides", "passes", "setLevel", "setEnabled"] as const;
  const [lowest, overrides, passes, setLevel, setEnabled] = purposes.map((each) =>
    nameBeside(holder, each),
  );
  if (!hasOverrides) {
    const functions = `${passes} = (s) => s >= ${lowest}, ${setLevel} = (s) => { ${lowest} = s; }`;
    return { state: `${lowest} = -1 / 0`, functions };
  }
  const functions = [
    `${passes} = (s) => (s in ${overrides} ? !!${overrides}[s] : s >= ${lowest})`,
    `${setLevel} = (s) => { ${lowest} = s; if (s === 1 / 0) ${overrides} = {}; }`,
    `${setEnabled} = (s, on) => { ${overrides}[s] = on; }`,
  ];
  return { state: `${lowest} = -1 / 0, ${overrides} = {}`, functions: functions.join(", ") };
}

/**
 * Declares a top-level switch if this is its file, and gives the names that other files may import.
 */
export function declareSwitch(prelude: Prelude, control: AppliedSwitch): string[] {
  const { holder, hasOverrides } = control;
  if (holder.getSourceFile() !== prelude.source || !isTopLevel(holder)) return [];
  const { state, functions } = partsOf(control);
  prelude.declare(`var ${state}, ${functions};`);
  const purposes: StackVariable[] = ["lowest", "passes", "setLevel"];
  if (hasOverrides) purposes.push("setEnabled");
  return purposes.map((purpose) => nameBeside(holder, purpose));
}

/**
 * What goes before the holder of a switch in a block. The state is no constant, so it splits the
 * `const` statement in two.
 */
export function localSwitch(control: AppliedSwitch): string {
  if (isTopLevel(control.holder)) return "";
  const { state, functions } = partsOf(control);
  return `${functions}; let ${state}; const `;
}

function variableOf(prelude: Prelude, control: AppliedSwitch, purpose: StackVariable): string {
  declareSwitch(prelude, control);
  return variableBeside(prelude, control.holder, purpose);
}

export function switchTest(prelude: Prelude, control: AppliedSwitch, severity: string): string {
  if (control.hasOverrides) return `${variableOf(prelude, control, "passes")}(${severity})`;
  return `${severity} >= ${variableOf(prelude, control, "lowest")}`;
}

/** The switch as an object over those variables, for whatever is not compiled. */
export function switchObject(prelude: Prelude, control: AppliedSwitch, base: Code): Code {
  const methods = control.hasOverrides
    ? (["setLevel", "setEnabled"] as const)
    : (["setLevel"] as const);
  const members = methods.map((name) => `${name}: ${variableOf(prelude, control, name)}`);
  return call(
    prelude.helper("switchedBy"),
    base,
    variableOf(prelude, control, "passes"),
    `{ ${members.join(", ")} }`,
  );
}

export function printSetSwitch(
  prelude: Prelude,
  { node, control, method, assigns }: SetSwitch,
): Replacement {
  const code = assigns
    ? js`(${variableOf(prelude, control, "lowest")} = ${node.arguments[0] as Code})`
    : call(variableOf(prelude, control, method), ...node.arguments);
  return { node, code };
}
