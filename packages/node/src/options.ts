export function checkObject<Options>(place: string, options: Options): Options {
  if (typeof options === "object" && options && !Array.isArray(options)) return options;
  throw new TypeError(`tacet: ${place} takes an object of options.`);
}

/**
 * Refuses an option that does not exist, since a misspelt one would otherwise be ignored without a
 * word.
 */
export function checkKeys(place: string, options: unknown, known: string): void {
  const names = known.split(" ");
  const unknown = Object.keys(checkObject(place, options as object)).find(
    (key) => !names.includes(key),
  );
  if (unknown === undefined) return;
  const advice = /^(redact|renderers|serializers)$/.test(unknown)
    ? "Give it to configure(), where it holds for every appender"
    : `It has ${names.join(", ")}`;
  throw new TypeError(`tacet: ${place} has no option "${unknown}". ${advice}.`);
}

export function integer(
  place: string,
  value: unknown,
  least: number,
  most = Number.MAX_SAFE_INTEGER,
): number {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most) {
    return value as number;
  }
  const range =
    most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new RangeError(`tacet: ${place} must be an integer ${range}, not ${String(value)}.`);
}

export function text(place: string, value: unknown): string {
  if (typeof value === "string" && value) return value;
  throw new TypeError(`tacet: ${place} must be a string that is not empty.`);
}

/** Options often come from the environment, where `"false"` would count as true. */
export function flag(place: string, value: unknown, otherwise: boolean): boolean {
  if (value === undefined || value === null) return otherwise;
  if (typeof value === "boolean") return value;
  throw new TypeError(
    `tacet: ${place} must be true or false, not the ${typeof value} ${String(value)}.`,
  );
}

export function filePath(place: string, value: unknown): string {
  return value instanceof URL
    ? process.getBuiltinModule("node:url").fileURLToPath(value)
    : text(place, value);
}

/** The error for a mistake in a pattern or an expression. Columns count from 1. */
export function syntaxError(what: string, source: string, column: number, cause: string): Error {
  return new SyntaxError(
    `tacet: column ${column} of the ${what} ${JSON.stringify(source)}: ${cause}.`,
  );
}

/** Properties in log4j's spelling, `user=alice,role=admin`. */
export function pairs(place: string, list: string): Record<string, string> {
  return Object.fromEntries(
    list
      .split(",")
      .filter((part) => part.trim())
      .map((part) => {
        const equals = part.indexOf("=");
        if (equals < 0) {
          throw new TypeError(`tacet: ${place} are key=value pairs, which "${part}" is not.`);
        }
        return [part.slice(0, equals).trim(), part.slice(equals + 1).trim()];
      }),
  );
}

/** A count of bytes, or text such as `"10MB"`. KB, MB and GB are powers of 1024, as in log4j. */
export type Size = number | string;

export function parseSize(size: string): number | undefined {
  const match = /^(\d{1,15}(?:\.\d+)?)\s*(?:([kmgt])i?)?b?$/i.exec(size.trim());
  return match
    ? Math.floor(Number(match[1]) * 1024 ** " kmgt".indexOf(match[2]?.toLowerCase() ?? " "))
    : undefined;
}

export function bytes(place: string, size: Size, most?: number): number {
  const count = typeof size === "string" ? parseSize(size) : size;
  if (count !== undefined) return integer(place, count, 1, most);
  throw new TypeError(
    `tacet: ${place} is "${size}", which is no size. Use a count of bytes, or text such as "10MB".`,
  );
}
