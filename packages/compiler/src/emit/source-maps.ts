import remapping from "@jridgewell/remapping";
import type { SourceMap } from "../generate/edits.js";

export interface JavaScript {
  readonly code: string;
  readonly map: SourceMap | undefined;
}

/** The map from the last of several steps back to the sources of the first. */
export function chainMaps(...lastFirst: (SourceMap | string)[]): SourceMap {
  const { version, sources, sourcesContent, names, mappings } = remapping(
    lastFirst as Parameters<typeof remapping>[0],
    () => null,
  );
  return {
    version,
    sources: sources as string[],
    sourcesContent,
    names,
    mappings: mappings as string,
  };
}

export const withoutMapComment = (code: string): string =>
  code.replace(/\n?\/\/# sourceMappingURL=\S*\s*$/, "\n");
