// A `RuntimeSwitch` as variables: at the top of its file, or of a block in its holder's place.
import type { AppliedSwitch } from "../decide/applied-layers.js";
import type { SetSwitch } from "../decide/decisions.js";
import { isTopLevel } from "../decide/routes.js";
import { call, type Code, js } from "./code.js";
import type { Replacement } from "./placement.js";
import type { Scope } from "./scope.js";
import { nameBeside, type Shared, variableBeside } from "./stack-names.js";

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

/** Declares a top-level switch if this is its file, and gives the names that other files may import. */
export function declareSwitch(scope: Scope, control: AppliedSwitch): string[] {
  const { holder, hasOverrides } = control;
  if (holder.getSourceFile() !== scope.source || !isTopLevel(holder)) return [];
  const { state, functions } = partsOf(control);
  scope.declare(`var ${state}, ${functions};`);
  const purposes: Shared[] = ["lowest", "passes", "setLevel"];
  if (hasOverrides) purposes.push("setEnabled");
  return purposes.map((purpose) => nameBeside(holder, purpose));
}

/** What goes before the holder of a switch in a block. The state is no constant, so it splits the `const` statement in two. */
export function localSwitch(control: AppliedSwitch): string {
  if (isTopLevel(control.holder)) return "";
  const { state, functions } = partsOf(control);
  return `${functions}; let ${state}; const `;
}

function variableOf(scope: Scope, control: AppliedSwitch, purpose: Shared): string {
  declareSwitch(scope, control);
  return variableBeside(scope, control.holder, purpose);
}

export function switchTest(scope: Scope, control: AppliedSwitch, severity: string): string {
  if (control.hasOverrides) return `${variableOf(scope, control, "passes")}(${severity})`;
  return `${severity} >= ${variableOf(scope, control, "lowest")}`;
}

/** The switch as an object over those variables, for whatever is not compiled. */
export function switchObject(scope: Scope, control: AppliedSwitch, base: Code): Code {
  const methods = control.hasOverrides
    ? (["setLevel", "setEnabled"] as const)
    : (["setLevel"] as const);
  const members = methods.map((name) => `${name}: ${variableOf(scope, control, name)}`);
  return call(
    scope.helper("switchedBy"),
    base,
    variableOf(scope, control, "passes"),
    `{ ${members.join(", ")} }`,
  );
}

export function printSetSwitch(
  scope: Scope,
  { node, control, method, assigns }: SetSwitch,
): Replacement {
  const code = assigns
    ? js`(${variableOf(scope, control, "lowest")} = ${node.arguments[0] as Code})`
    : call(variableOf(scope, control, method), ...node.arguments);
  return { node, code };
}
