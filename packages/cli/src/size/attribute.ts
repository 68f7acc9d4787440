import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { type Place, projectPath, type StatementReport } from "@tacet/compiler";
import type { BuildResult } from "../build/options.js";

const isBefore = (line: number, column: number, place: Place): boolean =>
  line < place.line || (line === place.line && column < place.column);

/** The statements of one file by each line that they cover, the innermost first. */
function byLine(statements: readonly StatementReport[]): Map<string, StatementReport[]> {
  const lines = new Map<string, StatementReport[]>();
  for (const statement of statements) {
    for (let { line } = statement.start; line <= statement.end.line; line++) {
      const key = `${line} ${statement.start.file}`;
      if (!lines.get(key)?.unshift(statement)) lines.set(key, [statement]);
    }
  }
  return lines;
}

/**
 * Cuts `text` at the first bracket that the statement did not open. A source map segment runs until
 * the next one, so the last of `if (a) { log(); }` would also count the closing brace.
 */
function withoutForeignClosers(text: string, depth: { open: number }): string {
  for (const { 0: token, index } of text.matchAll(
    /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`|[()[\]{}]/g,
  )) {
    if (token.length === 1) depth.open += "([{".includes(token) ? 1 : -1;
    if (depth.open >= 0) continue;
    depth.open = 0;
    return text.slice(0, index);
  }
  return text;
}

/** The bytes of a bundle that its source map traces to each statement. */
export function bytesByStatement(
  { code, map, statements }: Pick<BuildResult, "code" | "map" | "statements">,
  root: string,
): Map<StatementReport, number> {
  const bytes = new Map<StatementReport, number>();
  if (!map) return bytes;
  const covering = byLine(statements);
  const files = map.sources.map((source) => projectPath(root, source));
  const lines = code.split("\n");
  const depths = new Map(statements.map((statement) => [statement, { open: 0 }]));
  decodedMappings(new TraceMap({ ...map, version: 3 })).forEach((segments, row) => {
    segments.forEach(([from, source, line = 0, column = 0], i) => {
      const candidates =
        source === undefined ? undefined : covering.get(`${line + 1} ${files[source]}`);
      const owner = candidates?.find(
        ({ start, end }) =>
          !isBefore(line + 1, column + 1, start) && isBefore(line + 1, column + 1, end),
      );
      if (!owner) return;
      const text = withoutForeignClosers(
        lines[row]?.slice(from, segments[i + 1]?.[0]) ?? "",
        depths.get(owner) as { open: number },
      );
      bytes.set(owner, (bytes.get(owner) ?? 0) + Buffer.byteLength(text));
    });
  });
  return bytes;
}
