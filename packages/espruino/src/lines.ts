declare const E: { fromUTF8?(text: string): string | undefined };

/**
 * The bytes of a text, one to a character. A board without Unicode holds it that way already.
 * There `E.fromUTF8` gives undefined, and on the smallest boards it does not exist.
 */
export function bytesOf(text: string): string {
  return (E.fromUTF8 && E.fromUTF8(text)) || text;
}

/**
 * The line that stands where lines were dropped. It is never interned, so it reads the same with
 * any table.
 */
export function droppedNotice(count: number): string {
  return "tacet: " + count + (count > 1 ? " lines" : " line") + " dropped";
}
