import type { Compiled, ModuleForm, JavaScript, Note, Resolve } from "@tacet/compiler";

/**
 * What a plugin wants for a file. Unlike in the compiler, `lower` is on by default, so the result
 * has the syntax that the file's tsconfig targets.
 */
export interface FileRequest extends ModuleForm {
  /** The text that the bundler has for the file. The default is what is on disk. */
  readonly text?: string;
  readonly resolve?: Resolve;
  /** Erase the types too, of every file or of one that has changed. */
  readonly erase?: "always" | "changed";
}

/** A compiled file. It is plain data, so that the cache can keep it on disk. */
export interface FileResult extends JavaScript {
  /** False if the bundler may as well go on with the text that it had. */
  readonly changed: boolean;
  readonly notes: readonly Note[];
  readonly unit?: Compiled["unit"];
  /** The user's other files whose code was read for it. */
  readonly consulted?: readonly string[];
}
