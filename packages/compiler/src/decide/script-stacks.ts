// No bundler drops what a script declares, so there the compiler itself leaves out the run-time
// form of a stack.
import { contains, nameText } from "../analyze/syntax.js";
import { ts } from "../typescript.js";
import type { Decision, SplitEmit, StackDeclaration } from "./decisions.js";
import { slotsOfDraft } from "./draft.js";
import type { Inputs } from "./inputs.js";
import { linesOf } from "./kept.js";
import type { Route } from "./routes.js";
import type { Uses } from "./uses.js";

/** What the statements of a file need of one emit. */
function needsOf(
  emit: SplitEmit,
  decisions: readonly Decision[],
): { output: boolean; format: boolean } {
  const goesThere = ({ output }: Route): boolean =>
    output.kind === "declared" && output.declaration === emit.node;
  const isBuilt = (each: Decision): boolean =>
    each.kind === "builder" && goesThere(each.address.route);
  const drafts = decisions.flatMap((each) => {
    if (!("form" in each)) return [];
    const lines = each.form.kind === "growing" ? [each.form] : linesOf(each.form);
    return lines.filter(({ route }) => goesThere(route)).map(({ draft }) => draft);
  });
  return {
    output: !emit.applied || decisions.some(isBuilt),
    format: drafts.flatMap(slotsOfDraft).some(({ format }) => format?.kind === "own"),
  };
}

/**
 * The variable that a declaration builds on, if it loses a use when the declaration's run-time form
 * is left out.
 */
function baseLostWith(
  { declared }: SplitEmit | StackDeclaration,
  objects: ReadonlySet<ts.Node>,
): ts.Node[] {
  const below = declared?.next && declared.below;
  return below && !objects.has(below) ? [below] : [];
}

export function withoutRunTimeForms(
  inputs: Inputs,
  decisions: readonly Decision[],
  uses: Uses,
): readonly Decision[] {
  const { host, source } = inputs;
  if (!host.isScript?.(source.fileName) || uses.has("eval", source)) return decisions;
  const emits = decisions.filter((each) => each.kind === "split-emit");
  const objects = new Set(
    emits.flatMap(({ applied }): ts.Node | [] => applied?.remainder?.expression ?? []),
  );
  const lost: ts.Node[] = [];
  const isUnused = ({ name }: ts.VariableDeclaration): boolean => {
    const text = nameText(name) ?? "";
    const isLost = (use: ts.Node): boolean => lost.some((each) => contains(each, use));
    return !host.keep?.includes(text) && uses.of(text).every(isLost);
  };

  // A stack is declared before what is built on it. Going backward, all users of a stack are
  // decided before the stack is.
  const decide = (decision: Decision): Decision => {
    if (decision.kind === "split-emit" && isUnused(decision.node)) {
      const needs = needsOf(decision, decisions);
      if (!needs.output) lost.push(...baseLostWith(decision, objects));
      return { ...decision, only: needs };
    }
    if (decision.kind !== "stack-declaration") return decision;
    const { node, declared } = decision;
    if (!ts.isVariableDeclaration(node) || !isUnused(node)) return decision;
    lost.push(...baseLostWith(decision, objects));
    const namesBase = declared.below && !declared.next;
    return namesBase ? { ...decision, onlyBase: true } : { kind: "unused-declaration", node };
  };
  return decisions.toReversed().map(decide).toReversed();
}
