// Interning a console call. The call stays, so the console still prints each value its own way.
// Only the words in its literals give way to frames, which the decoder turns back into those words.
//
//   console.log("the sensor answered with", reading)     becomes     console.log("␞UVnb0", reading)
import { isOperator, unwrap } from "../analyze/syntax.js";
import { ts } from "../typescript.js";

const { SyntaxKind } = ts;

/** A part of a literal's source: either it stays as it is, or its text moves into the table. */
export type LiteralPart =
  | { readonly kind: "kept"; readonly source: string }
  /** Unless it `needsEnd`, what is printed after the frame cannot be taken for a part of it. */
  | { readonly kind: "moved"; readonly text: string; readonly needsEnd: boolean };

export interface InternedLiteral {
  readonly node: ts.LiteralLikeNode;
  /** They cover its whole source, quotes included. */
  readonly segments: readonly LiteralPart[];
}

/** A literal whose text is printed as it stands, if it is evaluated at all. */
interface Printed {
  readonly node: ts.LiteralLikeNode;
  readonly startsArgument: boolean;
  readonly endsArgument: boolean;
}

/**
 * What stays in a literal: escapes, colors, placeholders such as `%s`, and control characters.
 * The last range is how a script's bytes that are not UTF-8 arrive.
 */
const KEPT =
  /(\\(?:x..|u\{.*?\}|u....|[0-7]{1,3}|\r\n|[^])|\[[\d;]+m|%[^\\]?|[\0-\x1f\x7f-\x9f\uf780-\uf7ff])/;

/** After one of these a frame has plainly ended, whatever comes next. */
const SEPARATOR = /^([ :=([<#/]|\\[nrt])/;

/** A shorter run saves nothing, so it is interned only if it is the call's first. */
const MIN_LENGTH = 6;

function printedIn(expression: ts.Expression, starts: boolean, ends: boolean): Printed[] {
  const node = unwrap(expression);
  if (ts.isStringLiteralLike(node)) return [{ node, startsArgument: starts, endsArgument: ends }];
  if (ts.isTemplateExpression(node)) {
    const last = node.templateSpans.at(-1);
    const ofSpan = (span: ts.TemplateSpan): Printed[] => [
      ...printedIn(span.expression, false, false),
      { node: span.literal, startsArgument: false, endsArgument: ends && span === last },
    ];
    const head = { node: node.head, startsArgument: starts, endsArgument: false };
    return [head, ...node.templateSpans.flatMap(ofSpan)];
  }
  if (ts.isConditionalExpression(node)) {
    return [node.whenTrue, node.whenFalse].flatMap((each) => printedIn(each, starts, ends));
  }
  if (isOperator(node, SyntaxKind.PlusToken)) {
    return [...printedIn(node.left, starts, false), ...printedIn(node.right, false, ends)];
  }
  const hasFallback = isOperator(node, SyntaxKind.BarBarToken, SyntaxKind.QuestionQuestionToken);
  return hasFallback ? printedIn(node.right, starts, ends) : [];
}

const kept = (source: string): LiteralPart => ({ kind: "kept", source });

const hasWord = (text: string): boolean => /\p{L}{3}|[^\0-\xff]/u.test(text);

/** @param next The source that is printed after the run, or undefined if that is not known. */
function moved(run: string, next: string | undefined): LiteralPart[] {
  if (next !== undefined && SEPARATOR.test(next))
    return [{ kind: "moved", text: run, needsEnd: false }];
  const last = run.slice(-1);
  if (!SEPARATOR.test(last)) return [{ kind: "moved", text: run, needsEnd: true }];
  return [{ kind: "moved", text: run.slice(0, -1), needsEnd: false }, kept(last)];
}

/**
 * Splits the literals of one call, in order. It has state, since the call's first words are
 * interned however short they are.
 */
class Splitter {
  private isFirst = true;

  /**
   * @param mayFollowPercent A value before the literal could make a placeholder of its first
   * character.
   */
  split({ node, endsArgument }: Printed, mayFollowPercent: boolean): LiteralPart[] {
    const source = node.getText();
    const closing = source.endsWith("${") && !ts.isStringLiteralLike(node) ? 2 : 1;
    const opening = mayFollowPercent && /^.[a-zA-Z]/.test(source) ? 2 : 1;
    const parts = source.slice(opening, -closing).split(KEPT);
    const segmentsOf = (part: string, index: number): LiteralPart[] => {
      // The split puts what is kept at the odd places.
      const isWorthIt = hasWord(part) && (this.isFirst || part.length >= MIN_LENGTH);
      if (index % 2 === 1 || !isWorthIt) return [kept(part)];
      this.isFirst = false;
      // The console puts a space or a line end after each argument.
      return moved(part, parts[index + 1] ?? (endsArgument ? " " : undefined));
    };
    return [
      kept(source.slice(0, opening)),
      ...parts.flatMap(segmentsOf),
      kept(source.slice(-closing)),
    ];
  }
}

/** Whether an argument has words that interning would move. */
export const hasText = (argument: ts.Expression): boolean =>
  printedIn(argument, true, true).some(({ node }) => hasWord(node.text));

/**
 * @param hasPlaceholders Whether the console may look for placeholders in the first of the
 * arguments.
 */
export function internedLiterals(
  given: readonly ts.Expression[],
  hasPlaceholders: boolean,
): InternedLiteral[] {
  const splitter = new Splitter();
  const literals = given.flatMap((argument, index) =>
    printedIn(argument, true, true).map((printed) => {
      const mayFollowPercent = hasPlaceholders && index === 0 && !printed.startsArgument;
      return { node: printed.node, segments: splitter.split(printed, mayFollowPercent) };
    }),
  );
  return literals.filter(({ segments }) => segments.some(({ kind }) => kind === "moved"));
}
