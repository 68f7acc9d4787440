import { createHash } from "node:crypto";

/** Globals that are as short as a minified name: `E`, a Bangle's screen, and the pins. */
export const FIRMWARE_NAMES = [
  "E",
  "g",
  ...[..."ABCDEFGH"].flatMap((port) => [..."0123456789"].map((pin) => port + pin)),
];

const LETTERS = "abcdefghijklmnopqrstuvwxyz";
const NAME_CHARACTERS = `${LETTERS}${LETTERS.toUpperCase()}0123456789_$`;

/** The nth of all words over an alphabet, shortest first, starting with the empty one. */
function nthWord(index: number, alphabet: string): string {
  if (index === 0) return "";
  const rest = Math.floor((index - 1) / alphabet.length);
  return nthWord(rest, alphabet) + alphabet[(index - 1) % alphabet.length];
}

const KEYWORDS = ["do", "if", "in", "of", "for", "let", "new", "try", "var"];

/** Names for local variables, shortest first. */
export function* shortNames(taken: ReadonlySet<string>): Generator<string, never> {
  for (let index = 1; ; index++) {
    const name = nthWord(index, LETTERS);
    if (!taken.has(name) && !KEYWORDS.includes(name) && !FIRMWARE_NAMES.includes(name)) yield name;
  }
}

/**
 * Names for the globals that a build adds. All files on a board share one scope, so the names start
 * with 24 bits of a hash of the file's code.
 */
export function* privateNames(code: string): Generator<string, never> {
  const hash = createHash("sha256").update(code).digest("base64url");
  const prefix = `$${hash.slice(0, 4).replaceAll("-", "$")}`;
  for (let index = 0; ; index++) yield prefix + nthWord(index, NAME_CHARACTERS);
}
