// How generated code reaches the output of a statement.
import {
  CONSOLE_STACK,
  outputGivenTo,
  type Stack,
  stackOf,
  UNKNOWN_STACK,
} from "../analyze/stacks.js";
import type { Destination, Receiver } from "../analyze/statements.js";
import { isReference } from "../analyze/syntax.js";
import { isComponent } from "../program/file-kinds.js";
import { packageOf } from "../program/packages.js";
import { isCommonJs, ts } from "../typescript.js";
import type { Inputs } from "./inputs.js";

/** Where generated code gets an output from. */
export type OutputSource =
  | { readonly kind: "console" }
  /** The default export of the sink. */
  | { readonly kind: "sink"; readonly file: string }
  /** Whatever the default output is by then: before the sink has loaded, or after `redirectEmit`. */
  | { readonly kind: "default"; readonly sinkToLoad?: string }
  /** The stack of `const emit = createEmit(stack)`, in this file or another. See `SplitEmit`. */
  | { readonly kind: "declared"; readonly declaration: ts.VariableDeclaration }
  /** The emit or the logger is asked for it. */
  | { readonly kind: "receiver" };

export interface Route {
  readonly stack: Stack;
  readonly output: OutputSource;
  /** The emit or logger of the user's. If it is not `repeatable`, it is evaluated once and named. */
  readonly receiver?: Receiver & { readonly repeatable: boolean };
}

export const CONSOLE_ROUTE: Route = { stack: CONSOLE_STACK, output: { kind: "console" } };

const AS_CONSOLE = new Set(["ConsoleOutput", "Colorizer", "AutoSpacing"]);
const ALWAYS_ENABLED = new Set([
  ...AS_CONSOLE,
  "BrowserOutput",
  "OutputStream",
  "WindowsColorizer",
  "ColorByLevel",
  "Timestamp",
]);

/** Whether writing a finished line to the stack comes to `console.log`. */
export const isConsole = ({ layers, complete }: Stack): boolean =>
  complete && layers.every((layer) => AS_CONSOLE.has(layer));

/** Whether it comes to a call of the browser's console, which takes objects as themselves. */
export const isBrowserConsole = ({ layers, complete }: Stack): boolean =>
  complete && layers.filter((layer) => layer !== "AutoSpacing").join() === "BrowserOutput";

export const mayDecline = ({ layers, complete }: Stack): boolean =>
  !complete || !layers.every((layer) => ALWAYS_ENABLED.has(layer));

export const rendersColors = ({ layers }: Stack): boolean =>
  layers.includes("Colorizer") || layers.includes("WindowsColorizer");

export const endsInLogger = ({ receiver }: Route): boolean =>
  !!receiver && receiver.kind !== "emit";

/** Whether the stack spaces values. It is undefined if only the running program can tell. */
export function spacing({ analysis }: Inputs, route: Route): boolean | undefined {
  if (route.stack.layers.includes("AutoSpacing")) return true;
  if (endsInLogger(route) || route.stack.complete) return false;
  return analysis.uses("AutoSpacing") ? undefined : false;
}

export const isTopLevel = (declaration: ts.VariableDeclaration): boolean =>
  ts.isSourceFile(declaration.parent.parent.parent);

/** Whether other files take the stack straight from the file that declares its emit. */
export function sharesOutput({ host }: Inputs, declaration: ts.VariableDeclaration): boolean {
  const source = declaration.getSourceFile();
  if (host.unbundled || isCommonJs(source) || isComponent(source.fileName)) return false;
  return isTopLevel(declaration);
}

function defaultRoute({ sink, source, analysis }: Inputs): Route {
  const loadsBeforeSink = !!sink?.closure.has(source.fileName);
  if (loadsBeforeSink || analysis.uses("redirectEmit")) {
    const sinkToLoad = loadsBeforeSink ? undefined : sink?.file;
    return { stack: UNKNOWN_STACK, output: { kind: "default", sinkToLoad } };
  }
  if (!sink) return CONSOLE_ROUTE;
  return { stack: sink.stack, output: { kind: "sink", file: sink.file } };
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

export function routeTo(inputs: Inputs, destination: Destination): Route {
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
  const output: OutputSource = isInReach(inputs, declaration, expression)
    ? { kind: "declared", declaration }
    : { kind: "receiver" };
  return { stack: stackOf(semantics, given), output, receiver };
}

/** The user's code that stays for a route's sake. */
export function keptByRoute({ receiver, output }: Route): ts.Node[] {
  const isNeeded = receiver && (receiver.optional || output.kind === "receiver");
  return isNeeded ? [receiver.expression] : [];
}
