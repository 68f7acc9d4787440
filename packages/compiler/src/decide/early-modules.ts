// In a bundle that is one file, every module runs at the start, even one that `import()` loads
// later.
import { descendantsOf } from "../analyze/syntax.js";
import { excerpt, type NodeNote } from "../diagnostics.js";
import { loadsQuietly } from "../effects/modules.js";
import { ts } from "../typescript.js";
import type { Inputs } from "./inputs.js";

const isImportCall = (node: ts.Node): node is ts.CallExpression =>
  ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword;

export function notesOnEarlyModules({ source, host, analysis, surroundings }: Inputs): NodeNote[] {
  // The search of the text only saves the walk.
  if (!host.wholeProgram || !/\bimport\s*\(/.test(source.text)) return [];
  return descendantsOf(source, isImportCall).flatMap((node): NodeNote[] => {
    const [specifier] = node.arguments;
    if (!specifier || !ts.isStringLiteralLike(specifier)) return [];
    const module = analysis.semantics.checker.getSymbolAtLocation(specifier)?.valueDeclaration;
    const isBundled = module && !module.getSourceFile().isDeclarationFile;
    if (!isBundled || loadsQuietly(surroundings, specifier)) return [];
    const cause = `${excerpt(specifier)} is bundled in, so its top-level code runs at the start and not at this import.`;
    const advice =
      "If the order matters, export that code as a function and call it, or use a plugin with a bundler that splits code.";
    return [{ kind: "early", node, cause, advice }];
  });
}
