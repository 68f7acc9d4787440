// A `RuntimeSwitch` as variables at the top of its file.
import type { AppliedSwitch } from "../decide/applied-layers.js";
import type { SetSwitch } from "../decide/decisions.js";
import { call, type Code, js } from "./code.js";
import type { Replacement } from "./placement.js";
import type { Scope } from "./scope.js";
import { nameBeside, type Shared, variableBeside } from "./stack-names.js";

/** Declares the switch if this is its file, and gives the names that other files may import. */
export function declareSwitch(scope: Scope, { holder, hasOverrides }: AppliedSwitch): string[] {
  if (holder.getSourceFile() !== scope.source) return [];
  const purposes = ["lowest", "passes", "setLevel", "setEnabled"] as const;
  const names = purposes.map((purpose) => nameBeside(holder, purpose));
  const [lowest, passes, setLevel, setEnabled] = names;
  const overrides = nameBeside(holder, "overrides");
  const byLevel = `s >= ${lowest}`;
  scope.declare(`var ${lowest} = -1 / 0;`);
  if (!hasOverrides) {
    scope.declare(`function ${passes}(s) { return ${byLevel}; }`);
    scope.declare(`function ${setLevel}(s) { ${lowest} = s; }`);
    return names.slice(0, -1);
  }
  scope.declare(`var ${overrides} = {};`);
  scope.declare(
    `function ${passes}(s) { return s in ${overrides} ? !!${overrides}[s] : ${byLevel}; }`,
  );
  scope.declare(`function ${setLevel}(s) { ${lowest} = s; if (s === 1 / 0) ${overrides} = {}; }`);
  scope.declare(`function ${setEnabled}(s, on) { ${overrides}[s] = on; }`);
  return names;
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
