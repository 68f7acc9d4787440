// The declarations that an applied stack needs changed, and the calls that set its switch.
import { isExportedAtAll } from "../analyze/reach.js";
import type { StackHolder } from "../analyze/stacks.js";
import type { SwitchCall } from "../analyze/statements.js";
import { accessedName, calleeOf, isAccess, isDiscarded, unwrap } from "../analyze/syntax.js";
import { isCommonJs, ts } from "../typescript.js";
import type { AppliedSwitch } from "./applied-layers.js";
import {
  appliedStackOf,
  type DeclaredLayers,
  layersDeclaredBy,
  layersOfHolder,
} from "./applied-stacks.js";
import type { SetSwitch, StackDeclaration } from "./decisions.js";
import type { Inputs } from "./inputs.js";
import { isLoggingType } from "./outputs.js";
import { sharesOutput } from "./routes.js";

export function switchOf(declared: DeclaredLayers | undefined): AppliedSwitch | undefined {
  const top = declared?.layers[0]?.applied;
  return top?.kind === "switch" ? top : undefined;
}

/** Whether other files can get at a stack of this one, or at an emit over it. */
function exportsLogging({ analysis, source }: Inputs): boolean {
  const { checker } = analysis.semantics;
  const module = checker.getSymbolAtLocation(source);
  const exported = module ? checker.getExportsOfModule(module) : [];
  return exported.some((symbol) => isLoggingType(checker.getTypeOfSymbol(symbol)));
}

/** The decision for a variable or a default export that may hold a stack. */
export function decideStackDeclaration(
  inputs: Inputs,
  node: ts.Node,
): StackDeclaration | undefined {
  if (!ts.isVariableDeclaration(node) && !ts.isExportAssignment(node)) return undefined;
  const { analysis, source, sink } = inputs;
  const isSinkFile = sink?.file === source.fileName;
  // A file that declares a stack calls a mixin or `createEmit`. Other files are skipped, for speed.
  if (!isSinkFile && !analysis.found(source).pureCalls.size) return undefined;
  const value = ts.isExportAssignment(node) ? node.expression : node.initializer;
  if (!value) return undefined;

  const isShared = sharesOutput(inputs, node);
  const isSink = isSinkFile && ts.isExportAssignment(node) && isShared;
  const applied = isSink ? appliedStackOf(inputs, node, value) : undefined;
  const isCall = ts.isCallExpression(unwrap(value));
  const declared = applied
    ? layersDeclaredBy(inputs, node, value)
    : isCall && layersOfHolder(inputs, node);
  if (!declared) return undefined;
  const exports =
    isShared && (isExportedAtAll(analysis, node) || isSinkFile || exportsLogging(inputs));
  return { kind: "stack-declaration", node, value, declared, applied, exports };
}

/** `output.setLevel(severity)` on a switch that has become a variable. */
export function decideSwitchCall(inputs: Inputs, { node }: SwitchCall): SetSwitch | undefined {
  const { semantics } = inputs.analysis;
  const callee = calleeOf(node);
  if (!isAccess(callee) || ts.isOptionalChain(node) || node.arguments.some(ts.isSpreadElement))
    return undefined;
  const method = accessedName(callee);
  const holder = semantics.declarationOf(callee.expression) as StackHolder | undefined;
  if ((method !== "setLevel" && method !== "setEnabled") || !holder) return undefined;
  if (!semantics.initializerOf(holder) || inputs.effects.of(callee.expression)) return undefined;

  const home = holder.getSourceFile();
  const isHere = home === inputs.source;
  if (!isHere && (!sharesOutput(inputs, holder) || isCommonJs(inputs.source))) return undefined;
  const isAsked =
    inputs.sink?.file === home.fileName || inputs.analysis.found(home).pureCalls.size > 0;
  const control = isAsked ? switchOf(layersOfHolder(inputs, holder)) : undefined;
  if (!control) return undefined;
  const assigns =
    isHere && !control.hasOverrides && isDiscarded(node) && node.arguments.length === 1;
  return { kind: "set-switch", node, control, method, assigns };
}
