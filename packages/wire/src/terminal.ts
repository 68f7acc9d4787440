// What a device may do to a terminal: print, tab, end a line and set colors. Whatever else it sends
// is spelled out.

const MAX_COLOR_LENGTH = 40;

const CONTROL = new RegExp(
  `\\x1b\\[([\\d;]{0,${MAX_COLOR_LENGTH}})m|\\r{1,2}\\n|[\\x00-\\x08\\x0b-\\x1f\\x7f-\\x9f]`,
  "g",
);
const UNFINISHED = new RegExp(
  `(?:\\r{0,2}\\x1b(?:\\[[\\d;]{0,${MAX_COLOR_LENGTH}})?|\\r{1,2}|[\\ud800-\\udbff])$`,
);

/** Colors, weights and underlining, each followed by ";". Blinking and concealing are left out. */
const COLORS =
  /^(?:(?:[34]8;5;\d+|[34]8;2;\d+;\d+;\d+|0?[0-47]?|2[2-47]|[34][0-79]|(?:9|10)[0-7]);)+$/;

const spell = (char: string): string =>
  char === "\r" ? "\\r" : `\\x${char.charCodeAt(0).toString(16).padStart(2, "0")}`;

function spellControls(text: string, keepSeparators: boolean): string {
  return text.replace(CONTROL, (match, color?: string) => {
    if (color !== undefined)
      return COLORS.test(`${color};`) ? match : spell("\x1b") + match.slice(1);
    return match.length > 1 || (keepSeparators && match >= "\x1c" && match <= "\x1f")
      ? match
      : spell(match);
  });
}

/** Text that came outside a frame, made safe to print. */
export const safeText = (text: string): string => spellControls(text, false);

/**
 * A value, made safe to print. ASCII's four separators mean nothing to a terminal, so in a value
 * they stay as they are.
 */
export const safeValue = (text: string): string => spellControls(text, true);

/** Text to be quoted in a message: on one line, with no color. */
export const escapeForMessage = (text: string): string =>
  text.replace(/[\x00-\x1f\x7f-\x9f]/g, spell);

export const withoutColors = (text: string): string => text.replace(/\x1b\[[\d;]*m/g, "");

/**
 * The length of `text` without a last part that may be unfinished: an escape sequence, a line end
 * or a surrogate pair.
 */
export function completeLength(text: string): number {
  return text.length - (UNFINISHED.exec(text.slice(-MAX_COLOR_LENGTH - 4))?.[0].length ?? 0);
}

/**
 * JSON leaves these bare, though some terminals act on them and some readers end a line at them.
 */
export const safeJson = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[\x7f-\x9f\u2028\u2029]/g,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
