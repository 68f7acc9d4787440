import type { Encoded } from "./values/byte-buffer.js";

/** A message with placeholders, such as `user %s left`, split at those. */
export interface MessageFormat {
  /** The text before each placeholder, and that after the last. */
  readonly texts: readonly string[];
  /** The letter of each placeholder. */
  readonly letters: readonly string[];
  /** How many lines have written it as JSON. */
  uses: number;
  /** The JSON of `texts`, kept once it has been used more than a few times. */
  encodedJson: readonly Encoded[] | undefined;
}

/**
 * A format with a value for each placeholder. Encoding its pieces one by one is quicker than
 * joining them first. It is never empty, and no character is split between two pieces.
 */
export interface FilledFormat {
  readonly format: MessageFormat;
  /** The numbers are finite. */
  readonly values: readonly (string | number)[];
}

export type Message = string | FilledFormat;

export function joinMessage(message: Message): string {
  if (typeof message === "string") return message;
  const { format, values } = message;
  let text = format.texts[0] as string;
  for (let i = 0; i < values.length; i++) text += values[i] + (format.texts[i + 1] as string);
  return text;
}
