// The literals of a console call, with frames in place of their words.
import type { LiteralPart } from "../decide/console-text.js";
import type { ConsoleText } from "../decide/decisions.js";
import type { Unit } from "@tacet/wire";
import type { FrameTable } from "./frames.js";
import type { Replacement } from "./placement.js";

/**
 * Adds the words to the table. A frame starts with a tag that covers all of the file's entries,
 * so the code can be printed only once every one of them is in.
 */
export function internConsoleText(frames: FrameTable, decision: ConsoleText): () => Replacement[] {
  const { node: call, level, literals } = decision;
  const ids = new Map<LiteralPart, number>();
  for (const segment of literals.flatMap(({ segments }) => segments)) {
    if (segment.kind !== "moved") continue;
    // A frame whose last value is a string has an end of its own, even if that string is empty.
    const parts = segment.needsEnd ? [segment.text, {}] : [segment.text];
    ids.set(segment, frames.addConsoleText(level, parts, call));
  }
  const sourceOf = (segment: LiteralPart, quote: string): string => {
    if (segment.kind === "kept") return segment.source;
    const emptyString = quote === '"' ? '\\"\\"' : '""';
    const end = segment.needsEnd ? `,${emptyString}` : "";
    return `\\x1e${(frames.unit as Unit).tag}${ids.get(segment)}${end}`;
  };
  return () =>
    literals.map(({ node, segments }) => {
      const quote = node.getText().charAt(0);
      return { node, code: segments.map((segment) => sourceOf(segment, quote)).join("") };
    });
}
