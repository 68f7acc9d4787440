import { parseXml, XmlElement } from "@rgrove/parse-xml";
import { type LogEventInit, isTime, setField, severityNamed } from "@tacet/node";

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
