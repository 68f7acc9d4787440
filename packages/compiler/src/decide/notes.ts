// What the user is told about the decisions: each thing that stays, and each line that is not
// interned.
import { isPassedOn } from "../analyze/statements.js";
import { excerpt, type NodeNote } from "../diagnostics.js";
import type { Effect } from "../effects/effect.js";
import type { ts } from "../typescript.js";
import type { LeftToBuilder, Decision, Written } from "./decisions.js";
import { linesOf } from "./kept.js";
import { flattened, type SideEffect } from "./side-effects.js";
import { STORED } from "./stored-lines.js";

const KEEP_TOGETHER =
  "To have it compiled, keep it in a const of one function, and only add to it and end it.";

function adviceOn(isOpaque: boolean, isLazy: boolean): string {
  if (!isLazy) {
    return isOpaque
      ? "If it has no effect, mark the call /*#__PURE__*/."
      : "If the program needs it, give it a statement of its own.";
  }
  return isOpaque
    ? "If it has no effect, pass a function, as in put(() => value()), or mark the call /*#__PURE__*/."
    : "To skip it with the line, pass a function, as in put(() => value()), or guard it with emit.enabled.";
}

/** @param isLazy Whether the statement takes lazy values, as a chain does. */
function leftovers(sideEffects: readonly SideEffect[], isLazy: boolean): NodeNote[] {
  const reasons = flattened(sideEffects).flatMap(({ reason }) => reason ?? []);
  return reasons.map(({ node, why, opaque }) => ({
    kind: "leftover",
    node,
    cause: `${excerpt(node)} stays although its line is off, because it ${why}.`,
    advice: adviceOn(!!opaque, isLazy),
  }));
}

/**
 * For a variable that only logging used, and whose value may be made to see whether that throws.
 */
export const noteOnDoubt = ({ node }: Effect): NodeNote => ({
  kind: "leftover",
  node,
  cause: `${excerpt(node)} stays although only lines that are off use it, because it may throw.`,
  advice: "If nothing relies on that, move it into the statement, or mark the call /*#__PURE__*/.",
});

export const noteOnDoubtfulCall = (node: ts.CallExpression): NodeNote => ({
  kind: "leftover",
  node,
  cause: `${excerpt(node)} stays although its method only logs, because another may take its place.`,
  advice: "To have its calls removed, make the method private, or make it a function.",
});

export const notInterned = (node: ts.Node, reason: string): NodeNote => ({
  kind: "plain",
  node,
  cause: `this statement is not interned, because ${reason}.`,
  advice: "Its text ships, and the decoder passes its line through.",
});

function notesOnBuilder({ node, statement, reason }: LeftToBuilder, interns: boolean): NodeNote[] {
  if (statement.kind !== "chain") return [];
  const notes = interns ? [notInterned(node, reason)] : [];
  if (!isPassedOn(statement)) return notes;
  const cause = "this line is passed on, so it is built when the program runs.";
  return [{ kind: "run-time", node, cause, advice: KEEP_TOGETHER }, ...notes];
}

function notesOnWritten({ node, form }: Written, interns: boolean): NodeNote[] {
  if (form.kind === "growing") {
    return interns && form.statement.kind === "chain" ? [notInterned(node, STORED)] : [];
  }
  const reasons = linesOf(form).flatMap(({ plainBecause }) => plainBecause ?? []);
  return reasons.map((reason) => notInterned(node, reason));
}

export function notesOn(decision: Decision, interns: boolean): readonly NodeNote[] {
  switch (decision.kind) {
    case "removed": {
      const { node, statement, sideEffects } = decision;
      if (!isPassedOn(statement)) return leftovers(sideEffects, statement.kind !== "console");
      const cause =
        "this line is passed on, so the line builder and whatever is put on it later stay although it is off.";
      return [
        { kind: "leftover", node, cause, advice: KEEP_TOGETHER },
        ...leftovers(sideEffects, true),
      ];
    }
    case "dead-expression":
      return leftovers(decision.sideEffects, false);
    case "console-text":
    case "held":
    case "noted":
    case "silenced":
      return decision.notes;
    case "builder":
      return notesOnBuilder(decision, interns);
    case "fused":
    case "interned":
      return notesOnWritten(decision, interns);
    default:
      return [];
  }
}
