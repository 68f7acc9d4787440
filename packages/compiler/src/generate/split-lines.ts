// A line that is built over several statements.
import { isKnown } from "../analyze/levels.js";
import type { Chain, Continuation } from "../analyze/statements.js";
import { contains, enclosingFunction } from "../analyze/syntax.js";
import { classify } from "../analyze/values.js";
import type { ts } from "../typescript.js";
import { builtChain, builtLinks } from "./builder.js";
import { call, type Code, js } from "./code.js";
import type { Context } from "./context.js";
import { concatenation, type Draft, draftOf } from "./draft.js";
import { type Replacement, voidAt } from "./placement.js";
import { isConsole, type Route, routeTo, spacing } from "./routes.js";
import { stayPlain } from "./writer.js";

/** If the line can be a plain string that grows, the drafts of its start and of each use. */
function asString(context: Context, route: Route, chain: Chain): Map<ts.Node, Draft> | undefined {
  const { level, variable, uses = [] } = chain;
  const simple =
    isKnown(level) &&
    !level.verbosity &&
    isConsole(route.stack) &&
    spacing(context, route) === false &&
    !route.bindings.length;
  if (!simple || (variable?.parent as ts.VariableDeclarationList).declarations.length > 1)
    return undefined;
  if ([chain, ...uses].some(({ steps }) => steps.some(({ kind }) => kind !== "put")))
    return undefined;
  // `line += a + f()` would lose what `f` adds to the line.
  const home = enclosingFunction(chain.node);
  if (
    uses.some(
      (use) =>
        enclosingFunction(use.node) !== home ||
        uses.some((other) => other !== use && contains(use.node, other.node)),
    )
  )
    return undefined;
  const start = draftOf(context, route, chain.steps, chain.node);
  if (typeof start === "string") return undefined;
  const drafts = new Map<ts.Node, Draft>([[chain.node, start]]);
  for (const { steps, node } of uses) {
    const setsBase = steps
      .map(({ value }) => classify(context.analysis.semantics, value))
      .some((value) => value.kind === "manipulator" && !/tab|here/.test(value.name ?? ""));
    const draft = setsBase ? "" : draftOf(context, route, steps, node, start.radix);
    if (typeof draft === "string") return undefined;
    drafts.set(node, draft);
  }
  return drafts;
}

export function splitLine(context: Context, statement: Chain | Continuation): Replacement {
  const chain = statement.kind === "chain" ? statement : statement.chain;
  const route = routeTo(context, chain.destination);
  const draft = asString(context, route, chain)?.get(statement.node);
  const { node } = statement;
  if (statement.kind === "chain") {
    stayPlain(context, node, "its line is built over several statements");
    if (!draft || !isKnown(chain.level)) return { node, code: builtChain(context, chain) };
    const { name, parent } = chain.variable as ts.VariableDeclaration;
    const keyword = parent.getText().startsWith("var") ? "var" : "let";
    return {
      node: parent,
      code: js`${keyword} ${name} = ${concatenation(context, route, [chain.level.desc, ...draft.pieces])}`,
    };
  }
  if (!draft) return { node, code: builtLinks(context, statement.variable, statement) };
  const grown: Code = draft.pieces.some(Boolean)
    ? js`${statement.variable} += ${concatenation(context, route, draft.pieces)}`
    : statement.variable;
  const { scope } = context;
  return voidAt(
    node,
    statement.ended
      ? call(scope.isGlobal("console", node) ? "console.log" : scope.helper("print"), grown)
      : grown,
  );
}
