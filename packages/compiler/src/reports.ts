// What a build tells of a file: its notes, and its statements for `tacet size`.
import type { FileAnalysis } from "./analyze/file-analysis.js";
import { isKnown, type StatementLevel } from "./analyze/levels.js";
import type { Statement } from "./analyze/statements.js";
import type { Decision } from "./decide/decisions.js";
import { slotsOfDraft } from "./decide/draft.js";
import { linesOf } from "./decide/kept.js";
import {
  BuildError,
  excerpt,
  type NodeNote,
  type Note,
  type Place,
  placeAt,
  placeOf,
} from "./diagnostics.js";
import type { ts } from "./typescript.js";

export interface StatementReport {
  readonly start: Place;
  readonly end: Place;
  readonly kind: Statement["kind"];
  /**
   * The name and severity of its level struct, if it has one that is known when the program is
   * built.
   */
  readonly level?: string;
  readonly severity?: number;
  readonly off: boolean;
  readonly text: string;
  /** The exports of `tacet/internal` that its code needs. */
  readonly helpers: readonly string[];
  /**
   * Why it needs the line builder or the whole renderer, if it does, as a sentence without its full
   * stop.
   */
  readonly reason?: string;
}

function reasonFor(decision: Decision | undefined): string | undefined {
  if (decision?.kind === "builder") return `It is not compiled, because ${decision.reason}`;
  if (decision?.kind !== "fused" && decision?.kind !== "interned") return undefined;
  const { form } = decision;
  const drafts = form.kind === "growing" ? [form.draft] : linesOf(form).map(({ draft }) => draft);
  const renderings = drafts.flatMap(slotsOfDraft).map(({ rendering }) => rendering);
  return renderings.find((each) => each?.kind === "general")?.because;
}

function levelOf(statement: Statement): StatementLevel | undefined {
  if (statement.kind === "continuation") return statement.chain.level;
  if (statement.kind === "checkpoint") return statement.timed.level;
  return statement.kind === "switch" ? undefined : statement.level;
}

export function reportStatements(
  analysis: FileAnalysis,
  source: ts.SourceFile,
  decisions: readonly Decision[],
  helpersByNode: ReadonlyMap<ts.Node, ReadonlySet<string>>,
): StatementReport[] {
  const decided = new Map(decisions.map((decision) => [decision.node as ts.Node, decision]));
  const statements = [...analysis.found(source).statements.keys()].flatMap(
    (node) => analysis.statementAt(node) ?? [],
  );
  return statements
    .sort((a, b) => a.node.pos - b.node.pos)
    .map((statement) => {
      const { node, kind } = statement;
      const level = levelOf(statement);
      const known = level && isKnown(level) ? level : undefined;
      return {
        start: placeOf(analysis.root, node),
        end: placeAt(analysis.root, source, node.end),
        kind,
        level: known?.name,
        severity: known?.severity,
        off: analysis.isOff(statement),
        text: excerpt(node, 200),
        helpers: [...(helpersByNode.get(node) ?? [])],
        reason: reasonFor(decided.get(node)),
      };
    });
}

/** The notes in the order of the source, each once. */
export function placeNotes(root: string, notes: readonly NodeNote[]): Note[] {
  const distinct = new Map(notes.map((note) => [`${note.node.pos} ${note.cause}`, note]));
  return [...distinct.values()]
    .sort((a, b) => a.node.pos - b.node.pos)
    .map(({ kind, node, cause, advice }) => ({ kind, place: placeOf(root, node), cause, advice }));
}

/** What `--strict` does. */
export function refuseLeftovers(notes: readonly Note[]): void {
  const problems = notes
    .filter(({ kind }) => kind === "leftover")
    .map((note) => ({ ...note, cause: `${note.cause} The build is strict.` }));
  if (problems.length) throw new BuildError(problems);
}
