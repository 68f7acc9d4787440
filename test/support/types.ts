import { join, relative } from "node:path";
import ts from "typescript";
import { ROOT } from "./paths.js";

export const STRICT = {
  strict: true,
  noEmit: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ["node"],
  typeRoots: [join(ROOT, "node_modules/@types")],
};

/** What `tsc` says of some files of a project, and of tacet's own declarations as they use them. */
export function typeErrors(dir, files, options = {}) {
  const program = ts.createProgram(
    files.map((file) => join(dir, file)),
    { ...STRICT, ...options },
  );
  const ours = program
    .getSourceFiles()
    .filter(
      ({ fileName }) => fileName.startsWith(`${dir}/`) || fileName.includes("/node_modules/tacet/"),
    );
  return ours
    .flatMap((source) => [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ])
    .map(({ file, start, messageText }) => {
      return `${relative(dir, file.fileName)}:${file.getLineAndCharacterOfPosition(start).line + 1}: ${ts.flattenDiagnosticMessageText(messageText, " ")}`;
    });
}
