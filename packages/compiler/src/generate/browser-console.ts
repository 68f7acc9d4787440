// A line for `tacet/browser`. The console is called at the statement, so that the developer tools
// point there.
import { consoleMethod } from "@tacet/core/shared";
import type { Piece, DraftSlot } from "../decide/draft.js";
import { knownLevelOf } from "../decide/levels.js";
import type { PlannedLine } from "../decide/line.js";
import { severityCode } from "./address.js";
import { call, type Code, joined, js } from "./code.js";
import { PREFIX, type Prelude } from "./prelude.js";
import { concatenation, rendered, valueCode } from "./text.js";

export const mayBeObject = (piece: Piece): piece is DraftSlot =>
  typeof piece !== "string" && piece.kind === "other";

/** An object as itself, and anything else as its text. */
export function consoleValueCode(prelude: Prelude, { route }: PlannedLine, slot: DraftSlot): Code {
  const asText = (): Code =>
    js`(${PREFIX}given) => ${rendered(prelude, route, { ...slot, value: "given", wrap: undefined })}`;
  return call(prelude.helper("consoleValue"), valueCode(slot), ...(slot.radix ? [asText()] : []));
}

function methodOf(prelude: Prelude, line: PlannedLine): Code {
  const level = knownLevelOf(line.level);
  if (level) return `console.${consoleMethod(level.severity)}`;
  return js`console[${call(prelude.helper("consoleMethod"), severityCode(line))}]`;
}

export function consoleCall(prelude: Prelude, line: PlannedLine, pieces: readonly Piece[]): Code {
  const textOf = (run: readonly Piece[]): Code => concatenation(prelude, line.route, run);
  if (!pieces.some(mayBeObject)) return call(methodOf(prelude, line), textOf(pieces));
  const parts: Code[] = [];
  let run: Piece[] = [];
  const endRun = (): void => {
    if (run.some(Boolean)) parts.push(textOf(run));
    run = [];
  };
  for (const piece of pieces) {
    if (mayBeObject(piece)) {
      endRun();
      parts.push(consoleValueCode(prelude, line, piece));
    } else {
      run.push(piece);
    }
  }
  endRun();
  const given = call(prelude.helper("consoleArguments"), js`[${joined(parts, ", ")}]`);
  return call(methodOf(prelude, line), js`...${given}`);
}
