import { PORTABLE_VALUES, targetNamed, type ValueCode } from "@tacet/targets";
import type { FileAnalysis } from "../analyze/file-analysis.js";
import { projectPath } from "../diagnostics.js";
import { Effects } from "../effects/effects.js";
import { Surroundings } from "../effects/surroundings.js";
import type { Host, Options } from "../options.js";
import type { Sink } from "../program/sink.js";
import type { ts } from "../typescript.js";

/** What the decisions for one file are made from. Deciding changes none of it. */
export interface Inputs {
  readonly source: ts.SourceFile;
  /** The file's path in the project. */
  readonly path: string;
  readonly options: Options;
  readonly host: Host;
  readonly sink: Sink | undefined;
  readonly analysis: FileAnalysis;
  /** The effects of a statement's own arguments. */
  readonly effects: Effects;
  /** The effects of the code around a statement, where a throw may be what the user wants. */
  readonly surroundings: Surroundings;
}

export function inputsOf(
  source: ts.SourceFile,
  analysis: FileAnalysis,
  sink: Sink | undefined,
): Inputs {
  const { options, host } = analysis.build;
  const path = projectPath(analysis.root, source.fileName);
  const effects = new Effects(analysis);
  const surroundings = new Surroundings(analysis);
  return { source, path, options, host, sink, analysis, effects, surroundings };
}

/** How code may make text of values. Without a target, it must suit every engine. */
export const valueCodeOf = ({ options }: Inputs): ValueCode =>
  options.target ? targetNamed(options.target).values : PORTABLE_VALUES;
