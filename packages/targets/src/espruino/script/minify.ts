// Makes a script smaller in ways that mean the same on Espruino. Its parser has ways of its own, so
// every literal and operator stays as it was written. So do brackets, unless they plainly do
// nothing.
import { type Token, tokTypes } from "acorn";
import { type MappedCode, withEdits } from "../../code.js";
import { type Node, parse, walk, withoutBrackets } from "../../tree.js";
import { shortenLocals } from "./locals.js";

const isWord = ({ type }: Token): boolean => type === tokTypes.name || !!type.keyword;

/**
 * Whether a semicolon between two tokens means what a line break does. Espruino pays no heed to
 * line breaks, so it reads on after a bare `return`, and takes a `++` for the line before.
 */
export const endsEitherWay = (before: Token, after: Token): boolean =>
  before.type !== tokTypes._return && (isWord(after) || after.type === tokTypes.braceL);

/** Espruino loses a literal that comes right after a statement that it skipped. */
const isLiteral = (token: Token | undefined): boolean =>
  [tokTypes.string, tokTypes.regexp, tokTypes.backQuote].some((type) => type === token?.type);

/** Whether two tokens would be read otherwise with nothing between them. */
function needSpace(code: string, before: Token, after: Token): boolean {
  const isOpenEnded = before.type === tokTypes.num || before.type === tokTypes.regexp;
  if (isWord(after) && (isOpenEnded || isWord(before))) return true;
  if (before.type === tokTypes.num && after.type === tokTypes.dot) return true;
  const joint = `${code[before.end - 1]}${code[after.start]}`;
  return /^([\w$]{2}|\+\+|--|\/[/*]|<!|->)$/.test(joint);
}

/** The offsets that decide what becomes of a semicolon or a gap. */
interface Outline {
  /** Where an empty statement starts that is one of a list, and so does nothing. */
  readonly idle: Set<number>;
  /** Where a semicolon starts that is the whole body of a loop or an `if`. */
  readonly bodies: Set<number>;
  readonly topLevelEnds: Set<number>;
}

function outlineOf(program: Node): Outline {
  const outline: Outline = { idle: new Set(), bodies: new Set(), topLevelEnds: new Set() };
  walk(program, (node, ancestors) => {
    if (ancestors.length === 1) outline.topLevelEnds.add(node.end);
    if (node.type !== "EmptyStatement") return;
    const inList = /^(Program|BlockStatement|SwitchCase)$/.test(ancestors.at(-1)?.type ?? "");
    (inList ? outline.idle : outline.bodies).add(node.start);
  });
  return outline;
}

/** A script with its tokens, and the offsets after which JavaScript supplies a semicolon. */
export function tokenize(code: string): { program: Node; tokens: Token[]; implied: Set<number> } {
  const tokens: Token[] = [];
  const implied = new Set<number>();
  const program = parse(code, { onToken: tokens, onInsertedSemicolon: (end) => implied.add(end) });
  return { program, tokens: tokens.filter(({ type }) => type !== tokTypes.eof), implied };
}

/**
 * Whether a node is all of a variable's value, an argument or a result, where no operator is beside
 * it.
 */
function standsAlone(node: Node, parent: Node | undefined): boolean {
  if (parent?.type === "CallExpression") return parent.callee !== node;
  if (parent?.type === "AssignmentExpression") return parent.right === node;
  return parent?.type === "VariableDeclarator" || parent?.type === "ReturnStatement";
}

/** `x = (7)` loses its brackets, which a removed statement may have left. */
function withoutIdleBrackets(script: MappedCode): MappedCode {
  return withEdits(script, (text) =>
    walk(parse(script.code), (node, ancestors) => {
      const inner = withoutBrackets(node);
      if (inner === node || !standsAlone(node, ancestors.at(-1))) return;
      const isSimple = /^(Literal|Identifier|CallExpression|MemberExpression)$/.test(inner.type);
      if (isSimple) text.update(node.start, inner.start, " ").remove(inner.end, node.end);
    }),
  );
}

/**
 * No gap is replaced by a longer one, so the script cannot grow. Each top-level statement ends its
 * line, since the console holds its input in RAM until then.
 */
export function minifyScript(given: MappedCode): MappedCode {
  const script = withoutIdleBrackets(given);
  const { code } = script;
  const { program, tokens: all, implied } = tokenize(code);
  const { idle, bodies, topLevelEnds } = outlineOf(program);
  const tokens = all.filter(({ start }, i) => !idle.has(start) || isLiteral(all[i + 1]));

  /** What goes between two tokens. `semicolon` is one that ends a statement there. */
  const gap = (before: Token, semicolon: Token | undefined, after: Token): string => {
    const hasRoom = after.start > (semicolon ?? before).end;
    const isTop = topLevelEnds.has((semicolon ?? before).end);
    if (semicolon && isTop && endsEitherWay(before, after) && isWord(after)) return "\n";
    if (semicolon && isTop) return hasRoom ? ";\n" : ";";
    const closes = after.type === tokTypes.braceR;
    if (semicolon) return closes && before.type !== tokTypes._return ? "" : ";";
    if (!hasRoom) return "";
    const between = code.slice(before.end, after.start);
    if (isTop) return implied.has(before.end) && between.includes(";") ? ";" : "\n";
    if (implied.has(before.end) && !closes) return endsEitherWay(before, after) ? ";" : "\n";
    return needSpace(code, before, after) ? " " : "";
  };

  return withEdits(script, (text) => {
    const replace = (start: number, end: number, wanted: string): void => {
      if (code.slice(start, end) !== wanted) text.update(start, end, wanted);
    };
    shortenLocals(program, text);
    replace(0, tokens[0]?.start ?? code.length, "");
    for (let i = 0; i < tokens.length; i++) {
      const [before, next, afterNext] = tokens.slice(i, i + 3) as [Token, Token?, Token?];
      const ends = next?.type === tokTypes.semi && !bodies.has(next.start) && !idle.has(next.start);
      if (!next) replace(before.end, code.length, "");
      else if (!ends || !afterNext || afterNext.type === tokTypes.semi)
        replace(before.end, next.start, gap(before, undefined, next));
      else {
        replace(before.end, afterNext.start, gap(before, next, afterNext));
        i++;
      }
    }
  });
}
