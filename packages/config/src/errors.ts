// How a fault in a configuration reaches the program: as a warning, or as an error.
import { escapeText } from "@tacet/node";

/**
 * Something in a configuration that was skipped or replaced by a default, while the rest took
 * effect.
 */
export interface ConfigurationWarning {
  /** The path as it was given, or `<string>`. */
  readonly file: string;
  /** From 1. It is missing when the warning concerns the whole file. */
  readonly line?: number;
  readonly message: string;
}

const place = (file: string, line: number | undefined): string =>
  line === undefined ? file : `${file}:${line}`;

export const formatWarning = ({ file, line, message }: ConfigurationWarning): string =>
  escapeText(`${place(file, line)}: warning: ${message}`);

/**
 * A configuration that was refused. Nothing of it took effect. The message starts with
 * `file:line:`.
 */
export class ConfigurationError extends Error {
  override readonly name = "ConfigurationError";

  constructor(
    /** The path as it was given, or `<string>`. */
    readonly file: string,
    /** From 1. It is missing when the fault concerns the whole file. */
    readonly line: number | undefined,
    reason: string,
    options?: ErrorOptions,
  ) {
    super(escapeText(`${place(file, line)}: ${reason}`), options);
  }
}

/** Refuses a file for what would otherwise be warnings, if there are any, and lists them all. */
export function refuseAny([first, ...others]: readonly ConfigurationWarning[]): void {
  if (!first) return;
  const error = new ConfigurationError(first.file, first.line, `error: ${first.message}`);
  for (const { file, line, message } of others)
    error.message += `\n${escapeText(`${place(file, line)}: error: ${message}`)}`;
  throw error;
}
