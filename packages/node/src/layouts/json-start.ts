// The start of a JSON line: its level, its time and where it comes from.
import { attempt } from "@tacet/core/shared";
import { remember } from "../bounded-cache.js";
import type { Fields, LevelFormatter } from "../event.js";
import type { LogRecord, LineSource, StatementInfo } from "../record.js";
import { type Encoded, encodedOf } from "../values/byte-buffer.js";
import type { JsonWriter } from "../values/json-writer.js";
import { KeySieve } from "../values/key-sieve.js";
import { PLAIN_POLICY } from "../values/policy.js";
import { fieldsData } from "../values/snapshot.js";
import { writeData } from "../values/write-fields.js";
import { jsonText } from "./text.js";

/** `JsonLayout`'s options, checked. */
export interface JsonStyle {
  readonly formatLevel: LevelFormatter;
  readonly isoTime: boolean;
  readonly base: Fields | undefined;
  readonly messageKey: string;
  readonly caller: boolean;
  readonly thread: boolean;
  readonly indented: boolean;
}

/** The keys that the layout writes itself. */
export interface OwnKeys {
  readonly names: ReadonlySet<string>;
  readonly sieve: KeySieve;
}

interface EncodedLevel {
  readonly severity: number;
  readonly level: string;
  readonly formatLevel: LevelFormatter;
  /** `{"level":30,"time":` */
  readonly encoded: Encoded;
  readonly ownKeys: OwnKeys;
}

interface EncodedSource {
  readonly name: string;
  readonly origin: LineSource["origin"];
  /** `,"pid":7,"hostname":"box","name":"db"` */
  readonly encoded: Encoded;
}

function sameOrigin(a: LineSource["origin"], b: LineSource["origin"]): boolean {
  return a === b || (a.pid === b.pid && a.hostname === b.hostname && a.thread === b.thread);
}

/** The layout's own keys, but for those of the level. */
function fixedKeys(style: JsonStyle): string[] {
  const baseKeys = style.base ? Object.keys(style.base) : ["pid", "hostname"];
  const keys = [
    "time",
    "name",
    "ndc",
    style.messageKey,
    ...baseKeys.filter((key) => key !== "name"),
  ];
  if (style.caller) keys.push("caller");
  if (style.thread) keys.push("thread");
  const twice = keys.find((key, index) => keys.indexOf(key) !== index);
  if (twice === undefined) return keys;
  throw new TypeError(
    `tacet: JsonLayout would write the key "${twice}" twice. Change its base or its messageKey.`,
  );
}

/** Writes the starts of a layout's lines. Each level and each logger is encoded once. */
export class JsonStart {
  readonly #style: JsonStyle;
  readonly #fixedKeys: readonly string[];
  readonly #levels = new WeakMap<LevelFormatter, Map<string, EncodedLevel>>();
  readonly #sources = new Map<string, EncodedSource>();
  // What the last line had.
  #statement: StatementInfo | undefined;
  #level: EncodedLevel | undefined;
  #source: EncodedSource | undefined;
  #time = NaN;
  #encodedTime: Encoded | undefined;
  /** The whole start, once two lines in a row have had the same level, time and source. */
  #whole: Encoded | undefined;

  constructor(style: JsonStyle) {
    this.#style = style;
    this.#fixedKeys = fixedKeys(style);
  }

  write(writer: JsonWriter, { statement, source, time }: LogRecord): OwnKeys {
    const formatLevel = source.formatLevel ?? this.#style.formatLevel;
    let level = this.#level;
    let repeats = time === this.#time;
    if (level === undefined || statement !== this.#statement || level.formatLevel !== formatLevel) {
      level = this.#levelOf(statement, formatLevel);
      repeats &&= level === this.#level;
      this.#level = level;
      this.#statement = statement;
    }
    const last = this.#source;
    repeats &&=
      last !== undefined && last.name === source.name && sameOrigin(last.origin, source.origin);
    if (repeats && this.#whole !== undefined) writer.out.addEncoded(this.#whole);
    else this.#writeParts(writer, level, time, source, repeats);
    return level.ownKeys;
  }

  #writeParts(
    writer: JsonWriter,
    level: EncodedLevel,
    time: number,
    source: LineSource,
    repeats: boolean,
  ): void {
    const { out } = writer;
    const start = out.length;
    this.#whole = undefined;
    out.addEncoded(level.encoded);
    this.#writeTime(writer, time);
    this.#writeSource(writer, source);
    if (repeats) this.#whole = out.encodedFrom(start);
  }

  #levelOf({ severity, level }: StatementInfo, formatLevel: LevelFormatter): EncodedLevel {
    const last = this.#level;
    if (last?.severity === severity && last.level === level && last.formatLevel === formatLevel) {
      return last;
    }
    let levels = this.#levels.get(formatLevel);
    if (!levels) this.#levels.set(formatLevel, (levels = new Map()));
    const known = levels.get(level);
    if (known?.severity === severity) return known;

    const given = attempt(() => formatLevel(level.toLowerCase(), severity));
    const fields =
      typeof given === "object" ? fieldsData(PLAIN_POLICY, given) : { level: severity };
    const kept = Object.entries(fields).filter(([key]) => !this.#fixedKeys.includes(key));
    const members = jsonText(Object.fromEntries(kept)).slice(1, -1);
    const encoded = encodedOf(`{${members && members + ","}"time":`);
    const names = new Set([...this.#fixedKeys, ...kept.map(([key]) => key)]);
    const ownKeys = { names, sieve: new KeySieve(names) };
    return remember(levels, level, { severity, level, formatLevel, encoded, ownKeys });
  }

  #writeTime(writer: JsonWriter, time: number): void {
    const { out } = writer;
    if (time === this.#time && this.#encodedTime) return out.addEncoded(this.#encodedTime);
    const start = out.length;
    if (this.#style.isoTime) writer.string(undefined, new Date(time).toISOString());
    else writer.number(undefined, time);
    this.#time = time;
    this.#encodedTime = out.encodedFrom(start);
  }

  #writeSource(writer: JsonWriter, { name, origin }: LineSource): void {
    const known = this.#sources.get(name);
    if (known !== undefined && sameOrigin(known.origin, origin)) {
      this.#source = known;
      return writer.out.addEncoded(known.encoded);
    }
    const { pid, hostname, thread } = origin;
    const start = writer.out.length;
    writeData(writer, {
      ...(this.#style.base ?? { pid, hostname }),
      ...(name && { name }),
      ...(this.#style.thread && { thread }),
    });
    const encoded = writer.out.encodedFrom(start);
    this.#source = remember(this.#sources, name, { name, origin, encoded });
  }
}
