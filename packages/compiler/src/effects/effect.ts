// The words that all rules of the effect analysis share.
import type { FileAnalysis } from "../analyze/file-analysis.js";
import { ts } from "../typescript.js";

/** Why code must run even if nothing needs its value. */
export interface Effect {
  readonly node: ts.Node;
  /** A phrase that follows "because it": "changes a variable". */
  readonly why: string;
  /** It may well be harmless, but the compiler cannot tell. */
  readonly opaque?: boolean;
  /** It is only that the code may throw, which some programs rely on. */
  readonly mayThrow?: boolean;
  /**
   * The code that has it is not called by name, so other tools take it for harmless. `iteration` is
   * a loop that a spread or a built-in makes. `implicit` is a getter or a conversion.
   */
  readonly hidden?: "iteration" | "implicit";
}

/**
 * The outermost function whose call is being judged. To change what is declared inside it is no
 * effect.
 */
export type Root = ts.Node | undefined;

/** Which throws count as effects, apart from `throw` itself. Each adds to the one before. */
export const Caution = {
  /** None. This is for a statement's own arguments. */
  None: 0,
  /**
   * Calls that programs make to validate, such as `JSON.parse`. Reads that lay out a page count
   * too.
   */
  Validators: 1,
  /** Every built-in that can throw on what it is given here, such as `toISOString`. */
  Calls: 2,
  /** Reading a property of something that may be missing. */
  Reads: 3,
} as const;

export type Caution = (typeof Caution)[keyof typeof Caution];

export type Body = ts.FunctionLikeDeclaration & { body: ts.ConciseBody };

export const hasBody = (node: ts.Node | undefined): node is Body =>
  !!node && ts.isFunctionLike(node) && !!(node as Body).body;

/** How a function is called. */
export interface Invocation {
  readonly node: ts.Node;
  /** Missing if its arguments come from code that is not seen, as a callback's do. */
  readonly given?: readonly ts.Expression[];
  readonly receiver?: ts.Expression | "fresh";
}

/**
 * What functions do that is an effect for some callers only. Each call is checked against these.
 */
export interface Summaries {
  /** Parameters that their function calls. */
  readonly called: Set<ts.Node>;
  /** Parameters whose object their function changes, and functions that change `this`. */
  readonly changed: Set<ts.Node>;
  /** Functions that read the clock. */
  readonly timed: Set<ts.Node>;
}

/**
 * The questions that a rule may ask about other code. Rules call one another only through this, so
 * they import no circle.
 */
export interface Judge {
  readonly analysis: FileAnalysis;
  readonly caution: Caution;
  readonly summaries: Summaries;
  /** The first effect of a node, with all that is in it. */
  of(node: ts.Node, root?: Root): Effect | undefined;
  /** The effect of calling what an expression gives. */
  invoke(callee: ts.Expression, invocation: Invocation, root: Root): Effect | undefined;
  /** The effect of calling one function. */
  run(body: Body, invocation: Invocation, root: Root): Effect | undefined;
}

export const opaque = (node: ts.Node): Effect => ({
  node,
  why: "cannot be seen into",
  opaque: true,
});

export const throwing = (node: ts.Node): Effect => ({ node, why: "may throw", mayThrow: true });

export const implicit = (effect: Effect | undefined): Effect | undefined =>
  effect && { ...effect, hidden: "implicit" };

export function firstOf<T>(
  items: Iterable<T> | undefined,
  effectOf: (item: T) => Effect | undefined,
): Effect | undefined {
  for (const item of items ?? []) {
    const effect = effectOf(item);
    if (effect) return effect;
  }
  return undefined;
}
