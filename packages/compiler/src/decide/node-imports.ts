// `tacet/node` uses Node's globals as it loads, so a bundle for another engine that has it in would
// throw.
import { descendantsOf, nameText } from "../analyze/syntax.js";
import type { NodeNote } from "../diagnostics.js";
import { ts } from "../typescript.js";
import type { Inputs } from "./inputs.js";
import { namesImportedBy } from "./unused-imports.js";
import type { Uses } from "./uses.js";

const ENTRY = "tacet/node";

const namesEntry = (node: ts.Node): node is ts.StringLiteralLike =>
  ts.isStringLiteralLike(node) && node.text === ENTRY;

export function notesOnNodeImports({ source, options }: Inputs, uses: Uses): NodeNote[] {
  const { target = "node" } = options;
  if (target === "node" || !source.text.includes(ENTRY)) return [];
  const loads = ({ parent }: ts.Node): boolean => {
    if (ts.isImportDeclaration(parent)) {
      return namesImportedBy(parent).some((name) => uses.has(name, source));
    }
    if (ts.isExportDeclaration(parent)) return !parent.isTypeOnly;
    if (!ts.isCallExpression(parent)) return false;
    const callee = parent.expression;
    return callee.kind === ts.SyntaxKind.ImportKeyword || nameText(callee) === "require";
  };
  return descendantsOf(source, namesEntry)
    .filter(loads)
    .map((node) => ({
      kind: "target",
      node,
      cause: `${ENTRY} runs only on Node, and this build is for ${target}, where it throws as it loads.`,
      advice: 'Log with emit from "tacet", or keep this module out of the build.',
    }));
}
