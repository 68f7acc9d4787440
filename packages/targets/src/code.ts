import remapping from "@jridgewell/remapping";
import { encodedMap, FlattenMap } from "@jridgewell/trace-mapping";
import MagicString from "magic-string";

/** Code on its way to an engine. */
export interface MappedCode {
  readonly code: string;
  /** The source maps of the steps that made it, last first, as JSON. Empty if no map is wanted. */
  readonly maps: readonly string[];
}

/** One more step: `edit` changes the text, and its map joins the others. */
export function withEdits(given: MappedCode, edit: (text: MagicString) => void): MappedCode {
  const text = new MagicString(given.code);
  edit(text);
  if (!text.hasChanged()) return given;
  if (!given.maps.length) return { code: text.toString(), maps: [] };
  const map = text.generateMap({ hires: "boundary", source: "bundle.js" });
  return { code: text.toString(), maps: [map.toString(), ...given.maps] };
}

/** A file as it is, with a map that says so. */
export function unchanged(code: string, source: string): MappedCode {
  const map = new MagicString(code).generateMap({
    hires: "boundary",
    source,
    includeContent: true,
  });
  return { code, maps: [map.toString()] };
}

/** The one map from the code back to its first sources, as JSON. */
export const mapOf = ({ maps }: MappedCode): string => remapping([...maps], () => null).toString();

/** One piece of code, and another on the lines after it. */
export function joinCode(first: MappedCode, second: MappedCode): MappedCode {
  const code = `${first.code}\n${second.code}`;
  if (!first.maps.length || !second.maps.length) return { code, maps: [] };
  const sections = [
    { offset: { line: 0, column: 0 }, map: mapOf(first) },
    { offset: { line: first.code.split("\n").length, column: 0 }, map: mapOf(second) },
  ];
  return { code, maps: [JSON.stringify(encodedMap(new FlattenMap({ version: 3, sections })))] };
}

/** Replaces each match of a pattern, which must have the flag `g`. */
export function replaced(given: MappedCode, pattern: RegExp, replacement: string): MappedCode {
  return withEdits(given, (text) => {
    for (const { 0: match, index } of given.code.matchAll(pattern))
      text.update(index, index + match.length, replacement);
  });
}
