/** Whatever can end a line, drive a terminal or reverse what it shows. A tab does none of these. */
const UNSAFE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/;
const EVERY_UNSAFE = /[\0-\x08\n-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069]/g;

/** `replace` holds all of its matches at once, which for millions would exhaust the heap. */
const CHUNK = 1 << 14;

export function unicodeEscape(character: string): string {
  return "\\u" + character.charCodeAt(0).toString(16).padStart(4, "0");
}

function spellOut(character: string): string {
  if (character === "\n") return "\\n";
  return character === "\r" ? "\\r" : unicodeEscape(character);
}

/** `text.replace(pattern, spell)` for a pattern of single characters, in little memory. */
export function replaceCharacters(
  text: string,
  pattern: RegExp,
  spell: (character: string) => string,
): string {
  let result = "";
  for (let start = 0; start < text.length;) {
    const end = chunkEnd(text, start, CHUNK);
    result += text.slice(start, end).replace(pattern, spell);
    start = end;
  }
  return result;
}

/** Where a chunk of about `length` characters ends, such that no surrogate pair is cut in two. */
export function chunkEnd(text: string, start: number, length: number): number {
  const end = start + length;
  if (end >= text.length) return text.length;
  const endsInFirstHalf = (text.charCodeAt(end - 1) & 0xfc00) === 0xd800;
  return endsInFirstHalf ? end - 1 : end;
}

/**
 * Spells out line ends and control characters, so that a user's text stays on its line and cannot
 * drive a terminal.
 */
export function escapeText(text: string): string {
  return UNSAFE.test(text) ? replaceCharacters(text, EVERY_UNSAFE, spellOut) : text;
}
