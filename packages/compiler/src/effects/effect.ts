import type { ts } from "../typescript.js";

/** Why an expression must be evaluated even if nothing needs its value. */
export interface Effect {
  readonly node: ts.Node;
  /** A phrase that follows the node's text: "changes a variable". */
  readonly why: string;
  /** It may well be harmless, but the compiler cannot tell. */
  readonly opaque?: boolean;
  /** It lies in a spread, a pattern or a default value, where terser overlooks it if nothing uses the result. */
  readonly subtle?: boolean;
}

export type Verdict = Effect | undefined;

/** The outermost function whose call is being judged. What is declared in it is its own to change. */
export type Root = ts.Node | undefined;

export const opaque = (node: ts.Node): Effect => ({
  node,
  why: "cannot be seen into",
  opaque: true,
});

export const subtle = (verdict: Verdict): Verdict => verdict && { ...verdict, subtle: true };

export function firstOf<T>(items: Iterable<T> | undefined, judge: (item: T) => Verdict): Verdict {
  for (const item of items ?? []) {
    const effect = judge(item);
    if (effect) return effect;
  }
  return undefined;
}
