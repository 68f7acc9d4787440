import { parseJson } from "./parser.js";

/** A table nests seven deep, and a size baseline four. */
const MAX_DEPTH = 32;

export interface LocatedJson {
  readonly value: unknown;
  /** The line on which an object or array of `value` starts. */
  lineOf(node: unknown): number;
}

/** Parses JSON, refusing a repeated key too. `fail` is given the line and the cause, and throws. */
export function parseLocated(
  text: string,
  fail: (line: number, cause: string) => never,
  { isRelaxed = false } = {},
): LocatedJson {
  const lines = new WeakMap<object, number>();
  const located = (node: object, line: number): object => {
    lines.set(node, line);
    return node;
  };
  const value = parseJson<unknown>(text, {
    isRelaxed,
    scalar: (scalar) => scalar,
    array: located,
    object(members, line) {
      const object = Object.create(null) as Record<string, unknown>;
      for (const [key, member] of members) object[key] = member.value;
      return located(object, line);
    },
    checkDepth(depth, line) {
      if (depth > MAX_DEPTH) fail(line, `it nests more than ${MAX_DEPTH} deep`);
    },
    repeatedKey: (key, line) => fail(line, `the key "${key.slice(0, 40)}" is repeated`),
    fail: (cause, line) => fail(line, cause),
  });
  return { value, lineOf: (node) => lines.get(node as object) ?? 1 };
}
