import type { Severity } from "./levels.js";

/**
 * What the compiler knows of one statement on a logger. The same object comes with every hit of
 * that statement.
 */
export interface Site {
  readonly severity: Severity;
  readonly desc: string;
  /** 1 to 9, for a verbose level. */
  readonly verbosity?: number;
  /** Relative to the project, with forward slashes. */
  readonly file: string;
  readonly line: number;
  /** The enclosing function, as `name` or `Class.name`; empty at the top level. */
  readonly func: string;
  /** The keys of its fields, in the order of the values that come with each hit. */
  readonly keys?: readonly string[];
  /** Its message, if that is the same on every hit. */
  readonly text?: string;
  /** For whatever the logger prepares once for this statement. */
  cache?: unknown;
}
