import { escapeText, wantsColor } from "@tacet/node";

const CODES = { bold: 1, dim: 2, red: 31, green: 32, yellow: 33, cyan: 36 };

export type Paint = (style: keyof typeof CODES, text: string) => string;

/** Whether the stream is a terminal, unless `NO_COLOR` or `FORCE_COLOR` says otherwise. */
export const takesColor = (stream: NodeJS.WriteStream): boolean =>
  wantsColor(undefined, () => !!stream.isTTY);

export const colored: Paint = (style, text) => (text ? `\x1b[${CODES[style]}m${text}\x1b[0m` : "");

export const painterFor = (stream: NodeJS.WriteStream): Paint =>
  takesColor(stream) ? colored : (_style, text) => text;

/** Spells out control characters, so that source text or a file name cannot drive the terminal. */
export const printable = (text: string): string => text.split("\n").map(escapeText).join("\n");

/**
 * Writes a message to standard error, with each `file:line:column` that starts a line picked out.
 */
export function printProblem(text: string, style: "red" | "yellow"): void {
  const paint = painterFor(process.stderr);
  process.stderr.write(
    `${printable(text).replace(/^\S.*?:\d+:\d+(?=: )/gm, (place) => paint(style, place))}\n`,
  );
}

export const grouped = (count: number): string => count.toLocaleString("en-US");
