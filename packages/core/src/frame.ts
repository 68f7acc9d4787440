// The device's half of the frame format, which docs/reference/formats.md describes.

/**
 * Text as a value in a frame: a JSON string of printable ASCII, so that no console, file or radio
 * can mistake it.
 */
export function quote(text: string): string {
  return JSON.stringify(text).replace(
    /[^ -~]/g,
    (char) => "\\u" + (0x10000 + char.charCodeAt(0)).toString(16).substring(1),
  );
}

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it looks at values of every shape
type Anything = any;

/**
 * A value in the JSON that Espruino writes, which has a form for errors, typed arrays and circles.
 */
function jsonOf(value: Anything, parents: unknown[]): string | undefined {
  // JSON has nothing for these two.
  if (value === undefined || typeof value == "function") return undefined;
  if (!value || typeof value != "object" || value instanceof Date) return quote(value);
  if (~parents.indexOf(value)) return " ... ";
  if (value instanceof RegExp) return quote("" + value);
  parents = parents.concat([value]);
  const parts = [];
  if (Array.isArray(value) || value.BYTES_PER_ELEMENT) {
    for (let i = 0; i < value.length; i++) parts.push(jsonOf(value[i], parents) || "null");
    return "[" + parts + "]";
  }
  // The host knows an error by its stack trace, so an empty one is sent.
  if (value instanceof Error) parts.push('"stack":""');
  const keys = parts[0] ? ["name", "message", "cause"] : Object.keys(value);
  for (let i = 0, part; i < keys.length; i++) {
    if ((part = jsonOf(value[keys[i]!], parents))) parts.push(quote(keys[i]!) + ":" + part);
  }
  return "{" + parts + "}";
}

/**
 * A value of no known type, for the host to render. A number goes as it is, since JSON has no
 * `NaN`.
 */
export function pack(value: unknown): unknown {
  try {
    if (typeof value == "function") value = value();
    return value === undefined || typeof value == "number" ? value : "" + jsonOf(value, []);
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 needs the binding
  } catch (_error) {
    return '"[Unreadable]"';
  }
}

/** `quote` for Espruino alone, whose own `JSON.stringify` writes nothing but printable ASCII. */
export function quoteOnEspruino(text: string): string {
  return JSON.stringify(text);
}

/** `pack` for Espruino, whose own JSON does nearly all of it. */
export function packOnEspruino(value: unknown): unknown {
  try {
    if (typeof value == "function") value = value();
    // eslint-disable-next-line @typescript-eslint/no-unused-vars -- ES5 needs the binding
  } catch (_error) {
    value = "[Unreadable]";
  }
  // An empty stack trace still marks an error. The whole one holds lines of the program, and would
  // fill the link.
  if (value && (value as Error).stack && value.constructor != Object)
    value = Object.assign({}, value, { stack: "" });
  return value === undefined || typeof value == "number" ? value : JSON.stringify(value);
}
