// JSON.parse tells no line, neither for a fault nor for a key that turns out to be unknown.
import { type Problems, quote } from "../problems.js";
import { lineFinder } from "../text/decode.js";

export interface JsonNode {
  /** For a member of an object, the line of its key. */
  readonly line: number;
  readonly value: string | number | boolean | null | JsonNode[] | Map<string, JsonNode>;
}

/** Parses JSON, in which comments and trailing commas are allowed, as they are in tsconfig.json. */
export function parseJson(text: string, problems: Problems): JsonNode {
  const lineAt = lineFinder(text);
  const gap = /\s+|\/\/.*|\/\*[^]*?\*\//y;
  const literal = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:e[+-]?\d+)?/iy;
  let at = 0;

  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    const found = pattern.exec(text)?.[0];
    at += found?.length ?? 0;
    return found;
  };
  const peek = (): string | undefined => {
    while (match(gap));
    return text[at];
  };
  const take = (char: string): boolean => peek() === char && ++at > 0;
  const fail = (reason: string): never =>
    problems.fail(lineAt(Math.min(at, text.trimEnd().length)), `malformed JSON: ${reason}.`);
  const expected = (what: string): never =>
    fail(
      `expected ${what}, but ${at < text.length ? `found ${quote(text.slice(at, at + 20).split("\n")[0] as string)}` : "the text ends"}`,
    );

  function string(): string {
    const start = at;
    for (at++; text[at] !== '"'; at += text[at] === "\\" && text[at + 1] !== "\n" ? 2 : 1) {
      if (at >= text.length || text[at] === "\n") fail("a string has no closing quote");
    }
    const source = text.slice(start, ++at);
    try {
      return JSON.parse(source) as string;
    } catch {
      return fail(
        `the string ${quote(source.slice(1, -1))} holds a control character or a bad escape. A backslash is written \\\\`,
      );
    }
  }

  function list(close: string, item: () => void): void {
    while (!take(close)) {
      item();
      if (!take(",") && peek() !== close) expected(`"," or "${close}"`);
    }
  }

  function members(depth: number): Map<string, JsonNode> {
    const found = new Map<string, JsonNode>();
    list("}", () => {
      if (peek() !== '"') expected("a key in double quotes");
      const line = lineAt(at);
      const key = string();
      if (!take(":")) expected('":"');
      if (found.has(key))
        problems.warn(line, `the key ${quote(key)} is repeated, and only this value counts.`);
      found.set(key, { line, value: node(depth + 1).value });
    });
    return found;
  }

  function node(depth: number): JsonNode {
    const first = peek();
    const line = lineAt(at);
    problems.nest(depth, line, "objects and arrays");
    if (first === '"') return { line, value: string() };
    if (take("{")) return { line, value: members(depth) };
    if (!take("["))
      return {
        line,
        value: JSON.parse(match(literal)?.toLowerCase() ?? expected("a value")) as
          number | boolean | null,
      };
    const items: JsonNode[] = [];
    list("]", () => items.push(node(depth + 1)));
    return { line, value: items };
  }

  const root = node(1);
  if (peek() !== undefined) expected("the end of the text");
  return root;
}
