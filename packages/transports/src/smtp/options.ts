import {
  appenderOptions,
  type AppenderOptions,
  checkKeys,
  integer,
  type Layout,
  type LevelSetting,
  type LogEvent,
  type OptionTable,
  severityOf,
  text,
} from "@tacet/node";
import { LOOPBACK } from "../address.js";
import { checkTls, type TlsOptions } from "../delivery/tls-options.js";
import { milliseconds } from "../options.js";
import type { MailTransport, ServerSettings } from "./connection.js";

export interface SMTPAppenderOptions extends AppenderOptions {
  /**
   * One address, several with commas between, or a list. At least one of `to`, `cc` and `bcc` is
   * needed.
   */
  to?: string | readonly string[];
  cc?: string | readonly string[];
  bcc?: string | readonly string[];
  replyTo?: string | readonly string[];
  /** The default is `tacet@` and this machine's name. */
  from?: string;
  /**
   * A pattern, as for `PatternLayout`, filled from the event that caused the mail. The default is
   * `%p %c: %m`.
   */
  subject?: string;
  /** Makes the body. With `HTMLLayout`, the mail is HTML. */
  layout?: Layout;
  /** How many of the latest events a mail holds. The default is 512. */
  bufferSize?: number;
  /**
   * The lowest level that causes a mail, or a function that says if an event does. The default is
   * `error`.
   */
  trigger?: Exclude<LevelSetting, ErrorConstructor> | ((event: LogEvent) => boolean);
  /**
   * The least time between mails, in milliseconds. What is due meanwhile goes in the next. The
   * default is 60,000.
   */
  minInterval?: number;
  /** The default is 127.0.0.1. */
  host?: string;
  /** The default is 25, or 465 if `secure`. */
  port?: number;
  /** TLS from the first byte. The default is true for port 465. */
  secure?: boolean;
  /**
   * Refuses to go on without STARTTLS. The default is true if a password would otherwise leave this
   * machine in the clear.
   */
  requireTLS?: boolean;
  /**
   * Never uses STARTTLS. The default is true for a server on this machine, unless there is `auth`,
   * `tls` or `requireTLS`.
   */
  ignoreTLS?: boolean;
  auth?: { user: string; pass: string };
  tls?: TlsOptions;
  /** How long an attempt to connect may take, in milliseconds. The default is 3000. */
  connectTimeout?: number;
  /**
   * What nodemailer's `createTransport` returns, in place of the options from `host` on. tacet then
   * loads no package, which suits a bundle.
   */
  transport?: MailTransport;
}

/** The options that still hold when a `transport` is given. */
export const mailOptions = (): OptionTable<Omit<SMTPAppenderOptions, keyof ServerSettings>> => ({
  to: ["list"],
  cc: ["list"],
  bcc: ["list"],
  replyTo: ["list"],
  from: ["string"],
  subject: ["string"],
  layout: "part",
  bufferSize: ["number"],
  trigger: ["level"],
  minInterval: ["number"],
  transport: "code",
  ...appenderOptions(),
});

export const smtpAppenderOptions = (): OptionTable<SMTPAppenderOptions> => ({
  ...mailOptions(),
  host: ["string", "SMTPHost"],
  port: ["number", "SMTPPort"],
  secure: ["boolean"],
  requireTLS: ["boolean"],
  ignoreTLS: ["boolean"],
  auth: ["any"],
  tls: ["any"],
  connectTimeout: ["number"],
});

export const smtpOption = (option: string): string => `the ${option} of SMTPAppender`;

export function serverSettings(options: SMTPAppenderOptions): ServerSettings {
  const { auth, secure = options.port === 465 } = options;
  const host = text(smtpOption("host"), options.host ?? LOOPBACK);
  const local = /^(localhost|127(\.\d+){3}|::1)$/.test(host);
  const tls = checkTls(smtpOption("tls option"), options.tls);
  if (auth !== undefined) checkKeys(smtpOption("auth option"), auth, "user pass");
  const requireTLS = options.requireTLS ?? (!!auth && !local && !options.ignoreTLS);
  return {
    host,
    port: integer(smtpOption("port"), options.port ?? (secure ? 465 : 25), 1, 65535),
    secure,
    requireTLS,
    // A machine's own mail server offers a certificate that nobody signed, and there is no network
    // to protect against.
    ignoreTLS: !requireTLS && (options.ignoreTLS ?? (local && !auth && !tls)),
    auth: auth && {
      user: text(smtpOption("auth.user"), auth.user),
      pass: text(smtpOption("auth.pass"), auth.pass),
    },
    tls,
    connectTimeout: milliseconds(smtpOption("connectTimeout"), options.connectTimeout ?? 3000, 1),
  };
}

export function triggerOf(
  trigger: NonNullable<SMTPAppenderOptions["trigger"]>,
): (event: LogEvent) => boolean {
  if (typeof trigger === "function" && (trigger as unknown) !== Error && !("level" in trigger))
    return trigger as (event: LogEvent) => boolean;
  const least = severityOf(trigger as LevelSetting, smtpOption("trigger"));
  return (event) => event.severity >= least;
}
