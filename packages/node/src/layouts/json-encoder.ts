import type { SourceLocation } from "../event.js";
import type { Message } from "../message.js";
import { type LogRecord, NO_FIELDS, type SharedFields } from "../record.js";
import { type ByteBuffer, USES_BEFORE_KEEPING } from "../values/byte-buffer.js";
import { JsonWriter } from "../values/json-writer.js";
import { COPIED } from "../values/policy.js";
import { writeData, writeFields } from "../values/write-fields.js";
import { JsonEnd } from "./json-end.js";
import { JsonStart, type JsonStyle, type OwnKeys } from "./json-start.js";
import type { Encoder } from "./layout.js";
import { jsonText } from "./text.js";

function callerText({ file, line, func }: SourceLocation): string {
  return func ? `${file}:${line} (${func})` : `${file}:${line}`;
}

function writeShared(writer: JsonWriter, fields: SharedFields): void {
  const { out } = writer;
  if (fields.encodedJson !== undefined) return out.addEncoded(fields.encodedJson);
  const start = out.length;
  writeFields(writer, COPIED, fields.keys, fields.values);
  if (++fields.uses >= USES_BEFORE_KEEPING) fields.encodedJson = out.encodedFrom(start);
}

function hasOwnKey({ names, sieve }: OwnKeys, keys: readonly string[]): boolean {
  for (let i = 0; i < keys.length; i++) {
    const key = keys[i] as string;
    if (sieve.mayHave(key) && names.has(key)) return true;
  }
  return false;
}

function overlap(some: readonly string[], others: readonly string[]): boolean {
  for (let i = 0; i < some.length; i++) {
    for (let j = 0; j < others.length; j++) if (some[i] === others[j]) return true;
  }
  return false;
}

/** Whether one of a line's own fields has a key of the layout's. A statement's are checked once. */
function fieldsClash(ownKeys: OwnKeys, { statement, keys }: LogRecord): boolean {
  const areConstant = keys === statement.keys;
  if (areConstant && statement.clearOfKeys === ownKeys) return false;
  if (hasOwnKey(ownKeys, keys)) return true;
  if (areConstant) statement.clearOfKeys = ownKeys;
  return false;
}

/** Whether a key of the MDC or of the bindings is the layout's, or would be there twice. */
function sharedFieldsClash(ownKeys: OwnKeys, mdc: SharedFields, record: LogRecord): boolean {
  const bound = record.source.bindings.keys;
  if (hasOwnKey(ownKeys, bound) || overlap(bound, record.keys)) return true;
  if (mdc === NO_FIELDS) return false;
  return hasOwnKey(ownKeys, mdc.keys) || overlap(mdc.keys, record.keys) || overlap(mdc.keys, bound);
}

/** Writes the lines of a `JsonLayout`. What is the same from one to the next is encoded once. */
export class JsonEncoder implements Encoder {
  readonly #style: JsonStyle;
  readonly #start: JsonStart;
  readonly #end: JsonEnd;
  #writer: JsonWriter | undefined;

  constructor(style: JsonStyle) {
    this.#style = style;
    this.#start = new JsonStart(style);
    this.#end = new JsonEnd(style.messageKey);
  }

  encode(record: LogRecord, out: ByteBuffer): void {
    const { statement, context, keys } = record;
    const start = out.length;
    const writer = this.#writer?.out === out ? this.#writer : (this.#writer = new JsonWriter(out));
    const ownKeys = this.#start.write(writer, record);
    if (this.#style.caller && statement.location) {
      writeData(writer, { caller: callerText(statement.location) });
    }
    if (context !== undefined && context.ndc.length > 0) writeData(writer, { ndc: context.ndc });

    const mdc = context === undefined ? NO_FIELDS : context.mdc;
    const { bindings } = record.source;
    let { message } = record;
    const hasShared = mdc !== NO_FIELDS || bindings !== NO_FIELDS;
    const keysClash =
      (keys.length > 0 && fieldsClash(ownKeys, record)) ||
      (hasShared && sharedFieldsClash(ownKeys, mdc, record));
    if (keysClash) {
      message = this.#writeMerged(writer, ownKeys, mdc, record);
    } else {
      if (mdc !== NO_FIELDS) writeShared(writer, mdc);
      if (bindings !== NO_FIELDS) writeShared(writer, bindings);
      if (keys.length > 0) writeFields(writer, record.policy, keys, record.values);
    }
    this.#end.write(out, statement, message);
    if (this.#style.indented) out.addText(jsonText(JSON.parse(out.takeText(start)), 2) + "\n");
  }

  /**
   * Writes the MDC, the bindings and the fields of a line in which keys clash.
   * A key that is the layout's own gets an underscore in front, so that it is neither lost nor
   * taken for the real one. It returns the message, which a line that has none takes from its key.
   */
  #writeMerged(
    writer: JsonWriter,
    { names }: OwnKeys,
    mdc: SharedFields,
    record: LogRecord,
  ): Message {
    const { messageKey } = this.#style;
    const fields = { ...mdc.toFields(), ...record.allFields() };
    const named = messageKey === "msg" || record.message !== "" ? undefined : fields[messageKey];
    const takesMessage = typeof named === "string";
    const keys = Object.keys(fields).filter((key) => !takesMessage || key !== messageKey);
    const renamed = keys.map((key) => {
      if (!names.has(key)) return key;
      while (Object.hasOwn(fields, key) || names.has(key)) key = "_" + key;
      return key;
    });
    writeFields(
      writer,
      COPIED,
      renamed,
      keys.map((key) => fields[key]),
    );
    return takesMessage ? named : record.message;
  }
}
