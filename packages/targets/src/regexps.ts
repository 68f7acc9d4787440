// What small engines lack in regular expressions. Each function takes a literal as it is written.

export const REWRITE_REGEXP = "Rewrite the expression without it, or use string methods.";

/**
 * The operators of a pattern. Escapes and character classes become `_`, since in them an operator
 * is a plain character.
 */
const marksOf = (literal: string): string =>
  literal.slice(1, literal.lastIndexOf("/")).replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, "_");

export function regExpBeyondEs5(literal: string): string | undefined {
  const flag = /[^gim]/.exec(literal.slice(literal.lastIndexOf("/") + 1));
  if (flag) return `the regular expression flag ${flag[0]}`;
  const marks = marksOf(literal);
  if (/\(\?<[=!]/.test(marks)) return "a lookbehind";
  return marks.includes("(?<") ? "a named group" : undefined;
}

/** Espruino takes most of these for plain characters, and would just fail to match. */
export function regExpBeyondEspruino(literal: string): string | undefined {
  const escape = literal.match(/\\./g)?.find((each) => /[bBu1-9]/.test(each));
  const operator = /\?|\{\d+,?\d*\}|\)[*+]|\([^)]*\|/.exec(marksOf(literal))?.[0];
  const mark = escape ?? operator?.replace(/^\(.*\|$/, "| inside a group");
  return regExpBeyondEs5(literal) ?? (mark && `${mark} in a regular expression`);
}
