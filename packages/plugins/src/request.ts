import type { Compiled, Form, JavaScript, Note, Resolve } from "@tacet/compiler";

/** What a plugin wants for a file. Unlike the compiler's, its default is to go down to the target of the file's tsconfig. */
export interface FileRequest extends Form {
  /** The text that the bundler has for the file. The default is what is on disk. */
  readonly text?: string;
  readonly resolve?: Resolve;
  /** Erase the types too, of every file or of one that has changed. */
  readonly erase?: "always" | "changed";
}

/** It is plain data, so that it can be kept on disk. */
export interface FileResult extends JavaScript {
  /** False if the bundler may as well go on with the text that it had. */
  readonly changed: boolean;
  readonly notes: readonly Note[];
  readonly unit?: Compiled["unit"];
  /** The user's other files whose code was read for it. */
  readonly consulted?: readonly string[];
}
