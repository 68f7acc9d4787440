import { attempt } from "@tacet/core/show";
import type { Fields, LevelFormatter, LogEvent, SourceLocation } from "../event.js";
import {
  type LogRecord,
  NO_FIELDS,
  type SharedFields,
  type Source,
  type Statement,
} from "../record.js";
import { ByteBuffer, type Encoded } from "../values/byte-buffer.js";
import { JsonWriter } from "../values/json-writer.js";
import { KeySieve } from "../values/key-sieve.js";
import { COPIED, PLAIN_POLICY, type Policy } from "../values/policy.js";
import { fieldsData } from "../values/snapshot.js";
import { Walker } from "../values/walker.js";
import type { Encoder } from "./layout.js";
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

/** Names of levels and loggers may come from the network, so only so many are remembered. */
const MOST_REMEMBERED = 1000;
/** A request's child logs a line or two, for which keeping its JSON would cost more than it saves. */
const USES_BEFORE_KEEPING = 3;

/** How the lines of one level start. */
interface Head {
  readonly severity: number;
  readonly level: string;
  readonly formatLevel: LevelFormatter;
  /** `{"level":30,"time":` */
  readonly encoded: Encoded;
  /** The keys that the layout writes itself. */
  readonly ownKeys: ReadonlySet<string>;
  readonly sieve: KeySieve;
}

interface EncodedSource extends Pick<LogEvent, "pid" | "hostname" | "thread"> {
  readonly name: string;
  /** `,"pid":7,"hostname":"box","name":"db"` */
  readonly encoded: Encoded;
}

function encodedOf(json: string): Encoded {
  const out = new ByteBuffer();
  out.addText(json);
  return out.encodedFrom(0);
}

function remember<Value>(known: Map<string, Value>, name: string, value: Value): Value {
  if (known.size >= MOST_REMEMBERED) known.clear();
  known.set(name, value);
  return value;
}

function callerText({ file, line, func }: SourceLocation): string {
  return func ? `${file}:${line} (${func})` : `${file}:${line}`;
}

function addFields(
  writer: JsonWriter,
  policy: Policy,
  keys: readonly string[],
  values: readonly unknown[],
): void {
  const walker = new Walker(policy, writer);
  for (let i = 0; i < keys.length; i++) walker.field(keys[i] as string, values[i]);
}

function addObject(writer: JsonWriter, fields: Fields): void {
  addFields(writer, COPIED, Object.keys(fields), Object.values(fields));
}

function addShared(writer: JsonWriter, fields: SharedFields): void {
  const { out } = writer;
  if (fields.encodedJson !== undefined) return out.addEncoded(fields.encodedJson);
  const start = out.length;
  addFields(writer, COPIED, fields.keys, fields.values);
  if (++fields.uses >= USES_BEFORE_KEEPING) fields.encodedJson = out.encodedFrom(start);
}

/** Whether one of `keys` is the layout's own, or is among those that come before them. */
function clashes(
  head: Head,
  keys: readonly string[],
  first: SharedFields,
  second: SharedFields,
): boolean {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i] as string;
    if (head.sieve.mayHave(key) && head.ownKeys.has(key)) return true;
    if (first.keys.length > 0 && first.keys.includes(key)) return true;
    if (second.keys.length > 0 && second.keys.includes(key)) return true;
  }
  return false;
}

/** Writes the lines of a `JsonLayout`. What is the same from one to the next is encoded once. */
export class JsonEncoder implements Encoder {
  readonly #style: JsonStyle;
  readonly #ownKeys: readonly string[];
  /** `,"msg":` */
  readonly #messageKey: Encoded;
  readonly #lineEnd = encodedOf("}\n");
  readonly #heads = new WeakMap<LevelFormatter, Map<string, Head>>();
  readonly #sources = new Map<string, EncodedSource>();
  #writer: JsonWriter | undefined;
  #head: Head | undefined;
  #source: EncodedSource | undefined;
  #time = NaN;
  #encodedTime = this.#lineEnd;

  constructor(style: JsonStyle) {
    const { base, messageKey } = style;
    const baseKeys = base ? Object.keys(base) : ["pid", "hostname"];
    const keys = ["time", "name", "ndc", messageKey, ...baseKeys.filter((key) => key !== "name")];
    if (style.caller) keys.push("caller");
    if (style.thread) keys.push("thread");
    const twice = keys.find((key, index) => keys.indexOf(key) !== index);
    if (twice !== undefined) {
      throw new TypeError(
        `tacet: JsonLayout would write the key "${twice}" twice. Change its base or its messageKey.`,
      );
    }
    this.#style = style;
    this.#ownKeys = keys;
    this.#messageKey = encodedOf(`,${jsonText(messageKey)}:`);
  }

  encode(record: LogRecord, out: ByteBuffer): void {
    const { statement, source, context } = record;
    const start = out.length;
    const writer = this.#writer?.out === out ? this.#writer : (this.#writer = new JsonWriter(out));
    const head = this.#headOf(statement, source.formatLevel ?? this.#style.formatLevel);
    out.addEncoded(head.encoded);
    this.#addTime(writer, record.time);
    this.#addSource(writer, source);
    if (this.#style.caller && statement.location) {
      addObject(writer, { caller: callerText(statement.location) });
    }
    if (context !== undefined && context.ndc.length > 0) addObject(writer, { ndc: context.ndc });

    const mdc = context === undefined ? NO_FIELDS : context.mdc;
    const { bindings } = source;
    let { message } = record;
    if (
      clashes(head, record.keys, mdc, bindings) ||
      clashes(head, bindings.keys, mdc, NO_FIELDS) ||
      clashes(head, mdc.keys, NO_FIELDS, NO_FIELDS)
    ) {
      message = this.#addMerged(
        writer,
        head,
        { ...mdc.toFields(), ...record.allFields() },
        message,
      );
    } else {
      if (mdc.keys.length > 0) addShared(writer, mdc);
      if (bindings.keys.length > 0) addShared(writer, bindings);
      if (record.keys.length > 0) addFields(writer, record.policy, record.keys, record.values);
    }

    out.addEncoded(this.#messageKey);
    addMessage(writer, statement, message);
    out.addEncoded(this.#lineEnd);
    if (this.#style.indented) out.addText(jsonText(JSON.parse(out.takeText(start)), 2) + "\n");
  }

  /**
   * A key that is the layout's own gets an underscore in front, so that it is neither lost nor
   * taken for the real one. It returns the message, which a line that has none takes from its key.
   */
  #addMerged(writer: JsonWriter, head: Head, fields: Fields, message: string): string {
    const { messageKey } = this.#style;
    const named = messageKey === "msg" || message !== "" ? undefined : fields[messageKey];
    const takesMessage = typeof named === "string";
    const keys = Object.keys(fields).filter((key) => !takesMessage || key !== messageKey);
    const renamed = keys.map((key) => {
      if (!head.ownKeys.has(key)) return key;
      while (Object.hasOwn(fields, key) || head.ownKeys.has(key)) key = "_" + key;
      return key;
    });
    addFields(
      writer,
      COPIED,
      renamed,
      keys.map((key) => fields[key]),
    );
    return takesMessage ? named : message;
  }

  #headOf({ severity, level }: Statement, formatLevel: LevelFormatter): Head {
    const last = this.#head;
    if (last?.severity === severity && last.level === level && last.formatLevel === formatLevel) {
      return last;
    }
    let heads = this.#heads.get(formatLevel);
    if (!heads) this.#heads.set(formatLevel, (heads = new Map()));
    const known = heads.get(level);
    if (known?.severity === severity) return (this.#head = known);
    return (this.#head = remember(heads, level, this.#newHead(severity, level, formatLevel)));
  }

  #newHead(severity: number, level: string, formatLevel: LevelFormatter): Head {
    const given = attempt(() => formatLevel(level.toLowerCase(), severity));
    const fields =
      typeof given === "object" ? fieldsData(PLAIN_POLICY, given) : { level: severity };
    const kept = Object.entries(fields).filter(([key]) => !this.#ownKeys.includes(key));
    const members = jsonText(Object.fromEntries(kept)).slice(1, -1);
    const encoded = encodedOf(`{${members && members + ","}"time":`);
    const ownKeys = new Set([...this.#ownKeys, ...kept.map(([key]) => key)]);
    return { severity, level, formatLevel, encoded, ownKeys, sieve: new KeySieve(ownKeys) };
  }

  #addTime(writer: JsonWriter, time: number): void {
    const { out } = writer;
    if (time === this.#time) return out.addEncoded(this.#encodedTime);
    const start = out.length;
    if (this.#style.isoTime) writer.string(new Date(time).toISOString());
    else writer.number(time);
    this.#time = time;
    this.#encodedTime = out.encodedFrom(start);
  }

  #addSource(writer: JsonWriter, source: Source): void {
    const { name, origin } = source;
    const known = this.#source?.name === name ? this.#source : this.#sources.get(name);
    const fits =
      known?.pid === origin.pid &&
      known.hostname === origin.hostname &&
      known.thread === origin.thread;
    if (!fits) return this.#addNewSource(writer, source);
    this.#source = known;
    writer.out.addEncoded(known.encoded);
  }

  #addNewSource(writer: JsonWriter, { name, origin }: Source): void {
    const { pid, hostname, thread } = origin;
    const start = writer.out.length;
    addObject(writer, {
      ...(this.#style.base ?? { pid, hostname }),
      ...(name && { name }),
      ...(this.#style.thread && { thread }),
    });
    const encoded = writer.out.encodedFrom(start);
    this.#source = remember(this.#sources, name, { name, pid, hostname, thread, encoded });
  }
}

function addMessage(writer: JsonWriter, statement: Statement, message: string): void {
  const { out } = writer;
  if (message !== statement.text) return writer.string(message);
  if (statement.encodedText !== undefined) return out.addEncoded(statement.encodedText);
  const start = out.length;
  writer.string(message);
  statement.encodedText = out.encodedFrom(start);
}
