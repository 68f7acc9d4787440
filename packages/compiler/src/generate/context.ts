import type { FileAnalysis } from "../analyze/file-analysis.js";
import type { Note } from "../diagnostics.js";
import type { Effects } from "../effects/effects.js";
import type { Host, Options } from "../options.js";
import type { Sink } from "../program/sink.js";
import type { ts } from "../typescript.js";
import type { Frames } from "./frames.js";
import type { Scope } from "./scope.js";

/** All that generating code for one file has to hand. */
export interface Context {
  readonly source: ts.SourceFile;
  /** The file's path in the project. */
  readonly path: string;
  readonly options: Options;
  readonly host: Host;
  readonly sink: Sink | undefined;
  readonly analysis: FileAnalysis;
  readonly effects: Effects;
  readonly cautious: Effects;
  readonly scope: Scope;
  /** Present when interning. */
  readonly frames: Frames | undefined;
  /** Declarations that generated code relies on, although no name of the user's may still refer to them. */
  readonly pinned: Set<ts.Node>;
  note(kind: Note["kind"], node: ts.Node, cause: string, advice: string): void;
}

export const lineOf = (node: ts.Node): number =>
  node.getSourceFile().getLineAndCharacterOfPosition(node.getStart()).line + 1;
