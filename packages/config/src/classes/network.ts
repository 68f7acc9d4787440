import type { ValueOption } from "@tacet/node";
import {
  OpenTelemetryAppender,
  openTelemetryAppenderOptions,
  SMTPAppender,
  smtpAppenderOptions,
  SocketAppender,
  socketAppenderOptions,
  SocketHubAppender,
  socketHubAppenderOptions,
  SyslogAppender,
  syslogAppenderOptions,
  tlsOptions,
} from "@tacet/transports";
import type { Json } from "../draft.js";
import { type ClassInfo, described, type OptionValues } from "./class-info.js";
import { escapeUnknownConversions } from "./layouts.js";
import { adaptSyslog } from "./syslog.js";

/** Gathers `tls.caFile` and the like, which is how the formats that have no objects spell them. */
function gatherTls(options: OptionValues): void {
  for (const key of Object.keys(options).filter((each) => each.startsWith("tls."))) {
    options.tls = { ...(options.tls as object), [key.slice(4)]: options[key] ?? null };
    delete options[key];
  }
}

/** A comma ends an address, except in a quoted name or a comment (RFC 5322, 3.4). */
const ADDRESS = /(?:"(?:[^"\\]|\\.)*"|\([^()]*\)|[^,])+/g;
const RECIPIENTS = ["to", "cc", "bcc", "replyTo"];

function addressList(given: Json): Json {
  if (typeof given !== "string") return given;
  return (given.match(ADDRESS) ?? []).map((address) => address.trim()).filter(Boolean);
}

/**
 * log4j's subject is plain text, so only a percent sign that begins a conversion is taken for one.
 */
function subjectPattern(subject: string): string {
  const afterNumbers = subject.replace(/%%|(?<=\d)%/g, "%%");
  return escapeUnknownConversions(afterNumbers, () => {});
}

function adaptMail(options: OptionValues): void {
  gatherTls(options);
  const { user, password, protocol, subject } = options;
  if (typeof subject === "string") options.subject = subjectPattern(subject);
  for (const key of RECIPIENTS) {
    const given = options[key];
    if (given === "") delete options[key];
    else if (given !== undefined) options[key] = addressList(given);
  }
  if (user) options.auth = { user, pass: password ?? "" };
  if (protocol === "smtps") options.secure = true;
  for (const key of ["user", "password", "protocol"]) delete options[key];
}

/** The `tls` options under the names that `gatherTls` takes. */
function dottedTlsOptions(): Record<string, ValueOption> {
  const options = Object.entries(described(tlsOptions()).options);
  return Object.fromEntries(options.map(([key, option]) => [`tls.${key}`, option]));
}

export function networkClasses(): ClassInfo[] {
  const ignored = ["AdvertiseViaMulticastDNS"];
  const xml = (options: object): object =>
    "layout" in options ? options : { format: "xml", ...options };
  return [
    {
      name: "SyslogAppender",
      ...described(syslogAppenderOptions(), {
        header: ["boolean"],
        ...dottedTlsOptions(),
      }),
      ignored: ["FacilityPrinting"],
      adapt(options, warn, context) {
        gatherTls(options);
        adaptSyslog(options, warn, context);
      },
      create: (options) => new SyslogAppender(options),
    },
    {
      name: "SocketAppender",
      ...described(socketAppenderOptions()),
      ignored,
      create: (options) => new SocketAppender(options),
    },
    {
      name: "XMLSocketAppender",
      ...described(socketAppenderOptions()),
      ignored,
      create: (options: object) => new SocketAppender(xml(options)),
    },
    {
      name: "SocketHubAppender",
      ...described(socketHubAppenderOptions()),
      ignored,
      create: (options) => new SocketHubAppender(options),
    },
    {
      name: "SMTPAppender",
      ...described(smtpAppenderOptions(), {
        ...Object.fromEntries(RECIPIENTS.map((key) => [key, ["any"] as const])),
        user: ["string", "SMTPUsername"],
        password: ["text", "SMTPPassword"],
        protocol: [{ smtp: "smtp", smtps: "smtps" }, "SMTPProtocol"],
        ...dottedTlsOptions(),
      }),
      ignored: ["LocationInfo", "SMTPDebug", "SendOnClose"],
      adapt: adaptMail,
      create: (options) => new SMTPAppender(options),
    },
    {
      name: "OpenTelemetryAppender",
      ...described(openTelemetryAppenderOptions()),
      create: (options) => new OpenTelemetryAppender(options),
    },
  ];
}
