import type { Severity } from "@tacet/core";

/** A value as the device sent it. An object arrives as its text. */
export type Value = string | number | boolean | null | undefined;

/** One statement that ran on the device. */
export interface DecodedRecord {
  readonly kind: "record";
  /** The line as a build without `--intern` prints it, with its line end. Safe for a terminal. */
  readonly text: string;
  /**
   * What was put, without the level's `desc`, the fields or the statement's own colors. Its values
   * are intact, so it is not safe.
   */
  readonly message: string;
  /** The values that came in the frame, in order. */
  readonly values: readonly Value[];
  readonly fields: Readonly<Record<string, Value>>;
  readonly severity: Severity;
  /** The name of the level struct, such as `Warning`. */
  readonly level: string;
  readonly desc: string;
  readonly file: string;
  readonly line: number;
  /** The enclosing function; empty at the top level. */
  readonly func: string;
  /**
   * What the device put before the frame on its line, such as a time stamp. Safe for a terminal.
   */
  readonly prefix: string;
  /** What the device put after the frame on its line. Safe for a terminal. */
  readonly suffix: string;
}

/** Whatever else shares the stream. */
export interface DecodedText {
  readonly kind: "text";
  /** A line with its line end, or the start or the rest of one. Safe for a terminal. */
  readonly text: string;
}

/** Frames that could not be shown. */
export interface DecodedProblem {
  readonly kind: "problem";
  /**
   * `mismatch`: no table has the frame's tag. `damaged`: it is cut, garbled or too long. `lost`: it
   * never came.
   */
  readonly problem: "mismatch" | "damaged" | "lost";
  /** How many frames. */
  readonly count: number;
  /** A sentence for the user. Safe for a terminal. */
  readonly message: string;
  /** The message as a line. */
  readonly text: string;
}

/** What a decoder gives. Print every item's `text` to get the whole stream. */
export type Decoded = DecodedRecord | DecodedText | DecodedProblem;

export function problem(
  kind: DecodedProblem["problem"],
  message: string,
  count = 1,
): DecodedProblem {
  return { kind: "problem", problem: kind, count, message, text: `tacet: ${message}\n` };
}
