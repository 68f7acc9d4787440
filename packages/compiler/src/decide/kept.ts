// The user's code that each decision leaves in the file. All else within its node is gone.
import { argumentsOf } from "../analyze/statements.js";
import { ts } from "../typescript.js";
import type { DeclaredLayers } from "./applied-stacks.js";
import type { LeftToBuilder, Decision, StatementForm, Removed } from "./decisions.js";
import { keptByDraft, slotsOfDraft } from "./draft.js";
import { keptByLevel } from "./levels.js";
import { keptByAddress, keptByLine, type PlannedLine } from "./line.js";
import { isTopLevel, keptByRoute, type Route } from "./routes.js";
import { flattened, type SideEffect } from "./side-effects.js";

const keptBySideEffects = (sideEffects: readonly SideEffect[]): ts.Node[] =>
  flattened(sideEffects).map(({ node }) => node);

function keptByRemoved({ statement, sideEffects }: Removed): ts.Node[] {
  if (statement.kind === "check") return [statement.condition];
  const work = statement.kind === "timed" ? [statement.work] : [];
  return [...keptBySideEffects(sideEffects), ...work];
}

function keptByForm(form: StatementForm): ts.Node[] {
  switch (form.kind) {
    case "line": {
      const tests = form.conditions.flatMap(({ value }) =>
        typeof value === "number" ? [] : value,
      );
      const written = [...tests, ...keptByLine(form.line)];
      const forSpies = form.method?.node.arguments ?? [];
      return [...written, ...keptBySideEffects(form.otherwise), ...forSpies];
    }
    case "growing": {
      const { statement } = form;
      const variable = statement.kind === "continuation" ? [statement.variable] : [];
      return [...variable, ...keptByRoute(form.route), ...keptByDraft(form.draft)];
    }
    case "guard":
      return keptByAddress(form.address);
    case "check":
      return [form.statement.condition];
    case "timed": {
      const { name, work } = form.statement;
      const level = form.reports.slice(0, 1).flatMap(({ line }) => keptByLevel(line.level));
      return [...level, ...(form.hasConstantName ? [] : [name]), work];
    }
  }
}

function keptByBuilder({ statement, address, places }: LeftToBuilder): ts.Node[] {
  if (statement.kind === "method") return [...keptByAddress(address), ...statement.node.arguments];
  const start = statement.kind === "chain" ? keptByAddress(address) : [statement.variable];
  const values = statement.steps.filter((step) => !places.has(step)).flatMap(argumentsOf);
  return [...start, ...values];
}

/**
 * Each layer's call is generated again from its callee and its arguments, so those are what stays.
 */
function keptByDeclared({ layers, below }: DeclaredLayers): ts.Node[] {
  const parts = layers.flatMap(({ layer: { node, base } }): ts.Node[] =>
    ts.isCallExpression(node)
      ? [node.expression, ...node.arguments.filter((each) => each !== base)]
      : [node],
  );
  return below ? [...parts, below] : parts;
}

/**
 * The user's code that a decision keeps. If that includes the decision's own node, the node is only
 * wrapped or marked.
 */
export function keptBy(decision: Decision): ts.Node[] {
  if ("replaceable" in decision) return [decision.node];
  switch (decision.kind) {
    case "removed":
      return keptByRemoved(decision);
    case "fused":
    case "interned":
      return keptByForm(decision.form);
    case "builder":
      return keptByBuilder(decision);
    case "dead-expression":
      return keptBySideEffects(decision.sideEffects);
    case "branch":
      return decision.taken ? [decision.taken] : [];
    case "split-emit": {
      const { declared, stack, node, callee } = decision;
      return [...(declared ? keptByDeclared(declared) : [stack]), node.name, callee];
    }
    case "stack-declaration": {
      const name = "name" in decision.node && decision.node.name ? [decision.node.name] : [];
      return [...name, ...keptByDeclared(decision.declared)];
    }
    case "set-switch":
      return [...decision.node.arguments];
    case "console-text":
    case "held":
    case "noted":
    case "pure-call":
    case "pure-value":
    case "needs-renderer":
    case "sink":
    case "type-export":
      return [decision.node];
    case "dead-statement":
    case "silenced":
    case "unused-parameter":
    case "unused-declaration":
    case "unused-import":
    case "enum-member":
      return [];
  }
}

/** The lines that a form writes. */
export function linesOf(form: StatementForm): readonly PlannedLine[] {
  if (form.kind === "timed") return form.reports.map(({ line }) => line);
  return "line" in form ? [form.line] : [];
}

/**
 * A line to the console needs its stack only for a `format`, or for a test that is no top-level
 * switch.
 */
function needsOutput({
  writesTo,
  draft,
  route,
}: Pick<PlannedLine, "writesTo" | "draft" | "route">): boolean {
  const needsFormat = slotsOfDraft(draft).some(({ format }) => format?.kind === "own");
  const { applied } = route;
  const needsTest = !!applied && (applied.tests === "function" || !isTopLevel(applied.owner));
  return writesTo !== "console" || needsFormat || needsTest;
}

function routesOf(decision: Decision): Route[] {
  if (decision.kind === "builder") return [decision.address.route];
  if (decision.kind !== "fused" && decision.kind !== "interned") return [];
  const { form } = decision;
  if (form.kind === "guard") return form.address.asks === "output" ? [form.address.route] : [];
  const lines =
    form.kind === "growing" ? [{ ...form, writesTo: "console" as const }] : linesOf(form);
  return lines.flatMap((line) => (needsOutput(line) ? line.route : []));
}

/** The declarations whose stacks a decision uses, although it names none of them. */
export function stacksUsedBy(decision: Decision): ts.Node[] {
  if (decision.kind === "set-switch") {
    const { holder } = decision.control;
    return isTopLevel(holder) ? [] : [holder];
  }
  return routesOf(decision).flatMap(({ output }) =>
    output.kind === "declared" ? output.declaration : [],
  );
}
