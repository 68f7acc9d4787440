// The console's own methods under `--console`. On, a call stays as it was written, unless it is
// interned.
import { targetNamed } from "@tacet/targets";
import { CONSOLE_LEVELS, type ConsoleMethod } from "../analyze/console.js";
import { constantOf } from "../analyze/constants.js";
import { builtInLevel } from "../analyze/levels.js";
import type { ConsoleCall } from "../analyze/statements.js";
import { classify } from "../analyze/values.js";
import { excerpt, type NodeNote, placeOf } from "../diagnostics.js";
import { ts } from "../typescript.js";
import { written } from "./chains.js";
import { hasText, internedLiterals } from "./console-text.js";
import type { Decision, Noted } from "./decisions.js";
import { keptByDraft, piecesOf } from "./draft.js";
import type { Inputs } from "./inputs.js";
import { type Address, lineTo } from "./line.js";
import { notInterned } from "./notes.js";
import { CONSOLE_ROUTE } from "./routes.js";

const noted = (node: ts.Node, ...notes: NodeNote[]): Noted => ({ kind: "noted", node, notes });

export const keepsMethod = ({ analysis, path }: Inputs, method: ConsoleMethod): boolean =>
  analysis.policy.keeps(builtInLevel(CONSOLE_LEVELS[method]), path);

/** Whether the console may find a placeholder such as `%j` in a first argument. */
function mayHavePlaceholder({ analysis }: Inputs, first: ts.Expression): boolean {
  const constant = constantOf(analysis.semantics, first);
  if (constant !== undefined) return `${constant}`.includes("%");
  const { kind } = classify(analysis.semantics, first);
  return kind !== "number" && kind !== "boolean";
}

/** Whether `console.log` of the arguments, joined by `+` and spaces, prints what the call does. */
function printsAsJoined({ analysis, options }: Inputs, { node, method }: ConsoleCall): boolean {
  const kinds = node.arguments.map((argument) =>
    ts.isSpreadElement(argument) ? "other" : classify(analysis.semantics, argument).kind,
  );
  if (!targetNamed(options.target).consoleFormats) {
    return (
      method !== "trace" && kinds.every((kind) => ["string", "number", "boolean"].includes(kind))
    );
  }
  // Such a console also colors numbers, and writes warnings to another stream.
  return ["log", "info", "debug"].includes(method) && kinds.length === 1 && kinds[0] === "string";
}

/** With a checksum, the whole line must be in one frame. */
function decideSealed(inputs: Inputs, statement: ConsoleCall): Decision {
  const { node, level } = statement;
  const pieces = node.arguments.flatMap((each, i) => [i ? " " : "", ...piecesOf(inputs, each)]);
  const draft = { pieces, fields: [] };
  const valuesHaveText = keptByDraft(draft).some((value) => hasText(value as ts.Expression));
  if (valuesHaveText || !printsAsJoined(inputs, statement)) {
    const reason = "the checksum cannot cover what the console prints by itself";
    return noted(node, notInterned(node, reason));
  }
  const unprefixed = { kind: "known", level: { ...level, desc: "" } } as const;
  const address: Address = { route: CONSOLE_ROUTE, level: unprefixed, asks: "nobody" };
  const line = lineTo(inputs, address, draft, node);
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
  // A later argument may be put into a placeholder, where `%j` would quote a frame and `%d` lose
  // it.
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
  if (keepsMethod(inputs, method)) {
    return options.intern && node.arguments.some(hasText)
      ? noted(node, notInterned(node, why))
      : undefined;
  }
  const cause = `${excerpt(node)} stays although its level is off, because ${why}.`;
  const advice =
    "Have the replacement do its work in an output of tacet's, or build without --console.";
  return noted(node, { kind: "leftover", node, cause, advice });
}
