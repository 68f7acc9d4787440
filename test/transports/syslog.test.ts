import { hostname } from "node:os";
import { expect, test } from "vitest";
import { certificate } from "./rigs/certificates.js";
import { firstFault, program } from "./rigs/program.js";
import { receiver } from "./rigs/receiver.js";
import { rsyslog } from "./rigs/rsyslog.js";

const syslog = (options) => `new tacet.SyslogAppender(${JSON.stringify(options)})`;

test.for(["udp", "tcp", "tls"])(
  "rsyslog reads every part of both formats over %s, from a program that simply ends",
  async (protocol, context) => {
    const daemon = await rsyslog(context, protocol);
    const modern = {
      ...daemon.options,
      facility: "local3",
      appName: "pump",
      structuredData: { origin: { software: "pump", swVersion: 2 } },
    };
    const old = {
      ...daemon.options,
      facility: "daemon",
      format: "rfc3164",
      hostname: "gate.example.org",
      framing: "newline",
    };
    const app = program(`
    use(${syslog(modern)}, ${syslog(old)});
    dispatch({
      time: 1772694489010, severity: 40, logger: "io.bus", message: "Größe 温度 😀\\nsecond line", fields: { "a b": 'q"\\\\]', deep: { n: 1 } },
      mdc: { user: "zoë" }, ndc: ["a", "b"], location: { file: "src/bus.ts", line: 7, func: "poll" },
    });
    log.fatal({ err: new RangeError("no") }, "x".repeat(9000));
    log.error({ err: new RangeError("no") }, "failed");`);
    expect([await app.ended, app.err]).toEqual([0, ""]);

    const records = await daemon.records(6);
    const [first, long, failed] = records.filter(({ version }) => version === "1");
    expect(records).toHaveLength(6);
    expect(first).toEqual({
      version: "1",
      time: "2026-03-05T07:08:09.010Z",
      facility: "local3",
      severity: "warning",
      hostname: hostname(),
      app: "pump",
      pid: String(app.child.pid),
      id: "io.bus",
      text: "Größe 温度 😀#012second line",
      data: {
        origin: { software: "pump", swVersion: "2" },
        "tacet@32473": {
          logger: "io.bus",
          level: "WARN",
          file: "src/bus.ts",
          line: "7",
          func: "poll",
          ndc: "a b",
        },
        "fields@32473": { a_b: 'q"\\]', deep: '{"n":1}' },
        "mdc@32473": { user: "zoë" },
      },
    });
    expect(long).toMatchObject({
      severity: "crit",
      text: expect.stringMatching(/^x{7000,}\[truncated]$/),
    });
    expect(failed).toMatchObject({
      severity: "err",
      text: expect.stringMatching(/^failed#012RangeError: no#012 +at /),
    });
    expect(records.find(({ version }) => version === "0")).toMatchObject({
      facility: "daemon",
      severity: "warning",
      hostname: "gate",
      app: "main",
      pid: String(app.child.pid),
      text: ' Größe 温度 😀#012second line a b=q"\\] deep={"n":1}',
    });
  },
);

test.for(["tcp", "tls"])(
  "100,000 numbered lines reach rsyslog over %s once and in order",
  async (protocol, context) => {
    const daemon = await rsyslog(context, protocol, { textOnly: true });
    const app = program(`
    use(${syslog(daemon.options)});
    for (let i = 0; i < 100000; i++) log.info(String(i));
    await shutdown({ timeout: 60000 });`);
    expect([await app.ended, app.err]).toEqual([0, ""]);
    expect(firstFault((await daemon.lines(100000)).map(Number), 100000)).toBeUndefined();
  },
);

test.for(["udp", "tcp", "tls"])(
  "lines logged over %s while rsyslog is stopped arrive when it is back",
  async (protocol, context) => {
    const daemon = await rsyslog(context, protocol, { textOnly: true });
    const app = program(`
    use(${syslog({ ...daemon.options, reconnectionDelay: 100 })});
    log.info("0");
    await cue();
    await sleep(20);
    for (let i = 1; i < 100; i++) log.info(String(i));
    await cue();`);
    await daemon.lines(1);
    await daemon.stop();
    app.cue();
    await app.says(/SyslogAppender failed: (cannot reach|lost) 127.0.0.1:\d+/);
    await daemon.start();
    expect(firstFault((await daemon.lines(100)).map(Number), 100)).toBeUndefined();
    app.cue();
    expect(await app.ended).toBe(0);
  },
);

test("nothing is sent to a server whose certificate is not trusted, or is for another name", async (context) => {
  const { cert, key } = certificate(context);
  const server = await receiver({ tls: { cert, key } });
  const base = { port: server.port, protocol: "tls" };
  const app = program(`
    use(
      ${syslog({ ...base, name: "untrusted" })},
      ${syslog({ ...base, name: "misnamed", tls: { ca: cert, servername: "other.invalid" } })},
      ${syslog({ ...base, name: "unreadable", tls: { caFile: "absent.pem" } })},
    );
    log.info("secret");`);
  expect(await app.ended).toBe(0);
  expect(app.err).toMatch(/untrusted failed: cannot reach .*self.signed/);
  expect(app.err).toMatch(/misnamed failed: cannot reach .*does not match/);
  expect(app.err).toMatch(/unreadable failed: .*absent\.pem/);
  expect(app.err.match(/dropped 1 line /g)).toHaveLength(3);
  expect(server.streams.join("")).toBe("");
});
