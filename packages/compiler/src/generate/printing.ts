import type { Frames } from "./frames.js";
import type { Scope } from "./scope.js";

/** What printing a file's statements adds to: its imports and variables, and its part of the table. */
export interface Printing {
  readonly scope: Scope;
  readonly frames: Frames;
}
