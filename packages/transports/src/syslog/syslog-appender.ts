import {
  appenderOptions,
  type AppenderOptions,
  bytes,
  checkLayout,
  type Data,
  dataText,
  type Fields,
  integer,
  type Layout,
  lineText,
  type LogEvent,
  type OptionTable,
  ownOptions,
  type Size,
  stackLines,
  text,
} from "@tacet/node";
import { LOOPBACK } from "../address.js";
import { checkTls, type TlsOptions } from "../delivery/tls-options.js";
import { type ConnectionOptions, NetworkAppender, senderOptions } from "../network-appender.js";
import { choice } from "../options.js";
import {
  formatSyslog,
  sdName,
  type SdParameters,
  type SyslogMessage,
  type SyslogStyle,
} from "./message.js";
import { facilityCode, type SyslogFacility } from "./priority.js";

export interface SyslogAppenderOptions extends AppenderOptions, ConnectionOptions {
  /** The default is 127.0.0.1. */
  host?: string;
  /** The default is 514, or 6514 for TLS. */
  port?: number;
  /** The default is `udp`, or `tls` if there are `tls` options. */
  protocol?: "udp" | "tcp" | "tls";
  tls?: TlsOptions;
  /** The default is `rfc5424`. */
  format?: "rfc5424" | "rfc3164";
  /** How messages are told apart over TCP and TLS. The default is `octet-counting`, under which one may have several lines. */
  framing?: "octet-counting" | "newline";
  /** By name or code. The default is `user`. */
  facility?: SyslogFacility | Uppercase<SyslogFacility> | number;
  /** The default is the name of the program's file. */
  appName?: string;
  /** The default is the event's. */
  hostname?: string;
  /** RFC 5424's MSGID. The default is the logger's name. */
  messageId?: string;
  /** Elements that every RFC 5424 message carries, by id: `{ "origin": { software: "pump" } }`. */
  structuredData?: Readonly<Record<string, Readonly<Record<string, string | number | boolean>>>>;
  /** The number in the ids of tacet's own elements. The default is 32473, which IANA keeps for examples. */
  enterpriseId?: number | string;
  /** Starts RFC 5424's text with a byte order mark, which declares it UTF-8. Off by default, since rsyslog keeps it in the text. */
  bom?: boolean;
  /** A longer message is cut. The default is 8096 bytes, as is rsyslog's. */
  maxMessageSize?: Size;
  /** Makes the text. The default is the message and any stack, and under RFC 3164 the fields too. */
  layout?: Layout;
}

export const syslogAppenderOptions = (): OptionTable<SyslogAppenderOptions> => ({
  host: ["string", "SyslogHost"],
  port: ["number"],
  protocol: [{ udp: "udp", tcp: "tcp", tls: "tls" }],
  tls: ["any"],
  format: [{ rfc5424: "rfc5424", rfc3164: "rfc3164" }],
  framing: [{ "octet-counting": "octet-counting", newline: "newline" }],
  facility: ["string"],
  appName: ["string", "Tag"],
  hostname: ["string"],
  messageId: ["string"],
  structuredData: ["any"],
  enterpriseId: ["string"],
  bom: ["boolean"],
  maxMessageSize: ["size", "MaxMessageLength"],
  layout: "part",
  ...senderOptions(),
  ...appenderOptions(),
});

const MAX_DATAGRAM = 65507;
/** What RFC 5424 has every receiver take. It leaves room for the longest header. */
const MIN_MESSAGE_SIZE = 480;

const place = (option: string): string => `the ${option} of SyslogAppender`;

const parameters = (fields: Fields): SdParameters =>
  Object.entries<Data>(fields).flatMap(([key, value]) =>
    value === undefined ? [] : [[key, dataText(value)] as const],
  );

function origin({ logger, level, location, ndc }: LogEvent): SdParameters {
  const { file, line, func } = location ?? {};
  return parameters({
    logger: logger || undefined,
    level,
    file,
    line,
    func: func || undefined,
    ndc: ndc.join(" ") || undefined,
  });
}

function defaultText(event: LogEvent, withFields: boolean): string {
  return [withFields ? lineText(event) : event.message, ...stackLines(event)]
    .filter(Boolean)
    .join("\n");
}

function fixedElements(
  given: NonNullable<SyslogAppenderOptions["structuredData"]>,
  own: string[],
): SyslogMessage["elements"] {
  return Object.entries(given).map(([id, values]) => {
    if (sdName(id) !== id || own.includes(id) || typeof values !== "object" || !values) {
      throw new TypeError(
        `tacet: ${place("structuredData")} cannot have "${id}". An id is 1 to 32 ASCII characters without space, =, ] or ", ` +
          `other than ${own.join(", ")}, and its value is an object.`,
      );
    }
    return [id, parameters(values)];
  });
}

function styleOf(options: SyslogAppenderOptions, datagrams: boolean): SyslogStyle {
  const facility = facilityCode(options.facility ?? "user");
  if (facility === undefined) {
    throw new TypeError(
      `tacet: ${place("facility")} is "${options.facility}". Use a name such as user, daemon or local0, or 0 to 23.`,
    );
  }
  const framing = choice(place("framing"), options.framing, ["octet-counting", "newline"]);
  const size = bytes(place("maxMessageSize"), options.maxMessageSize ?? 8096);
  return {
    facility,
    format: choice(place("format"), options.format, ["rfc5424", "rfc3164"]),
    framing: datagrams ? "datagram" : framing,
    bom: !!options.bom,
    maxMessageSize: integer(
      place("maxMessageSize"),
      size,
      MIN_MESSAGE_SIZE,
      datagrams ? MAX_DATAGRAM : undefined,
    ),
  };
}

function encoder(options: SyslogAppenderOptions, style: SyslogStyle): (event: LogEvent) => string {
  const optional = (name: "appName" | "hostname" | "messageId"): string | undefined =>
    options[name] === undefined ? undefined : text(place(name), options[name]);
  const [hostname, messageId] = [optional("hostname"), optional("messageId")];
  const appName =
    optional("appName") ??
    process.getBuiltinModule("node:path").parse(process.argv[1] ?? "node").name;
  const layout = options.layout && checkLayout("SyslogAppender", options.layout);
  const enterprise = String(options.enterpriseId ?? 32473);
  if (!/^\d+(\.\d+)*$/.test(enterprise) || enterprise.length > 25) {
    throw new TypeError(
      `tacet: ${place("enterpriseId")} is "${enterprise}". Use a private enterprise number, such as 32473.`,
    );
  }
  const [originId, fieldsId, mdcId] = [
    `tacet@${enterprise}`,
    `fields@${enterprise}`,
    `mdc@${enterprise}`,
  ];
  const fixed = fixedElements(options.structuredData ?? {}, [originId, fieldsId, mdcId]);
  const structured = style.format === "rfc5424";

  return (event) =>
    formatSyslog(
      {
        severity: event.severity,
        time: event.time,
        hostname: hostname ?? event.hostname,
        appName,
        pid: event.pid,
        messageId: messageId ?? event.logger,
        elements: structured
          ? [
              ...fixed,
              [originId, origin(event)],
              [fieldsId, parameters(event.fields)],
              [mdcId, parameters(event.mdc)],
            ]
          : [],
        text: layout ? layout.format(event).replace(/\r?\n$/, "") : defaultText(event, !structured),
      },
      style,
    );
}

/** Sends each event to a syslog daemon as one message, by RFC 5424 or RFC 3164, over UDP, TCP or TLS. */
export class SyslogAppender extends NetworkAppender {
  constructor(given: SyslogAppenderOptions = {}) {
    const options = ownOptions(
      "SyslogAppender",
      new.target === SyslogAppender,
      given,
      syslogAppenderOptions(),
    );
    const tls = checkTls(place("tls option"), options.tls);
    const protocol = choice(place("protocol"), options.protocol ?? (tls && "tls"), [
      "udp",
      "tcp",
      "tls",
    ]);
    if (tls && protocol !== "tls")
      throw new TypeError(
        `tacet: SyslogAppender has tls options, but its protocol ${protocol} is not encrypted.`,
      );
    const host = text(place("host"), options.host ?? LOOPBACK);
    const port = integer(
      place("port"),
      options.port ?? (protocol === "tls" ? 6514 : 514),
      1,
      65535,
    );
    super("SyslogAppender", options, {
      endpoint: { protocol, host, port, tls },
      encode: encoder(options, styleOf(options, protocol === "udp")),
    });
  }
}
