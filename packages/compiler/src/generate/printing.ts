import type { FrameTable } from "./frames.js";
import type { Prelude } from "./prelude.js";

/**
 * What printing a file's statements adds to: its imports and variables, and its part of the table.
 */
export interface Printing {
  readonly prelude: Prelude;
  readonly frames: FrameTable;
}
