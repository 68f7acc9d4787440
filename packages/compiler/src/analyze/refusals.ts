// Bad input is refused before any option is looked at, so errors are the same with logging on and
// off.
import { BuildError, placeAt, refusalsAsError } from "../diagnostics.js";
import { isTypeScript } from "../program/file-kinds.js";
import { isCommonJs, parseErrors, ts } from "../typescript.js";
import type { FileAnalysis } from "./file-analysis.js";
import { unrenderable } from "./unrenderable.js";
import type { Stack } from "./stacks.js";

/** What TypeScript says of `010` and "\1", which are JavaScript outside strict mode. */
const OCTAL_ERRORS = [1121, 1487, 1488, 1489];

function refuseSyntax(root: string, source: ts.SourceFile): void {
  const isAllowed = ({ code }: ts.Diagnostic): boolean =>
    isCommonJs(source) && OCTAL_ERRORS.includes(code);
  const error = parseErrors(source).find((each) => !isAllowed(each));
  if (!error) return;
  throw new BuildError({
    place: placeAt(root, source, error.start),
    cause: `syntax error: ${ts.flattenDiagnosticMessageText(error.messageText, " ")}`,
    advice: "Mend the code there; the cause may lie just before it.",
  });
}

function mayRender({ layerNames, layers, complete }: Stack, mixin: string): boolean {
  if (mixin !== "Colorizer" || !complete) return true;
  if (layers.some((layer) => layer.mixin?.members.format)) return true;
  return layerNames.includes("Colorizer") || layerNames.includes("WindowsColorizer");
}

/** @param sink The stack of the default `emit`, if the build names one. */
export function refuseBadInput(analysis: FileAnalysis, source: ts.SourceFile, sink?: Stack): void {
  const { root, semantics } = analysis;
  refuseSyntax(root, source);
  const found = analysis.found(source);
  const sinkRenders = sink && ((mixin: string): boolean => mayRender(sink, mixin));
  const typed = isTypeScript(source.fileName) ? [...found.statements.values()] : [];
  const refusals = [
    ...found.refusals,
    ...typed.flatMap((statement) => unrenderable(semantics, statement, sinkRenders)),
  ];
  if (refusals.length) throw refusalsAsError(root, refusals);
}
