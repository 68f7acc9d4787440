import type { ValueOption } from "@tacet/node";
import {
  OpenTelemetryAppender,
  openTelemetryAppenderOptions,
  parseAddress,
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
import { type ClassInfo, described, type Options } from "./class-info.js";

/** Gathers `tls.caFile` and the like, which is how the formats that have no objects spell them. */
function gatherTls(options: Options): void {
  for (const key of Object.keys(options).filter((each) => each.startsWith("tls."))) {
    options.tls = { ...(options.tls as object), [key.slice(4)]: options[key] ?? null };
    delete options[key];
  }
}

function adaptSyslog(options: Options): void {
  gatherTls(options);
  if (typeof options.host === "string") {
    const { host, port } = parseAddress(options.host);
    Object.assign(options, { host }, port !== undefined && { port });
  }
}

function adaptMail(options: Options): void {
  gatherTls(options);
  const { user, password, protocol } = options;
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
      ...described(syslogAppenderOptions(), dottedTlsOptions()),
      ignored: ["Header", "FacilityPrinting"],
      adapt: adaptSyslog,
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
