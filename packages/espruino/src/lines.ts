declare const E: { fromUTF8?(text: string): string };

/** The bytes of a text, one to a character. That is how a board without Unicode support holds it anyway. */
export function bytesOf(text: string): string {
  return E.fromUTF8 ? E.fromUTF8(text) : text;
}

/** The line that stands where lines were dropped. It is never interned, so it reads the same with any table. */
export function droppedNotice(count: number): string {
  return "tacet: " + count + (count > 1 ? " lines" : " line") + " dropped";
}
