import type { LogEvent } from "../event.js";
import { LogRecord } from "../record.js";
import { ByteBuffer } from "../values/byte-buffer.js";

/** Encodes lines straight into a buffer, with no event and no string in between. */
export interface Encoder {
  encode(record: LogRecord, out: ByteBuffer, color: boolean): void;
}

/** Turns events into text. */
export interface Layout {
  /**
   * The whole record, with its line end. `color` says whether ANSI colors are wanted where it is
   * going.
   */
  format(event: LogEvent, color?: boolean): string;
  /** Written when a file or stream begins. */
  readonly header?: string;
  /** Written when it ends. */
  readonly footer?: string;
  /** The media type, for appenders that must name one. Without it, the text is plain. */
  readonly contentType?: string;
  /** @internal Gives the bytes that `format` would, unless a subclass has replaced that. */
  $encoder?(): Encoder | undefined;
}

export function checkLayout(place: string, layout: Layout): Layout {
  if (typeof layout?.format === "function") return layout;
  throw new TypeError(
    `tacet: the layout of ${place} must be an object with a format(event) method, such as new JsonLayout().`,
  );
}

export function layOut(layout: Layout, event: LogEvent, color: boolean): string {
  const text = layout.format(event, color);
  if (typeof text !== "string") {
    throw new TypeError(`its layout must return a string, and returned ${typeof text}`);
  }
  return text;
}

/** Adds a line to a buffer, by any layout. */
export function encodeLine(
  layout: Layout,
  record: LogRecord,
  out: ByteBuffer,
  color: boolean,
): void {
  const encoder = layout.$encoder?.();
  if (encoder) encoder.encode(record, out, color);
  else out.addText(layOut(layout, record.event, color));
}

/** It is `undefined` while in use, so that a line that is logged meanwhile gets its own buffer. */
let spareBuffer: ByteBuffer | undefined;

/** The `format` of a layout that has an encoder. */
export function encodeToText(encoder: Encoder, event: LogEvent, color: boolean): string {
  const out = spareBuffer ?? new ByteBuffer();
  spareBuffer = undefined;
  encoder.encode(LogRecord.of(event), out, color);
  const text = out.takeText();
  spareBuffer = out;
  return text;
}
