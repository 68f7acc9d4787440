import { once } from "node:events";
import { readFileSync } from "node:fs";
import { connect } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { project } from "../support/project.js";
import { tacet } from "../support/run.js";
import { firstFault, listener, printing, program, until } from "./rigs/program.js";
import { receiver } from "./rigs/receiver.js";

const FROZEN = readFileSync(new URL("fixtures/events-v1.jsonl", import.meta.url), "utf8");

const printer = (pattern, args = [], more = "") =>
  listener(["listen.properties", ...args], { "listen.properties": printing(pattern, more) });
const numbers = (text) => text.split("\n").slice(0, -1).map(Number);
const event = (msg) => JSON.stringify({ tacet: 1, level: 30, msg }) + "\n";

async function client(port) {
  const socket = connect(port, "127.0.0.1").on("error", () => {});
  onTestFinished(() => void socket.destroy());
  await once(socket.resume(), "connect");
  return Object.assign(socket, { gone: new Promise((done) => socket.on("close", done)) });
}

const send = async (port, bytes) => (await client(port)).end(bytes).gone;

test("version 1 of the event format is read in full, and written again byte for byte", async () => {
  const next = await receiver();
  const relay = `log4j.rootLogger=ALL, next\nlog4j.appender.next=SocketAppender\nlog4j.appender.next.Port=${next.port}\n`;
  const server = await listener(["relay.properties"], { "relay.properties": relay });
  await send(server.port, FROZEN);
  expect(await server.stop()).toBe(0);
  await until(() => next.lines().length === 2);
  expect(next.streams).toEqual([FROZEN]);
});

test.for(["json", "xml"])(
  "events sent as %s keep their time, context and location, and meet the listener's own levels",
  async (format) => {
    const server = await printer(
      "%d{ISO8601}{UTC}|%p|%c|%x|%X{user}|%X{application}|%F:%L|%M|%m%n",
      [],
      "log4j.logger.quiet=ERROR",
    );
    const app = program(`
    use(new tacet.SocketAppender({ port: ${server.port}, format: "${format}", application: "pump" }));
    getLogger("quiet.part").warn("not wanted there");
    dispatch({
      time: 1772694489010, severity: 40, logger: "io.bus", message: "温度 😀\\n]]></log4j:event>\\n<log4j:event a='&'>", mdc: { user: "zoë" },
      ndc: ["a", "b"], location: { file: "src/bus.ts", line: 7, func: "poll" },
    });
    log.error({ err: new RangeError("no") }, "failed");`);
    expect([await app.ended, app.err]).toEqual([0, ""]);
    expect(await server.stop()).toBe(0);
    const [first, ...rest] = server.out.split("\n");
    expect(first).toBe(
      "2026-03-05 07:08:09,010|WARN|io.bus|a b|zoë|pump|src/bus.ts:7|poll|温度 😀\\n]]></log4j:event>\\n<log4j:event a='&'>",
    );
    expect(rest.join("\n")).toMatch(/^[^\n]*\|ERROR\|app\|.*\|failed\n +RangeError: no\n +at /);
  },
);

test("100,000 numbered lines arrive once and in order, though the listener is restarted in mid-run", async () => {
  const first = await printer("%m%n");
  const app = program(`
    use(new tacet.SocketAppender({ port: ${first.port}, reconnectionDelay: 100 }));
    let restarted = false;
    const cued = cue().then(() => (restarted = true));
    for (let i = 0; i < 100000; i++) {
      log.info(String(i));
      if (i % 100 === 0 && !restarted) await sleep(2);
    }
    await cued;
    await shutdown({ timeout: 60000 });`);
  await first.says(/^5000$/m);
  expect(await first.stop()).toBe(0);
  const second = await printer("%m%n", ["--port", String(first.port)]);
  app.cue();
  expect(await app.ended).toBe(0);
  await until(() => (first.out + second.out).endsWith("99999\n"));
  expect(second.out).not.toBe("");
  expect(
    firstFault(numbers(first.out + second.out), 100000),
    first.err + second.err + app.err,
  ).toBeUndefined();
});

test("100,000 numbered XML events arrive once and in order", async () => {
  const server = await receiver();
  const app = program(`
    use(new tacet.SocketAppender({ port: ${server.port}, format: "xml" }));
    for (let i = 0; i < 100000; i++) log.info(String(i));
    await shutdown({ timeout: 60000 });`);
  expect([await app.ended, app.err]).toEqual([0, ""]);
  await until(() => !server.sockets.size);
  const found = [...server.streams.join("").matchAll(/<log4j:message>(\d+)</g)].map((match) =>
    Number(match[1]),
  );
  expect(firstFault(found, 100000)).toBeUndefined();
});

test("a bad or overlong line costs only itself, and a client that stops in mid-line holds up no other", async () => {
  const server = await printer("%p %m%n", ["--max-line-size", "1KB"]);
  const slow = await client(server.port);
  slow.write(event("slow").slice(0, 20));
  const bad = [
    "not json",
    "[1]",
    '{"tacet":2,"level":30}',
    '{"tacet":1,"level":30,"time":1e99}',
    event("x".repeat(200000)).trim(),
    "{}",
  ];
  await send(
    server.port,
    bad.join("\n") + "\n" + event("good") + '{"level":50,"msg":"from pino","id":4}',
  );
  await send(server.port, Buffer.from([0xac, 0xed, 0, 5, 10]));
  await send(server.port, "POST / HTTP/1.1\r\n\r\n" + event("from a web page"));
  await slow.end(event("slow").slice(20) + event("to be sent again").trim()).gone;
  expect(await server.stop()).toBe(0);
  expect(server.out).toBe("INFO good\nERROR from pino id=4\nINFO slow\n");
  expect(
    server.err
      .replace(/127\.0\.0\.1:\d+/g, "PEER")
      .split("\n")
      .sort(),
  ).toEqual([
    "",
    "tacet: hung up on PEER: it sends serialized Java objects, which tacet never reads. Have it send JSON lines or log4j's XML events.",
    "tacet: hung up on PEER: it speaks HTTP, and this is a port for lines over plain TCP.",
    "tacet: listening on PEER",
    "tacet: skipped 6 lines from PEER in all.",
    "tacet: skipped line 1 from PEER: it is not JSON.",
    "tacet: skipped line 2 from PEER: it is not a JSON object.",
    "tacet: skipped line 2 from PEER: the connection ended within an event.",
    "tacet: skipped line 3 from PEER: it is of format version 2, and this tacet reads version 1.",
    'tacet: skipped line 4 from PEER: its "time" is not a time in milliseconds.',
    "tacet: skipped line 5 from PEER: it is longer than 1024 bytes (--max-line-size).",
  ]);
});

test("with no configuration it prints every event, and it turns away senders past its cap", async () => {
  const server = await listener(["--max-connections", "1"]);
  (await client(server.port)).write('{"tacet":1,"level":10,"name":"a","msg":"first"}\n');
  await server.says(/TRACE a - first\n/);
  await send(server.port, event("second"));
  await server.says(/turning senders away, since 1 are connected/);
  expect(await server.stop()).toBe(0);
  expect(server.out).not.toContain("second");
});

test("what it cannot do is said in one line", async () => {
  const { port } = await receiver();
  const cwd = project();
  const cases = [
    [
      ["--port", String(port)],
      `cannot listen on 127.0.0.1:${port}: the port is in use. Choose another with --port.\n`,
    ],
    [["--port", "http"], "--port must be an integer from 0 to 65535, not http.\n"],
    [
      ["absent.properties", "--port", "0"],
      expect.stringMatching(/^[^\n]*absent\.properties[^\n]*\n$/),
    ],
  ];
  for (const [args, err] of cases)
    expect(await tacet(["listen", ...args], { cwd })).toMatchObject({ code: 1, err });
});
