import {
  appenderOptions,
  type AppenderOptions,
  bytes,
  integer,
  type Layout,
  type OptionTable,
  type Size,
} from "@tacet/node";
import type { TlsOptions } from "../delivery/tls-options.js";
import { type ConnectionOptions, senderOptions } from "../network-appender.js";
import { choice } from "../options.js";
import type { SyslogStyle } from "./message.js";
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
  /**
   * How messages are told apart over TCP and TLS. The default is `octet-counting`, under which one
   * may have several lines.
   */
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
  /**
   * The number in the ids of tacet's own elements. The default is 32473, which IANA keeps for
   * examples.
   */
  enterpriseId?: number | string;
  /**
   * Starts RFC 5424's text with a byte order mark, which declares it UTF-8. Off by default, since
   * rsyslog keeps it in the text.
   */
  bom?: boolean;
  /** A longer message is cut. The default is 8096 bytes, as is rsyslog's. */
  maxMessageSize?: Size;
  /**
   * Makes the text. The default is the message and any stack, and under RFC 3164 the fields too.
   */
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

export const syslogOption = (option: string): string => `the ${option} of SyslogAppender`;

export function syslogStyleOf(options: SyslogAppenderOptions, datagrams: boolean): SyslogStyle {
  const facility = facilityCode(options.facility ?? "user");
  if (facility === undefined) {
    throw new TypeError(
      `tacet: ${syslogOption("facility")} is "${options.facility}". Use a name such as user, daemon or local0, or 0 to 23.`,
    );
  }
  const framing = choice(syslogOption("framing"), options.framing, ["octet-counting", "newline"]);
  const size = bytes(syslogOption("maxMessageSize"), options.maxMessageSize ?? 8096);
  return {
    facility,
    format: choice(syslogOption("format"), options.format, ["rfc5424", "rfc3164"]),
    framing: datagrams ? "datagram" : framing,
    bom: !!options.bom,
    maxMessageSize: integer(
      syslogOption("maxMessageSize"),
      size,
      MIN_MESSAGE_SIZE,
      datagrams ? MAX_DATAGRAM : undefined,
    ),
  };
}
