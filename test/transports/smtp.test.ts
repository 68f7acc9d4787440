import { expect, test } from "vitest";
import { certificate } from "./rigs/certificates.js";
import { mailServer } from "./rigs/mail-server.js";
import { program, until } from "./rigs/program.js";
import { freePort, receiver } from "./rigs/receiver.js";

function mailing(options, source) {
  const all = JSON.stringify({ to: "ops@example.org", ...options });
  return program(
    `use(new tacet.SMTPAppender({ layout: new tacet.PatternLayout("%m%n"), ...${all} }));\n${source}`,
    ["nodemailer"],
  );
}

const lines = (mail) => mail.text.trimEnd().split("\n");

test("an error mails the last events, from a program that simply ends", async (context) => {
  // Like a machine's own mail server, it offers STARTTLS with a certificate that nobody trusts.
  const { cert, key } = certificate(context);
  const server = await mailServer({ cert, key });
  const app = mailing(
    {
      port: server.port,
      bufferSize: 3,
      from: "Pump <pump@example.org>",
      cc: "a@example.org, b@example.org",
    },
    `
    for (const text of ["one", "two", "Größe 温度 😀"]) log.info(text);
    log.error("überhitzt");
    log.warn("after");`,
  );
  expect([await app.ended, app.err]).toEqual([0, ""]);
  expect(server.mails).toHaveLength(1);
  expect(server.mails[0]).toMatchObject({
    subject: "ERROR app: überhitzt",
    from: { value: [{ address: "pump@example.org" }] },
    recipients: ["ops@example.org", "a@example.org", "b@example.org"],
  });
  expect(lines(server.mails[0])).toEqual(["two", "Größe 温度 😀", "überhitzt"]);
});

test("a storm of errors makes one mail at once, and one more at shutdown that counts what it leaves out", async () => {
  const server = await mailServer();
  const app = mailing(
    { port: server.port, bufferSize: 3 },
    `
    for (let i = 0; i < 100; i++) { log.error("e" + i); await flush(); }
    for (let i = 0; i < 10; i++) log.info("calm");
    await shutdown({ timeout: 60000 });`,
  );
  expect(await app.ended).toBe(0);
  expect(server.mails.map(lines)).toEqual([
    ["e0"],
    ["dropped 96 lines dropped=96", "e97", "e98", "e99"],
  ]);
});

test("what the rate limit puts off is mailed when the interval is over", async () => {
  const server = await mailServer();
  const app = mailing(
    { port: server.port, minInterval: 300, trigger: "warn" },
    'log.warn("a"); log.warn("b"); log.warn("c"); await cue();',
  );
  await until(() => server.mails.length === 2);
  expect(server.mails.map(lines)).toEqual([["a"], ["b", "c"]]);
  expect(server.mails[1].at - server.mails[0].at).toBeGreaterThanOrEqual(290);
  expect(app.child.exitCode).toBe(null);
});

test("a message cannot add a header, a recipient or a second mail", async () => {
  const server = await mailServer();
  const text =
    "x\r\nBcc: other@example.org\nX-Added: 1 =?utf-8?q?=0D=0A?=\r\n.\r\nRCPT TO:<other@example.org>\r\n\r\nend";
  const app = program(
    `
    const layout = { format: (event) => event.message };
    use(new tacet.SMTPAppender({ port: ${server.port}, to: "ops@example.org", subject: "%X{note} %m", layout }));
    MDC.run({ note: "\\r\\nX-Added: 2" }, () => log.error(${JSON.stringify(text)}));`,
    ["nodemailer"],
  );
  expect([await app.ended, app.err]).toEqual([0, ""]);
  const [mail, ...others] = server.mails;
  expect([mail.recipients, others]).toEqual([["ops@example.org"], []]);
  expect([...mail.headers.keys()].sort()).toEqual([
    "auto-submitted",
    "content-transfer-encoding",
    "content-type",
    "date",
    "from",
    "message-id",
    "mime-version",
    "subject",
    "to",
  ]);
  expect(mail.subject).toMatch(/^[^\r\n]*Bcc: other[^\r\n]*end$/);
  expect(mail.text.trimEnd()).toBe(text.replaceAll("\r\n", "\n"));
});

test.for([false, true])(
  "it logs in over TLS (from the first byte: %s), and an HTML layout makes an HTML mail",
  async (secure, context) => {
    const { cert, key } = certificate(context);
    const onAuth = ({ username, password }, session, done) =>
      done(null, { user: session.secure && password === "pw" && username });
    const server = await mailServer({ cert, key, secure, authOptional: false, onAuth });
    const options = {
      port: server.port,
      to: "ops@example.org",
      secure,
      tls: { ca: cert },
      auth: { user: "pump", pass: "pw" },
    };
    const app = program(
      `use(new tacet.SMTPAppender({ ...${JSON.stringify(options)}, layout: new tacet.HTMLLayout() })); log.error("<b>");`,
      ["nodemailer"],
    );
    expect([await app.ended, app.err]).toEqual([0, ""]);
    expect(server.mails).toMatchObject([
      { user: "pump", html: expect.stringContaining("&lt;b&gt;") },
    ]);
  },
);

test("a mail waits for a server that is away", async () => {
  const port = await freePort();
  const app = mailing({ port }, 'log.error("early"); await cue();');
  await app.says(/cannot send mail by 127.0.0.1:\d+: connect ECONNREFUSED/);
  const server = await mailServer({ port });
  await until(() => server.mails.length);
  app.cue();
  expect(await app.ended).toBe(0);
  expect(server.mails.map(lines)).toEqual([["early"]]);
});

test("a server that refuses the mail, or never greets, does not keep the program", async () => {
  const refusing = await mailServer({
    onRcptTo: (_address, _session, done) =>
      done(Object.assign(new Error("no such user"), { responseCode: 550 })),
  });
  const silent = await receiver();
  const app = program(
    `
    const to = "ops@example.org";
    use(new tacet.SMTPAppender({ name: "refused", to, port: ${refusing.port} }), new tacet.SMTPAppender({ name: "silent", to, port: ${silent.port} }));
    log.error("lost");
    await cue();
    await shutdown({ timeout: 100 });`,
    ["nodemailer"],
  );
  await app.says(/refused failed: .*no such user[^]*refused dropped 1 line /);
  app.cue();
  expect(await app.ended).toBe(0);
  expect(app.err).toContain("silent dropped 1 line ");
});

test("a recipient who is refused is reported, and one who is put off gets the mail later", async () => {
  const refusal = (responseCode) => Object.assign(new Error("not now"), { responseCode });
  const answers = { "gone@example.org": [550], "busy@example.org": [450, 450] };
  const server = await mailServer({
    onRcptTo({ address }, _session, done) {
      const code = answers[address]?.shift();
      done(code && refusal(code));
    },
  });
  const to = ["ops@example.org", "gone@example.org", "busy@example.org"];
  const app = mailing({ port: server.port, to }, `log.error("hot"); await cue();`);
  await until(() => server.mails.length === 2);
  app.cue();
  expect(await app.ended).toBe(0);
  expect(server.mails.map(({ recipients }) => recipients)).toEqual([[to[0]], [to[2]]]);
  expect(lines(server.mails[1])).toEqual(["hot"]);
  expect(app.err).toMatch(/gone@example.org \(550 not now\), busy@example.org \(450/);
  expect(app.err.match(/dropped.*/g)).toEqual(["dropped 1 line on the way to gone@example.org."]);
});

test("what a signal leaves unsent is counted, or goes to the fallback", async () => {
  const app = program(
    `const spare = new tacet.ConsoleAppender({ layout: new tacet.PatternLayout("%m%n") });
    const options = { to: "ops@example.org", port: ${await freePort()} };
    use(
      new tacet.SMTPAppender({ ...options, name: "plain" }),
      new tacet.SMTPAppender({ ...options, errorHandler: new tacet.FallbackErrorHandler(spare) }),
    );
    log.info("one");
    log.error("two");
    process.kill(process.pid, "SIGTERM");
    await sleep(60000);`,
    ["nodemailer"],
  );
  expect([await app.ended, app.out]).toEqual(["SIGTERM", "one\ntwo\n"]);
  expect(app.err.match(/\w+ dropped \d+/g)).toEqual(["plain dropped 2"]);
});
