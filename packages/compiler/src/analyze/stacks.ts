import { ts } from "../typescript.js";
import { type Mixin, mixinCalledBy } from "./mixins.js";
import type { Semantics } from "./semantics.js";
import { calleeOf, unwrap } from "./syntax.js";
import { tagOf, tagOfType } from "./tags.js";

/** What gives an output or an emit its name. */
export type StackHolder = ts.VariableDeclaration | ts.ExportAssignment;

/** One mixin or output of a stack. */
export interface Layer {
  /** The name of one of tacet's own, or `USER_MIXIN`. */
  readonly name: string;
  /** The call that makes it, or a name such as `ConsoleOutput`. */
  readonly node: ts.Expression;
  /** What is written for it where it is used: that same node, or the name of its holder. */
  readonly reference: ts.Expression;
  readonly holder?: StackHolder;
  readonly mixin?: Mixin;
  /** What it writes to. An output has none. */
  readonly base?: ts.Expression;
}

/** What can be read off the expression that builds an output. */
export interface Stack {
  /** The layers from the top, as far as they are known. */
  readonly layers: readonly Layer[];
  /** Their names. */
  readonly layerNames: readonly string[];
  /** Whether that is all of it. */
  readonly complete: boolean;
}

export const USER_MIXIN = "a mixin of the user's";

/** Variables that are defined by each other would otherwise never end. */
const MAX_LAYERS = 100;

export const UNKNOWN_STACK: Stack = { layers: [], layerNames: [], complete: false };

export const CONSOLE_STACK: Stack = { layers: [], layerNames: ["ConsoleOutput"], complete: true };

export function stackOfLayers(layers: readonly Layer[]): Stack {
  const complete = layers.length > 0 && !layers.at(-1)?.base;
  return { layers, layerNames: layers.map(({ name }) => name), complete };
}

function takesOutput(semantics: Semantics, call: ts.CallExpression): boolean {
  const [parameter] = semantics.typeOf(calleeOf(call)).getCallSignatures()[0]?.parameters ?? [];
  return !!parameter && tagOfType(semantics.checker.getTypeOfSymbol(parameter))?.kind === "output";
}

function layerAt(semantics: Semantics, reference: ts.Expression): Layer | undefined {
  const node = semantics.valueOf(reference);
  const isNamed = node !== unwrap(reference);
  const holder = isNamed ? (semantics.declarationOf(reference) as StackHolder) : undefined;
  const call = ts.isCallExpression(node) ? node : undefined;
  if (call?.arguments.some(ts.isSpreadElement)) return undefined;
  const tag = tagOf(semantics.declarationOf(call ? calleeOf(call) : node));
  if (tag?.kind === "layer") {
    const base = call && takesOutput(semantics, call) ? call.arguments[0] : undefined;
    return { name: tag.name, node, reference, holder, base };
  }
  const base = call?.arguments[0];
  const mixin = base && mixinCalledBy(semantics, call);
  return mixin && { name: USER_MIXIN, node, reference, holder, mixin, base };
}

export function stackOf(semantics: Semantics, expression: ts.Expression): Stack {
  const layers: Layer[] = [];
  let layer = layerAt(semantics, expression);
  while (layer && layers.push(layer) < MAX_LAYERS)
    layer = layer.base && layerAt(semantics, layer.base);
  return stackOfLayers(layers);
}

/** For `const emit = createEmit(output)`, the output. */
export function outputGivenTo(
  semantics: Semantics,
  declaration: ts.Node | undefined,
): ts.Expression | undefined {
  if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
  const value = semantics.initializerOf(declaration);
  if (!value) return undefined;
  const call = unwrap(value);
  if (
    !ts.isCallExpression(call) ||
    tagOf(semantics.declarationOf(calleeOf(call)))?.kind !== "createEmit"
  )
    return undefined;
  const [output, second] = call.arguments;
  return output &&
    !second &&
    !ts.isSpreadElement(output) &&
    ts.isVariableStatement(declaration.parent.parent)
    ? output
    : undefined;
}
