// TypeScript is given compiled text, so its source maps point into that. Chaining them with the
// compiler's maps makes them point at what the user wrote.
import { chainMaps, type Compiled, type SourceMap } from "@tacet/compiler";

const INLINE_MAP = /(?<=\/\/# sourceMappingURL=data:application\/json;base64,)[\w+/=]+(?=\s*$)/;

function chainedMap(json: string, compiled: Compiled): string {
  const map = JSON.parse(json) as SourceMap;
  const { names, mappings, sourcesContent } = chainMaps(map, compiled.map());
  return JSON.stringify({
    ...map,
    names,
    mappings,
    sourcesContent: map.sourcesContent && sourcesContent,
  });
}

/** A file that TypeScript wrote for compiled text: a map, or JavaScript that may have one in it. */
export function withOriginalPositions(path: string, text: string, compiled: Compiled): string {
  if (path.endsWith(".map")) return chainedMap(text, compiled);
  return text.replace(INLINE_MAP, (encoded) => {
    const map = chainedMap(Buffer.from(encoded, "base64").toString(), compiled);
    return Buffer.from(map).toString("base64");
  });
}
