// The console's own methods under `--console`. On, a call stays as it was written, unless it is interned.
import { targetNamed } from "@tacet/targets";
import {
  CONSOLE_LEVELS,
  type ConsoleMethod,
  consoleMethodAt,
  consoleMethodOf,
  isGlobalConsole,
  methodOfBinding,
} from "../analyze/console.js";
import { constantOf } from "../analyze/constants.js";
import { builtInLevel } from "../analyze/levels.js";
import { referencesTo } from "../analyze/references.js";
import type { ConsoleCall } from "../analyze/statements.js";
import { accessedName, calleeOf, isAccess, isAssignment, outermost } from "../analyze/syntax.js";
import { classify } from "../analyze/values.js";
import { excerpt, type NodeNote, placeOf } from "../diagnostics.js";
import { ts } from "../typescript.js";
import { written } from "./chains.js";
import { hasText, internedLiterals } from "./console-text.js";
import type { Decision, Noted } from "./decisions.js";
import { piecesOf } from "./draft.js";
import type { Inputs } from "./inputs.js";
import { type Address, lineTo } from "./line.js";
import { notInterned } from "./notes.js";
import { CONSOLE_ROUTE } from "./routes.js";

const noted = (node: ts.Node, ...notes: NodeNote[]): Noted => ({ kind: "noted", node, notes });

const keeps = ({ analysis, path }: Inputs, method: ConsoleMethod): boolean =>
  analysis.policy.keeps(builtInLevel(CONSOLE_LEVELS[method]), path);

/** Whether the console may find a placeholder such as `%j` in a first argument. */
function mayHavePlaceholder({ analysis }: Inputs, first: ts.Expression): boolean {
  const constant = constantOf(analysis.semantics, first);
  if (constant !== undefined) return `${constant}`.includes("%");
  const { kind } = classify(analysis.semantics, first);
  return kind !== "number" && kind !== "boolean";
}

/** With a checksum the whole line must be in the frame, so each value must be sure to print as `+` gives it. */
function decideSealed(inputs: Inputs, { node, method, level }: ConsoleCall): Decision {
  const { consoleFormats } = targetNamed(inputs.options.target);
  const printable = consoleFormats ? ["string"] : ["string", "number", "boolean"];
  const isPrintable = (argument: ts.Expression): boolean =>
    !ts.isSpreadElement(argument) &&
    printable.includes(classify(inputs.analysis.semantics, argument).kind);
  const isLikeLog = ["log", "info", "debug"].includes(method);
  const isPlain = consoleFormats ? isLikeLog && node.arguments.length === 1 : method !== "trace";
  const pieces = node.arguments.flatMap((each, i) => [i ? " " : "", ...piecesOf(inputs, each)]);
  const keepsText = pieces.some(
    (piece) => typeof piece === "object" && hasText(piece.value as ts.Expression),
  );
  if (!isPlain || !node.arguments.every(isPrintable) || keepsText) {
    return noted(
      node,
      notInterned(node, "the checksum cannot cover what the console prints by itself"),
    );
  }
  const unprefixed = { kind: "known", level: { ...level, desc: "" } } as const;
  const address: Address = { route: CONSOLE_ROUTE, level: unprefixed, asks: "nobody" };
  const line = lineTo(inputs, address, { pieces, fields: [] }, node);
  return written(node, { kind: "line", line, conditions: [], otherwise: [] });
}

function decideInterning(inputs: Inputs, statement: ConsoleCall): Decision | undefined {
  const { node, level, isDirect } = statement;
  const given = [...node.arguments];
  if (!given.some(hasText)) return undefined;
  if (!isDirect) return noted(node, notInterned(node, "it is made through call or apply"));
  if (inputs.options.checksum) return decideSealed(inputs, statement);

  const [first, ...rest] = given as [ts.Expression, ...ts.Expression[]];
  const formats = targetNamed(inputs.options.target).consoleFormats && rest.length > 0;
  // A later argument may be put into a placeholder, where `%j` would quote a frame and `%d` lose it.
  const restStays = formats && mayHavePlaceholder(inputs, first);
  const literals = internedLiterals(restStays ? [first] : given, formats);
  const notes = (restStays ? rest.filter(hasText) : []).map((argument) =>
    notInterned(argument, "the console may put this text into a placeholder of its first argument"),
  );
  if (!literals.length) return noted(node, ...notes);
  return { kind: "console-text", node, level, literals, notes };
}

/** The decision for a console call that `FileAnalysis.isOff` has left on. */
export function decideConsoleCall(inputs: Inputs, statement: ConsoleCall): Decision | undefined {
  const { analysis, options } = inputs;
  const { node, method } = statement;
  const replacement = analysis.replacementOfConsole(method);
  if (!replacement) return options.intern ? decideInterning(inputs, statement) : undefined;

  const { file, line } = placeOf(analysis.root, replacement);
  const why = `the program replaces console.${method} at ${file}:${line}`;
  if (keeps(inputs, method)) {
    return options.intern && node.arguments.some(hasText)
      ? noted(node, notInterned(node, why))
      : undefined;
  }
  const cause = `${excerpt(node)} stays although its level is off, because ${why}.`;
  const advice =
    "Have the replacement do its work in an output of tacet's, or build without --console.";
  return noted(node, { kind: "leftover", node, cause, advice });
}

const outOfReach = (node: ts.Node, how: string): NodeNote => ({
  kind: "leftover",
  node,
  cause: `${excerpt(node)} ${how}, so the build's level does not reach what is logged through it.`,
  advice: "Call the method by its name, as in console.debug(text).",
});

/** Whether the calls through a method that is used as a value are all found, or have no text of their own. */
function leavesNoText({ analysis }: Inputs, use: ts.Node): boolean {
  const bound = isAccess(use.parent) && accessedName(use.parent) === "bind";
  const value = outermost(bound ? use.parent.parent : use);
  const { parent } = value;
  if (ts.isCallExpression(parent) || ts.isTypeOfExpression(parent)) return true;
  if (ts.isIfStatement(parent) || isAccess(parent)) return true;
  const name = ts.isVariableDeclaration(parent) ? parent.name : undefined;
  return !!name && ts.isIdentifier(name) && !!consoleMethodOf(analysis.semantics, name);
}

/** `console.log` as a value, with its level off, gives way to a function that does nothing. */
function decideMethodValue(
  inputs: Inputs,
  node: ts.Expression,
  method: ConsoleMethod,
): Decision | undefined {
  const { parent } = outermost(node);
  const isWritten =
    (isAssignment(parent) && parent.left === outermost(node)) || ts.isDeleteExpression(parent);
  if (keeps(inputs, method) || isWritten || inputs.analysis.replacementOfConsole(method))
    return undefined;
  const cause = `${excerpt(node)} is used as a value. It writes nothing, but the calls through it and their text stay.`;
  const note = { ...outOfReach(node, ""), cause };
  return { kind: "silenced", node, notes: leavesNoText(inputs, node) ? [] : [note] };
}

/** Whether every method that `const { log } = console` takes is only ever called. */
function isOnlyTakenApart({ analysis }: Inputs, holder: ts.Node): boolean {
  const { semantics } = analysis;
  if (!ts.isVariableDeclaration(holder) || !ts.isObjectBindingPattern(holder.name)) return false;
  const isCalled = ({ parent }: ts.Node, name: ts.Node): boolean =>
    ts.isCallExpression(parent) && calleeOf(parent) === name;
  const isFollowed = (element: ts.BindingElement): boolean =>
    !!methodOfBinding(semantics, element) &&
    referencesTo(semantics, element).every((use) => isCalled(use, use));
  return holder.name.elements.every(isFollowed);
}

/** The console itself as a value, or with a method that is chosen when the program runs. */
function decideConsoleValue(inputs: Inputs, node: ts.Expression): Decision | undefined {
  const methods = Object.keys(CONSOLE_LEVELS) as ConsoleMethod[];
  if (methods.every((method) => keeps(inputs, method))) return undefined;
  const { parent } = outermost(node);
  if (isAccess(parent) && parent.expression === outermost(node)) {
    if (accessedName(parent) !== undefined) return undefined;
    return noted(node, outOfReach(parent, "picks its method when it runs"));
  }
  const isThis =
    ts.isCallExpression(parent) &&
    isAccess(calleeOf(parent)) &&
    /^(bind|call|apply)$/.test(accessedName(calleeOf(parent) as ts.PropertyAccessExpression) ?? "");
  const isTested =
    ts.isTypeOfExpression(parent) ||
    ts.isIfStatement(parent) ||
    (ts.isBinaryExpression(parent) && parent.left === outermost(node));
  if (isThis || isTested || isOnlyTakenApart(inputs, parent)) return undefined;
  return noted(node, outOfReach(node, "is passed on"));
}

/** The decision for a use of the console that is not the callee of a statement. */
export function decideConsoleUse(inputs: Inputs, node: ts.Expression): Decision | undefined {
  const { analysis } = inputs;
  const method = consoleMethodAt(analysis.semantics, node);
  if (!method && !isGlobalConsole(analysis.semantics, node)) return undefined;
  if (!analysis.takesConsoleIn(inputs.source) || analysis.isInOutput(node)) return undefined;
  return method ? decideMethodValue(inputs, node, method) : decideConsoleValue(inputs, node);
}
