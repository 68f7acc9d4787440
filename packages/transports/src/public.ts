export type { TlsOptions } from "./delivery/tls-options.js";
export {
  OpenTelemetryAppender,
  type OpenTelemetryAppenderOptions,
} from "./otel/opentelemetry-appender.js";
export type { Mail, MailTransport } from "./smtp/connection.js";
export { SMTPAppender } from "./smtp/smtp-appender.js";
export { type SMTPAppenderOptions } from "./smtp/options.js";
export { SocketAppender, type SocketAppenderOptions } from "./socket/socket-appender.js";
export { SocketHubAppender, type SocketHubAppenderOptions } from "./socket/socket-hub-appender.js";
export type { SyslogFacility } from "./syslog/priority.js";
export { SyslogAppender } from "./syslog/syslog-appender.js";
export { type SyslogAppenderOptions } from "./syslog/options.js";
