import type { FileAnalysis } from "./analyze/file-analysis.js";
import { refuseBadInput } from "./analyze/refusals.js";
import { decideFile } from "./decide/decide-file.js";
import { inputsOf } from "./decide/inputs.js";
import { type Note, Refusal, refusalsAsError } from "./diagnostics.js";
import { FrameTable } from "./generate/frames.js";
import { type Generated, generateFile } from "./generate/generate-file.js";
import { Prelude } from "./generate/prelude.js";
import type { Sink } from "./program/sink.js";
import { placeNotes, refuseLeftovers, reportStatements, type StatementReport } from "./reports.js";
import type { ts } from "./typescript.js";

/** One file with its statements compiled, still in its own language. */
export interface Compiled extends Generated {
  /** False if `code` is the file as it was. */
  readonly changed: boolean;
  readonly notes: readonly Note[];
  /** Listed only for a whole program. */
  readonly statements: readonly StatementReport[];
}

function compile(source: ts.SourceFile, analysis: FileAnalysis, sink: Sink | undefined): Compiled {
  const { options, host } = analysis.build;

  // Analyze: find the statements, and refuse those that cannot be understood.
  refuseBadInput(analysis, source, sink?.stack);

  // Decide: plain data for each statement, and for the code that goes with it.
  const inputs = inputsOf(source, analysis, sink);
  const decided = decideFile(inputs);
  const notes = placeNotes(analysis.root, decided.notes);
  if (options.strict) refuseLeftovers(notes);

  // Generate: print the decisions into the file's text.
  const prelude = new Prelude(source, inputs.path, analysis.semantics.checker, host);
  const generated = generateFile(
    { prelude, frames: new FrameTable(prelude, options) },
    decided.decisions,
  );

  const statements = host.wholeProgram
    ? reportStatements(analysis, source, decided.decisions, prelude.helpersByNode)
    : [];
  return { ...generated, changed: generated.code !== source.text, notes, statements };
}

/** Throws a `BuildError` with the place of each fault. */
export function compileFile(
  source: ts.SourceFile,
  analysis: FileAnalysis,
  sink: Sink | undefined,
): Compiled {
  try {
    return compile(source, analysis, sink);
  } catch (error) {
    throw error instanceof Refusal ? refusalsAsError(analysis.root, [error]) : error;
  }
}
