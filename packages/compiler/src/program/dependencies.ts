/**
 * What the result for a file rested on, apart from the file itself and the types that it imports.
 * A rebuild keeps the result as long as none of this has changed.
 */
export interface Dependencies {
  /** The code that was read in other files: by file, the text of each statement or class member. */
  readonly consulted: Map<string, Set<string>>;
  /** What was looked up across the whole program, by its key in the index: `getters size`. */
  readonly names: Set<string>;
  /**
   * Words that were searched for in the whole program. Any new occurrence makes the result stale.
   */
  readonly words: Set<string>;
  /**
   * Words that were searched for only as the names of members, so that other occurrences do not
   * matter.
   */
  readonly members: Set<string>;
}
