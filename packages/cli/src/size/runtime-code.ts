// The top-level declarations of tacet's run-time files, and the bytes that each has in a bundle.
import { readFileSync } from "node:fs";
import { decodedMappings, TraceMap } from "@jridgewell/trace-mapping";
import { isRuntime } from "@tacet/compiler";
import { type AnyNode, parse } from "acorn";
import type { BuildResult } from "../build/options.js";

export interface Declaration {
  readonly name: string;
  /** The names that its code refers to. */
  readonly uses: ReadonlySet<string>;
  bytes: number;
}

interface Placed {
  readonly declaration: Declaration;
  /** From 0, as source maps count. */
  readonly firstLine: number;
}

const isNode = (value: unknown): value is AnyNode =>
  typeof (value as AnyNode | null)?.type === "string";

function addNamesIn(node: AnyNode, names: Set<string>): Set<string> {
  if (node.type === "Identifier") return names.add(node.name);
  const isComputed = "computed" in node && node.computed;
  for (const [key, value] of Object.entries(node)) {
    const namesMember = !isComputed && (key === "property" || key === "key");
    if (!namesMember) for (const child of [value].flat().filter(isNode)) addNamesIn(child, names);
  }
  return names;
}

function declarationsIn(file: string): Placed[] {
  const options = { ecmaVersion: "latest", sourceType: "module", locations: true } as const;
  return parse(readFileSync(file, "utf8"), options).body.flatMap((statement) => {
    const named = statement.type === "VariableDeclaration" ? statement.declarations[0] : statement;
    const id = named && "id" in named ? named.id : undefined;
    if (id?.type !== "Identifier") return [];
    const declaration = { name: id.name, uses: addNamesIn(statement, new Set()), bytes: 0 };
    return { declaration, firstLine: (statement.loc?.start.line ?? 1) - 1 };
  });
}

/**
 * By name, the declarations of the run-time files that a bundle draws on. It needs the bundle's
 * source map.
 */
export function runtimeCodeOf({
  code,
  map,
}: Pick<BuildResult, "code" | "map">): Map<string, Declaration> {
  if (!map) return new Map();
  const files = map.sources.map((file) => (isRuntime(file) ? declarationsIn(file) : []));
  const lines = code.split("\n");
  decodedMappings(new TraceMap({ ...map, version: 3 })).forEach((segments, row) => {
    segments.forEach(([from, source = -1, line = 0], i) => {
      const owner = files[source]?.findLast(({ firstLine }) => firstLine <= line);
      const text = lines[row]?.slice(from, segments[i + 1]?.[0]) ?? "";
      if (owner) owner.declaration.bytes += Buffer.byteLength(text);
    });
  });
  return new Map(files.flat().map(({ declaration }) => [declaration.name, declaration]));
}
