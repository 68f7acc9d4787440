// Where a word stands in a file, for the questions that are about a whole program.
import { ts } from "../typescript.js";
import { isAccess, isAssignment, outermost } from "./syntax.js";

/** The syntax that can be looked up as if it were a name. */
const WORDS: Partial<Record<ts.SyntaxKind, string>> = {
  [ts.SyntaxKind.ThrowStatement]: "throw",
  [ts.SyntaxKind.GetAccessor]: "get",
  [ts.SyntaxKind.SpreadAssignment]: "...",
  [ts.SyntaxKind.ImportClause]: "import",
};

const indexes = new WeakMap<ts.SourceFile, Map<string, ts.Node[]>>();

function wordsOf(source: ts.SourceFile): Map<string, ts.Node[]> {
  const index = new Map<string, ts.Node[]>();
  const visit = (node: ts.Node): void => {
    const word = ts.isIdentifier(node) || ts.isStringLiteral(node) ? node.text : WORDS[node.kind];
    if (word !== undefined && !index.get(word)?.push(node)) index.set(word, [node]);
    node.forEachChild(visit);
  };
  visit(source);
  return index;
}

/** The names and strings that are spelled so, and the syntax that `WORDS` lists under it. */
export function occurrencesIn(source: ts.SourceFile, word: string): readonly ts.Node[] {
  // The search of the text only saves making the index.
  if (!source.text.includes(word)) return [];
  if (!indexes.has(source)) indexes.set(source, wordsOf(source));
  return indexes.get(source)?.get(word) ?? [];
}

/** Whether an expression is what an assignment writes to. */
export function isAssigned(node: ts.Node): boolean {
  const target = outermost(node);
  return isAssignment(target.parent) && target.parent.left === target;
}

/**
 * What a name gives a member to: a class, an interface, a type or object literal, or the object of
 * an assignment. It is undefined for a name that declares no member.
 */
export function ownerOf(name: ts.Node): ts.Node | undefined {
  const { parent } = name;
  if (isAccess(parent)) {
    return parent.expression !== name && isAssigned(parent) ? parent.expression : undefined;
  }
  if ((parent as ts.NamedDeclaration).name !== name) return undefined;
  if (ts.isParameterPropertyDeclaration(parent, parent.parent)) return parent.parent.parent;
  const isMember =
    ts.isClassElement(parent) || ts.isTypeElement(parent) || ts.isObjectLiteralElement(parent);
  return isMember ? parent.parent : undefined;
}

/** The class, interface or intersection in which a type's name is built upon. */
export function heirAt({ parent }: ts.Node): ts.Node | undefined {
  const isReference = ts.isExpressionWithTypeArguments(parent) || ts.isTypeReferenceNode(parent);
  if (!isReference) return undefined;
  if (ts.isHeritageClause(parent.parent)) return parent.parent.parent;
  return ts.isIntersectionTypeNode(parent.parent) ? parent.parent : undefined;
}

/**
 * Whether an occurrence can give members to an object: a declaration, an assignment, a spread or an
 * `extends`.
 */
export const declaresMembers = (node: ts.Node): boolean =>
  ts.isSpreadAssignment(node) || !!ownerOf(node) || !!heirAt(node);

/**
 * What a file's occurrences of a word come to, so that two versions of it can be compared.
 * Code that an answer rests on in more detail is consulted besides.
 */
export function outlineOfWord(source: ts.SourceFile, word: string, onlyMembers: boolean): string {
  const all = occurrencesIn(source, word);
  const describe = (node: ts.Node): string => {
    const owner = ts.isSpreadAssignment(node) ? node.parent : ownerOf(node);
    if (owner && !ts.isClassLike(owner)) return source.text.slice(owner.pos, owner.end);
    return `${node.parent.kind} ${node.parent.parent?.kind}`;
  };
  return (onlyMembers ? all.filter(declaresMembers) : all).map(describe).join("\n");
}
