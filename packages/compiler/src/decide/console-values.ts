// The console, or one of its methods, where it is used as a value and not called by name.
//
//   promise.catch(console.error)       off, the method gives way to a function that does nothing
//   console[level](text)               stays, with a note
import {
  CONSOLE_LEVELS,
  type ConsoleMethod,
  consoleMethodAt,
  consoleMethodOf,
  isGlobalConsole,
  methodOfBinding,
} from "../analyze/console.js";
import { referencesTo } from "../analyze/references.js";
import {
  accessedName,
  calleeOf,
  isAccess,
  isAssignment,
  isBorrowing,
  isCalled,
  outermost,
} from "../analyze/syntax.js";
import { excerpt, type NodeNote } from "../diagnostics.js";
import { ts } from "../typescript.js";
import { keepsMethod } from "./console.js";
import type { Decision } from "./decisions.js";
import type { Inputs } from "./inputs.js";

const CALL_BY_NAME = "Call the method by its name, as in console.debug(text).";

/** `if (console)`, `typeof console.log`, `console && ...` */
function isOnlyTested(use: ts.Node): boolean {
  const { parent } = use;
  if (ts.isBinaryExpression(parent)) return parent.left === use;
  return (
    ts.isTypeOfExpression(parent) || ts.isIfStatement(parent) || ts.isPrefixUnaryExpression(parent)
  );
}

/**
 * Whether no log text stays: every call through the value is a statement, or the value is a
 * callback, as in `.catch(console.error)`.
 */
function leavesNoText({ analysis }: Inputs, method: ts.Node): boolean {
  const isBound = isAccess(method.parent) && accessedName(method.parent) === "bind";
  const use = outermost(isBound ? method.parent.parent : method);
  const { parent } = use;
  if (ts.isCallExpression(parent) || isAccess(parent) || isOnlyTested(use)) return true;
  if (!ts.isVariableDeclaration(parent) || !ts.isIdentifier(parent.name)) return false;
  return !!consoleMethodOf(analysis.semantics, parent.name);
}

function isWritten(use: ts.Node): boolean {
  const { parent } = use;
  return ts.isDeleteExpression(parent) || (isAssignment(parent) && parent.left === use);
}

function decideMethod(
  inputs: Inputs,
  node: ts.Expression,
  method: ConsoleMethod,
): Decision | undefined {
  if (keepsMethod(inputs, method) || isWritten(outermost(node))) return undefined;
  if (inputs.analysis.replacementOfConsole(method)) return undefined;
  const cause = `${excerpt(node)} is used as a value. It writes nothing, but the calls through it and their text stay.`;
  const note: NodeNote = { kind: "leftover", node, cause, advice: CALL_BY_NAME };
  return { kind: "silenced", node, notes: leavesNoText(inputs, node) ? [] : [note] };
}

/** Whether it is `const { log } = console`, and each of those names is only ever called. */
function isOnlyTakenApart({ analysis }: Inputs, { parent }: ts.Node): boolean {
  const { semantics } = analysis;
  if (!ts.isVariableDeclaration(parent) || !ts.isObjectBindingPattern(parent.name)) return false;
  const isFollowed = (element: ts.BindingElement): boolean =>
    !!methodOfBinding(semantics, element) && referencesTo(semantics, element).every(isCalled);
  return parent.name.elements.every(isFollowed);
}

/** If the compiler cannot follow this use of the console, the start of a sentence that says why. */
function escapeAt(inputs: Inputs, use: ts.Node): string | undefined {
  const { parent } = use;
  if (isAccess(parent) && parent.expression === use) {
    const isNamed = accessedName(parent) !== undefined;
    return isNamed ? undefined : `${excerpt(parent)} picks its method when it runs`;
  }
  const isThis = ts.isCallExpression(parent) && isBorrowing(calleeOf(parent));
  if (isThis || isOnlyTested(use) || isOnlyTakenApart(inputs, use)) return undefined;
  return `${excerpt(use)} is passed on`;
}

function decideWholeConsole(inputs: Inputs, node: ts.Expression): Decision | undefined {
  const methods = Object.keys(CONSOLE_LEVELS) as ConsoleMethod[];
  if (methods.every((method) => keepsMethod(inputs, method))) return undefined;
  const escape = escapeAt(inputs, outermost(node));
  if (!escape) return undefined;
  const cause = `${escape}, so the build's level does not reach what is logged through it.`;
  return { kind: "noted", node, notes: [{ kind: "leftover", node, cause, advice: CALL_BY_NAME }] };
}

export function decideConsoleUse(inputs: Inputs, node: ts.Expression): Decision | undefined {
  const { analysis } = inputs;
  const method = consoleMethodAt(analysis.semantics, node);
  if (!method && !isGlobalConsole(analysis.semantics, node)) return undefined;
  if (!analysis.takesConsoleIn(inputs.source) || analysis.isInOutput(node)) return undefined;
  return method ? decideMethod(inputs, node, method) : decideWholeConsole(inputs, node);
}
