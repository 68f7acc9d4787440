// `JSON.parse` tells no line, neither of a syntax error nor of a value, and a table's faults are reported by line.

/** A table nests seven deep. */
const MAX_DEPTH = 32;

const TOKEN = /"[^"\\\n]*(?:\\.[^"\\\n]*)*"|[\w.+-]+|[^ \t\r]/g;

export interface LocatedJson {
  readonly value: unknown;
  /** The line on which an object or array of `value` starts. */
  lineOf(node: unknown): number;
}

/** Parses JSON, refusing a repeated key too. `fail` is given the line and the cause, and throws. */
export function parseLocated(
  text: string,
  fail: (line: number, cause: string) => never,
): LocatedJson {
  const lines = new WeakMap<object, number>();
  const tokens = text.matchAll(TOKEN);
  let line = 1;

  function next(): string {
    for (let match = tokens.next(); !match.done; match = tokens.next()) {
      if (match.value[0] !== "\n") return match.value[0];
      line++;
    }
    return "";
  }

  const unexpected = (token: string): never =>
    fail(
      line,
      token
        ? `this is not JSON: ${JSON.stringify(token.slice(0, 20))} is out of place`
        : "the table ends too soon",
    );

  function scalar(token: string): unknown {
    try {
      return JSON.parse(token);
    } catch {
      return unexpected(token);
    }
  }

  function members(close: string, read: (token: string) => void): void {
    let token = next();
    if (token === close) return;
    for (; ; token = next()) {
      read(token);
      token = next();
      if (token === close) return;
      if (token !== ",") unexpected(token);
    }
  }

  function value(token: string, depth: number): unknown {
    if (token !== "[" && token !== "{") return scalar(token);
    if (depth > MAX_DEPTH) fail(line, `it nests more than ${MAX_DEPTH} deep`);
    if (token === "[") {
      const array: unknown[] = [];
      lines.set(array, line);
      members("]", (first) => array.push(value(first, depth + 1)));
      return array;
    }
    const object = Object.create(null) as Record<string, unknown>;
    lines.set(object, line);
    members("}", (name) => {
      const key = name.startsWith('"') ? (scalar(name) as string) : unexpected(name);
      if (key in object) fail(line, `the key ${name.slice(0, 40)} is repeated`);
      const colon = next();
      object[key] = colon === ":" ? value(next(), depth + 1) : unexpected(colon);
    });
    return object;
  }

  const root = value(next(), 1);
  const rest = next();
  if (rest) unexpected(rest);
  return { value: root, lineOf: (node) => lines.get(node as object) ?? 1 };
}
