import { ts } from "../typescript.js";
import type { Semantics } from "./semantics.js";
import { tagOf, tagOfType } from "./tags.js";
import { calleeOf, isConst, unwrap } from "./syntax.js";

/** What can be read off the expression that builds an output. */
export interface Stack {
  /** The names of tacet's own layers from the top, as far as they go. */
  readonly layers: readonly string[];
  /** Whether that is all of it, with no mixin or output of the user's. */
  readonly complete: boolean;
}

export const UNKNOWN_STACK: Stack = { layers: [], complete: false };

export const CONSOLE_STACK: Stack = { layers: ["ConsoleOutput"], complete: true };

export function stackOf(semantics: Semantics, expression: ts.Expression): Stack {
  const layers: string[] = [];
  for (let node = semantics.valueOf(expression); layers.length < 100;) {
    const tag = tagOf(semantics.declarationOf(ts.isCallExpression(node) ? calleeOf(node) : node));
    if (tag?.kind !== "layer") break;
    layers.push(tag.name);
    const base = ts.isCallExpression(node) ? node.arguments[0] : undefined;
    const [parameter] = ts.isCallExpression(node)
      ? (semantics.typeOf(calleeOf(node)).getCallSignatures()[0]?.parameters ?? [])
      : [];
    if (
      !base ||
      !parameter ||
      tagOfType(semantics.checker.getTypeOfSymbol(parameter))?.kind !== "output"
    )
      return { layers, complete: true };
    node = semantics.valueOf(base);
  }
  return { layers, complete: false };
}

/** For `const emit = createEmit(output)`, the output. */
export function outputGivenTo(
  semantics: Semantics,
  declaration: ts.Node | undefined,
): ts.Expression | undefined {
  if (
    !declaration ||
    !isConst(declaration) ||
    !declaration.initializer ||
    !ts.isIdentifier(declaration.name)
  )
    return undefined;
  const call = unwrap(declaration.initializer);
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
