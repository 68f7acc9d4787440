import type { Identifier } from "acorn";
import type MagicString from "magic-string";
import { childrenOf, declaredBy, isFunction, isVariable, namesIn, type Node } from "../../tree.js";

/** One place where a variable's name is written, its declaration included. */
export interface Mention {
  readonly node: Identifier;
  readonly parent: Node;
  /** The declaration that has run for certain when the code gets here. */
  readonly declaration: Identifier | undefined;
  /** The function around it that is in no other function. */
  readonly outermost: Node | undefined;
  /** Whether the name is a property's too, as in `{ name }`. */
  readonly isShorthand: boolean;
}

/**
 * Statements whose parts may not run, so that a declaration in one of them holds for that part
 * alone.
 */
const BRANCHES = /^(If|While|DoWhile|For|ForIn|ForOf|With|Labeled)Statement$/;
const SCOPES = /^(BlockStatement|SwitchCase|CatchClause|StaticBlock|For\w*Statement)$/;

/**
 * Finds variables as Espruino does. It hoists nothing: a variable is made when its declaration
 * runs, and before that the name means one further out.
 */
export function mentionsIn(root: Node): Mention[] {
  const mentions: Mention[] = [];
  const declared = new Set<Node>();
  const shorthands = new Set<number>();
  const scopes = [new Map<string, Identifier>()];
  let outermost: Node | undefined;

  const declare = (node: Identifier): void => {
    declared.add(node);
    scopes.at(-1)?.set(node.name, node);
  };

  const mention = (node: Identifier, parent: Node): void => {
    const declaration = declared.has(node)
      ? node
      : scopes.findLast((scope) => scope.has(node.name))?.get(node.name);
    const isShorthand = shorthands.has(node.start);
    mentions.push({ node, parent, declaration, outermost, isShorthand });
  };

  const visit = (node: Node, parent: Node): void => {
    if (node.type === "Identifier")
      return isVariable(node, parent) ? mention(node, parent) : undefined;
    if (node.type === "Property" && node.shorthand) shorthands.add(node.start);
    if (node.type === "VariableDeclarator") namesIn(node.id).forEach(declare);
    if (/^(Function|Class|Import)Declaration$/.test(node.type)) declaredBy(node).forEach(declare);
    // A function's own name belongs to the scope around it.
    const name = node.type === "FunctionDeclaration" ? node.id : undefined;
    if (name) mention(name, node);

    const isBranch =
      BRANCHES.test(parent.type) && /^(Variable|Function)Declaration$/.test(node.type);
    const isLoopHead = "body" in parent && parent.body !== node;
    const opens = isFunction(node) || SCOPES.test(node.type);
    const outer = outermost;
    if (opens) scopes.push(new Map());
    if (isFunction(node)) {
      outermost ??= node;
      node.params.flatMap(namesIn).forEach(declare);
    }
    if (node.type === "CatchClause") namesIn(node.param).forEach(declare);
    for (const child of childrenOf(node)) if (child !== name) visit(child, node);
    if (opens) scopes.pop();
    outermost = outer;
    if (isBranch && !isLoopHead)
      for (const each of declaredBy(node)) scopes.at(-1)?.delete(each.name);
  };

  for (const child of childrenOf(root)) visit(child, root);
  return mentions;
}

export function rename(text: MagicString, { node, isShorthand }: Mention, name: string): void {
  text.update(node.start, node.end, isShorthand ? `${node.name}:${name}` : name);
}

export function groupBy<Key>(
  mentions: readonly Mention[],
  keyOf: (mention: Mention) => Key,
): Map<Key, Mention[]> {
  const groups = new Map<Key, Mention[]>();
  for (const mention of mentions) {
    const key = keyOf(mention);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(mention);
  }
  return groups;
}
