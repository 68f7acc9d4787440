import { ColorByLevel, OutputStream } from "@tacet/core";
import {
  type Decoded,
  type DecodedRecord,
  ERASE_PROMPT,
  escapeForMessage,
  withoutColors,
} from "@tacet/wire";

export interface PrintStyle {
  /** True to color by level, false for no color at all, and undefined for the colors that came. */
  readonly color?: boolean;
  readonly time?: boolean;
  readonly location?: boolean;
}

/** Gives what goes to standard output for an item that was read at `time`. */
export type Printer = (item: Decoded, time: Date) => string;

export const isPrompt = (text: string): boolean => text === ">" || text.endsWith(ERASE_PROMPT);

function colorByLevel(line: string, severity: number): string {
  let colored = line;
  ColorByLevel(OutputStream((text) => (colored = text))).write(line, severity);
  return colored;
}

function decorate(record: DecodedRecord, { color, location }: PrintStyle): string {
  const lineEnd = /\r{0,2}\n$/.exec(record.text.slice(-3))?.[0] ?? "";
  const line = record.text.slice(0, -lineEnd.length);
  return (
    (color ? colorByLevel(line, record.severity) : line) +
    (location ? ` (${escapeForMessage(record.file)}:${record.line})` : "") +
    lineEnd
  );
}

export function textPrinter(style: PrintStyle): Printer {
  let atLineStart = true;
  return (item, time) => {
    if (item.kind === "problem") return "";
    const text = item.kind === "record" ? decorate(item, style) : item.text;
    const stamp = style.time && atLineStart && !isPrompt(text) ? `${time.toISOString()} ` : "";
    atLineStart = text.endsWith("\n") || text.endsWith(ERASE_PROMPT);
    return stamp + (style.color === false ? withoutColors(text) : text);
  };
}
