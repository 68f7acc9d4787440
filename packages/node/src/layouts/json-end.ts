// The end of a JSON line: its message, the closing brace and the line end.
import { type FilledFormat, joinMessage, type Message } from "../message.js";
import type { StatementInfo } from "../record.js";
import {
  type ByteBuffer,
  type Encoded,
  encodedBy,
  encodedOf,
  USES_BEFORE_KEEPING,
} from "../values/byte-buffer.js";
import { addJsonNumber } from "../values/json-number.js";
import { addJsonText } from "../values/json-string.js";
import { jsonText } from "./text.js";

const LONGEST_KEPT_MESSAGE = 200;

/** Adds what stands between the quotes of a message. */
function addFilled(out: ByteBuffer, message: FilledFormat): void {
  const { format, values } = message;
  const texts = format.encodedJson;
  if (texts === undefined) return addNewFilled(out, message);
  for (let i = 0; i < values.length; i++) {
    const value = values[i] as string | number;
    out.addEncoded(texts[i] as Encoded);
    if (typeof value === "string") addJsonText(out, value);
    else addJsonNumber(out, value);
  }
  out.addEncoded(texts[values.length] as Encoded);
}

function addNewFilled(out: ByteBuffer, message: FilledFormat): void {
  const { format } = message;
  addJsonText(out, joinMessage(message));
  if (++format.uses < USES_BEFORE_KEEPING) return;
  format.encodedJson = format.texts.map((text) => encodedBy((own) => addJsonText(own, text)));
}

/** Writes the ends of a layout's lines. */
export class JsonEnd {
  readonly #messageKey: string;
  /** `,"msg":"` */
  readonly #beforeText: Encoded;
  readonly #afterText = encodedOf('"}\n');

  constructor(messageKey: string) {
    this.#messageKey = messageKey;
    this.#beforeText = encodedOf(`,${jsonText(messageKey)}:"`);
  }

  /** A compiled statement mostly has the same message each time, so that is encoded once. */
  write(out: ByteBuffer, statement: StatementInfo, message: Message): void {
    const { encodedEnd } = statement;
    const isKept =
      encodedEnd !== undefined &&
      encodedEnd.messageKey === this.#messageKey &&
      message === statement.onlyMessage;
    if (isKept) out.addEncoded(encodedEnd.encoded);
    else this.#encode(out, statement, message);
  }

  #encode(out: ByteBuffer, statement: StatementInfo, message: Message): void {
    const start = out.length;
    out.addEncoded(this.#beforeText);
    if (typeof message === "string") addJsonText(out, message);
    else addFilled(out, message);
    out.addEncoded(this.#afterText);

    const { onlyMessage } = statement;
    if (onlyMessage === undefined || typeof message !== "string") return;
    if (message === onlyMessage) {
      statement.encodedEnd ??= { messageKey: this.#messageKey, encoded: out.encodedFrom(start) };
    } else {
      const isFirst = onlyMessage === "" && message.length <= LONGEST_KEPT_MESSAGE;
      statement.onlyMessage = isFirst ? message : undefined;
      statement.encodedEnd = undefined;
    }
  }
}
