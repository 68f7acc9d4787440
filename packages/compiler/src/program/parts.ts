// A result depends on the code that was read for it in other files. That is recorded part by part,
// so that an edit to one function leaves alone the results that read only its neighbour.
import { ts } from "../typescript.js";

/** The part that a node is in: its top-level statement, or its member of a top-level class. */
export function partOf(node: ts.Node): ts.Node {
  const part = ts.findAncestor(
    node,
    ({ parent }) =>
      !parent ||
      ts.isSourceFile(parent) ||
      (ts.isClassDeclaration(parent) && ts.isSourceFile(parent.parent)),
  ) as ts.Node;
  // The body of an overloaded function is in another declaration.
  const isOverload = (ts.isFunctionDeclaration(part) || ts.isMethodDeclaration(part)) && !part.body;
  return isOverload ? part.parent : part;
}

export const textOfPart = (part: ts.Node): string =>
  part.getSourceFile().text.slice(part.pos, part.end);

/** The text of each part of a file, and of the whole. */
export function partsIn(source: ts.SourceFile): Set<string> {
  const members = source.statements.flatMap((each) =>
    ts.isClassDeclaration(each) ? each.members : [],
  );
  return new Set(
    [source, ...source.statements, ...members].map(({ pos, end }) => source.text.slice(pos, end)),
  );
}
