import { replaceCharacters, unicodeEscape } from "../escape.js";
import { classOf, type LogEvent, methodOf } from "../event.js";
import { checkOptions, type OptionTable } from "../option-table.js";
import { dateFormat } from "./date.js";
import type { Layout } from "./layout.js";
import { dataText, fieldsText, loggerName, stackLines } from "./text.js";

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
  "\t": "&#9;",
  "\n": "&#10;",
  "\r": "&#13;",
};

/** Text for an element or an attribute. What XML cannot hold even as a reference is spelled out. */
function escapeMarkup(text: string | number): string {
  return replaceCharacters(
    String(text),
    /[&<>"'\0-\x1f\x7f-\x9f\u2028\u2029\ufffe\uffff\ud800-\udfff]/gu,
    (c) => ENTITIES[c] ?? unicodeEscape(c),
  );
}

function attributes(values: Readonly<Record<string, string | number>>): string {
  return Object.entries(values)
    .map(([name, value]) => ` ${name}="${escapeMarkup(value)}"`)
    .join("");
}

export interface XMLLayoutOptions {
  /** Adds `log4j:locationInfo` to the events of compiled statements. */
  locationInfo?: boolean;
  /**
   * Whether the MDC and the fields are `log4j:properties`, which is the default. Otherwise fields
   * follow the message.
   */
  properties?: boolean;
}

export const xmlLayoutOptions = (): OptionTable<XMLLayoutOptions> => ({
  locationInfo: ["boolean"],
  properties: ["boolean"],
});

/**
 * log4j's `log4j:event` elements, which viewers such as Chainsaw read. As there, the file has no
 * root element.
 */
export class XMLLayout implements Layout {
  readonly contentType: string = "text/xml";
  readonly #locationInfo: boolean;
  readonly #properties: boolean;

  constructor(options: XMLLayoutOptions = {}) {
    checkOptions("XMLLayout", options, xmlLayoutOptions());
    this.#locationInfo = !!options.locationInfo;
    this.#properties = options.properties ?? true;
  }

  format(event: LogEvent): string {
    const element = (name: string, text: string): string =>
      `<log4j:${name}>${escapeMarkup(text)}</log4j:${name}>\n`;
    const { location, level, thread } = event;
    const stack = stackLines(event).join("\n");
    const heading = { logger: loggerName(event), timestamp: event.time, level, thread };
    let xml = `<log4j:event${attributes(heading)}>\n`;
    xml += element(
      "message",
      this.#properties ? event.message : event.message + fieldsText(event.fields),
    );
    if (event.ndc.length > 0) xml += element("NDC", event.ndc.join(" "));
    if (stack) xml += element("throwable", stack);
    if (this.#locationInfo && location) {
      const { file, line } = location;
      const place = { class: classOf(location), method: methodOf(location), file, line };
      xml += `<log4j:locationInfo${attributes(place)}/>\n`;
    }
    const data = this.#properties ? Object.entries({ ...event.mdc, ...event.fields }) : [];
    const members = data
      .map(([name, value]) => `<log4j:data${attributes({ name, value: dataText(value) })}/>\n`)
      .join("");
    return `${xml}${members && `<log4j:properties>\n${members}</log4j:properties>\n`}</log4j:event>\n\n`;
  }
}

export interface HTMLLayoutOptions {
  /** The default is `Log messages`. */
  title?: string;
  /** Adds a column for the file and line of compiled statements. */
  locationInfo?: boolean;
}

export const htmlLayoutOptions = (): OptionTable<HTMLLayoutOptions> => ({
  title: ["string"],
  locationInfo: ["boolean"],
});

const STYLE =
  "body{font:14px system-ui,sans-serif}table{border-collapse:collapse;width:100%}th{background:#369;color:#fff;text-align:left}" +
  "td,th{border:1px solid #ccc;padding:4px 8px;vertical-align:top;white-space:pre-wrap}pre{margin:4px 0 0}.warn{color:#950}.error{color:#b00}";

/** A page with a table, and a row for each event. */
export class HTMLLayout implements Layout {
  readonly contentType: string = "text/html";
  readonly header: string;
  readonly footer: string = "</table>\n</body>\n</html>\n";
  readonly #locationInfo: boolean;
  readonly #date = dateFormat("yyyy-MM-dd HH:mm:ss.SSS");

  constructor(options: HTMLLayoutOptions = {}) {
    checkOptions("HTMLLayout", options, htmlLayoutOptions());
    this.#locationInfo = !!options.locationInfo;
    const title = escapeMarkup(options.title ?? "Log messages");
    const columns = [
      "Time",
      "Thread",
      "Level",
      "Logger",
      ...(this.#locationInfo ? ["File:Line"] : []),
      "Context",
      "Message",
    ];
    this.header =
      `<!DOCTYPE html>\n<html>\n<head><meta charset="utf-8"><title>${title}</title><style>${STYLE}</style></head>\n<body>\n` +
      `<table>\n<tr>${columns.map((column) => `<th>${column}</th>`).join("")}</tr>\n`;
  }

  format(event: LogEvent): string {
    const { location, severity } = event;
    const where = location ? `${location.file}:${location.line}` : "";
    const place = this.#locationInfo ? [where] : [];
    const context = (event.ndc.join(" ") + fieldsText(event.mdc)).trimStart();
    const cells = [
      this.#date(event.time),
      event.thread,
      event.level,
      loggerName(event),
      ...place,
      context,
    ];
    const stack = stackLines(event).join("\n");
    const message =
      escapeMarkup(event.message + fieldsText(event.fields)) +
      (stack && `<pre>${escapeMarkup(stack)}</pre>`);
    const style = severity >= 40 ? ` class="${severity >= 50 ? "error" : "warn"}"` : "";
    return `<tr${style}>${cells.map((cell) => `<td>${escapeMarkup(cell)}</td>`).join("")}<td>${message}</td></tr>\n`;
  }
}
