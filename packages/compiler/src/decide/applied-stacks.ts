// A stack that is known is applied at build time: from the top, as far as its layers allow. Every
// file that logs through a stack comes to the same answer, since it rests only on the stack and the
// build.
import type { ValueCode } from "@tacet/targets";
import { reachOf } from "../analyze/reach.js";
import { reentryOf } from "../analyze/reentry.js";
import {
  type StackHolder,
  type Layer,
  type Stack,
  stackOf,
  stackOfLayers,
} from "../analyze/stacks.js";
import { ts } from "../typescript.js";
import { type AppliedLayer, LayerReader } from "./applied-layers.js";
import { type Inputs, valueCodeOf } from "./inputs.js";
import { hasOwnFormat, mayDecline } from "./stack-traits.js";
import { type WriteStep, writeStepsOf } from "./write-steps.js";

/** The part of a stack that stays an object. */
export interface Remainder {
  readonly stack: Stack;
  readonly expression: ts.Expression;
  readonly usesRenderer: boolean;
  /**
   * Set if the expression is a call and not a variable. It is then given a variable in this
   * declaration.
   */
  readonly namedIn?: StackHolder;
}

/** The layers that one declaration makes and that can be applied, and what is below them. */
export interface DeclaredLayers {
  readonly layers: readonly { readonly layer: Layer; readonly applied: AppliedLayer }[];
  /** Missing if the last of the layers is an output. */
  readonly below?: ts.Expression;
  /** Set if that is the name of another holder. */
  readonly next?: StackHolder;
  readonly callsUnseenCode: boolean;
}

export interface AppliedStack {
  /** The emit or the sink, beside which the stack's functions are declared. */
  readonly owner: StackHolder;
  /** From the top. */
  readonly layers: readonly AppliedLayer[];
  readonly remainder?: Remainder;
  /** What happens to a finished line. */
  readonly steps: readonly WriteStep[];
  readonly takesSeverity: boolean;
  /** Whether a write may log in turn, so that it needs a guard. */
  readonly isGuarded: boolean;
  /**
   * What decides whether a line is written: nothing, switches that statements test themselves, or a
   * function.
   */
  readonly tests: "none" | "switches" | "function";
  /** Whether objects are shown by a function of the stack's own. */
  readonly hasFormat: boolean;
  readonly renderer: ValueCode["renderer"];
  /**
   * Whether its frames get a checksum. The code for that asks the remainder whether it holds frames
   * back.
   */
  readonly isSealed: boolean;
}

/** These do nothing with a line's severity. */
const IGNORE_SEVERITY = new Set(["SerialOutput", "FlashLog"]);

const blockOf = (holder: StackHolder): ts.Node =>
  ts.isExportAssignment(holder) ? holder.parent : holder.parent.parent.parent;

/** The stack of an expression, which is not known below an output that the program changes. */
export function knownStackOf({ analysis }: Inputs, expression: ts.Expression): Stack {
  const { layers } = stackOf(analysis.semantics, expression);
  for (const { node, mixin } of layers) analysis.consult(mixin?.declaration ?? node);
  const changed = layers.findIndex(
    ({ holder }) => holder && reachOf(analysis, holder) === "changed",
  );
  return stackOfLayers(changed < 0 ? layers : layers.slice(0, changed));
}

const isContained = ({ analysis }: Inputs, { layers }: Stack): boolean =>
  layers.every(({ holder }) => !holder || reachOf(analysis, holder) === "contained");

/** Whether the objects that are put on a stack surely go to tacet's renderer. */
export const usesRenderer = (inputs: Inputs, stack: Stack): boolean =>
  !hasOwnFormat(stack) && isContained(inputs, stack);

/** @param value The stack that stands in the holder's declaration. */
export function layersDeclaredBy(
  inputs: Inputs,
  holder: StackHolder,
  value: ts.Expression,
): DeclaredLayers {
  const reader = new LayerReader(inputs, holder);
  const layers: DeclaredLayers["layers"][number][] = [];
  let below: ts.Expression | undefined = value;
  let next: StackHolder | undefined;
  for (const layer of stackOf(inputs.analysis.semantics, value).layers) {
    next = layer.holder;
    const applied = next ? undefined : reader.read(layer);
    if (!applied) break;
    layers.push({ layer, applied });
    below = layer.base;
  }
  return { layers, below, next, callsUnseenCode: reader.callsUnseenCode };
}

/**
 * The layers of a variable or a default export. Gives nothing if other code may need them as
 * objects.
 */
export function layersOfHolder(inputs: Inputs, holder: StackHolder): DeclaredLayers | undefined {
  const { analysis } = inputs;
  const value = analysis.semantics.initializerOf(holder);
  const isStatement = ts.isExportAssignment(holder) || ts.isVariableStatement(holder.parent.parent);
  if (!value || !isStatement || !analysis.policy.keepsAny()) return undefined;
  const declared = layersDeclaredBy(inputs, holder, value);
  return declared.layers.length && reachOf(analysis, holder) === "contained" ? declared : undefined;
}

function testsOf(layers: readonly AppliedLayer[], remainder?: Remainder): AppliedStack["tests"] {
  const decides = (layer: AppliedLayer): boolean =>
    layer.kind === "nothing" || (layer.kind === "mixin" && !!layer.members.enabled);
  if (layers.some(decides) || (remainder && mayDecline(remainder.stack))) return "function";
  return layers.some(({ kind }) => kind === "switch") ? "switches" : "none";
}

function mayLog(inputs: Inputs, { stack }: Remainder): boolean {
  const { isDevice } = valueCodeOf(inputs);
  const isQuiet = ({ node }: Layer): boolean =>
    reentryOf(inputs.analysis, node, isDevice) === "never";
  return !stack.complete || !isContained(inputs, stack) || !stack.layers.every(isQuiet);
}

function remainderAt(inputs: Inputs, expression: ts.Expression, namedIn?: StackHolder): Remainder {
  const stack = knownStackOf(inputs, expression);
  return { stack, expression, usesRenderer: usesRenderer(inputs, stack), namedIn };
}

/** The layers that can be applied from `site` down, through the variables that hold them. */
function descend(
  inputs: Inputs,
  site: StackHolder,
  declared: DeclaredLayers,
): Pick<AppliedStack, "layers" | "remainder" | "isGuarded"> {
  const { below, next, callsUnseenCode } = declared;
  const layers = declared.layers.map(({ applied }) => applied);
  // The lower stack's functions are copied to the emit. Their names mean the same there only within
  // one block.
  const lower =
    next && blockOf(next) === blockOf(site) && next.pos < site.pos && layersOfHolder(inputs, next);
  if (lower) {
    const rest = descend(inputs, next, lower);
    return {
      ...rest,
      layers: [...layers, ...rest.layers],
      isGuarded: callsUnseenCode || rest.isGuarded,
    };
  }
  const remainder = below && remainderAt(inputs, below, next ? undefined : site);
  return {
    layers,
    remainder,
    isGuarded: callsUnseenCode || (!!remainder && mayLog(inputs, remainder)),
  };
}

function apply(inputs: Inputs, owner: StackHolder, value: ts.Expression): AppliedStack | undefined {
  if (!inputs.analysis.policy.keepsAny()) return undefined;
  const { layers, remainder, isGuarded } = descend(
    inputs,
    owner,
    layersDeclaredBy(inputs, owner, value),
  );
  // With no layer to apply, the only gain is to leave out the guard and the tests. That takes a
  // stack that is fully known.
  if (!layers.length && !(remainder?.stack.complete && isContained(inputs, remainder.stack)))
    return undefined;
  const passesSeverity = !IGNORE_SEVERITY.has(remainder?.stack.layerNames[0] ?? "");
  return {
    owner,
    layers,
    remainder,
    ...writeStepsOf(inputs, layers, remainder && { passesSeverity }),
    isGuarded,
    tests: testsOf(layers, remainder),
    hasFormat: !usesRenderer(inputs, knownStackOf(inputs, value)),
    renderer: valueCodeOf(inputs).renderer,
    isSealed: !!inputs.options.checksum,
  };
}

const known = new WeakMap<Inputs, Map<StackHolder, AppliedStack | undefined>>();

/**
 * Gives nothing for a stack that keeps its run-time form.
 * @param owner The declaration of an emit, or the default export of the sink.
 * @param value The stack that it is given.
 */
export function appliedStackOf(
  inputs: Inputs,
  owner: StackHolder,
  value: ts.Expression,
): AppliedStack | undefined {
  const stacks = known.get(inputs) ?? new Map<StackHolder, AppliedStack | undefined>();
  known.set(inputs, stacks);
  if (!stacks.has(owner)) {
    const { semantics } = inputs.analysis;
    // The file that declares the stack must come to the same answer, so it must see the same
    // program.
    const isOneProgram = semantics.elsewhere(owner.getSourceFile().fileName) === semantics;
    const isFollowed =
      !ts.isExportAssignment(owner) || reachOf(inputs.analysis, owner) === "contained";
    stacks.set(owner, isOneProgram && isFollowed ? apply(inputs, owner, value) : undefined);
  }
  return stacks.get(owner);
}
