import type { LogEvent } from "../event.js";

/** Turns events into text. */
export interface Layout {
  /** The whole record, with its line end. `color` says whether ANSI colors are wanted where it is going. */
  format(event: LogEvent, color?: boolean): string;
  /** Written when a file or stream begins. */
  readonly header?: string;
  /** Written when it ends. */
  readonly footer?: string;
  /** The media type, for appenders that must name one. Without it, the text is plain. */
  readonly contentType?: string;
}

export function checkLayout(place: string, layout: Layout): Layout {
  if (typeof layout?.format === "function") return layout;
  throw new TypeError(
    `tacet: the layout of ${place} must be an object with a format(event) method, such as new JsonLayout().`,
  );
}

export function layOut(layout: Layout, event: LogEvent, color: boolean): string {
  const text = layout.format(event, color);
  if (typeof text !== "string")
    throw new TypeError(`its layout must return a string, and returned ${typeof text}`);
  return text;
}
