// Gives local variables short names, which saves RAM, flash and time on a board.
import type MagicString from "magic-string";
import { contains, type Node } from "../../tree.js";
import { shortNames } from "../names.js";
import { groupBy, type Mention, mentionsIn, rename } from "./variables.js";

/** Whether a mention can mean nothing but a variable inside its outermost function. */
function isLocal({ declaration, outermost, parent, isShorthand }: Mention): boolean {
  const isDeleted = parent.type === "UnaryExpression" && parent.operator === "delete";
  if (!declaration || !outermost || isShorthand || isDeleted) return false;
  const name = "id" in outermost ? outermost.id : undefined;
  return (
    declaration.start >= outermost.start && declaration !== name && !/^Class/.test(parent.type)
  );
}

/**
 * A name changes everywhere in a function or nowhere, and no two names become one. So whatever
 * hid what before still does, under any rules of scope.
 */
function shortenWithin(mentions: readonly Mention[], text: MagicString): void {
  const groups = [...groupBy(mentions, ({ node }) => node.name)];
  const changing = groups.filter(([name, group]) => name.length > 1 && group.every(isLocal));
  changing.sort(([, a], [, b]) => b.length - a.length);
  const names = shortNames(new Set(groups.map(([name]) => name)));
  let next = names.next().value;
  for (const [name, group] of changing) {
    if (next.length >= name.length) continue;
    for (const mention of group) rename(text, mention, next);
    next = names.next().value;
  }
}

export function shortenLocals(program: Node, text: MagicString): void {
  const mentions = mentionsIn(program);
  // Text that is evaluated can name any variable in reach. On Espruino that holds for an alias of
  // `eval` too.
  const evals = mentions.filter(({ node }) => node.name === "eval");
  const isCalled = ({ node, parent }: Mention): boolean =>
    "callee" in parent && parent.callee === node;
  if (!evals.every(isCalled)) return;
  const evaluates = (node: Node): boolean => "name" in node && node.name === "eval";
  for (const [outermost, within] of groupBy(mentions, (mention) => mention.outermost))
    if (outermost && !contains(outermost, evaluates)) shortenWithin(within, text);
}
