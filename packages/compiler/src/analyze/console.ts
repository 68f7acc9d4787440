// With `--console`, the logging methods of the global `console` are statements.
import { ts } from "../typescript.js";
import type { Semantics } from "./semantics.js";
import { accessedName, calleeOf, isAccess, isAmbient, nameText, unwrap } from "./syntax.js";

export const CONSOLE_LEVELS = {
  trace: "Trace",
  debug: "Debug",
  log: "Info",
  info: "Info",
  warn: "Warning",
  error: "ErrorLevel",
} as const;

export type ConsoleMethod = keyof typeof CONSOLE_LEVELS;

const GLOBAL_OBJECTS = ["globalThis", "global", "window", "self"];

const asMethod = (name: string | undefined): ConsoleMethod | undefined =>
  name !== undefined && Object.hasOwn(CONSOLE_LEVELS, name) ? (name as ConsoleMethod) : undefined;

/**
 * In JavaScript, `console.log = f` counts as a declaration of `console`, but it makes no variable.
 */
const makesVariable = (declaration: ts.Declaration): boolean =>
  !ts.isIdentifier(declaration) && !isAccess(declaration) && !isAmbient(declaration);

/** The checker takes a script's `var console` for one more declaration of the global. */
function isDeclaredAtTop(name: ts.Identifier): boolean {
  const declares = (statement: ts.Statement): boolean =>
    ts.isVariableStatement(statement) &&
    !isAmbient(statement as ts.Node as ts.Declaration) &&
    statement.declarationList.declarations.some((each) => nameText(each.name) === name.text);
  return name.getSourceFile().statements.some(declares);
}

function isGlobal(semantics: Semantics, name: ts.Identifier): boolean {
  const declarations = semantics.checker.getSymbolAtLocation(name)?.declarations ?? [];
  return !declarations.some(makesVariable) && !isDeclaredAtTop(name);
}

/** Whether an expression is `console` or `globalThis.console`, and nothing else of that name. */
export function isGlobalConsole(semantics: Semantics, expression: ts.Expression): boolean {
  const node = unwrap(expression);
  if (ts.isIdentifier(node)) return node.text === "console" && isGlobal(semantics, node);
  if (!isAccess(node) || accessedName(node) !== "console") return false;
  const owner = unwrap(node.expression);
  return (
    ts.isIdentifier(owner) && GLOBAL_OBJECTS.includes(owner.text) && isGlobal(semantics, owner)
  );
}

/** For `console.log`, "log". */
export function consoleMethodAt(semantics: Semantics, node: ts.Node): ConsoleMethod | undefined {
  if (!isAccess(node)) return undefined;
  const method = asMethod(accessedName(node));
  return method && isGlobalConsole(semantics, node.expression) ? method : undefined;
}

/** For `console.log` and `console.log.bind(console)`, "log". */
function methodOfValue(semantics: Semantics, expression: ts.Expression): ConsoleMethod | undefined {
  const node = unwrap(expression);
  if (!ts.isCallExpression(node)) return consoleMethodAt(semantics, node);
  const callee = calleeOf(node);
  const binds = isAccess(callee) && accessedName(callee) === "bind" && node.arguments.length === 1;
  return binds ? consoleMethodAt(semantics, unwrap(callee.expression)) : undefined;
}

/** For the `log` of `const { log } = console`, "log". */
export function methodOfBinding(semantics: Semantics, node: ts.Node): ConsoleMethod | undefined {
  if (!ts.isBindingElement(node) || node.dotDotDotToken) return undefined;
  const variable = node.parent.parent;
  const source = ts.isVariableDeclaration(variable) ? variable.initializer : undefined;
  if (!source || !isGlobalConsole(semantics, source) || semantics.isReassigned(node))
    return undefined;
  return asMethod(nameText(node.propertyName ?? node.name));
}

/** The method that an expression stands for, itself or through a variable that is set once. */
export function consoleMethodOf(
  semantics: Semantics,
  node: ts.Expression,
): ConsoleMethod | undefined {
  if (!ts.isIdentifier(node)) return consoleMethodAt(semantics, node);
  const declaration = semantics.declarationOf(node);
  const value = semantics.initializerOf(declaration);
  if (value) return methodOfValue(semantics, value);
  return declaration && methodOfBinding(semantics, declaration);
}

export interface ConsoleCallee {
  readonly method: ConsoleMethod;
  /** False for `call` and `apply`, whose arguments are not those that are printed. */
  readonly isDirect: boolean;
}

export function consoleCalleeOf(
  semantics: Semantics,
  call: ts.CallExpression,
): ConsoleCallee | undefined {
  const callee = calleeOf(call);
  const isBorrowed = isAccess(callee) && ["call", "apply"].includes(accessedName(callee) ?? "");
  const method = consoleMethodOf(semantics, isBorrowed ? unwrap(callee.expression) : callee);
  return method && { method, isDirect: !isBorrowed };
}
