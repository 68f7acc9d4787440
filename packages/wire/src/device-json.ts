// Objects that a device sends in the JSON that Espruino writes, for the host to render. Numbers and
// escapes stay as the device spelled them.

/** A primitive as its source text, an array, or the members of an object by their quoted keys. */
export type DeviceJson = string | readonly DeviceJson[] | Members;

type Members = { readonly members: readonly (readonly [key: string, value: DeviceJson])[] };

/** No board has the stack for more. */
const MAX_DEPTH = 1000;

/** What Espruino writes for an object inside itself. */
const CIRCULAR = " ... ";

/** What it writes for a function, in an array or by itself. */
export const FUNCTION = "undefined";

const STRING = /"[^"\\]*(?:\\.[^"\\]*)*"/y;
const ATOM = /-?\d+(?:\.\d+)?(?:e[-+]?\d+)?|true|false|null|undefined| \.\.\. /y;

class Reader {
  constructor(
    private readonly text: string,
    public position: number,
  ) {}

  value(depth: number): DeviceJson | undefined {
    if (depth > MAX_DEPTH) return undefined;
    if (this.skip("[")) return this.list("]", () => this.value(depth + 1));
    if (!this.skip("{")) return this.match(STRING) ?? this.match(ATOM);
    const members = this.list("}", () => {
      const key = this.match(STRING);
      const value = key && this.skip(":") ? this.value(depth + 1) : undefined;
      return key && value ? ([key, value] as const) : undefined;
    });
    return members && { members };
  }

  private list<T>(end: string, read: () => T | undefined): T[] | undefined {
    const items: T[] = [];
    while (!this.skip(end)) {
      const item = items.length && !this.skip(",") ? undefined : read();
      if (item === undefined) return undefined;
      items.push(item);
    }
    return items;
  }

  private skip(char: string): boolean {
    const isThere = this.text[this.position] === char;
    if (isThere) this.position++;
    return isThere;
  }

  private match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.position;
    const found = pattern.exec(this.text)?.[0];
    this.position += found?.length ?? 0;
    return found;
  }
}

/** The array or object at a position in a frame, and where it ends. Nothing if it is not whole. */
export function readDeviceJson(
  text: string,
  from: number,
): { json: DeviceJson; end: number } | undefined {
  const reader = new Reader(text, from);
  const json = reader.value(0);
  return json === undefined ? undefined : { json, end: reader.position };
}

const isString = (json: DeviceJson | undefined): json is string =>
  typeof json === "string" && json.startsWith('"');

/**
 * The text of an error as it would stand within quotes, or nothing if the members are not an
 * error's.
 */
function errorText({ members }: Members): string | undefined {
  const memberOf = (name: string): DeviceJson | undefined =>
    members.find(([key]) => key === `"${name}"`)?.[1];
  const textOf = (name: string): string => {
    const member = memberOf(name);
    return member === undefined || member === "null" ? "" : escapedText(member);
  };
  const isNamed = ["name", "type", "message"].some(memberOf);
  if (!isNamed || !isString(memberOf("stack"))) return undefined;
  const message = textOf("message") && `: ${textOf("message")}`;
  const cause = memberOf("cause");
  const name = textOf("name") || textOf("type") || "Error";
  return name + message + (cause === undefined ? "" : ` (cause: ${escapedText(cause)})`);
}

/** A value as the renderer shows it inside an object. */
function quotedText(json: DeviceJson): string {
  if (json === CIRCULAR) return '"[Circular]"';
  if (typeof json === "string") return json === FUNCTION ? "null" : json;
  if (!("members" in json)) return `[${json.map(quotedText).join(",")}]`;
  const error = errorText(json);
  if (error !== undefined) return `"${error}"`;
  return `{${json.members.map(([key, value]) => `${key}:${quotedText(value)}`).join(",")}}`;
}

/**
 * A value as the renderer shows it by itself, with the escapes that a JSON string of that would
 * have.
 */
export function escapedText(json: DeviceJson): string {
  const quoted = quotedText(json);
  return quoted.startsWith('"') ? quoted.slice(1, -1) : quoted.replace(/["\\]/g, "\\$&");
}
