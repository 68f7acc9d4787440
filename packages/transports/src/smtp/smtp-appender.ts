import {
  Appender,
  appenderOptions,
  type AppenderOptions,
  checkKeys,
  checkLayout,
  droppedEvent,
  integer,
  type Layout,
  type LevelSetting,
  type LogEvent,
  type OptionTable,
  origin,
  ownOptions,
  PatternLayout,
  severityOf,
  text,
} from "@tacet/node";
import { LOOPBACK, showAddress } from "../address.js";
import { checkTls, type TlsOptions } from "../delivery/tls-options.js";
import { milliseconds } from "../options.js";
import { reportsOf } from "../reports.js";
import { truncate } from "../truncate.js";
import { type Mail, type MailTransport, type ServerSettings, smtpTransport } from "./connection.js";
import { Mailer, type MailerSettings } from "./mailer.js";

export interface SMTPAppenderOptions extends AppenderOptions {
  /** One address, several with commas between, or a list. At least one of `to`, `cc` and `bcc` is needed. */
  to?: string | readonly string[];
  cc?: string | readonly string[];
  bcc?: string | readonly string[];
  replyTo?: string | readonly string[];
  /** The default is `tacet@` and this machine's name. */
  from?: string;
  /** A pattern, as for `PatternLayout`, filled from the event that caused the mail. The default is `%p %c: %m`. */
  subject?: string;
  /** Makes the body. With `HTMLLayout`, the mail is HTML. */
  layout?: Layout;
  /** How many of the latest events a mail holds. The default is 512. */
  bufferSize?: number;
  /** The lowest level that causes a mail, or a function that says if an event does. The default is `error`. */
  trigger?: Exclude<LevelSetting, ErrorConstructor> | ((event: LogEvent) => boolean);
  /** The least time between mails, in milliseconds. What is due meanwhile goes in the next. The default is 60,000. */
  minInterval?: number;
  /** The default is 127.0.0.1. */
  host?: string;
  /** The default is 25, or 465 if `secure`. */
  port?: number;
  /** TLS from the first byte. The default is true for port 465. */
  secure?: boolean;
  /** Refuses to go on without STARTTLS. The default is true if a password would otherwise leave this machine in the clear. */
  requireTLS?: boolean;
  /** Never uses STARTTLS. The default is true for a server on this machine, unless there is `auth`, `tls` or `requireTLS`. */
  ignoreTLS?: boolean;
  auth?: { user: string; pass: string };
  tls?: TlsOptions;
  /** How long an attempt to connect may take, in milliseconds. The default is 3000. */
  connectTimeout?: number;
  /** What nodemailer's `createTransport` returns, in place of the options from `host` on. tacet then loads no package, which suits a bundle. */
  transport?: MailTransport;
}

/** The options that still hold when a `transport` is given. */
const mailOptions = (): OptionTable<Omit<SMTPAppenderOptions, keyof ServerSettings>> => ({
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

const MAX_SUBJECT_SIZE = 200;
const MAX_MESSAGE_SIZE = 65536;

const place = (option: string): string => `the ${option} of SMTPAppender`;

function addresses(option: string, given: string | readonly string[] = []): string[] | undefined {
  const list = [given].flat().map((address) => text(place(option), address));
  if (list.some((address) => /[\0-\x1f]/.test(address)))
    throw new TypeError(`tacet: ${place(option)} holds a control character.`);
  return list.length ? list : undefined;
}

function serverSettings(options: SMTPAppenderOptions): ServerSettings {
  const { auth, secure = options.port === 465 } = options;
  const host = text(place("host"), options.host ?? LOOPBACK);
  const local = /^(localhost|127(\.\d+){3}|::1)$/.test(host);
  const tls = checkTls(place("tls option"), options.tls);
  if (auth !== undefined) checkKeys(place("auth option"), auth, "user pass");
  const requireTLS = options.requireTLS ?? (!!auth && !local && !options.ignoreTLS);
  return {
    host,
    port: integer(place("port"), options.port ?? (secure ? 465 : 25), 1, 65535),
    secure,
    requireTLS,
    // A machine's own mail server offers a certificate that nobody signed, and there is no network to protect against.
    ignoreTLS: !requireTLS && (options.ignoreTLS ?? (local && !auth && !tls)),
    auth: auth && {
      user: text(place("auth.user"), auth.user),
      pass: text(place("auth.pass"), auth.pass),
    },
    tls,
    connectTimeout: milliseconds(place("connectTimeout"), options.connectTimeout ?? 3000, 1),
  };
}

function composer(options: SMTPAppenderOptions): MailerSettings["compose"] {
  const [to, cc, bcc, replyTo] = (["to", "cc", "bcc", "replyTo"] as const).map((option) =>
    addresses(option, options[option]),
  );
  if (!to && !cc && !bcc)
    throw new TypeError("tacet: SMTPAppender needs a recipient. Give it to, cc or bcc.");
  const from = addresses("from", options.from)?.[0] ?? `tacet@${origin().hostname}`;
  const subjectLayout = new PatternLayout(options.subject ?? "%p %c: %m");
  const layout = checkLayout(
    "SMTPAppender",
    options.layout ?? new PatternLayout("%d %-5p %c - %m%n"),
  );
  const kind = layout.contentType?.startsWith("text/html") ? "html" : "text";

  return (events, dropped): Mail => {
    // A layout puts a stack on the lines after the first.
    const firstLine = subjectLayout.format(events[events.length - 1]!).split("\n")[0]!;
    const records = (dropped ? [droppedEvent(dropped), ...events] : events).map((event) =>
      layout.format(event),
    );
    return {
      from,
      to,
      cc,
      bcc,
      replyTo,
      // A mail reader decodes whatever looks like `=?charset?q?...?=`, which could hide a line end.
      subject: truncate(
        firstLine
          .replace(/[\0-\x1f\x7f]/g, " ")
          .replaceAll("=?", "= ?")
          .trim(),
        MAX_SUBJECT_SIZE,
      ),
      [kind]: (layout.header ?? "") + records.join("") + (layout.footer ?? ""),
      // Keeps absence notices from being sent back (RFC 3834).
      headers: { "Auto-Submitted": "auto-generated" },
    };
  };
}

function triggerOf(
  trigger: NonNullable<SMTPAppenderOptions["trigger"]>,
): (event: LogEvent) => boolean {
  if (typeof trigger === "function" && (trigger as unknown) !== Error && !("level" in trigger))
    return trigger as (event: LogEvent) => boolean;
  const least = severityOf(trigger as LevelSetting, place("trigger"));
  return (event) => event.severity >= least;
}

/** Keeps the latest events, and mails them when an error comes. It needs the package `nodemailer`, or a transport. */
export class SMTPAppender extends Appender {
  readonly #settings: MailerSettings;
  readonly #server: ServerSettings;
  readonly #transport: MailTransport | undefined;
  readonly #triggers: (event: LogEvent) => boolean;
  #recent: LogEvent[] = [];
  #mailer: Mailer | undefined;

  constructor(options: SMTPAppenderOptions) {
    super(
      ownOptions(
        "SMTPAppender",
        new.target === SMTPAppender,
        options,
        options?.transport ? mailOptions() : smtpAppenderOptions(),
      ),
    );
    this.#transport = options.transport;
    if (this.#transport !== undefined && typeof this.#transport?.sendMail !== "function") {
      throw new TypeError(
        `tacet: ${place("transport")} has no sendMail() method. Pass what nodemailer's createTransport() returns.`,
      );
    }
    this.#server = serverSettings(options);
    this.#triggers = triggerOf(options.trigger ?? "error");
    const address = this.#transport
      ? "its transport"
      : showAddress(this.#server.host, this.#server.port);
    this.#settings = {
      address,
      bufferSize: integer(place("bufferSize"), options.bufferSize ?? 512, 1),
      minInterval: milliseconds(place("minInterval"), options.minInterval ?? 60_000),
      compose: composer(options),
      ...reportsOf(this, (error, event) => this.fail(error, event)),
    };
  }

  protected override open(): void {
    const own = this.#transport ? undefined : smtpTransport(this.#server);
    this.#mailer = new Mailer(this.#settings, own ?? this.#transport!, () => own?.abort());
  }

  protected override append(event: LogEvent): void {
    const message = truncate(event.message, MAX_MESSAGE_SIZE);
    if (
      this.#recent.push(message === event.message ? event : { ...event, message }) >
      this.#settings.bufferSize
    )
      this.#recent.shift();
    if (this.#triggers(event)) this.#mailer?.add(this.#recent.splice(0));
  }

  /** Waits for a mail that is on its way. It sends none that the rate limit has put off. */
  override flush(): void | Promise<void> {
    return this.#mailer?.attempt;
  }

  protected override close(deadline: AbortSignal): void | Promise<void> {
    const mailer = this.#mailer;
    this.#mailer = undefined;
    this.#recent = [];
    return mailer?.close(deadline);
  }
}
