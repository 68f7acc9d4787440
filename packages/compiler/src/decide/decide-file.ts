// All the decisions for one file, and the notes on them.
import { contains } from "../analyze/syntax.js";
import type { NodeNote } from "../diagnostics.js";
import type { ts } from "../typescript.js";
import type { Decision } from "./decisions.js";
import { notesOnEarlyModules } from "./early-modules.js";
import { notesOnErasedLevels } from "./erased-levels.js";
import { type Inputs, inputsOf } from "./inputs.js";
import { stacksUsedBy } from "./kept.js";
import { notesOnNodeImports } from "./node-imports.js";
import { noteOnDoubt, notesOn } from "./notes.js";
import { decideSink, notesOnRunTimeUses, runTimeUses } from "./run-time-uses.js";
import { withoutRunTimeForms } from "./script-stacks.js";
import { UnusedDeclarations } from "./unused.js";
import { unusedImports } from "./unused-imports.js";
import { Walk } from "./walk.js";

export interface FileDecisions {
  /** In the order in which they are to be applied. */
  readonly decisions: readonly Decision[];
  readonly notes: readonly NodeNote[];
}

export function decideFile(inputs: Inputs): FileDecisions {
  const walks = new Map<ts.SourceFile, Walk>();
  const walkOf = (source: ts.SourceFile): Walk => {
    const own = source === inputs.source ? inputs : inputsOf(source, inputs.analysis, inputs.sink);
    if (!walks.has(source)) walks.set(source, new Walk(own).run());
    return walks.get(source) as Walk;
  };
  const walk = walkOf(inputs.source);
  const { uses, deadCode } = walk;

  const stacks = new Set(walk.decisions.flatMap(stacksUsedBy));
  const candidates = walk.candidates.filter((node) => !stacks.has(node));
  const { unused, doubts } = new UnusedDeclarations(
    inputs,
    (source) => walkOf(source).uses,
    deadCode,
  ).among(candidates);
  const stays = ({ node }: { node: ts.Node }): boolean =>
    !unused.some((gone) => contains(gone, node));
  const uncompiled = runTimeUses(inputs, uses);

  const decisions: Decision[] = [
    ...withoutRunTimeForms(inputs, walk.decisions.filter(stays), uses),
    ...unused.map((node) => ({ kind: "unused-declaration" as const, node })),
    ...unusedImports(inputs, uses),
    ...decideSink(inputs, uncompiled),
  ];
  const held = new Set(decisions.filter(({ kind }) => kind === "held").map(({ node }) => node));
  const notes = [
    ...decisions.flatMap((decision) => notesOn(decision, !!inputs.options.intern)),
    ...doubts.map(noteOnDoubt),
    ...notesOnRunTimeUses(inputs, uncompiled, held),
    ...notesOnErasedLevels(inputs),
    ...notesOnNodeImports(inputs, uses),
    ...notesOnEarlyModules(inputs),
  ];
  return { decisions, notes: notes.filter(stays) };
}
