import { DAY_NAMES, MONTH_NAMES } from "./calendar-names.js";
import { MINUTE, type Zone, zoneOf } from "./zone.js";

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

const DAY = 86_400_000;

/** Literal text, or a letter of SimpleDateFormat and how often it is repeated. */
type DateToken = string | { readonly letter: string; readonly count: number };

function javaTokens(pattern: string): DateToken[] {
  return [...pattern.matchAll(/''|'((?:[^']|'')*)('?)|([A-Za-z])\3*|[^A-Za-z']+/g)].map(
    ([whole, quoted, closed, letter]) => {
      if (closed === "") {
        throw new SyntaxError(`tacet: a quote is not closed in the date format "${pattern}".`);
      }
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

function tokens(format: string): DateToken[] {
  const pattern = Object.hasOwn(NAMED, format.toUpperCase())
    ? (NAMED[format.toUpperCase()] as string)
    : format;
  if (!/%[A-Za-z]/.test(pattern)) return javaTokens(pattern);
  return pattern.split(/(%.)/).flatMap((part): DateToken[] => {
    if (!/^%.$/.test(part)) return [part];
    if (part === "%e" || part === "%s") return [{ letter: part, count: 1 }];
    const java = STRFTIME[part[1] as string];
    if (!java) {
      throw new SyntaxError(`tacet: "${part}" means nothing in the date format "${pattern}".`);
    }
    return javaTokens(java);
  });
}

const pad = (n: number, count: number): string => String(n).padStart(count, "0");

function offsetText(offset: number, letter: string, count: number): string {
  if (letter === "X" && offset === 0) return "Z";
  const minutes = Math.round(Math.abs(offset) / MINUTE);
  const hours = (offset < 0 ? "-" : "+") + pad(Math.floor(minutes / 60), 2);
  if (letter === "X" && count === 1) return hours;
  return hours + (letter === "X" && count > 2 ? ":" : "") + pad(minutes % 60, 2);
}

function spell(letter: string, count: number, time: number, offset: number, zone: Zone): string {
  const wall = new Date(time + offset);
  const word = (words: readonly string[], index: number): string =>
    (words[index] as string).slice(0, count > 3 ? undefined : 3);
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
      return count > 2 ? word(MONTH_NAMES, wall.getUTCMonth()) : pad(wall.getUTCMonth() + 1, count);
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
      return word(DAY_NAMES, wall.getUTCDay());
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

/** The text of a second, with the width of the fraction wherever that goes. */
type SpelledSecond = (string | number)[];

function spellSecond(parts: readonly DateToken[], time: number, zone: Zone): SpelledSecond {
  const offset = zone.offset(time);
  const spelled: SpelledSecond = [];
  for (const part of parts) {
    if (typeof part !== "string" && part.letter === "S") {
      spelled.push(part.count);
      continue;
    }
    const text =
      typeof part === "string" ? part : spell(part.letter, part.count, time, offset, zone);
    spelled.push(typeof spelled.at(-1) === "string" ? spelled.pop() + text : text);
  }
  return spelled;
}

/** More than three digits are a finer fraction, as in log4cxx. */
function fraction(milliseconds: number, digits: number): string {
  return digits > 3 ? pad(milliseconds, 3).padEnd(digits, "0") : pad(milliseconds, digits);
}

/**
 * Makes a function that spells a time. The format is `ISO8601`, `ABSOLUTE` or `DATE`, a pattern of
 * Java's SimpleDateFormat, or one of strftime. The zone is the local one unless named.
 */
export function dateFormat(format: string, timeZone?: string): (time: number) => string {
  const parts = tokens(format);
  const zone = zoneOf(timeZone);
  let second = NaN;
  let spelled: SpelledSecond = [];
  return (time) => {
    if (Math.floor(time / 1000) !== second) {
      second = Math.floor(time / 1000);
      spelled = spellSecond(parts, time, zone);
    }
    const milliseconds = Math.floor(time - second * 1000);
    let text = "";
    for (const part of spelled) {
      text += typeof part === "string" ? part : fraction(milliseconds, part);
    }
    return text;
  };
}

export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

/** The source of a regular expression that fits what a format spells. */
export function dateSource(format: string): string {
  const source = ({ letter, count }: Exclude<DateToken, string>): string => {
    if ("GEa".includes(letter) || ("ML".includes(letter) && count > 2)) return "[A-Za-z]+";
    if ("zZX".includes(letter)) return "[\\w +:-]+";
    if (letter === "%e") return "[ \\d]\\d";
    return count > 1 ? `\\d{${count}}` : "\\d+";
  };
  return tokens(format)
    .map((token) => (typeof token === "string" ? escapeRegExp(token) : source(token)))
    .join("");
}
