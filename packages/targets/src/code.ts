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
