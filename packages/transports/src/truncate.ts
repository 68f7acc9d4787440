const MARK = "[truncated]";

/** `text` in at most `limit` bytes of UTF-8, cut between characters and marked if it was longer. */
export function truncate(text: string, limit: number): string {
  if (text.length * 3 <= limit || Buffer.byteLength(text) <= limit) return text;
  if (limit < MARK.length) return "";
  const bytes = Buffer.allocUnsafe(limit - MARK.length);
  // `write` stops before a character that does not fit.
  return bytes.toString("utf8", 0, bytes.write(text)) + MARK;
}
