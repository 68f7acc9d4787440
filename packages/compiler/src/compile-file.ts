import type { Unit } from "@tacet/wire";
import { type Found, isStatementSource, statementsIn } from "./analyze/finder.js";
import type { FileAnalysis } from "./analyze/file-analysis.js";
import { isKnown } from "./analyze/levels.js";
import { unrenderable } from "./analyze/marks.js";
import { tagOfType } from "./analyze/tags.js";
import type { Statement } from "./analyze/statements.js";
import { contains, forEachNode, outermost } from "./analyze/syntax.js";
import {
  BuildError,
  excerpt,
  type Note,
  type Place,
  placeAt,
  placeOf,
  projectPath,
} from "./diagnostics.js";
import { Effects } from "./effects/effects.js";
import { loadsQuietly } from "./effects/modules.js";
import type { Context } from "./generate/context.js";
import type { SourceMap } from "./generate/edits.js";
import { Frames } from "./generate/frames.js";
import { Plan } from "./generate/plan.js";
import { rendersColors } from "./generate/routes.js";
import { Scope } from "./generate/scope.js";
import type { Host, Options } from "./options.js";
import type { Sink } from "./program/sink.js";
import { parseErrors, ts } from "./typescript.js";

/** A statement, for reports. */
export interface StatementReport {
  readonly start: Place;
  readonly end: Place;
  readonly kind: Statement["kind"];
  /** The name and severity of its level struct, unless that is chosen at run time or the statement has none. */
  readonly level?: string;
  readonly severity?: number;
  readonly off: boolean;
  readonly text: string;
}

/** One file with its statements compiled, still in its own language. */
export interface Compiled {
  readonly code: string;
  /** False if `code` is the file as it was. */
  readonly changed: boolean;
  map(): SourceMap;
  readonly notes: readonly Note[];
  /** Listed only for a whole program. */
  readonly statements: readonly StatementReport[];
  /** Its part of the intern table. */
  readonly unit: Unit | undefined;
}

function refuseBadInput(
  source: ts.SourceFile,
  analysis: FileAnalysis,
  sink: Sink | undefined,
): Found {
  const { root, semantics } = analysis;
  const [syntax] = parseErrors(source);
  if (syntax) {
    const cause = `syntax error: ${ts.flattenDiagnosticMessageText(syntax.messageText, " ")}`;
    throw new BuildError({
      place: placeAt(root, source, syntax.start),
      cause,
      advice: "Mend the code there; the cause may lie just before it.",
    });
  }
  const found = statementsIn(semantics, source);
  const sinkRenders =
    sink &&
    ((mixin: string): boolean =>
      mixin !== "Colorizer" || !sink.stack.complete || rendersColors(sink.stack));
  const typed = /\.[cm]?tsx?$/.test(source.fileName) ? [...found.statements.values()] : [];
  const refusals = [
    ...found.refusals,
    ...typed.flatMap((statement) => unrenderable(semantics, statement, sinkRenders)),
  ];
  if (!refusals.length) return found;
  const sorted = refusals.toSorted((a, b) => a.node.getStart() - b.node.getStart());
  throw new BuildError(
    sorted.map(({ node, reason, advice }) => ({
      place: placeOf(root, node),
      cause: reason,
      advice,
    })),
  );
}

/** Says where tacet's functions are left to run as they are, and sees to it that they find the sink. */
function noteRunTimeUses(context: Context, plan: Plan, found: Found): void {
  const { source, analysis, sink, scope } = context;
  const { semantics, policy } = analysis;
  const kind = policy.keepsAll() ? "run-time" : "leftover";
  const advice = "Give it the type Emit, so that its statements can be found.";
  for (const call of found.untyped)
    context.note(
      kind,
      call,
      `${excerpt(call.expression)} has no type, so the build's level does not reach this statement.`,
      advice,
    );
  const imported = source.statements.flatMap((each) => {
    const bindings = ts.isImportDeclaration(each) ? each.importClause?.namedBindings : undefined;
    return bindings && ts.isNamedImports(bindings)
      ? bindings.elements.filter(({ name }) => plan.uses.has(name.text, source))
      : [];
  });
  for (const { name } of imported.filter((each) =>
    isStatementSource(semantics.symbolOf(each.name)),
  )) {
    for (const use of plan.uses.of(name.text)) {
      const { parent } = outermost(use);
      if (
        ts.isExportSpecifier(parent) ||
        ts.isExportAssignment(parent) ||
        !isStatementSource(semantics.symbolOf(use))
      )
        continue;
      if (sink && !sink.closure.has(source.fileName) && policy.keepsAny()) scope.import(sink.file);
      const expected = semantics.checker.getContextualType(use as ts.Expression);
      const followed =
        !expected ||
        ts.isShorthandPropertyAssignment(parent) ||
        tagOfType(semantics.checker.getNonNullableType(expected))?.kind === "emit";
      if (!followed)
        context.note(
          kind,
          use,
          `${name.text} is passed on as something else, so the build's level does not reach what is logged through it.`,
          advice,
        );
    }
  }
}

/** In a bundle that is one file, every module runs at the start. */
function noteEarlyModules(context: Context): void {
  const { source, cautious, analysis } = context;
  if (!/\bimport\s*\(/.test(source.text)) return;
  forEachNode(source, (node) => {
    const [specifier] =
      ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword
        ? node.arguments
        : [];
    const module =
      specifier && ts.isStringLiteralLike(specifier)
        ? analysis.semantics.checker.getSymbolAtLocation(specifier)?.valueDeclaration
        : undefined;
    if (
      !specifier ||
      !module ||
      module.getSourceFile().isDeclarationFile ||
      loadsQuietly(cautious, specifier)
    )
      return;
    const advice =
      "If the order matters, export that code as a function and call it, or use a plugin with a bundler that splits code.";
    context.note(
      "early",
      node,
      `${excerpt(specifier)} is bundled in, so its top-level code runs at the start and not at this import.`,
      advice,
    );
  });
}

function report(analysis: FileAnalysis, statement: Statement): StatementReport {
  const { node, kind } = statement;
  const owner =
    statement.kind === "continuation"
      ? statement.chain
      : statement.kind === "checkpoint"
        ? statement.timed
        : statement;
  const level = "level" in owner && isKnown(owner.level) ? owner.level : undefined;
  const [start, end] = [node.getStart(), node.end].map((position) =>
    placeAt(analysis.root, node.getSourceFile(), position),
  ) as [Place, Place];
  return {
    start,
    end,
    kind,
    level: level?.name,
    severity: level?.severity,
    off: analysis.isOff(statement),
    text: excerpt(node, 200),
  };
}

/** Source, then a description of each statement, then a decision for each, then text edits. */
export function compileFile(
  source: ts.SourceFile,
  analysis: FileAnalysis,
  options: Options,
  host: Host,
  sink: Sink | undefined,
): Compiled {
  const found = refuseBadInput(source, analysis, sink);
  const path = projectPath(analysis.root, source.fileName);
  const noted = new Map<string, { node: ts.Node; note: Note }>();
  const context: Context = {
    source,
    path,
    options,
    host,
    sink,
    analysis,
    effects: new Effects(analysis),
    cautious: new Effects(analysis, true),
    scope: new Scope(source, analysis.semantics.checker),
    frames: options.intern ? new Frames(path, !!options.checksum) : undefined,
    pinned: new Set(),
    note: (kind, node, cause, advice) =>
      void noted.set(`${node.pos} ${cause}`, {
        node,
        note: { kind, place: placeOf(analysis.root, node), cause, advice },
      }),
  };
  const plan = new Plan(context, found);
  noteRunTimeUses(context, plan, found);
  if (host.wholeProgram) noteEarlyModules(context);
  const { scope } = context;
  if (sink?.file === source.fileName)
    scope.append(`${scope.helper("setSink")}(${scope.import(sink.file, "default")});`);

  const isSwept = (node: ts.Node): boolean => [...plan.swept].some((gone) => contains(gone, node));
  const notes = [...noted.values()]
    .filter(({ node }) => !isSwept(node))
    .sort((a, b) => a.node.pos - b.node.pos)
    .map(({ note }) => note);
  const leftovers = notes.filter(({ kind }) => kind === "leftover");
  if (options.strict && leftovers.length)
    throw new BuildError(
      leftovers.map((note) => ({ ...note, cause: `${note.cause} The build is strict.` })),
    );

  const { header, footer } = scope.print();
  const { code, map } = plan.edits.print(header, footer);
  const statements = [...found.statements.values()].sort((a, b) => a.node.pos - b.node.pos);
  const reports = host.wholeProgram
    ? statements.map((statement) => report(analysis, statement))
    : [];
  return {
    code,
    changed: code !== source.text,
    map,
    notes,
    statements: reports,
    unit: context.frames?.unit,
  };
}
