// `JSON.parse` tells no line, neither of a syntax error nor of a value that turns out to be wrong.

export type JsonScalar = string | number | boolean | null;

export interface JsonMember<Value> {
  /** The line of the member's key. */
  readonly line: number;
  readonly value: Value;
}

/** Makes a reader's own form of each value, and decides what a fault means. Lines count from 1. */
export interface JsonVisitor<Value> {
  /** Allows comments and trailing commas, as tsconfig.json does, and `True` for `true`. */
  readonly isRelaxed: boolean;
  scalar(value: JsonScalar, line: number): Value;
  array(items: Value[], line: number): Value;
  object(members: Map<string, JsonMember<Value>>, line: number): Value;
  /**
   * Called before each value, of which the outermost has depth 1. It must throw past some limit.
   */
  checkDepth(depth: number, line: number): void;
  /** If this returns, the later value counts. */
  repeatedKey(key: string, line: number): void;
  /** `cause` starts with "malformed JSON", and has no full stop. */
  fail(cause: string, line: number): never;
}

const BLANKS = /[ \t\r\n]+/y;
const BLANKS_OR_COMMENT = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const LITERAL = /true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?/y;
const LITERAL_IN_ANY_CASE = /*#__PURE__*/ new RegExp(LITERAL, "iy");

function lineEndsIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

const excerpt = (text: string): string => (text.length > 120 ? `${text.slice(0, 117)}...` : text);

class Parser<Value> {
  private position = 0;
  private line = 1;

  constructor(
    private readonly text: string,
    private readonly visitor: JsonVisitor<Value>,
  ) {}

  document(): Value {
    const root = this.value(1);
    if (this.peek() !== undefined) this.expected("the end of the text");
    return root;
  }

  private value(depth: number): Value {
    const first = this.peek();
    const { line, visitor } = this;
    visitor.checkDepth(depth, line);
    if (first === '"') return visitor.scalar(this.string(), line);
    if (this.take("{")) return visitor.object(this.members(depth), line);
    if (this.take("[")) return visitor.array(this.items(depth), line);
    const literal = this.match(visitor.isRelaxed ? LITERAL_IN_ANY_CASE : LITERAL);
    if (literal === undefined) this.expected("a value");
    return visitor.scalar(JSON.parse(literal.toLowerCase()) as JsonScalar, line);
  }

  private items(depth: number): Value[] {
    const items: Value[] = [];
    this.list("]", () => items.push(this.value(depth + 1)));
    return items;
  }

  private members(depth: number): Map<string, JsonMember<Value>> {
    const members = new Map<string, JsonMember<Value>>();
    this.list("}", () => {
      if (this.peek() !== '"') this.expected("a key in double quotes");
      const { line } = this;
      const key = this.string();
      if (!this.take(":")) this.expected('":"');
      if (members.has(key)) this.visitor.repeatedKey(key, line);
      members.set(key, { line, value: this.value(depth + 1) });
    });
    return members;
  }

  /** Reads items with commas between them, and the bracket that closes them. */
  private list(close: string, readItem: () => void): void {
    if (this.take(close)) return;
    do {
      readItem();
      if (this.take(close)) return;
      if (!this.take(",")) this.expected(`"," or "${close}"`);
    } while (!(this.visitor.isRelaxed && this.take(close)));
  }

  private string(): string {
    const { text, position: start } = this;
    let end = start + 1;
    while (text[end] !== '"') {
      if (end >= text.length || text[end] === "\n") this.fail("a string has no closing quote");
      end += text[end] === "\\" && text[end + 1] !== "\n" ? 2 : 1;
    }
    this.position = end + 1;
    try {
      return JSON.parse(text.slice(start, end + 1)) as string;
    } catch {
      const shown = excerpt(text.slice(start + 1, end));
      return this.fail(
        `the string "${shown}" holds a control character or a bad escape. A backslash is written \\\\`,
      );
    }
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }

  /** Skips blanks and comments, and gives the character after them without taking it. */
  private peek(): string | undefined {
    const gaps = this.visitor.isRelaxed ? BLANKS_OR_COMMENT : BLANKS;
    for (let gap = this.match(gaps); gap; gap = this.match(gaps)) this.line += lineEndsIn(gap);
    return this.text[this.position];
  }

  private take(character: string): boolean {
    const isNext = this.peek() === character;
    if (isNext) this.position++;
    return isNext;
  }

  private expected(what: string): never {
    const [next] = this.text.slice(this.position, this.position + 20).split(/\r?\n/);
    this.fail(`expected ${what}, but ${next ? `found "${next}"` : "the text ends"}`);
  }

  private fail(cause: string): never {
    // At the end of the text, the line to show is the last that has anything on it.
    const lastLine = 1 + lineEndsIn(this.text.trimEnd());
    return this.visitor.fail(`malformed JSON: ${cause}`, Math.min(this.line, lastLine));
  }
}

export function parseJson<Value>(text: string, visitor: JsonVisitor<Value>): Value {
  return new Parser(text, visitor).document();
}
