import { existsSync, realpathSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { SourceMap } from "@tacet/compiler";
import { BuildError, type Place, type Problem, projectPath } from "@tacet/compiler/light";
import type { MappedCode, Target, Unsupported } from "@tacet/targets";
import { mapOf } from "@tacet/targets/syntax";

export function findEntry(root: string, entry: string): string {
  const path = resolve(root, entry);
  if (existsSync(path) && statSync(path).isFile()) return realpathSync(path);
  const cause = existsSync(path) ? "the entry is a folder." : "the entry does not exist.";
  throw new BuildError({
    cause: `${entry}: ${cause}`,
    advice: "Name the file that the program starts in, as in tacet build src/main.ts -o out.js.",
  });
}

export function placeInText(root: string, file: string, text: string, position: number): Place {
  const lines = text.slice(0, position).split("\n");
  return {
    file: projectPath(root, file),
    line: lines.length,
    column: (lines.at(-1)?.length ?? 0) + 1,
  };
}

/** Where an offset into generated code came from. The code must have its maps. */
export function placeInSource(
  root: string,
  generated: MappedCode,
  position: number,
): Place | undefined {
  const { line, column } = placeInText(root, "", generated.code, position);
  const found = originalPositionFor(new TraceMap(mapOf(generated)), { line, column: column - 1 });
  if (found.source === null) return undefined;
  return { file: projectPath(root, found.source), line: found.line, column: found.column + 1 };
}

export function describeUnsupported(
  root: string,
  target: Target,
  generated: MappedCode,
  found: readonly Unsupported[],
): Problem[] {
  return found.map(({ position, what, advice }) => ({
    place: placeInSource(root, generated, position),
    cause: `the target ${target.name} cannot run ${what}.`,
    advice,
  }));
}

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
