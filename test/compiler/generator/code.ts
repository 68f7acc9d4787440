// Generated code is a tree, so that a failing program can be cut down. A piece of code is text, an
// array of pieces, or a node: what one rule made, with its kind and the names that it declared.

/** Ends each generated name, and becomes a suffix that tells the programs of one build apart. */
export const SUFFIX = "§";

export const code = (texts, ...pieces) => texts.flatMap((text, i) => [text, pieces[i] ?? ""]);

export const joined = (pieces, separator) =>
  pieces.flatMap((piece, i) => (i ? [separator, piece] : [piece]));

/** The text of a piece, with each node that is a key of `edits` replaced by its value. */
export function textOf(piece, edits = new Map()) {
  if (edits.has(piece)) return textOf(edits.get(piece), edits);
  if (Array.isArray(piece)) return piece.map((each) => textOf(each, edits)).join("");
  return piece.kind ? textOf(piece.content, edits) : String(piece);
}

/** The outermost nodes in a piece, after `edits`. */
export function nodesIn(piece, edits) {
  if (edits.has(piece)) return nodesIn(edits.get(piece), edits);
  if (Array.isArray(piece)) return piece.flatMap((each) => nodesIn(each, edits));
  return piece.kind ? [piece] : [];
}
