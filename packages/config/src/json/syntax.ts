import { parseJson } from "@tacet/json";
import { type Problems, quoted } from "../problems.js";

export interface JsonNode {
  /** For a member of an object, the line of its key. */
  readonly line: number;
  readonly value: string | number | boolean | null | JsonNode[] | Map<string, JsonNode>;
}

/** Parses JSON, in which comments and trailing commas are allowed, as they are in tsconfig.json. */
export function parseJsonNodes(text: string, problems: Problems): JsonNode {
  return parseJson<JsonNode>(text, {
    isRelaxed: true,
    scalar: (value, line) => ({ line, value }),
    array: (value, line) => ({ line, value }),
    object(members, line) {
      const nodes = new Map<string, JsonNode>();
      for (const [key, member] of members) nodes.set(key, { ...member.value, line: member.line });
      return { line, value: nodes };
    },
    checkDepth: (depth, line) => problems.nest(depth, line, "objects and arrays"),
    repeatedKey: (key, line) =>
      problems.warn(line, `the key ${quoted(key)} is repeated, and only this value counts.`),
    fail: (cause, line) => problems.fail(line, `${cause}.`),
  });
}
