// Declarations of outputs and loggers, written so that a bundler can drop them once no statement is left to use them.
import type { Found } from "../analyze/finder.js";
import { tagOfSymbol, tagOfType } from "../analyze/tags.js";
import { outputGivenTo } from "../analyze/stacks.js";
import { isAccess, isExported, nameText, unwrap } from "../analyze/syntax.js";
import { isMarkedPure } from "../effects/calls.js";
import { ts } from "../typescript.js";
import { type Code, js } from "./code.js";
import type { Context } from "./context.js";
import { outputName, sharesOutput } from "./routes.js";

export const PURE = "/*#__PURE__*/ ";

const LOGGING_TYPES = ["output", "emit", "logger", "loggerEmit"];

export const isLoggingType = (type: ts.Type): boolean =>
  LOGGING_TYPES.includes(tagOfType(type)?.kind ?? "");

/** Whether a bundler would see through the expression once each call in it is marked. */
function marksSuffice(node: ts.Node): boolean {
  if (ts.isCallExpression(node))
    return ts.isIdentifier(node.expression) && node.arguments.every(marksSuffice);
  return ts.isIdentifier(node) || ts.isFunctionLike(node) || ts.isLiteralExpression(node);
}

/** Tells a bundler what only our analysis knows: that building this stack has no effect. */
export function droppable(
  context: Context,
  value: ts.Expression,
  mark: (call: ts.CallExpression) => void,
): Code {
  const node = unwrap(value);
  if (
    !(ts.isCallExpression(node) || ts.isObjectLiteralExpression(node)) ||
    context.cautious.of(node)
  )
    return value;
  if (!marksSuffice(node)) return js`${PURE}(() => (${value}))()`;
  const visit = (each: ts.Node): void => {
    if (!ts.isCallExpression(each)) return;
    mark(each);
    each.arguments.forEach(visit);
  };
  visit(node);
  return value;
}

/** Whether a top-level value is an output, an emit or a logger, or is built from one. */
export function isLoggingValue({ analysis }: Context, found: Found, value: ts.Expression): boolean {
  const node = unwrap(value);
  if (ts.isCallExpression(node) && found.builders.has(node)) return true;
  if (ts.isObjectLiteralExpression(node))
    return node.properties.some(
      (each) =>
        ts.isSpreadAssignment(each) && isLoggingType(analysis.semantics.typeOf(each.expression)),
    );
  // Only files that name tacet pay for the types of their top-level calls.
  return (
    ts.isCallExpression(node) &&
    node.getSourceFile().text.includes("tacet") &&
    isLoggingType(analysis.semantics.typeOf(node))
  );
}

/** `emit = createEmit(stack)` as two declarators. See `outputName`. */
export function splitEmit(
  context: Context,
  declaration: ts.VariableDeclaration,
  mark: (call: ts.CallExpression) => void,
): Code | undefined {
  const given = outputGivenTo(context.analysis.semantics, declaration);
  if (!given) return undefined;
  const name = outputName(declaration);
  if (
    sharesOutput(context, declaration) &&
    !isExported(declaration) &&
    isExportedLater(context, declaration)
  ) {
    context.scope.append(`export { ${name} };`);
  }
  const callee = (unwrap(declaration.initializer as ts.Expression) as ts.CallExpression).expression;
  return js`${name} = ${droppable(context, given, mark)}, ${declaration.name} = ${PURE}${callee}(${name})`;
}

/** By `export { emit }`, `export default emit`, or under another name. */
function isExportedLater(
  { analysis: { semantics }, source }: Context,
  declaration: ts.VariableDeclaration,
): boolean {
  const module = semantics.checker.getSymbolAtLocation(source);
  return [...(module?.exports?.values() ?? [])].some(({ declarations = [] }) =>
    declarations.some((each) => {
      const value = ts.isExportSpecifier(each) ? each.name : semantics.initializerOf(each);
      return value && semantics.declarationOf(value) === declaration;
    }),
  );
}

export const needsMark = (call: ts.CallExpression): boolean =>
  !isMarkedPure(call) && !ts.isOptionalChain(call);

/** The built-in outputs have no renderer until something brings it, so a direct use of `format` must. See core's output.ts. */
export function withRenderer(context: Context, node: ts.Node): Code | undefined {
  if (
    !isAccess(node) ||
    !ts.isPropertyAccessExpression(node) ||
    node.name.text !== "format" ||
    ts.isOptionalChain(node)
  )
    return undefined;
  const forwards = ts.findAncestor(
    node,
    (each) => ts.isObjectLiteralElement(each) && nameText(each.name) === "format",
  );
  if (forwards || tagOfSymbol(context.analysis.semantics.symbolOf(node))?.kind !== "format")
    return undefined;
  return js`${context.scope.helper("withRenderer")}(${node.expression}).format`;
}
