import { isTypeOnly, readsVariable } from "../analyze/syntax.js";
import { ts } from "../typescript.js";

/** A mention of a variable, or of a member when its key starts with a dot. */
function keyOf(node: ts.Node): string | undefined {
  if (ts.isIdentifier(node) && readsVariable(node)) return node.text;
  const named = ts.isMemberName(node) || ts.isStringLiteralLike(node);
  return named && !ts.isClassElement(node.parent) ? `.${node.text}` : undefined;
}

/**
 * Which names a file still uses once it is edited. It goes by spelling and position, which may take a name for used that
 * is not, and never the other way round.
 */
export class Uses {
  private readonly live = new Map<string, Set<ts.Node>>();
  /** Names that lost a use to an edit. */
  readonly lost = new Set<string>();

  add(node: ts.Node): void {
    const key = keyOf(node);
    if (key !== undefined && !this.live.get(key)?.add(node)) this.live.set(key, new Set([node]));
  }

  /** Notes what an edit has dropped from a node, or with `all`, drops what is left of it too. */
  drop(node: ts.Node, all = false): void {
    const key = keyOf(node);
    if (key === undefined)
      return isTypeOnly(node) ? undefined : node.forEachChild((child) => this.drop(child, all));
    if (all) this.live.get(key)?.delete(node);
    if (!this.live.get(key)?.has(node)) this.lost.add(key);
  }

  of(key: string): Iterable<ts.Node> {
    return this.live.get(key) ?? [];
  }

  has(key: string, within: ts.Node, except?: ts.Node): boolean {
    for (const { pos, end } of this.of(key)) {
      if (
        within.pos <= pos &&
        end <= within.end &&
        !(except && except.pos <= pos && end <= except.end)
      )
        return true;
    }
    return false;
  }
}
