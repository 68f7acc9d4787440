// The device's half of the frame format, which docs/reference/formats.md describes.

/** Text as a value in a frame: a JSON string of printable ASCII, so that no console, file or radio can mistake it. */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (char) => "\\u" + (0x10000 + char.charCodeAt(0)).toString(16).substring(1),
  );
}

/** The same for Espruino alone, whose own `JSON.stringify` writes nothing but printable ASCII. */
export function quoteOnEspruino(text: string): string {
  return JSON.stringify(text);
}

/** A value of no known type, for the host to render. A number goes as it is, since JSON has no `NaN`. */
export function packOnEspruino(value: unknown): unknown {
  try {
    if (typeof value == "function") value = value();
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 needs the binding
  } catch (_error) {
    value = "[Unreadable]";
  }
  // An empty stack trace still marks an error. The whole one holds lines of the program, and would fill the link.
  if (value && (value as Error).stack) value = Object.assign({}, value, { stack: "" });
  return value === undefined || typeof value == "number" ? value : JSON.stringify(value);
}
