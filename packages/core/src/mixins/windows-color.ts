import type { Severity } from "../levels.js";
import type { Output } from "../output.js";
import { type Color, Colorizer } from "./color.js";

/**
 * By ANSI code from 30: ANSI counts red, green, blue from the lowest bit, and Win32 blue, green,
 * red and brightness.
 */
const ATTRIBUTES = [0, 12, 10, 14, 9, 13, 11, 15];
const DEFAULT_ATTRIBUTE = 7;

/**
 * Renders `Color` values as Win32 console attributes. It writes a line in pieces and ends it with
 * CRLF, so `base` must add no line end of its own.
 * @tacet layer WindowsColorizer
 */
export function WindowsColorizer<V = never>(
  base: Output<V>,
  setTextAttribute: (attribute: number) => void,
): Output<V | Color> {
  const writePieces = (line: string, severity: Severity): void => {
    const pieces = line.split("\x1b[");
    let text = pieces[0] as string;
    for (let i = 1; i < pieces.length; i++) {
      const piece = pieces[i] as string;
      const end = piece.indexOf("m");
      const code = piece.substring(0, end);
      const attribute =
        code === "0"
          ? DEFAULT_ATTRIBUTE
          : code.length === 2
            ? ATTRIBUTES[Number(code) - 30]
            : undefined;
      if (attribute === undefined) {
        text += "\x1b[" + piece;
      } else {
        if (text) base.write(text, severity);
        setTextAttribute(attribute);
        text = piece.substring(end + 1);
      }
    }
    base.write(text + "\r\n", severity);
  };

  // A line that the device logs between two pieces waits here. What it logs while those are written
  // is dropped.
  let waiting: [string, Severity][] | undefined;
  return {
    ...Colorizer(base),
    write: (line, severity) => {
      if (waiting) {
        waiting.push([line, severity]);
        return;
      }
      waiting = [];
      try {
        writePieces(line, severity);
        waiting.slice().forEach((each) => writePieces(each[0], each[1]));
      } finally {
        waiting = undefined;
      }
    },
  };
}
