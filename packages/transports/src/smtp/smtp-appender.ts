import { Appender, integer, type LogEvent, ownOptions } from "@tacet/node";
import { showAddress } from "../address.js";
import { milliseconds } from "../options.js";
import { reportsOf } from "../reports.js";
import { truncate } from "../truncate.js";
import { mailComposer } from "./composer.js";
import { type MailTransport, type ServerSettings, smtpTransport } from "./connection.js";
import { Mailer, type MailerSettings } from "./mailer.js";
import {
  mailOptions,
  serverSettings,
  type SMTPAppenderOptions,
  smtpAppenderOptions,
  smtpOption,
  triggerOf,
} from "./options.js";

const MAX_MESSAGE_SIZE = 65536;

/**
 * Keeps the latest events, and mails them when an error comes. It needs the package `nodemailer`,
 * or a transport.
 */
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
        `tacet: ${smtpOption("transport")} has no sendMail() method. Pass what nodemailer's createTransport() returns.`,
      );
    }
    this.#server = serverSettings(options);
    this.#triggers = triggerOf(options.trigger ?? "error");
    const address = this.#transport
      ? "its transport"
      : showAddress(this.#server.host, this.#server.port);
    this.#settings = {
      address,
      bufferSize: integer(smtpOption("bufferSize"), options.bufferSize ?? 512, 1),
      minInterval: milliseconds(smtpOption("minInterval"), options.minInterval ?? 60_000),
      compose: mailComposer(options),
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
