// The syntax of java.util.Properties. It differs in one way: blanks at the end of a line, which
// nobody can see, mean nothing.
import type { Located } from "../draft.js";
import { type Problems, quoted } from "../problems.js";

const ESCAPES: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f" };

const isComment = (line: string): boolean => line[0] === "#" || line[0] === "!";

/** Whether the text ends in a backslash that is not itself escaped. */
function endsInEscape(text: string): boolean {
  let at = text.length;
  while (text[at - 1] === "\\") at--;
  return (text.length - at) % 2 === 1;
}

/** Whether a line reads as the start of something new, and not as the rest of a value. */
const standsAlone = (line: string): boolean =>
  line === "" || isComment(line) || /^(log4j\.|[\w.$-]+\s*[=:])/i.test(line);

function* logicalLines(text: string): Iterable<Located<string>> {
  const lines = text.split("\n").map((line) => line.trimStart());
  for (let at = 0; at < lines.length; at++) {
    if (lines[at] === "" || isComment(lines[at] as string)) continue;
    const line = at + 1;
    let value = "";
    for (; at < lines.length; at++) {
      const whole = lines[at] as string;
      const piece = whole.trimEnd();
      const escaped = endsInEscape(piece);
      // To Java, a backslash before a trailing blank escapes that blank. Often it is a continuation
      // with a stray blank after it.
      if (escaped && (piece === whole || !standsAlone(lines[at + 1] ?? ""))) {
        value += piece.slice(0, -1);
      } else {
        value += escaped ? whole.slice(0, piece.length + 1) : piece;
        break;
      }
    }
    if (value) yield { value, line };
  }
}

function unescape(text: string, line: number, problems: Problems): string {
  return text.replace(/\\(u[\da-fA-F]{4}|[^])/g, (_all, escape: string, at: number) => {
    if (escape === "u") {
      problems.fail(
        line,
        `${quoted(text.slice(at, at + 6))} is a malformed \\uXXXX escape. A backslash in a path is written \\\\ or /.`,
      );
    }
    return escape.length > 1
      ? String.fromCharCode(parseInt(escape.slice(1), 16))
      : (ESCAPES[escape] ?? escape);
  });
}

/**
 * The keys and values in the order in which they take effect. Of two equal keys, the later one
 * counts.
 */
export function parseProperties(text: string, problems: Problems): Map<string, Located<string>> {
  const entries = new Map<string, Located<string>>();
  for (const { value: entry, line } of logicalLines(text)) {
    let end = 0;
    while (end < entry.length && !/[\s=:]/.test(entry[end] as string))
      end += entry[end] === "\\" ? 2 : 1;
    const key = unescape(entry.slice(0, end), line, problems);
    entries.delete(key);
    entries.set(key, {
      value: unescape(entry.slice(end).replace(/^\s*[=:]?\s*/, ""), line, problems),
      line,
    });
  }
  return entries;
}
