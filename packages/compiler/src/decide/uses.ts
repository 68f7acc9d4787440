import { isTypeOnly, readsVariable } from "../analyze/syntax.js";
import { ts } from "../typescript.js";

/** The name of the variable that a node uses, or `.name` for a member. */
function keyOf(node: ts.Node): string | undefined {
  if (ts.isIdentifier(node) && readsVariable(node)) return node.text;
  const isName = ts.isMemberName(node) || ts.isStringLiteralLike(node);
  return isName && !ts.isClassElement(node.parent) ? `.${node.text}` : undefined;
}

function forEachUse(node: ts.Node, action: (key: string, use: ts.Node) => void): void {
  const key = keyOf(node);
  if (key !== undefined) action(key, node);
  else if (!isTypeOnly(node)) node.forEachChild((child) => forEachUse(child, action));
}

const isWithin = (outer: ts.Node, { pos, end }: ts.Node): boolean =>
  outer.pos <= pos && end <= outer.end;

/**
 * Which names a file still uses once its decisions are applied. It goes by spelling and position,
 * so it may take a name for used that is not, but never the reverse.
 */
export class Uses {
  private readonly live = new Map<string, Set<ts.Node>>();
  private readonly lost = new Map<string, ts.Node[]>();

  add(node: ts.Node): void {
    const key = keyOf(node);
    if (key !== undefined) this.live.set(key, (this.live.get(key) ?? new Set()).add(node));
  }

  /** Notes the uses within a node that were never added, since a decision has dropped them. */
  noteLost(node: ts.Node): void {
    forEachUse(node, (key, use) => {
      if (this.live.get(key)?.has(use)) return;
      if (!this.lost.has(key)) this.lost.set(key, []);
      this.lost.get(key)?.push(use);
    });
  }

  /** Drops every use within a node. */
  remove(node: ts.Node): void {
    forEachUse(node, (key, use) => this.live.get(key)?.delete(use));
    this.noteLost(node);
  }

  of(key: string): ts.Node[] {
    return [...(this.live.get(key) ?? [])];
  }

  has(key: string, within: ts.Node, except?: ts.Node): boolean {
    for (const use of this.live.get(key) ?? []) {
      if (isWithin(within, use) && !(except && isWithin(except, use))) return true;
    }
    return false;
  }

  /** Whether logging, or something that went with it, used the name. */
  hasLost(key: string, within: ts.Node): boolean {
    return !!this.lost.get(key)?.some((use) => isWithin(within, use));
  }
}
