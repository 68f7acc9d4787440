import {
  checkLayout,
  type Layout,
  type LogEvent,
  type OptionTable,
  text,
  XMLLayout,
} from "@tacet/node";
import { choice } from "../options.js";
import { toEventLine } from "./event-line.js";

/** How events travel over a socket. */
export interface SocketFormatOptions {
  /**
   * `json` for lines that `tacet listen` reads in full, the default; `xml` for log4j's events,
   * which Chainsaw reads.
   */
  format?: "json" | "xml";
  /** For a receiver that wants neither format. Its header and footer are not sent. */
  layout?: Layout;
  /** False leaves out the file, line and function. */
  locationInfo?: boolean;
  /** Added to each event's MDC as `application`, by which a receiver can tell its senders apart. */
  application?: string;
}

export const socketFormatOptions = (): OptionTable<SocketFormatOptions> => ({
  format: [{ json: "json", xml: "xml" }],
  layout: "part",
  locationInfo: ["boolean"],
  application: ["string"],
});

/** The port of log4j's SocketAppender. */
export const DEFAULT_PORT = 4560;

export function socketEncoder(
  owner: string,
  options: SocketFormatOptions,
): (event: LogEvent) => string {
  if (options.layout && options.format)
    throw new TypeError(`tacet: ${owner} takes a format or a layout, not both.`);
  const xml = choice(`the format of ${owner}`, options.format, ["json", "xml"]) === "xml";
  const ownLayout = options.layout ? checkLayout(owner, options.layout) : undefined;
  const layout = xml ? new XMLLayout({ locationInfo: true }) : ownLayout;
  const application =
    options.application === undefined
      ? undefined
      : text(`the application of ${owner}`, options.application);
  const { locationInfo = true } = options;
  return (event) => {
    if (application) event = { ...event, mdc: { ...event.mdc, application } };
    if (!locationInfo) event = { ...event, location: undefined };
    if (!layout) return toEventLine(event);
    // XMLLayout ends an event with a blank line. If the connection broke just before that, the
    // event would have arrived but count as unsent, and be sent twice.
    return xml ? layout.format(event).trimEnd() + "\n" : layout.format(event);
  };
}
