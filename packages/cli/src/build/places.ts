import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { type Place, type Problem, projectPath } from "@tacet/compiler/light";
import type { MappedCode, Target, Unsupported } from "@tacet/targets";
import { mapOf } from "@tacet/targets/syntax";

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
