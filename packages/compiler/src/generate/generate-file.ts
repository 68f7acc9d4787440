// Applies a file's decisions to its text. Nothing in this folder decides anything.
import type { Unit } from "@tacet/wire";
import { contains } from "../analyze/syntax.js";
import type { ConsoleText, Decision, Noted } from "../decide/decisions.js";
import { keptBy } from "../decide/kept.js";
import { excerpt, internalFailure } from "../diagnostics.js";
import { ts } from "../typescript.js";
import { firstText, nodesIn } from "./code.js";
import { internConsoleText } from "./console.js";
import { printDeadCode } from "./dead-code.js";
import { Edits, type SourceMap } from "./edits.js";
import { printHeld } from "./holds.js";
import { followsOpenStatement, type Replacement } from "./placement.js";
import type { Printing } from "./printing.js";
import { printStatement } from "./statements.js";
import { printSupport } from "./support.js";

export interface Generated {
  readonly code: string;
  map(): SourceMap;
  /** The file's part of the intern table. */
  readonly unit: Unit | undefined;
}

function print(
  printing: Printing,
  decision: Exclude<Decision, ConsoleText | Noted>,
  unused: ReadonlySet<ts.Node>,
): Replacement {
  switch (decision.kind) {
    case "removed":
    case "fused":
    case "interned":
    case "builder":
    case "set-switch":
      return printStatement(printing, decision);
    case "dead-statement":
    case "dead-expression":
    case "silenced":
    case "branch":
    case "unused-parameter":
    case "unused-declaration":
    case "unused-import":
      return printDeadCode(printing.prelude, decision, unused);
    case "held":
      return printHeld(printing.prelude, decision);
    default:
      return { node: decision.node, code: printSupport(printing.prelude, decision) };
  }
}

/**
 * Checks that only code which `keptBy` lists is printed. Other code may use a declaration that has
 * been removed.
 */
function assertKept(decision: Decision, { code }: Replacement): void {
  if (decision.kind === "unused-import") return;
  const kept = keptBy(decision);
  for (const node of nodesIn(code)) {
    if (contains(decision.node, node) && !kept.some((each) => contains(each, node))) {
      throw new Error(`${excerpt(node)} is printed, but was not counted as kept`);
    }
  }
}

/** Code that now starts a statement with a bracket must not continue the statement before it. */
function separate(edits: Edits, { node, code }: Replacement): void {
  if (!/^[([`+\-/]/.test(firstText(code)) || ts.isStatement(node)) return;
  const statement = ts.findAncestor(node, ts.isStatement);
  if (!statement || !ts.isExpressionStatement(statement) || edits.has(statement)) return;
  if (statement.getStart() === node.getStart() && followsOpenStatement(statement)) {
    edits.replace(statement, [";", statement]);
  }
}

export function generateFile(printing: Printing, decisions: readonly Decision[]): Generated {
  const { prelude, frames } = printing;
  const edits = new Edits(prelude.source);
  const unused = new Set<ts.Node>(
    decisions.filter(({ kind }) => kind === "unused-declaration").map(({ node }) => node),
  );
  const waitingForTag: (() => Replacement[])[] = [];
  const apply = (decision: Decision): void => {
    if (decision.kind === "noted") return;
    if (decision.kind === "console-text") {
      waitingForTag.push(internConsoleText(frames, decision));
      return;
    }
    const replacement = prelude.notingHelpers(decision.node, () =>
      print(printing, decision, unused),
    );
    assertKept(decision, replacement);
    edits.replace(replacement.node, replacement.code);
    separate(edits, replacement);
  };
  for (const decision of decisions) {
    try {
      apply(decision);
    } catch (error) {
      throw internalFailure(decision.node, error);
    }
  }
  for (const { node, code } of waitingForTag.flatMap((finish) => finish()))
    edits.replace(node, code);

  const { header, footer } = prelude.print();
  return { ...edits.print(header, footer), unit: frames.unit };
}
