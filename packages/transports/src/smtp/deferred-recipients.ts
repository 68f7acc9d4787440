// A server answers for each recipient apart (RFC 5321, 3.3), so a mail may reach only some.
import { backOff } from "../delivery/back-off.js";
import { holdWhile } from "../delivery/waiting.js";
import type { Reports } from "../reports.js";
import type { Mail, MailTransport } from "./connection.js";

const MAX_RETRY_DELAY = 30_000;
/** How many mails are kept for recipients who were put off. */
const MAX_MAILS = 16;

/** What nodemailer tells of a recipient, or of a whole mail, that the server did not take. */
interface SmtpRejection {
  recipient?: string;
  responseCode?: number;
  response?: string;
  rejected?: unknown[];
  rejectedErrors?: SmtpRejection[];
}

interface Deferred {
  readonly mail: Mail;
  readonly lines: number;
  readonly recipients: string[];
}

/** Whether another attempt would get the same answer. */
export function isFinal(cause: unknown): boolean {
  const refusal = (cause ?? {}) as SmtpRejection;
  const answers = refusal.rejectedErrors?.length ? refusal.rejectedErrors : [refusal];
  return answers.every(({ responseCode }) => Number(responseCode) >= 500);
}

/** Some transports list only the addresses, and those count as refused for good. */
function refusalsIn(result: unknown): SmtpRejection[] {
  const { rejected = [], rejectedErrors } = (result ?? {}) as SmtpRejection;
  return rejectedErrors ?? rejected.map((each) => ({ recipient: String(each), responseCode: 550 }));
}

/**
 * Reports the recipients that a mail did not reach, and sends it again to those whom the server
 * refused only for now.
 */
export class DeferredRecipients {
  private readonly deferred: Deferred[] = [];
  private timer: NodeJS.Timeout | undefined;
  private retrying = false;
  private attempts = 0;

  constructor(
    private readonly reports: Reports & { address: string },
    private readonly transport: MailTransport,
    /** Called after a retry, which may have changed `waiting`. */
    private readonly changed: () => void,
  ) {}

  get waiting(): boolean {
    return this.deferred.length > 0;
  }

  /** Takes what `sendMail` gave for a mail of so many lines. */
  noteResult(mail: Mail, lines: number, result: unknown): void {
    const refusals = refusalsIn(result);
    if (refusals.length === 0) return;
    const { address, fail } = this.reports;
    const list = refusals.map((each) => `${each.recipient} (${each.response ?? "refused"})`);
    fail(new Error(`${address} did not take the mail for ${list.join(", ")}`));
    this.sort(mail, lines, refusals);
  }

  /** One last attempt for each mail. */
  async drain(deadline: AbortSignal): Promise<void> {
    await holdWhile(() => this.retrying, deadline);
    if (this.waiting && !deadline.aborted) void this.retry();
    await holdWhile(() => this.retrying, deadline);
  }

  giveUp(): void {
    clearTimeout(this.timer);
    for (const { lines, recipients } of this.deferred.splice(0)) this.drop(lines, recipients);
  }

  private sort(mail: Mail, lines: number, refusals: readonly SmtpRejection[]): void {
    const addresses = (final: boolean): string[] =>
      refusals.filter((each) => isFinal(each) === final).map((each) => String(each.recipient));
    this.drop(lines, addresses(true));
    const recipients = addresses(false);
    if (recipients.length === 0) return;
    this.deferred.push({ mail, lines, recipients });
    const oldest = this.deferred.length > MAX_MAILS && this.deferred.shift();
    if (oldest) this.drop(oldest.lines, oldest.recipients);
    this.retryLater();
  }

  private drop(lines: number, recipients: readonly string[]): void {
    if (recipients.length > 0) this.reports.reportDropped(lines, recipients.join(", "));
  }

  private retryLater(): void {
    clearTimeout(this.timer);
    const delay = backOff(this.attempts + 1, MAX_RETRY_DELAY);
    this.timer = setTimeout(() => void this.retry(), delay).unref();
  }

  private async retry(): Promise<void> {
    if (this.retrying) return;
    this.retrying = true;
    this.attempts++;
    for (const each of [...this.deferred]) {
      if (!this.deferred.includes(each)) continue;
      const refusals = await this.resend(each);
      const index = this.deferred.indexOf(each);
      if (index < 0) continue;
      this.deferred.splice(index, 1);
      this.sort(each.mail, each.lines, refusals);
    }
    this.retrying = false;
    if (this.waiting) this.retryLater();
    else this.attempts = 0;
    this.changed();
  }

  private async resend({ mail, recipients }: Deferred): Promise<SmtpRejection[]> {
    try {
      const envelope = { from: mail.from, to: recipients };
      return refusalsIn(await this.transport.sendMail({ ...mail, envelope }));
    } catch (cause) {
      const { rejectedErrors, responseCode } = (cause ?? {}) as SmtpRejection;
      return rejectedErrors ?? recipients.map((recipient) => ({ recipient, responseCode }));
    }
  }
}
