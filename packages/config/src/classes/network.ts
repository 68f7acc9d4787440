import {
  OpenTelemetryAppender,
  parseAddress,
  SMTPAppender,
  SocketAppender,
  SocketHubAppender,
  SyslogAppender,
} from "@tacet/transports";
import type { ClassInfo, Options } from "./class-info.js";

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

export function networkClasses(): ClassInfo[] {
  const [string, number, boolean, list] = [["string"], ["number"], ["boolean"], ["list"]] as const;
  const tls = {
    tls: ["any"],
    "tls.caFile": ["string", "CaFile"],
    "tls.certFile": ["string", "CertFile"],
    "tls.keyFile": ["string", "KeyFile"],
    "tls.passphrase": ["text", "Passphrase"],
    "tls.servername": ["string", "ServerName"],
    "tls.rejectUnauthorized": ["boolean", "RejectUnauthorized"],
  } as const;
  const connection = {
    maxQueueSize: ["size"],
    reconnectionDelay: number,
    connectTimeout: number,
  } as const;
  const socket = {
    port: number,
    format: [{ json: "json", xml: "xml" }],
    locationInfo: boolean,
    application: string,
  } as const;
  const onSocket = { takes: ["layout"], ignored: ["AdvertiseViaMulticastDNS"] } as const;
  const sender = { host: ["string", "RemoteHost"], ...socket, ...connection } as const;
  const xml = (options: object): object =>
    "layout" in options ? options : { format: "xml", ...options };
  return [
    {
      name: "SyslogAppender",
      options: {
        host: ["string", "SyslogHost"],
        port: number,
        protocol: [{ udp: "udp", tcp: "tcp", tls: "tls" }],
        facility: string,
        format: [{ rfc5424: "rfc5424", rfc3164: "rfc3164" }],
        framing: [{ "octet-counting": "octet-counting", newline: "newline" }],
        appName: ["string", "Tag"],
        hostname: string,
        messageId: string,
        structuredData: ["any"],
        enterpriseId: string,
        bom: boolean,
        maxMessageSize: ["size", "MaxMessageLength"],
        ...connection,
        ...tls,
      },
      ignored: ["Header", "FacilityPrinting"],
      takes: ["layout"],
      adapt: adaptSyslog,
      create: (options) => new SyslogAppender(options),
    },
    {
      name: "SocketAppender",
      ...onSocket,
      options: sender,
      create: (options) => new SocketAppender(options),
    },
    {
      name: "XMLSocketAppender",
      ...onSocket,
      options: sender,
      create: (options: object) => new SocketAppender(xml(options)),
    },
    {
      name: "SocketHubAppender",
      ...onSocket,
      options: {
        host: string,
        ...socket,
        bufferSize: number,
        maxConnections: number,
        maxQueueSize: ["size"],
      },
      create: (options) => new SocketHubAppender(options),
    },
    {
      name: "SMTPAppender",
      options: {
        to: list,
        cc: list,
        bcc: list,
        replyTo: list,
        from: string,
        subject: string,
        bufferSize: number,
        trigger: ["level"],
        minInterval: number,
        host: ["string", "SMTPHost"],
        port: ["number", "SMTPPort"],
        user: ["string", "SMTPUsername"],
        password: ["text", "SMTPPassword"],
        protocol: [{ smtp: "smtp", smtps: "smtps" }, "SMTPProtocol"],
        secure: boolean,
        requireTLS: boolean,
        ignoreTLS: boolean,
        auth: ["any"],
        connectTimeout: number,
        ...tls,
      },
      ignored: ["LocationInfo", "SMTPDebug", "SendOnClose"],
      takes: ["layout"],
      adapt: adaptMail,
      create: (options) => new SMTPAppender(options),
    },
    {
      name: "OpenTelemetryAppender",
      options: {},
      create: (options) => new OpenTelemetryAppender(options),
    },
  ];
}
