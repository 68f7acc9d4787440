import type { Options, SourceMap, StatementReport } from "@tacet/compiler";
import { BuildError, type Note, type Problem } from "@tacet/compiler/light";
import { listOf } from "../list-flags.js";

/** What `tacet build` and `tacet size` take beyond the compiler's options. */
export interface BundleOptions {
  /**
   * The default is `script` for a `.js` entry that looks like one, where the target has scripts.
   */
  format?: "script" | "module";
  /** Top-level names of a module that become globals. */
  keep?: string | readonly string[];
  /** Modules that are there when the program runs, and stay outside the bundle. */
  external?: string | readonly string[];
  minify?: boolean;
}

export interface BuildOptions extends Options, BundleOptions {
  sourcemap?: boolean;
  /** Where the bundle will be written. CommonJS finds its files from there. */
  output?: string;
}

export interface BuildResult {
  readonly code: string;
  /** The code as it is written to a file, which for a script need not be UTF-8. */
  readonly bytes: Buffer;
  /** Its sources are absolute paths. */
  readonly map: SourceMap | undefined;
  readonly table: string | undefined;
  readonly notes: readonly Note[];
  /** Code that has nothing to do with logging, and may not work on the target. */
  readonly warnings: readonly Problem[];
  readonly statements: readonly StatementReport[];
  /** The files that were bundled. */
  readonly files: readonly string[];
}

export function keptByUser({ keep }: BundleOptions): string[] {
  const names = listOf(keep);
  const bad = names.find((name) => !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name));
  if (bad === undefined) return names;
  throw new BuildError({
    cause: `${bad} cannot be kept, since it is not the name of a variable.`,
    advice: "List top-level names, as in --keep getPresses,settings.",
  });
}
