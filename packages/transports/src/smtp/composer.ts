import { checkLayout, droppedEvent, origin, PatternLayout, text } from "@tacet/node";
import { truncate } from "../truncate.js";
import type { Mail } from "./connection.js";
import type { MailerSettings } from "./mailer.js";
import { type SMTPAppenderOptions, smtpOption } from "./options.js";

const MAX_SUBJECT_SIZE = 200;

function addresses(option: string, given: string | readonly string[] = []): string[] | undefined {
  const list = [given].flat().map((address) => text(smtpOption(option), address));
  if (list.some((address) => /[\0-\x1f]/.test(address)))
    throw new TypeError(`tacet: ${smtpOption(option)} holds a control character.`);
  return list.length ? list : undefined;
}

export function mailComposer(options: SMTPAppenderOptions): MailerSettings["compose"] {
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
