import type MagicString from "magic-string";
import {
  afterDirectives,
  contains,
  type FunctionNode,
  isFunction,
  type Node,
} from "../../../tree.js";

/** New code: text of ours, and nodes of the script, which stay as they are written. */
export type Parts = string | Node | readonly Parts[];

/** A rule gives what replaces a node, or nothing if the interpreter has that node's syntax. */
export type LoweringRule = (node: Node, context: RuleContext) => Parts | undefined;

/** What a rule knows of the place where it is applied. */
export interface RuleContext {
  readonly ancestors: readonly Node[];
  /** Whether the script has generators, so that what it loops over may be an iterator. */
  readonly iterates: boolean;
  /** A new name that is declared nowhere yet. */
  freshName(): string;
  /** A new variable of the function around the node. */
  temporary(): string;
  /** The name of a support function, which is then added to the script. */
  support(name: string): string;
}

export const joined = (list: readonly Parts[], separator = ","): Parts =>
  list.map((each, i) => (i ? [separator, each] : each));

/** A value that is needed twice: the code of its first use, and of the later ones. */
export function reusable(node: Node, context: RuleContext): [first: Parts, again: Parts] {
  if (node.type === "Identifier" || node.type === "ThisExpression") return [node, node];
  const name = context.temporary();
  return [["(", name, "=", node, ")"], name];
}

/**
 * Whether the node has something that passes the test and belongs to no function inside, but for
 * arrows.
 */
export function usesOwn(node: Node, test: (node: Node) => boolean): boolean {
  const nested: FunctionNode[] = [];
  return contains(node, (each) => {
    if (each !== node && isFunction(each) && each.type !== "ArrowFunctionExpression")
      nested.push(each);
    return test(each) && !nested.some(({ start, end }) => start <= each.start && each.end <= end);
  });
}

/**
 * A function's body as a block with some statements first. Directives such as `"ram"` stay before
 * them.
 */
export function bodyWith({ body }: FunctionNode, statements: Parts): Parts {
  if (body.type !== "BlockStatement") return ["{", statements, "return ", body, "}"];
  const middle = afterDirectives(body);
  return [{ ...body, end: middle }, ";", statements, { ...body, start: middle }];
}

/**
 * Replaces a node. The nodes that stay in their order stay in place, and so keep their source map.
 */
export function rewrite(text: MagicString, node: Node, parts: Parts): void {
  let position = node.start;
  let pending = "";
  const flush = (until: number): void => {
    if (until > position) text.update(position, until, pending);
    else if (until === node.start) text.prependRight(until, pending);
    else text.appendLeft(until, pending);
    pending = "";
  };
  for (const part of [parts as unknown].flat(Infinity) as (string | Node)[]) {
    if (typeof part === "string") pending += part;
    else if (part.start < position || part.end > node.end)
      pending += text.original.slice(part.start, part.end);
    else {
      flush(part.start);
      position = part.end;
    }
  }
  flush(node.end);
}
