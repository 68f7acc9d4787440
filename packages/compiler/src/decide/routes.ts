// How generated code reaches the output of a statement.
import { reachOf } from "../analyze/reach.js";
import {
  CONSOLE_STACK,
  outputGivenTo,
  type Stack,
  type StackHolder,
  UNKNOWN_STACK,
} from "../analyze/stacks.js";
import type { Recipient, Receiver } from "../analyze/statements.js";
import { isReference } from "../analyze/syntax.js";
import { isComponent } from "../program/file-kinds.js";
import { isRuntime, packageOf } from "../program/packages.js";
import type { Sink } from "../program/sink.js";
import { isCommonJs, ts } from "../typescript.js";
import { type AppliedStack, appliedStackOf, knownStackOf, usesRenderer } from "./applied-stacks.js";
import type { Inputs } from "./inputs.js";

/** Where generated code gets an output from. */
export type OutputSource =
  | { readonly kind: "console" }
  /** The default export of the sink. */
  | { readonly kind: "sink"; readonly file: string }
  /**
   * Whatever the default output is by then: before the sink has loaded, or after `redirectEmit`.
   */
  | { readonly kind: "default"; readonly sinkToLoad?: string }
  /** The stack of `const emit = createEmit(stack)`, in this file or another. See `SplitEmit`. */
  | { readonly kind: "declared"; readonly declaration: ts.VariableDeclaration }
  /** The emit or the logger is asked for it. */
  | { readonly kind: "receiver" };

export interface Route {
  readonly stack: Stack;
  readonly output: OutputSource;
  /** Set if the stack is applied at build time. `output` is then only for the line builder. */
  readonly applied?: AppliedStack;
  /** Whether objects surely go to tacet's renderer, and to no `format` of the user's. */
  readonly usesRenderer?: boolean;
  /**
   * The emit or logger of the user's. If it is not `repeatable`, it is evaluated once and named.
   */
  readonly receiver?: Receiver & { readonly repeatable: boolean };
}

export const CONSOLE_ROUTE: Route = {
  stack: CONSOLE_STACK,
  output: { kind: "console" },
  usesRenderer: true,
};

export const endsInLogger = ({ receiver }: Route): boolean =>
  !!receiver && receiver.kind !== "emit";

/** Whether the stack spaces values. It is undefined if only the running program can tell. */
export function spacing({ analysis }: Inputs, route: Route): boolean | undefined {
  if (route.stack.layerNames.includes("AutoSpacing")) return true;
  if (endsInLogger(route) || route.stack.complete) return false;
  return analysis.uses("AutoSpacing") ? undefined : false;
}

export const isTopLevel = (holder: StackHolder): boolean =>
  ts.isExportAssignment(holder) || ts.isSourceFile(holder.parent.parent.parent);

/** Whether other files take the stack straight from the file that declares its emit. */
export function sharesOutput({ host }: Inputs, declaration: StackHolder): boolean {
  const source = declaration.getSourceFile();
  if (host.unbundled || isCommonJs(source) || isComponent(source.fileName)) return false;
  return isTopLevel(declaration);
}

/**
 * The route to a stack that `owner` is given. Only code that can name `owner` may rely on its being
 * applied.
 */
function routeOver(
  inputs: Inputs,
  value: ts.Expression,
  output: OutputSource,
  owner?: StackHolder,
): Route {
  const stack = knownStackOf(inputs, value);
  const applied = owner && appliedStackOf(inputs, owner, value);
  return { stack, output, applied, usesRenderer: usesRenderer(inputs, stack) };
}

function sinkRoute(inputs: Inputs, { file, stack }: Sink): Route {
  const output: OutputSource = { kind: "sink", file };
  const source = isRuntime(file)
    ? undefined
    : inputs.analysis.semantics.program.getSourceFile(file);
  const owner = source?.statements.find(ts.isExportAssignment);
  if (!owner || reachOf(inputs.analysis, owner) !== "contained") return { stack, output };
  return routeOver(
    inputs,
    owner.expression,
    output,
    sharesOutput(inputs, owner) ? owner : undefined,
  );
}

function defaultRoute(inputs: Inputs): Route {
  const { sink, source, analysis } = inputs;
  const loadsBeforeSink = !!sink?.closure.has(source.fileName);
  if (loadsBeforeSink || analysis.uses("redirectEmit")) {
    const sinkToLoad = loadsBeforeSink ? undefined : sink?.file;
    return { stack: UNKNOWN_STACK, output: { kind: "default", sinkToLoad } };
  }
  return sink ? sinkRoute(inputs, sink) : CONSOLE_ROUTE;
}

/** Whether the stack of an emit can be named where the emit is used. */
function isInReach(inputs: Inputs, declaration: ts.VariableDeclaration, use: ts.Node): boolean {
  const home = declaration.getSourceFile();
  if (home === inputs.source) {
    const block = declaration.parent.parent.parent;
    return !!ts.findAncestor(use, (each) => each === block);
  }
  const samePackage = packageOf(home.fileName) === packageOf(inputs.source.fileName);
  return samePackage && sharesOutput(inputs, declaration);
}

export function routeTo(inputs: Inputs, destination: Recipient): Route {
  if (destination.kind === "default") return defaultRoute(inputs);
  const { semantics } = inputs.analysis;
  const { expression } = destination;
  const repeatable = isReference(expression) && !inputs.effects.of(expression);
  const receiver = { ...destination, repeatable };
  const isNamedEmit = repeatable && destination.kind === "emit";
  const named = isNamedEmit ? semantics.declarationOf(expression) : undefined;
  const given = outputGivenTo(semantics, named);
  if (!given) return { stack: UNKNOWN_STACK, output: { kind: "receiver" }, receiver };

  const declaration = named as ts.VariableDeclaration;
  const route = isInReach(inputs, declaration, expression)
    ? routeOver(inputs, given, { kind: "declared", declaration }, declaration)
    : routeOver(inputs, given, { kind: "receiver" });
  return { ...route, receiver };
}

/** The user's code that stays for a route's sake. */
export function keptByRoute({ receiver, output }: Route): ts.Node[] {
  const isNeeded = receiver && (receiver.optional || output.kind === "receiver");
  return isNeeded ? [receiver.expression] : [];
}
