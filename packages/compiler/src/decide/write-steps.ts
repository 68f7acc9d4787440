// What an applied stack does to a finished line, as steps that join into as few functions as they
// can.
import { isAmbient, isOperator, someInScope, unwrap } from "../analyze/syntax.js";
import type { Template } from "../analyze/templates.js";
import { ts } from "../typescript.js";
import type { AppliedLayer, Argument } from "./applied-layers.js";
import type { Inputs } from "./inputs.js";

/** An expression within a template, in which the first parameter is the line. */
export interface Inline {
  readonly template: Template;
  readonly expression: ts.Expression;
  /** Whether it reads the line once, and before anything that making the line could change. */
  readonly readsLineFirst: boolean;
}

/** `layer` is the index of the step's layer in its stack. */
export type WriteStep =
  // These give the line that the next step gets.
  | { readonly kind: "timestamp"; readonly clock?: Argument }
  | { readonly kind: "color-by-level" }
  | { readonly kind: "change"; readonly layer: number; readonly inline: Inline }
  /** A mixin that calls the next step itself, or a device of several statements. */
  | { readonly kind: "function"; readonly layer: number; readonly template: Template }
  // These end the line's way.
  | { readonly kind: "device"; readonly inline: Inline }
  | { readonly kind: "call"; readonly name: string; readonly passesSeverity: boolean }
  | { readonly kind: "object"; readonly passesSeverity: boolean }
  | { readonly kind: "console" | "nothing" };

const isParameter = ({ holes }: Template, node: ts.Node, index: number): boolean => {
  const hole = holes.get(node);
  return hole?.kind === "parameter" && hole.index === index;
};

function usesOf(template: Template, index: number, within: ts.Node): number {
  const isWithin = ({ pos, end }: ts.Node): boolean => within.pos <= pos && end <= within.end;
  const holes = [...template.holes.keys()];
  return holes.filter((node) => isWithin(node) && isParameter(template, node, index)).length;
}

/**
 * Whether an expression reads the line once, and evaluates only constants before it: `"> " + line`,
 * but not `clock() + line`.
 */
function comesFirst({ analysis }: Inputs, template: Template, root: ts.Expression): boolean {
  const isFixed = (node: ts.Expression): boolean => {
    if (ts.isLiteralExpression(node) || template.holes.has(node)) return true;
    if (ts.isPropertyAccessExpression(node)) return isFixed(node.expression);
    if (!ts.isIdentifier(node)) return false;
    const declaration = analysis.semantics.symbolOf(node)?.valueDeclaration;
    return !declaration || isAmbient(declaration) || ts.isFunctionDeclaration(declaration);
  };
  const partsOf = (node: ts.Expression): readonly ts.Expression[] => {
    if (ts.isCallExpression(node) && !ts.isOptionalChain(node))
      return [node.expression, ...node.arguments];
    if (isOperator(node, ts.SyntaxKind.PlusToken)) return [node.left, node.right];
    if (ts.isPropertyAccessExpression(node)) return [node.expression];
    return ts.isTemplateExpression(node) ? node.templateSpans.map((span) => span.expression) : [];
  };
  const isFixedText = (node: ts.Expression): boolean =>
    isFixed(node) ||
    (isOperator(node, ts.SyntaxKind.PlusToken) && partsOf(node).every(isFixedText));
  const search = (given: ts.Expression): boolean => {
    const node = unwrap(given);
    if (isParameter(template, node, 0)) return true;
    const first = partsOf(node).find(
      (part) => usesOf(template, 0, part) || !isFixedText(unwrap(part)),
    );
    return !!first && usesOf(template, 0, first) > 0 && search(first);
  };
  return usesOf(template, 0, root) === 1 && search(root);
}

/** The one expression that a function consists of, if it can stand in another function. */
function soleExpressionOf({ body, changesParameters }: Template): ts.Expression | undefined {
  const [only, second] = ts.isBlock(body) ? body.statements : [];
  const isSole = only && !second && (ts.isExpressionStatement(only) || ts.isReturnStatement(only));
  const expression = ts.isBlock(body) ? isSole && only.expression : body;
  // A closure in the expression would see the line's variable after later steps have changed it.
  if (!expression || changesParameters || someInScope(expression, ts.isFunctionLike))
    return undefined;
  return unwrap(expression);
}

const inlineOf = (inputs: Inputs, template: Template, expression: ts.Expression): Inline => ({
  template,
  expression,
  readsLineFirst: comesFirst(inputs, template, expression),
});

/** The `text` of a `write` that is only `base.write(text, severity)`. */
function changeIn(template: Template): ts.Expression | undefined {
  const call = soleExpressionOf(template);
  const bases = [...template.holes].filter(([, hole]) => hole.kind === "base");
  if (!call || !ts.isCallExpression(call) || bases.length !== 1) return undefined;
  const [text, severity, more] = call.arguments;
  const forwards = bases[0]?.[0] === call.expression && severity && !more;
  const isPlain =
    forwards && text && !ts.isSpreadElement(text) && isParameter(template, severity, 1);
  return isPlain ? text : undefined;
}

function stepOfDevice(inputs: Inputs, write: Argument, layer: number): WriteStep[] {
  if (write.kind === "constant") return [];
  if (write.kind === "name")
    return [{ kind: "call", name: write.name, passesSeverity: write.takes > 1 }];
  const { template } = write;
  const expression = soleExpressionOf(template);
  if (!expression) return [{ kind: "function", layer, template }];
  return [{ kind: "device", inline: inlineOf(inputs, template, expression) }];
}

function stepsOf(inputs: Inputs, applied: AppliedLayer, layer: number): WriteStep[] {
  switch (applied.kind) {
    case "timestamp":
    case "color-by-level":
      return [applied];
    case "console":
    case "nothing":
      return [{ kind: applied.kind }];
    case "device":
      return stepOfDevice(inputs, applied.write, layer);
    case "mixin": {
      const template = applied.members.write;
      const text = template && changeIn(template);
      if (text) return [{ kind: "change", layer, inline: inlineOf(inputs, template, text) }];
      return template ? [{ kind: "function", layer, template }] : [];
    }
    default:
      return [];
  }
}

function needsSeverity(step: WriteStep): boolean {
  if ("inline" in step) return usesOf(step.inline.template, 1, step.inline.expression) > 0;
  if ("template" in step) return usesOf(step.template, 1, step.template.body) > 0;
  return step.kind === "color-by-level" || ("passesSeverity" in step && step.passesSeverity);
}

/** @param object Set if the last step is the `write` of an object. */
export function writeStepsOf(
  inputs: Inputs,
  layers: readonly AppliedLayer[],
  object?: { readonly passesSeverity: boolean },
): { steps: WriteStep[]; takesSeverity: boolean } {
  const steps = layers.flatMap((layer, index) => stepsOf(inputs, layer, index));
  if (object) steps.push({ kind: "object", ...object });
  return { steps, takesSeverity: steps.some(needsSeverity) };
}
