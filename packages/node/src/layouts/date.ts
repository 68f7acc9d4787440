const NAMED: Readonly<Record<string, string>> = {
  ISO8601: "yyyy-MM-dd HH:mm:ss,SSS",
  ABSOLUTE: "HH:mm:ss,SSS",
  DATE: "dd MMM yyyy HH:mm:ss,SSS",
};

/** The conversions of strftime that SimpleDateFormat has too. */
const STRFTIME: Readonly<Record<string, string>> = {
  a: "EEE",
  A: "EEEE",
  b: "MMM",
  B: "MMMM",
  c: "EEE MMM dd HH:mm:ss yyyy",
  d: "dd",
  D: "MM/dd/yy",
  F: "yyyy-MM-dd",
  h: "MMM",
  H: "HH",
  I: "hh",
  j: "DDD",
  m: "MM",
  M: "mm",
  n: "\n",
  p: "a",
  q: "SSS",
  Q: "SSS.'000'",
  r: "hh:mm:ss a",
  R: "HH:mm",
  S: "ss",
  t: "\t",
  T: "HH:mm:ss",
  u: "u",
  x: "MM/dd/yy",
  X: "HH:mm:ss",
  y: "yy",
  Y: "yyyy",
  z: "Z",
  Z: "z",
  "%": "%",
};

const MONTHS =
  "January February March April May June July August September October November December";
const DAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday";
const MINUTE = 60_000;
const DAY = 86_400_000;

/** Literal text, or a letter of SimpleDateFormat and how often it is repeated. */
type Token = string | { readonly letter: string; readonly count: number };

function javaTokens(pattern: string): Token[] {
  return [...pattern.matchAll(/''|'((?:[^']|'')*)('?)|([A-Za-z])\3*|[^A-Za-z']+/g)].map(
    ([whole, quoted, closed, letter]) => {
      if (closed === "")
        throw new SyntaxError(`tacet: a quote is not closed in the date format "${pattern}".`);
      if (!letter) return whole === "''" ? "'" : (quoted?.replaceAll("''", "'") ?? whole);
      // A bare T between date and time is too common to refuse.
      if (letter === "T") return whole;
      if (!"GyYMLwWDdFEuaHkKhmsSzZX".includes(letter)) {
        throw new SyntaxError(
          `tacet: "${letter}" means nothing in the date format "${pattern}". Put text in single quotes.`,
        );
      }
      return { letter, count: whole.length };
    },
  );
}

function tokens(format: string): Token[] {
  const pattern = Object.hasOwn(NAMED, format.toUpperCase())
    ? (NAMED[format.toUpperCase()] as string)
    : format;
  if (!/%[A-Za-z]/.test(pattern)) return javaTokens(pattern);
  return pattern.split(/(%.)/).flatMap((part): Token[] => {
    if (!/^%.$/.test(part)) return [part];
    if (part === "%e" || part === "%s") return [{ letter: part, count: 1 }];
    const java = STRFTIME[part[1] as string];
    if (!java)
      throw new SyntaxError(`tacet: "${part}" means nothing in the date format "${pattern}".`);
    return javaTokens(java);
  });
}

interface Zone {
  /** Milliseconds ahead of UTC. */
  offset(time: number): number;
  name(time: number, long: boolean): string;
}

function zonePart(
  timeZone: string | undefined,
  style: "short" | "long" | "longOffset",
  cache: Map<string, Intl.DateTimeFormat>,
  time: number,
): string {
  const format =
    cache.get(style) ?? new Intl.DateTimeFormat("en-US", { timeZone, timeZoneName: style });
  cache.set(style, format);
  return format.formatToParts(time).find((part) => part.type === "timeZoneName")?.value ?? "";
}

function fixedOffset(name: string): number | undefined {
  const match = /^(?:GMT|UTC|Z|(?:GMT|UTC)?([+-])(\d\d?)(?::?(\d\d))?(?::\d\d)?)$/i.exec(name);
  return match
    ? (match[1] === "-" ? -1 : 1) * (Number(match[2] ?? 0) * 60 + Number(match[3] ?? 0)) * MINUTE
    : undefined;
}

function zoneOf(timeZone: string | undefined): Zone {
  const formats = new Map<string, Intl.DateTimeFormat>();
  const name = (time: number, long: boolean): string =>
    zonePart(timeZone, long ? "long" : "short", formats, time);
  if (timeZone === undefined)
    return { offset: (time) => -new Date(time).getTimezoneOffset() * MINUTE, name };
  const fixed = fixedOffset(timeZone);
  if (fixed !== undefined) return { offset: () => fixed, name: () => timeZone };
  const offset = (time: number): number =>
    fixedOffset(zonePart(timeZone, "longOffset", formats, time)) ?? 0;
  try {
    offset(0);
  } catch {
    throw new RangeError(
      `tacet: "${timeZone}" is no time zone. Use one such as "UTC", "GMT+2" or "Europe/Berlin".`,
    );
  }
  return { offset, name };
}

const pad = (n: number, count: number): string => String(n).padStart(count, "0");

function offsetText(offset: number, letter: string, count: number): string {
  if (letter === "X" && offset === 0) return "Z";
  const minutes = Math.round(Math.abs(offset) / MINUTE);
  const hours = (offset < 0 ? "-" : "+") + pad(Math.floor(minutes / 60), 2);
  return letter === "X" && count === 1
    ? hours
    : hours + (letter === "X" && count > 2 ? ":" : "") + pad(minutes % 60, 2);
}

function spell(letter: string, count: number, time: number, offset: number, zone: Zone): string {
  const wall = new Date(time + offset);
  const word = (words: string, index: number): string =>
    (words.split(" ")[index] as string).slice(0, count > 3 ? undefined : 3);
  const dayOfYear = (date: Date): number =>
    Math.floor((date.getTime() - Date.UTC(date.getUTCFullYear(), 0, 1)) / DAY) + 1;
  // Weeks start on Sunday, and belong to the year of their Saturday, as in Java's US calendar.
  const saturday = (): Date => new Date(wall.getTime() + (6 - wall.getUTCDay()) * DAY);
  const year = (date: Date): string =>
    pad(count === 2 ? date.getUTCFullYear() % 100 : date.getUTCFullYear(), count);
  const hours = wall.getUTCHours();
  switch (letter) {
    case "G":
      return "AD";
    case "y":
      return year(wall);
    case "Y":
      return year(saturday());
    case "M":
    case "L":
      return count > 2 ? word(MONTHS, wall.getUTCMonth()) : pad(wall.getUTCMonth() + 1, count);
    case "w":
      return pad(Math.ceil(dayOfYear(saturday()) / 7), count);
    case "W":
      return pad(Math.ceil((wall.getUTCDate() + 6 - wall.getUTCDay()) / 7), count);
    case "D":
      return pad(dayOfYear(wall), count);
    case "d":
      return pad(wall.getUTCDate(), count);
    case "F":
      return pad(Math.ceil(wall.getUTCDate() / 7), count);
    case "E":
      return word(DAYS, wall.getUTCDay());
    case "u":
      return pad(wall.getUTCDay() || 7, count);
    case "a":
      return hours < 12 ? "AM" : "PM";
    case "H":
      return pad(hours, count);
    case "k":
      return pad(hours || 24, count);
    case "K":
      return pad(hours % 12, count);
    case "h":
      return pad(hours % 12 || 12, count);
    case "m":
      return pad(wall.getUTCMinutes(), count);
    case "s":
      return pad(wall.getUTCSeconds(), count);
    case "z":
      return zone.name(time, count > 3);
    case "%e":
      return String(wall.getUTCDate()).padStart(2);
    case "%s":
      return String(Math.floor(time / 1000));
    default:
      return offsetText(offset, letter, count);
  }
}

/**
 * Makes a function that spells a time. The format is `ISO8601`, `ABSOLUTE` or `DATE`, a pattern of Java's SimpleDateFormat, or one
 * of strftime. The zone is the local one unless named.
 */
export function dateFormat(format: string, timeZone?: string): (time: number) => string {
  const parts = tokens(format);
  const zone = zoneOf(timeZone);
  let second = NaN;
  // The text of the current second, with the width of the fraction wherever that goes.
  let spelled: (string | number)[] = [];
  return (time) => {
    if (Math.floor(time / 1000) !== second) {
      second = Math.floor(time / 1000);
      const offset = zone.offset(time);
      spelled = [];
      for (const part of parts) {
        const next =
          typeof part === "string"
            ? part
            : part.letter === "S"
              ? part.count
              : spell(part.letter, part.count, time, offset, zone);
        spelled.push(
          typeof next === "string" && typeof spelled.at(-1) === "string"
            ? spelled.pop() + next
            : next,
        );
      }
    }
    const milliseconds = Math.floor(time - second * 1000);
    let text = "";
    // More than three digits are a finer fraction, as in log4cxx.
    for (const part of spelled) {
      text +=
        typeof part === "string"
          ? part
          : part > 3
            ? pad(milliseconds, 3).padEnd(part, "0")
            : pad(milliseconds, part);
    }
    return text;
  };
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** The source of a regular expression that fits what a format spells. */
export function dateSource(format: string): string {
  const source = ({ letter, count }: Exclude<Token, string>): string => {
    if ("GEa".includes(letter) || ("ML".includes(letter) && count > 2)) return "[A-Za-z]+";
    return "zZX".includes(letter)
      ? "[\\w +:-]+"
      : letter === "%e"
        ? "[ \\d]\\d"
        : count > 1
          ? `\\d{${count}}`
          : "\\d+";
  };
  return tokens(format)
    .map((token) => (typeof token === "string" ? escapeRegExp(token) : source(token)))
    .join("");
}
