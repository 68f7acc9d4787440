import { resolve } from "node:path";
import type { SourceMap } from "@tacet/compiler";
import type { MappedCode } from "@tacet/targets";
import { mapOf } from "@tacet/targets/syntax";

/** The map of a finished build, with absolute paths. */
export function finalMap(root: string, built: MappedCode): SourceMap {
  const { version, sources, sourcesContent, names, mappings } = JSON.parse(
    mapOf(built),
  ) as SourceMap;
  return {
    version,
    sources: sources.map((source) => resolve(root, source)),
    sourcesContent,
    names,
    mappings,
  };
}
