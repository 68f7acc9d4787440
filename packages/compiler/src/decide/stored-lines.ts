// A line that is kept in a variable and built over several statements.
import type { Chain, Continuation, Links, Step } from "../analyze/statements.js";
import { contains, enclosingFunction } from "../analyze/syntax.js";
import { classify } from "../analyze/values.js";
import type { ts } from "../typescript.js";
import { leftToBuilder, written } from "./chains.js";
import type { StatementDecision } from "./decisions.js";
import { draftOf, obstacleToDraft } from "./draft.js";
import type { Inputs } from "./inputs.js";
import { type Address, addressOf, isConditional, needsFunction } from "./line.js";
import { spacing } from "./routes.js";
import { withRenderings } from "./slots.js";
import { isConsole } from "./stack-traits.js";

export const STORED = "its line is built over several statements";

/** `line += a + f()` would lose what `f` adds to the line. */
function mayOverlap({ node, uses = [] }: Chain): boolean {
  const home = enclosingFunction(node);
  const holdsAnother = (use: Continuation): boolean =>
    uses.some((other) => other !== use && contains(use.node, other.node));
  return uses.some((use) => enclosingFunction(use.node) !== home || holdsAnother(use));
}

/** Whether the line can be a plain string that grows. */
function canGrow(inputs: Inputs, chain: Chain, address: Address): boolean {
  const { variable, uses = [] } = chain;
  const goesStraightToConsole =
    isConsole(address.route.stack) &&
    !isConditional(address) &&
    !needsFunction(address) &&
    spacing(inputs, address.route) === false;
  const isAlone = (variable?.parent as ts.VariableDeclarationList).declarations.length === 1;
  const onlyPuts = ({ steps }: Links): boolean =>
    steps.every(({ kind }) => kind === "put") && !obstacleToDraft(inputs, steps);
  // Which base is in force later would depend on which statements have run.
  const setsBase = ({ value }: Step): boolean => {
    const given = classify(inputs.analysis.semantics, value);
    return given.kind === "manipulator" && given.name !== "tab" && given.name !== "here";
  };
  return (
    goesStraightToConsole &&
    isAlone &&
    [chain, ...uses].every(onlyPuts) &&
    !mayOverlap(chain) &&
    !uses.some(({ steps }) => steps.some(setsBase))
  );
}

export function decideStoredLine(
  inputs: Inputs,
  statement: Chain | Continuation,
): StatementDecision {
  const chain = statement.kind === "chain" ? statement : statement.chain;
  const address = addressOf(inputs, chain);
  if (!canGrow(inputs, chain, address)) return leftToBuilder(inputs, statement, STORED);

  const { node, steps } = statement;
  const { route, level } = address;
  const start = draftOf(inputs, chain.steps, { route, spaced: false, at: chain.node });
  const desc = level.kind === "known" ? level.level.desc : "";
  const draft =
    statement === chain
      ? { ...start, pieces: [desc, ...start.pieces] }
      : draftOf(inputs, steps, { route, spaced: false, at: node, radix: start.radix });
  return written(node, {
    kind: "growing",
    statement,
    route,
    draft: withRenderings(inputs, route, draft),
  });
}
