export const MINUTE = 60_000;

export interface Zone {
  /** Milliseconds ahead of UTC. */
  offset(time: number): number;
  name(time: number, long: boolean): string;
}

/** Each locale of Intl knows only the abbreviations that its own readers use. */
const LOCALES = ["en-US", "en-GB", "en-CA", "en-AU", "en-IN", "en-ZA", "en-SG", "en-HK", "en-IE"];

/** The tz database's abbreviations that none of those knows, by how the long name starts. */
const OTHER_ABBREVIATIONS: readonly (readonly [string, string])[] = [
  ["Japan Standard", "JST"],
  ["China Standard", "CST"],
  ["Taiwan Standard", "CST"],
  ["Taipei Standard", "CST"],
  ["Korean Standard", "KST"],
  ["Moscow Standard", "MSK"],
  ["Israel Standard", "IST"],
  ["Israel Daylight", "IDT"],
  ["Pakistan Standard", "PKT"],
  ["Philippine Standard", "PST"],
  ["Western Indonesia", "WIB"],
  ["Central Indonesia", "WITA"],
  ["Eastern Indonesia", "WIT"],
  ["Cuba Standard", "CST"],
  ["Cuba Daylight", "CDT"],
];

type NameStyle = "short" | "long" | "longOffset";

/** Gives what Intl calls a zone at a time. A format is slow to make, so each is kept. */
function namer(
  timeZone: string | undefined,
): (time: number, style: NameStyle, locale?: string) => string {
  const formats = new Map<string, Intl.DateTimeFormat>();
  return (time, style, locale = "en-US") => {
    const format =
      formats.get(locale + style) ??
      new Intl.DateTimeFormat(locale, { timeZone, timeZoneName: style });
    formats.set(locale + style, format);
    return format.formatToParts(time).find((part) => part.type === "timeZoneName")?.value ?? "";
  };
}

function fixedOffset(name: string): number | undefined {
  const match = /^(?:GMT|UTC|Z|(?:GMT|UTC)?([+-])(\d\d?)(?::?(\d\d))?(?::\d\d)?)$/i.exec(name);
  if (!match) return undefined;
  const minutes = Number(match[2] ?? 0) * 60 + Number(match[3] ?? 0);
  return (match[1] === "-" ? -minutes : minutes) * MINUTE;
}

/** Such as CEST. A zone that has none is called by its offset, as in GMT-3. */
function abbreviation(nameAt: ReturnType<typeof namer>, time: number, long: string): string {
  const other = OTHER_ABBREVIATIONS.find(([start]) => long.startsWith(start));
  if (other) return other[1];
  const locale = LOCALES.find((each) => !/^GMT./.test(nameAt(time, "short", each)));
  return nameAt(time, "short", locale);
}

/** The zone of a name, or the local one. */
export function zoneOf(timeZone: string | undefined): Zone {
  const nameAt = namer(timeZone);
  const abbreviations = new Map<string, string>();
  const name = (time: number, wantsLong: boolean): string => {
    const long = nameAt(time, "long");
    if (wantsLong) return long;
    if (!abbreviations.has(long)) abbreviations.set(long, abbreviation(nameAt, time, long));
    return abbreviations.get(long) as string;
  };
  if (timeZone === undefined) {
    return { offset: (time) => -new Date(time).getTimezoneOffset() * MINUTE, name };
  }
  const fixed = fixedOffset(timeZone);
  if (fixed !== undefined) return { offset: () => fixed, name: () => timeZone };
  const offset = (time: number): number => fixedOffset(nameAt(time, "longOffset")) ?? 0;
  try {
    offset(0);
  } catch {
    throw new RangeError(
      `tacet: "${timeZone}" is no time zone. Use one such as "UTC", "GMT+2" or "Europe/Berlin".`,
    );
  }
  return { offset, name };
}
