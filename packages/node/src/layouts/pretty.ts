import { escapeText } from "../escape.js";
import { isErrorData, type LogEvent } from "../event.js";
import { checkOptions, type OptionTable } from "../option-table.js";
import { colorOf } from "./conversions.js";
import { dateFormat } from "./date.js";
import type { Layout } from "./layout.js";
import { dataText, jsonText, stackLines } from "./text.js";

export interface PrettyLayoutOptions {
  /** The default is `yyyy-MM-dd HH:mm:ss.SSS`. An empty one leaves the time out. */
  dateFormat?: string;
  timeZone?: string;
  /** Ends the line of a compiled statement with its file and line. */
  locationInfo?: boolean;
}

export const prettyLayoutOptions = (): OptionTable<PrettyLayoutOptions> => ({
  dateFormat: ["string"],
  timeZone: ["string"],
  locationInfo: ["boolean"],
});

const DIM = "2";
const BOLD = "1";

/**
 * The default layout, for people: time, level, logger, context, message and fields, with stacks
 * below.
 */
export class PrettyLayout implements Layout {
  readonly #date: (time: number) => string;
  readonly #locationInfo: boolean;

  constructor(options: PrettyLayoutOptions = {}) {
    checkOptions("PrettyLayout", options, prettyLayoutOptions());
    this.#date = dateFormat(options.dateFormat ?? "yyyy-MM-dd HH:mm:ss.SSS", options.timeZone);
    this.#locationInfo = !!options.locationInfo;
  }

  format(event: LogEvent, color = false): string {
    const paint = (code: string, text: string): string =>
      color ? `\x1b[${code}m${escapeText(text)}\x1b[0m` : escapeText(text);
    const tone = colorOf(event.severity);
    const date = this.#date(event.time);
    let line = (date && paint(DIM, date) + " ") + paint(tone, event.level.padEnd(5));
    if (event.logger) line += " " + paint(BOLD, event.logger + ":");
    if (event.ndc.length > 0) line += " " + paint(DIM, `[${event.ndc.join(" ")}]`);
    if (event.message) line += " " + escapeText(event.message);
    for (const [key, value] of Object.entries({ ...event.mdc, ...event.fields })) {
      if (key === "err" && isErrorData(event.fields.err)) continue;
      // Quotes keep a value from passing for more fields.
      const text =
        typeof value === "string" && /^$|[\s"=]/.test(value) ? jsonText(value) : dataText(value);
      line += " " + paint(DIM, key + "=") + escapeText(text);
    }
    if (this.#locationInfo && event.location) {
      line += " " + paint(DIM, `(${event.location.file}:${event.location.line})`);
    }
    for (const part of stackLines(event)) {
      line += "\n    " + paint(/^ +at /.test(part) ? DIM : tone, part);
    }
    return line + "\n";
  }
}
