/** Refuses an option that does not exist, since a misspelt one would otherwise be ignored without a word. */
export function checkKeys(place: string, options: unknown, known: string): void {
  if (typeof options !== "object" || !options || Array.isArray(options)) throw new TypeError(`tacet: ${place} takes an object of options.`);
  const names = known.split(" ");
  const unknown = Object.keys(options).find((key) => !names.includes(key));
  if (unknown !== undefined) throw new TypeError(`tacet: ${place} has no option "${unknown}". It has ${names.join(", ")}.`);
}

export function integer(place: string, value: unknown, least: number, most = Number.MAX_SAFE_INTEGER): number {
  if (Number.isInteger(value) && (value as number) >= least && (value as number) <= most) return value as number;
  const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
  throw new RangeError(`tacet: ${place} must be an integer ${range}, not ${String(value)}.`);
}

export function text(place: string, value: unknown): string {
  if (typeof value === "string" && value) return value;
  throw new TypeError(`tacet: ${place} must be a string that is not empty.`);
}

/** A count of bytes, or text such as `"10MB"`. KB, MB and GB are powers of 1024, as in log4j. */
export type Size = number | string;

export function bytes(place: string, size: Size, most?: number): number {
  if (typeof size !== "string") return integer(place, size, 1, most);
  const match = /^\s*(\d+(?:\.\d+)?)\s*(?:([kmg])i?)?b?\s*$/i.exec(size);
  if (!match) throw new TypeError(`tacet: ${place} is "${size}", which is no size. Use a count of bytes, or text such as "10MB".`);
  return integer(place, Math.floor(Number(match[1]) * 1024 ** " kmg".indexOf(match[2]?.toLowerCase() ?? " ")), 1, most);
}
