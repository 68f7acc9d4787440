import {
  CONSOLE_STACK,
  outputGivenTo,
  type Stack,
  stackOf,
  UNKNOWN_STACK,
} from "../analyze/stacks.js";
import type { Destination } from "../analyze/statements.js";
import { isReference } from "../analyze/syntax.js";
import { packageOf } from "../program/packages.js";
import { isCommonJs, ts } from "../typescript.js";
import { type Code, js, operand } from "./code.js";
import type { Context } from "./context.js";
import { PREFIX } from "./scope.js";

/** How generated code reaches a statement's output. */
export interface Route {
  readonly stack: Stack;
  /** The output. Asking for it is what makes the file import it. */
  output(): Code;
  /** Set if the line goes to a logger. */
  readonly logger?: Code;
  /** Names for what must be evaluated only once. */
  readonly bindings: readonly [string, Code][];
}

const AS_CONSOLE = new Set(["ConsoleOutput", "Colorizer", "AutoSpacing"]);
const ALWAYS_ENABLED = new Set([
  ...AS_CONSOLE,
  "OutputStream",
  "WindowsColorizer",
  "ColorByLevel",
  "Timestamp",
]);

/** Whether writing a finished line to the stack comes to `console.log`. */
export const isConsole = ({ layers, complete }: Stack): boolean =>
  complete && layers.every((layer) => AS_CONSOLE.has(layer));

export const mayDecline = ({ layers, complete }: Stack): boolean =>
  !complete || !layers.every((layer) => ALWAYS_ENABLED.has(layer));

export const rendersColors = ({ layers }: Stack): boolean =>
  layers.includes("Colorizer") || layers.includes("WindowsColorizer");

/** Whether the stack spaces values; undefined if only the running program can tell. */
export function spacing(context: Context, { stack, logger }: Route): boolean | undefined {
  if (stack.layers.includes("AutoSpacing")) return true;
  return logger || stack.complete || !context.analysis.mentions("AutoSpacing") ? false : undefined;
}

export const isTopLevel = (declaration: ts.VariableDeclaration): boolean =>
  ts.isSourceFile(declaration.parent.parent.parent);

/**
 * `const emit = createEmit(stack)` is split into the stack and the emit. Compiled statements use the stack alone, so a
 * bundler drops the emit, and the run-time line builder with it, unless something else still refers to it.
 */
export const outputName = (declaration: ts.VariableDeclaration): string =>
  `${PREFIX}${declaration.name.getText()}$output${isTopLevel(declaration) ? "" : declaration.pos}`;

/** Whether other files take the stack straight from the file that declares it. */
export function sharesOutput(context: Context, declaration: ts.VariableDeclaration): boolean {
  const source = declaration.getSourceFile();
  return (
    !context.host.unbundled &&
    isTopLevel(declaration) &&
    !isCommonJs(source) &&
    !/\.(vue|svelte)\b/.test(source.fileName)
  );
}

function defaultRoute({ sink, scope, source }: Context): Route {
  if (!sink)
    return { stack: CONSOLE_STACK, output: () => scope.helper("ConsoleOutput"), bindings: [] };
  if (sink.closure.has(source.fileName))
    return {
      stack: UNKNOWN_STACK,
      output: () => js`${scope.helper("defaultOutput")}()`,
      bindings: [],
    };
  return { stack: sink.stack, output: () => scope.import(sink.file, "default"), bindings: [] };
}

export function routeTo(context: Context, destination: Destination): Route {
  if (destination.kind === "default") return defaultRoute(context);
  const { kind, expression } = destination;
  const { source, analysis } = context;
  const repeatable = isReference(expression) && !context.effects.of(expression);
  const self = repeatable ? operand(expression) : `${PREFIX}to`;
  const bindings: [string, Code][] = repeatable ? [] : [[`${PREFIX}to`, operand(expression)]];
  if (kind !== "emit") {
    const logger = kind === "logger" ? self : js`${self}.logger`;
    return { stack: UNKNOWN_STACK, output: () => js`${logger}.output`, logger, bindings };
  }
  const declaration = repeatable
    ? (analysis.semantics.declarationOf(expression) as ts.VariableDeclaration | undefined)
    : undefined;
  const given = outputGivenTo(analysis.semantics, declaration);
  const output = (): Code => {
    if (!declaration || !given) return js`${self}.output()`;
    const home = declaration.getSourceFile();
    if (
      home === source &&
      ts.findAncestor(expression, (each) => each === declaration.parent.parent.parent)
    ) {
      context.pinned.add(declaration);
      return outputName(declaration);
    }
    const shared =
      home !== source &&
      sharesOutput(context, declaration) &&
      packageOf(home.fileName) === packageOf(source.fileName);
    return shared
      ? context.scope.import(home.fileName, outputName(declaration))
      : js`${self}.output()`;
  };
  return { stack: given ? stackOf(analysis.semantics, given) : UNKNOWN_STACK, output, bindings };
}
