import { type Problems, quoted } from "../problems.js";

/** One line that is no comment. */
export type ConfLine = { readonly line: number; readonly name: string } & (
  { readonly kind: "logger" | "level" } | { readonly kind: "setting"; readonly value: string }
);

/** A file is of version 8 if it has `* ALL`, `* QA` or `ROLL_OUT_SIZE`, which version 9 dropped. */
export const versionOf = (text: string): 8 | 9 =>
  /^[ \t]*(\*[ \t]*(all|qa)\b|roll_out_size\b)/im.test(text) &&
  !/^[ \t]*\*[ \t]*global\b/im.test(text)
    ? 8
    : 9;

const before = (text: string, comment: RegExp): string =>
  (text.split(comment, 1)[0] as string).trim();

/**
 * Starts a comment: `##` in version 9 and `//` in version 8. Both are taken in either version,
 * except that a format or a path of version 9 may have `//` in it.
 */
const COMMENT = /##|\/\//;

function valueOf(
  name: string,
  text: string,
  line: number,
  version: 8 | 9,
  problems: Problems,
): string {
  if (text[0] !== '"')
    return before(text, version === 9 && /^(format|filename)$/i.test(name) ? /##/ : COMMENT);
  let end = text.indexOf('"', 1);
  while (end > 0 && text[end - 1] === "\\") end = text.indexOf('"', end + 1);
  if (end < 0) problems.fail(line, `the value of ${name} has no closing quote.`);
  const rest = before(text.slice(end + 1), /#|\/\/|;/);
  if (rest)
    problems.warn(
      line,
      `${quoted(rest)} follows the closing quote, and is ignored. A quote within a value is written \\".`,
    );
  return text.slice(1, end).replaceAll('\\"', '"');
}

export function parseConfLines(text: string, version: 8 | 9, problems: Problems): ConfLine[] {
  return text.split("\n").flatMap((whole, index): ConfLine[] => {
    const line = index + 1;
    const content = whole.trim();
    if (/^($|#|\/\/|;|-+$|\*+$)/.test(content)) return [];
    if (content.startsWith("--"))
      return [{ kind: "logger", line, name: before(content.slice(2), COMMENT) }];
    if (content.startsWith("*"))
      return [
        { kind: "level", line, name: before(content.slice(1), COMMENT).replace(/:$/, "").trim() },
      ];
    const equals = content.indexOf("=");
    const name = content.slice(0, Math.max(equals, 0)).trim();
    if (!/^[a-z][\w -]*$/i.test(name)) {
      problems.fail(
        line,
        `expected "* LEVEL:", "-- logger" or "KEY = value", but found ${quoted(content)}.`,
      );
    }
    return [
      {
        kind: "setting",
        line,
        name,
        value: valueOf(name, content.slice(equals + 1).trim(), line, version, problems),
      },
    ];
  });
}
