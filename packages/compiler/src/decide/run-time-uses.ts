// Places where `emit`, `check` or `timed` is left to run as it is, since no statement was found
// there.
import { isStatementSource } from "../analyze/finder.js";
import { outermost } from "../analyze/syntax.js";
import { tagOfType } from "../analyze/tags.js";
import { excerpt, type NodeNote } from "../diagnostics.js";
import { ts } from "../typescript.js";
import type { SupportDecision } from "./decisions.js";
import type { Inputs } from "./inputs.js";
import type { Uses } from "./uses.js";

const GIVE_IT_A_TYPE = "Give it the type Emit, so that its statements can be found.";

function importedNames(source: ts.SourceFile): ts.Identifier[] {
  return source.statements.filter(ts.isImportDeclaration).flatMap(({ importClause }) => {
    const bindings = importClause?.namedBindings;
    return bindings && ts.isNamedImports(bindings) ? bindings.elements.map(({ name }) => name) : [];
  });
}

export function runTimeUses({ analysis, source }: Inputs, uses: Uses): ts.Identifier[] {
  const isOurs = (name: ts.Node): boolean => isStatementSource(analysis.semantics.symbolOf(name));
  const isExport = (use: ts.Node): boolean => {
    const { parent } = outermost(use);
    return ts.isExportSpecifier(parent) || ts.isExportAssignment(parent);
  };
  return importedNames(source)
    .filter((name) => uses.has(name.text, source) && isOurs(name))
    .flatMap((name) => uses.of(name.text) as ts.Identifier[])
    .filter((use) => !isExport(use) && isOurs(use));
}

/**
 * Uncompiled uses of `emit` write to the default output. So their file must load the sink, and the
 * sink must register itself.
 */
export function decideSink(inputs: Inputs, found: readonly ts.Node[]): SupportDecision[] {
  const { sink, source, analysis } = inputs;
  if (!sink) return [];
  const isSink = sink.file === source.fileName;
  const mustLoad =
    found.length > 0 && !sink.closure.has(source.fileName) && analysis.policy.keepsAny();
  return isSink || mustLoad ? [{ kind: "sink", node: source, file: sink.file, isSink }] : [];
}

/** @param held The uses that take the build's level with them, which have a note of their own. */
export function notesOnRunTimeUses(
  inputs: Inputs,
  found: readonly ts.Identifier[],
  held: ReadonlySet<ts.Node>,
): NodeNote[] {
  const { analysis, source } = inputs;
  const { checker } = analysis.semantics;
  const kind = analysis.policy.keepsAll() ? "run-time" : "leftover";
  const losesType = (use: ts.Identifier): boolean => {
    if (held.has(use)) return false;
    const expected = checker.getContextualType(use);
    if (!expected || ts.isShorthandPropertyAssignment(outermost(use).parent)) return false;
    return tagOfType(checker.getNonNullableType(expected))?.kind !== "emit";
  };
  const untyped = analysis.found(source).untyped.map((node): NodeNote => {
    const cause = `${excerpt(node.expression)} has no type, so this statement is not compiled, and stays whatever its level.`;
    return { kind, node, cause, advice: GIVE_IT_A_TYPE };
  });
  const passed = found.filter(losesType).map((node): NodeNote => {
    const cause = `${node.text} is passed on as something else, so the build's level does not reach what is logged through it.`;
    return { kind, node, cause, advice: GIVE_IT_A_TYPE };
  });
  return [...untyped, ...passed];
}
