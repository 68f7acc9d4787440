import { expect, test } from "vitest";
import { project } from "../support/project.js";
import { tacet } from "../support/run.js";
import { mailServer } from "./rigs/mail-server.js";
import { listener, program, until } from "./rigs/program.js";
import { freePort, receiver } from "./rigs/receiver.js";
import { rsyslog } from "./rigs/rsyslog.js";

function properties(appenders) {
  const lines = Object.entries(appenders).flatMap(([name, options]) => [
    `log4j.appender.${name}=${options.class}`,
    ...Object.entries(options)
      .filter(([key]) => key !== "class")
      .map(([key, value]) => `log4j.appender.${name}.${key}=${value}`),
  ]);
  return [`log4j.rootLogger=INFO, ${Object.keys(appenders).join(", ")}`, ...lines].join("\n");
}

test("each appender works when a log4j file names it", async (context) => {
  const [daemon, mail, socket, hubPort] = [
    await rsyslog(context, "tls"),
    await mailServer(),
    await receiver(),
    await freePort(),
  ];
  const { port, tls } = daemon.options;
  const file = properties({
    syslog: {
      class: "org.apache.log4j.net.SyslogAppender",
      SyslogHost: `localhost:${port}`,
      Protocol: "tls",
      Facility: "LOCAL1",
      CaFile: tls.caFile,
      CertFile: tls.certFile,
      KeyFile: tls.keyFile,
    },
    socket: {
      class: "org.apache.log4j.net.SocketAppender",
      RemoteHost: "127.0.0.1",
      Port: socket.port,
      Application: "pump",
    },
    hub: { class: "org.apache.log4j.net.SocketHubAppender", Port: hubPort, BufferSize: 10 },
    mail: {
      class: "org.apache.log4j.net.SMTPAppender",
      SMTPHost: "127.0.0.1",
      SMTPPort: mail.port,
      To: "ops@example.org",
      Subject: "pump: %m",
    },
    otel: { class: "OpenTelemetryAppender" },
  });
  const source = `
    import { logs } from "@opentelemetry/api-logs";
    import { LoggerProvider } from "@opentelemetry/sdk-logs";
    logs.setGlobalLoggerProvider(new LoggerProvider({ processors: [{ onEmit: ({ body }) => console.log(body), forceFlush: async () => {} }] }));
    tacet.configureFromFile("log4j.properties");
    log.error("dry");
    await cue();`;
  const app = program(
    source,
    ["nodemailer", "@opentelemetry/api-logs", "@opentelemetry/sdk-logs"],
    { "log4j.properties": file },
  );
  await app.says(/dry/);
  await (await listener(["--connect", String(hubPort)])).says(/ERROR app - dry\n/);
  app.cue();
  expect([await app.ended, app.out, app.err]).toEqual([0, "dry\n", ""]);
  await until(() => socket.lines().length);
  expect(socket.events()).toMatchObject([{ msg: "dry", mdc: { application: "pump" } }]);
  expect(await daemon.records(1)).toMatchObject([{ facility: "local1", text: "dry" }]);
  expect(mail.mails).toMatchObject([{ subject: "pump: dry" }]);
});

test("tacet config describes them without their packages, and connects to nothing", async () => {
  const { port, streams } = await receiver();
  const file = properties({
    syslog: { class: "SyslogAppender", SyslogHost: `127.0.0.1:${port}`, Protocol: "tcp" },
    socket: { class: "SocketAppender", Port: port },
    hub: { class: "SocketHubAppender", Port: port },
    mail: { class: "SMTPAppender", SMTPPort: port, To: "ops@example.org" },
    otel: { class: "OpenTelemetryAppender" },
  });
  const { code, out, err } = await tacet(["config", "log4j.properties"], {
    cwd: project({ "log4j.properties": file }),
  });
  expect([code, err, streams]).toEqual([0, "", []]);
  for (const name of ["Syslog", "Socket", "SocketHub", "SMTP", "OpenTelemetry"])
    expect(out).toContain(`${name}Appender`);
});
