// The declarations of stacks and emits. Each keeps its run-time form, marked so that a bundler
// drops it if nothing needs it.
import type { StackHolder } from "../analyze/stacks.js";
import type { AppliedStack, DeclaredLayers } from "../decide/applied-stacks.js";
import type { SplitEmit, StackDeclaration } from "../decide/decisions.js";
import { switchOf } from "../decide/stack-declarations.js";
import { ts } from "../typescript.js";
import { declaratorsOf } from "./applied-stacks.js";
import { call, type Code, joined, js, PURE } from "./code.js";
import type { Prelude } from "./prelude.js";
import { nameBeside } from "./stack-names.js";
import { declareSwitch, localSwitch, switchObject } from "./switches.js";

/** Variables to declare, and which of them other files may import. */
interface StackVariables {
  readonly declarators: Code[];
  readonly shared: string[];
}

/**
 * The output below the layers. A call gets a variable, since both the run-time form and the applied
 * stack use its result.
 */
function namedBase(
  holder: StackHolder,
  { below, next }: DeclaredLayers,
  variables: StackVariables,
): Code | undefined {
  if (!below || next) return below;
  const name = nameBeside(holder, "base");
  variables.declarators.push(js`${name} = ${below}`);
  variables.shared.push(name);
  return name;
}

/** The run-time form of the layers. */
function rebuilt(prelude: Prelude, { layers }: DeclaredLayers, below: Code | undefined): Code {
  let code = below;
  for (const { layer, applied } of layers.toReversed()) {
    const { node } = layer;
    if (!ts.isCallExpression(node)) code = node;
    else if (applied.kind === "switch") code = [PURE, switchObject(prelude, applied, code as Code)];
    else {
      const given: readonly Code[] = code ? [code, ...node.arguments.slice(1)] : node.arguments;
      code = [PURE, call(node.expression, ...given)];
    }
  }
  return code as Code;
}

function addApplied(
  prelude: Prelude,
  applied: AppliedStack,
  variables: StackVariables,
  withFormat = true,
): void {
  for (const { name, value, purpose } of declaratorsOf(prelude, applied, withFormat)) {
    variables.declarators.push(`${name} = ${value}`);
    if (purpose) variables.shared.push(name);
  }
}

function addExports(prelude: Prelude, names: readonly string[]): void {
  if (names.length) prelude.append(`export { ${names.join(", ")} };`);
}

export function printSplitEmit(prelude: Prelude, decision: SplitEmit): Code {
  const { node, callee, stack, declared, applied, exportsStack, only } = decision;
  const variables: StackVariables = { declarators: [], shared: [] };
  const name = nameBeside(node, "output");
  const below = declared && namedBase(node, declared, variables);
  if (only?.output !== false) {
    variables.declarators.push(
      js`${name} = ${declared ? rebuilt(prelude, declared, below) : stack}`,
    );
    variables.shared.push(name);
  }
  if (applied) addApplied(prelude, applied, variables, only?.format);
  if (exportsStack) addExports(prelude, variables.shared);
  if (!only) variables.declarators.push(js`${node.name} = ${PURE}${callee}(${name})`);
  return joined(variables.declarators, ", ");
}

export function printStackDeclaration(prelude: Prelude, decision: StackDeclaration): Code {
  const { node, declared, applied, exports } = decision;
  const before: StackVariables = { declarators: [], shared: [] };
  const below = namedBase(node, declared, before);
  if (decision.onlyBase) return before.declarators;
  const value = rebuilt(prelude, declared, below);
  const control = switchOf(declared);
  const ofSwitch = control ? declareSwitch(prelude, control) : [];
  if (exports) addExports(prelude, ofSwitch);
  if (ts.isVariableDeclaration(node))
    return joined(
      [...before.declarators, js`${control ? localSwitch(control) : ""}${node.name} = ${value}`],
      ", ",
    );

  const after: StackVariables = { declarators: [], shared: [] };
  if (applied) addApplied(prelude, applied, after);
  if (exports) addExports(prelude, after.shared);
  const declare = ({ declarators }: StackVariables): Code =>
    declarators.length ? js`const ${joined(declarators, ", ")}; ` : "";
  return js`${declare(before)}export default ${value}; ${declare(after)}`;
}
