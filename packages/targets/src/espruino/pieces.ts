// A board's console holds its input in RAM until a line ends with all brackets closed. That much is
// a piece.
import { type MappedCode, withEdits } from "../code.js";
import { parse } from "../tree.js";

/** The smallest board has room for a piece of this many bytes. */
export const SMALL_PIECE = 2048;

/** Statements share a line until it is this long. */
const LINE = 400;

export const largestStatement = (code: string): number =>
  parse(code).body.reduce((most, { start, end }) => Math.max(most, end - start), 0);

/** Starts a new line between top-level statements wherever a piece would get long. */
export function inPieces(bundle: MappedCode): MappedCode {
  return withEdits(bundle, (text) => {
    let [pieceStart, previousEnd] = [0, 0];
    for (const { start, end } of parse(bundle.code).body) {
      const startsLine = bundle.code.slice(previousEnd, start).includes("\n");
      const breaks = !startsLine && start > pieceStart && end - pieceStart > LINE;
      if (breaks) text.appendLeft(start, "\n");
      if (breaks || startsLine) pieceStart = start;
      previousEnd = end;
    }
  });
}
