import { once } from "node:events";
import { simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";
import { onTestFinished } from "vitest";

/** A real SMTP server on loopback. It keeps each mail, parsed, and passes none on. */
export async function mailServer({ port = 0, ...options } = {}) {
  const mails = [];
  const server = new SMTPServer({
    authOptional: true,
    disableReverseLookup: true,
    closeTimeout: 1,
    disabledCommands: options.cert ? [] : ["STARTTLS"],
    ...options,
    async onData(stream, { envelope, user }, done) {
      // A sender that exits leaves its mail unfinished.
      const parsed = await simpleParser(stream).catch(() => undefined);
      if (!parsed) return;
      mails.push({
        ...parsed,
        recipients: envelope.rcptTo.map(({ address }) => address),
        user,
        at: performance.now(),
      });
      done();
    },
  });
  server.on("error", () => {});
  await once(server.listen(port, "127.0.0.1"), "listening");
  onTestFinished(() => new Promise((done) => server.close(done)));
  return { port: server.server.address().port, mails };
}
