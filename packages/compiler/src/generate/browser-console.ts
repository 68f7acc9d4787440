// A line for `tacet/browser`. The console is called at the statement, so that the developer tools point there.
import { consoleMethod } from "@tacet/core/shared";
import type { Piece, Slot } from "../decide/draft.js";
import { knownLevelOf } from "../decide/levels.js";
import type { Line } from "../decide/line.js";
import { severityCode } from "./address.js";
import { call, type Code, joined, js } from "./code.js";
import { PREFIX, type Scope } from "./scope.js";
import { concatenation, rendered, valueCode } from "./text.js";

export const mayBeObject = (piece: Piece): piece is Slot =>
  typeof piece !== "string" && piece.kind === "other";

/** An object as itself, and anything else as its text. */
export function consoleValue(scope: Scope, { route }: Line, slot: Slot): Code {
  const asText = (): Code =>
    js`(${PREFIX}given) => ${rendered(scope, route, { ...slot, value: "given", wrap: undefined })}`;
  return call(scope.helper("consoleValue"), valueCode(slot), ...(slot.radix ? [asText()] : []));
}

function methodOf(scope: Scope, line: Line): Code {
  const level = knownLevelOf(line.level);
  if (level) return `console.${consoleMethod(level.severity)}`;
  return js`console[${call(scope.helper("consoleMethod"), severityCode(line))}]`;
}

export function consoleCall(scope: Scope, line: Line, pieces: readonly Piece[]): Code {
  const textOf = (run: readonly Piece[]): Code => concatenation(scope, line.route, run);
  if (!pieces.some(mayBeObject)) return call(methodOf(scope, line), textOf(pieces));
  const parts: Code[] = [];
  let run: Piece[] = [];
  const endRun = (): void => {
    if (run.some(Boolean)) parts.push(textOf(run));
    run = [];
  };
  for (const piece of pieces) {
    if (mayBeObject(piece)) {
      endRun();
      parts.push(consoleValue(scope, line, piece));
    } else {
      run.push(piece);
    }
  }
  endRun();
  const given = call(scope.helper("consoleArguments"), js`[${joined(parts, ", ")}]`);
  return call(methodOf(scope, line), js`...${given}`);
}
