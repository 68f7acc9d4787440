// Statements whose level another tool may have erased. They are kept unless every level is off.
import { isKnown } from "../analyze/levels.js";
import type { Statement } from "../analyze/statements.js";
import type { NodeNote } from "../diagnostics.js";
import type { Inputs } from "./inputs.js";
import { addressOf } from "./line.js";

const isErased = (statement: Statement): boolean =>
  "level" in statement && isKnown(statement.level) && !!statement.level.erased;

/**
 * Whether a statement of an erased level must stay uncompiled. Compiled, it would be filtered as if
 * it were info.
 */
export function staysForErasedLevel(inputs: Inputs, statement: Statement): boolean {
  const start = statement.kind === "continuation" ? statement.chain : statement;
  const canBeErased = start.kind === "chain" || start.kind === "guard" || start.kind === "timed";
  return canBeErased && isErased(start) && addressOf(inputs, start).asks !== "nobody";
}

/** Gives one note for the whole file, since only the file's author can act on it. */
export function notesOnErasedLevels({ analysis, source }: Inputs): NodeNote[] {
  const kept = [...analysis.found(source).statements.values()].filter(
    (statement) => isErased(statement) && !analysis.isOff(statement),
  );
  if (!kept[0]) return [];
  const others = kept.length > 1 ? ` So it is with ${kept.length - 1} more in this file.` : "";
  return [
    {
      kind: analysis.policy.keepsAll() ? "run-time" : "leftover",
      node: kept[0].node,
      cause: `another tool built this file, and may have erased this statement's level, so it is kept and has no prefix.${others}`,
      advice:
        "Build its package with tacet compile, or write the level as a value, as in emit(Warning) or emit(Normal).",
    },
  ];
}
