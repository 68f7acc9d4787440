// `timed(name, work)`: on, the lines that its stopwatch may write; off, a plain call of the work.
import { constantOf } from "../analyze/constants.js";
import { operandsOf, type Timed } from "../analyze/statements.js";
import { isFunctionValue, unwrap } from "../analyze/syntax.js";
import type { ts } from "../typescript.js";
import { written } from "./chains.js";
import type { Removed, StatementDecision, TimingReport } from "./decisions.js";
import type { Piece, DraftSlot } from "./draft.js";
import type { Inputs } from "./inputs.js";
import { addressOf, lineTo } from "./line.js";
import { sideEffectsOfAll } from "./side-effects.js";

const NAME: DraftSlot = { value: "name", kind: "string" };
const LABEL: DraftSlot = { value: "label", kind: "string" };
const ELAPSED: DraftSlot = { value: "elapsed", kind: "number" };
const SINCE: DraftSlot = { value: "since", kind: "number" };

/** Whether `work` may do something with a checkpoint function if it is given one. */
function takesCheckpoint({ analysis }: Inputs, work: ts.Expression): boolean {
  const inline = unwrap(work);
  if (isFunctionValue(inline)) return inline.parameters.length > 0;
  const signatures = analysis.semantics.typeOf(work).getCallSignatures();
  return !signatures.length || signatures.some(({ parameters }) => parameters.length);
}

export function removedTiming(inputs: Inputs, statement: Timed): Removed {
  const beforeWork = operandsOf(statement).slice(0, -1);
  return {
    kind: "removed",
    node: statement.node,
    statement,
    sideEffects: sideEffectsOfAll(inputs.effects, beforeWork),
    passesCheckpoint: !statement.checkpoint && takesCheckpoint(inputs, statement.work),
  };
}

export function decideTiming(inputs: Inputs, statement: Timed): StatementDecision {
  const { node } = statement;
  const address = addressOf(inputs, statement);
  const name = constantOf(inputs.analysis.semantics, statement.name);
  const title = name === undefined ? NAME : `${name}`;
  const report = (...pieces: Piece[]): TimingReport["reports"][number] => ({
    parameters: pieces.flatMap((piece) => (typeof piece === "string" ? [] : `${piece.value}`)),
    line: lineTo(inputs, address, { pieces: [title, ...pieces], fields: [] }, node),
  });
  const reports = [report(" took ", ELAPSED, " ms"), report(" failed after ", ELAPSED, " ms")];
  if (takesCheckpoint(inputs, statement.work)) {
    reports.push(report(": ", LABEL, " at ", ELAPSED, " ms (+", SINCE, " ms)"));
  }
  return written(node, { kind: "timed", statement, hasConstantName: name !== undefined, reports });
}
