import { TARGET_NAMES } from "@tacet/targets";

export const TARGETS = TARGET_NAMES;

export type Target = (typeof TARGETS)[number];

/** What `tacet build` and every plugin take. */
export interface Options {
  /**
   * The lowest severity kept, or `off`, with exceptions by path: `warning,src/radio/**=trace`. The
   * default is `TACET_LEVEL`, or all.
   */
  level?: string;
  /** Level structs to leave out whatever their severity, by name. */
  disable?: string | readonly string[];
  /** Level structs to keep whatever their severity, by name. */
  enable?: string | readonly string[];
  /** Verbose levels above this are left out. */
  maxVerbosity?: number;
  /** A module whose default export becomes the output of the default `emit`. */
  sink?: string;
  /** Take calls of `console.log` and its kin in the program's own files for statements. */
  console?: boolean;
  /** Fail if a statement that is off leaves anything behind. */
  strict?: boolean;
  /** Move constant text into this table, and write frames in place of lines. */
  intern?: string;
  /** With `intern`: let the decoder detect damaged and lost frames. */
  checksum?: boolean;
  /** The engine that will run the code. */
  target?: Target;
  /**
   * The folder that paths in options, messages and locations are relative to. The default is the
   * working directory.
   */
  root?: string;
}

/** How the tool that calls the compiler treats its output. */
export interface Host {
  /** The compiler sees the whole program, which ends up in one file, as in `tacet build`. */
  wholeProgram?: boolean;
  /**
   * The path of the whole program's entry. What it exports may be used by code that is not in the
   * build.
   */
  entry?: string;
  /**
   * Whether a file is a script, whose top-level declarations are globals that other files may use.
   */
  isScript?(file: string): boolean;
  /** Top-level names that stay although nothing in the program uses them. */
  keep?: readonly string[];
  /**
   * Modules are loaded one by one and may be mocked, so no file may rely on what the compiler adds
   * to another.
   */
  unbundled?: boolean;
  /**
   * The caller wants JavaScript for every file, and will run no TypeScript of its own after the
   * compiler.
   */
  javascript?: boolean;
  /**
   * Each file is written out as JavaScript, so generated code must import another by the name that
   * it will then have.
   */
  emitsFiles?: boolean;
  /** The tsconfig that the user has named, which comes before the tsconfig.json of its folder. */
  tsconfig?: string;
}
