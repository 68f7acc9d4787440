import { expect, test } from "vitest";
import {
  OpenTelemetryAppender,
  parseAddress,
  SMTPAppender,
  SocketAppender,
  SocketHubAppender,
  SyslogAppender,
} from "./index.js";

const to = "ops@example.org";

test.for([
  [SyslogAppender, { facility: "local9" }, 'the facility of SyslogAppender is "local9"'],
  [SyslogAppender, { protocol: "sctp" }, "Use one of udp, tcp, tls"],
  [SyslogAppender, { protocol: "tcp", tls: {} }, "is not encrypted"],
  [SyslogAppender, { tls: { cafile: "a" } }, 'has no option "cafile"'],
  [SyslogAppender, { maxMessageSize: "64KB" }, "from 480 to 65507"],
  [SyslogAppender, { structuredData: { "a b": {} } }, 'cannot have "a b"'],
  [SyslogAppender, { structuredData: { "mdc@32473": {} } }, 'cannot have "mdc@32473"'],
  [SyslogAppender, { enterpriseId: "acme" }, "private enterprise number"],
  [
    SocketAppender,
    { port: 70000 },
    "the port of SocketAppender must be an integer from 1 to 65535",
  ],
  [SocketAppender, { format: "java" }, "Use one of json, xml"],
  [SocketAppender, { maxQueueSize: "lots" }, "no size"],
  [SocketAppender, { reconnectionDelay: 2 ** 31 }, "reconnectionDelay"],
  [SocketHubAppender, { host: "" }, "the host of SocketHubAppender"],
  [SMTPAppender, {}, "needs a recipient"],
  [SMTPAppender, { to: `${to}\r\nBcc: other@example.org` }, "holds a control character"],
  [SMTPAppender, { to, trigger: "loud" }, "the trigger of SMTPAppender"],
  [SMTPAppender, { to, transport: {} }, "has no sendMail()"],
  [SMTPAppender, { to, transport: { sendMail() {} }, host: "localhost" }, 'has no option "host"'],
  [OpenTelemetryAppender, { loggerProvider: {} }, "has no getLogger()"],
])("a bad option is refused by name (%#)", ([Class, options, message]) => {
  expect(() => new Class(options)).toThrow(message);
});

test("addresses", () => {
  expect(["a", "a:1", "::1", "[::1]", "[::1]:2"].map(parseAddress)).toEqual([
    { host: "a" },
    { host: "a", port: 1 },
    { host: "::1" },
    { host: "::1" },
    { host: "::1", port: 2 },
  ]);
});
