// Outputs and loggers are declared so that a bundler can drop them once no statement uses them.
import { outputGivenTo } from "../analyze/stacks.js";
import { isExported, isMarkedPure, nameText, unwrap } from "../analyze/syntax.js";
import { type TagKind, tagOfSymbol, tagOfType } from "../analyze/tags.js";
import { ts } from "../typescript.js";
import { appliedStackOf, layersDeclaredBy } from "./applied-stacks.js";
import type { SplitEmit, SupportDecision } from "./decisions.js";
import type { Inputs } from "./inputs.js";
import { sharesOutput } from "./routes.js";

const LOGGING_TYPES: readonly (TagKind | undefined)[] = ["output", "emit", "logger", "loggerEmit"];

export const isLoggingType = (type: ts.Type): boolean =>
  LOGGING_TYPES.includes(tagOfType(type)?.kind);

/** Whether a value is an output, an emit or a logger, or is built from one. */
function isLoggingValue({ analysis, source }: Inputs, node: ts.Expression): boolean {
  const hasLoggingType = (each: ts.Expression): boolean =>
    isLoggingType(analysis.semantics.typeOf(each));
  if (ts.isObjectLiteralExpression(node)) {
    const spreads = node.properties.filter(ts.isSpreadAssignment);
    return spreads.some(({ expression }) => hasLoggingType(expression));
  }
  if (!ts.isCallExpression(node)) return false;
  // Finding the type of every top-level call is slow, so only files that import tacet pay for it.
  return analysis.isPureCall(node) || (analysis.importsTacet(source) && hasLoggingType(node));
}

export function splitEmit(inputs: Inputs, node: ts.VariableDeclaration): SplitEmit | undefined {
  const call = node.initializer && unwrap(node.initializer);
  if (!call || !ts.isCallExpression(call) || !inputs.analysis.isPureCall(call)) return undefined;
  const stack = outputGivenTo(inputs.analysis.semantics, node);
  if (!stack) return undefined;
  const exportsStack =
    sharesOutput(inputs, node) && !isExported(node) && inputs.analysis.isExportedLater(node);
  const applied = appliedStackOf(inputs, node, stack);
  const declared = applied && layersDeclaredBy(inputs, node, stack);
  return {
    kind: "split-emit",
    node,
    callee: call.expression,
    stack,
    exportsStack,
    applied,
    declared,
  };
}

/** The value of a top-level variable or a default export, if it serves logging. */
export function loggingValueOf(inputs: Inputs, node: ts.Node): ts.Expression | undefined {
  let value: ts.Expression | undefined;
  if (ts.isExportAssignment(node)) value = node.expression;
  if (ts.isVariableDeclaration(node) && node.parent.parent.parent === inputs.source) {
    value = node.initializer;
  }
  return value && isLoggingValue(inputs, unwrap(value)) ? value : undefined;
}

/** The calls in an expression, if a bundler sees through it once each of them is marked. */
function markableCalls(node: ts.Node): ts.CallExpression[] | undefined {
  if (ts.isIdentifier(node) || ts.isFunctionLike(node) || ts.isLiteralExpression(node)) return [];
  if (!ts.isCallExpression(node) || !ts.isIdentifier(node.expression)) return undefined;
  const inner = node.arguments.map(markableCalls);
  return inner.includes(undefined) ? undefined : [node, ...(inner as ts.CallExpression[][]).flat()];
}

export function pureCall(node: ts.CallExpression): SupportDecision | undefined {
  return isMarkedPure(node) || ts.isOptionalChain(node) ? undefined : { kind: "pure-call", node };
}

/** The `#__PURE__` marks that tell a bundler that making this value has no effect. */
export function marksFor({ surroundings }: Inputs, value: ts.Expression): SupportDecision[] {
  const node = unwrap(value);
  const isMade = ts.isCallExpression(node) || ts.isObjectLiteralExpression(node);
  if (!isMade || surroundings.of(node)) return [];
  const calls = markableCalls(node);
  if (!calls) return [{ kind: "pure-value", node: value }];
  return calls.flatMap((call) => pureCall(call) ?? []);
}

export function rendererFor({ analysis }: Inputs, node: ts.Node): SupportDecision | undefined {
  if (!ts.isPropertyAccessExpression(node) || node.name.text !== "format") return undefined;
  if (ts.isOptionalChain(node)) return undefined;
  // A mixin's own `format` runs only if some other code has called one, and so brought the
  // renderer.
  const isInMixin = ts.findAncestor(
    node,
    (each) => ts.isObjectLiteralElement(each) && nameText(each.name) === "format",
  );
  const isOurs = !isInMixin && tagOfSymbol(analysis.semantics.symbolOf(node))?.kind === "format";
  return isOurs ? { kind: "needs-renderer", node } : undefined;
}
