import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { type LogEventInit, isTime, setField, severityNamed } from "@tacet/node";

const END_TAG = "</log4j:event>";
const TOKENS = /<!\[CDATA\[|]]>|<\/log4j:event>/g;

/** Joins lines into log4j's events. The end tag counts only outside CDATA, where a message cannot put one. */
export class XmlEventJoiner {
  private text = "";
  private size = 0;
  private inCdata = false;

  constructor(
    private readonly limit: number,
    private readonly events: { event(xml: string): void; tooLong(): void },
  ) {}

  get busy(): boolean {
    return this.size > 0;
  }

  push(line: string): void {
    let start = 0;
    for (const { 0: token, index } of line.matchAll(TOKENS)) {
      if (token !== END_TAG) this.inCdata = token !== "]]>";
      else if (!this.inCdata) {
        this.add(line.slice(start, (start = index + END_TAG.length)));
        if (this.size <= this.limit) this.events.event(this.text);
        this.reset();
      }
    }
    const rest = line.slice(start);
    if (this.busy || rest.trim()) this.add(rest + "\n");
  }

  /**
   * Gives up the event that a line is missing from. False if the line was within CDATA, whose end it may have held, since there is then
   * no telling a message's text from the next event.
   */
  loseLine(start: string): boolean {
    this.text = "";
    this.size = Infinity;
    return !this.inCdata && !start.includes("<![CDATA[");
  }

  private reset(): void {
    this.text = "";
    this.size = 0;
    this.inCdata = false;
  }

  private add(text: string): void {
    const fitted = this.size <= this.limit;
    this.size += Buffer.byteLength(text);
    this.text = this.size <= this.limit ? this.text + text : "";
    if (fitted && this.size > this.limit) this.events.tooLong();
  }
}

function parse(xml: string): XmlElement {
  let root: XmlElement | null;
  try {
    root = parseXml(xml).root;
  } catch (error) {
    throw new Error(`it is not well-formed XML: ${(error as Error).message.split("\n")[0]}`, {
      cause: error,
    });
  }
  if (root?.name !== "log4j:event") throw new Error("it is not a log4j:event");
  return root;
}

const elements = (parent: XmlElement | undefined): XmlElement[] =>
  parent?.children.filter((node) => node instanceof XmlElement) ?? [];

/** Reads what the `XMLLayout` of tacet, log4j or log4cxx writes. */
export function fromXmlEvent(xml: string): LogEventInit {
  const root = parse(xml);
  const child = (name: string): XmlElement | undefined =>
    elements(root).find((element) => element.name === `log4j:${name}`);
  const { logger = "", level = "INFO", timestamp, thread } = root.attributes;
  const time = Number(timestamp);
  if (!isTime(time)) throw new Error('its "timestamp" is not a time in milliseconds');

  const mdc: Record<string, string> = {};
  for (const { attributes } of elements(child("properties")))
    setField(mdc, attributes.name ?? "", attributes.value ?? "");
  const ndc = child("NDC")?.text;
  const stack = child("throwable")?.text.trim();
  const [, type, message = ""] = /^([^:\r\n]*)(?:: (.*))?/.exec(stack ?? "")!;
  const place = child("locationInfo")?.attributes;
  const severity = severityNamed(level);
  return {
    time,
    severity: Number.isFinite(severity) ? severity : 30,
    level,
    logger: logger === "root" ? "" : logger,
    message: child("message")?.text ?? "",
    fields: stack ? { err: { type, message, stack } } : {},
    mdc,
    ndc: ndc ? [ndc] : [],
    location: place && {
      file: place.file ?? "",
      line: Number(place.line) || 0,
      func: [place.class, place.method].filter((part) => part && part !== "?").join("."),
    },
    thread,
  };
}
