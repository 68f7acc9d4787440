// What `tacet size --json` writes. Its first part is the baseline. Both are stored by users, so
// members may only be added.
import type { Place, Target } from "@tacet/compiler";

export const FORMAT = "tacet-size";
export const VERSION = 1;

export interface BundleSize {
  readonly bytes: number;
  readonly gzip: number;
}

export interface LevelSize extends BundleSize {
  /** `all`, a threshold, `off`, or `without Error, Trace`. */
  readonly level: string;
}

/** `bytes` and `gzip` are those of the build that the flags describe. */
export interface Baseline extends BundleSize {
  readonly format: typeof FORMAT;
  readonly version: typeof VERSION;
  readonly entry: string;
  readonly target: Target;
  readonly levels: readonly LevelSize[];
}

export interface LevelRow extends LevelSize {
  /** Bytes above the build with every level off. */
  readonly logging: number;
  /** How many statements are on. */
  readonly statements: number;
}

export interface StatementCost extends Place {
  /** Undefined if it has none, or it is chosen at run time. */
  readonly level?: string;
  readonly bytes: number;
  /** Whether it is off in the build that the flags describe. */
  readonly off: boolean;
  readonly text: string;
}

export interface FileCost {
  readonly file: string;
  readonly statements: number;
  readonly bytes: number;
}

export interface HelperCost {
  readonly name: string;
  readonly bytes: number;
  /**
   * The first statement that needs it. Missing for what the program imports itself, such as an
   * output.
   */
  readonly broughtBy?: Place;
}

export interface Leftover extends Place {
  readonly cause: string;
  readonly advice?: string;
}

export interface Report extends Baseline {
  readonly levels: readonly LevelRow[];
  /** With every level on, the largest first. */
  readonly files: readonly FileCost[];
  readonly statements: readonly StatementCost[];
  /**
   * The bytes of logging that belong to no one statement: outputs, helpers, and code that only
   * statements use.
   */
  readonly shared: number;
  /** The part of `shared` that is tacet's own code, the largest first. */
  readonly helpers: readonly HelperCost[];
  readonly leftovers: readonly Leftover[];
}

/** A report, and how it fared against `--max` and `--baseline`. */
export interface CheckedReport extends Report {
  readonly max?: number;
  readonly baseline?: Baseline;
  readonly failures: readonly string[];
}

export const placeText = ({ file, line, column }: Place): string => `${file}:${line}:${column}`;
