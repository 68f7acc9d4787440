// What becomes of lines, and of the process, when the far end is away, slow or silent.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../support/project.js";
import { certificate } from "./rigs/certificates.js";
import { firstFault, program, range, until } from "./rigs/program.js";
import { freePort, receiver } from "./rigs/receiver.js";

/** The numbers that arrived, with each notice of a gap replaced by the numbers that it stands for. */
function accounted(events) {
  const numbers = [];
  for (const { name, msg, fields } of events) {
    if (name !== "tacet") numbers.push(parseInt(msg));
    else for (const number of range(fields.dropped, numbers.length)) numbers.push(number);
  }
  return numbers;
}

test("with the receiver stopped and restarted, memory stays within the cap, and what was dropped is counted", async () => {
  const first = await receiver();
  const app = program(`
    use(new tacet.SocketAppender({ port: ${first.port}, maxQueueSize: "2MB", reconnectionDelay: 100 }));
    const used = () => (gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
    log.info("0");
    await cue();
    const before = used();
    for (let i = 1; i < 40000; i++) log.info(i + " " + "x".repeat(1000));
    console.log("grew", used() - before);
    await cue();
    log.info("40000");`);
  await until(() => first.lines().length);
  await first.stop();
  await app.says(/cannot reach/);
  app.cue();
  expect(Number((await app.says(/grew (-?\d+)\n/))[1])).toBeLessThan(3 * 2 ** 20);

  const second = await receiver({ port: first.port });
  const [, dropped] = await app.says(/dropped (\d+) lines on the way to 127.0.0.1/);
  app.cue();
  expect(await app.ended).toBe(0);
  await until(() => !second.sockets.size);
  expect(second.events()[0]).toMatchObject({
    level: 40,
    name: "tacet",
    msg: `dropped ${dropped} lines`,
    fields: { dropped: Number(dropped) },
  });
  expect(second.lines().length).toBeGreaterThan(1500);
  expect(firstFault(accounted([...first.events(), ...second.events()]), 40001)).toBeUndefined();
  expect(app.err.trim().split("\n")).toHaveLength(2);
});

test.for(["tcp", "tls"])(
  "nothing is lost to a %s receiver that restarts while the program is too busy to notice",
  async (protocol, context) => {
    const { cert, key } = protocol === "tls" ? certificate(context) : {};
    const tls = cert && { cert, key };
    const first = await receiver({ tls });
    const options = { port: first.port, protocol, framing: "newline", tls: cert && { ca: cert } };
    const flag = join(project(), "restarted");
    const app = program(`
    use(new tacet.SyslogAppender(${JSON.stringify(options)}));
    log.info("0");
    await flush();
    console.log("busy");
    const nap = new Int32Array(new SharedArrayBuffer(4));
    while (!process.getBuiltinModule("node:fs").existsSync(${JSON.stringify(flag)})) Atomics.wait(nap, 0, 0, 5);
    for (let i = 1; i < 2000; i++) log.info(String(i));
    await shutdown({ timeout: 60000 });`);
    await app.says(/busy/);
    await until(() => first.lines().length);
    await first.stop();
    const second = await receiver({ tls, port: first.port });
    writeFileSync(flag, "");
    expect(await app.ended).toBe(0);
    await until(() => second.streams.length && !second.sockets.size);
    expect(
      firstFault(
        [...first.lines(), ...second.lines()].map((line) => Number(line.split(" ").at(-1))),
        2000,
      ),
    ).toBeUndefined();
  },
);

test("a receiver that pauses holds up no call, and then gets whole lines on the same connection", async () => {
  const server = await receiver({ paused: true });
  const app = program(`
    use(new tacet.SocketAppender({ port: ${server.port}, maxQueueSize: "1MB" }));
    await cue();
    for (let i = 0; i < 3000; i++) log.info(i + " " + "é".repeat(5000));
    console.log("logged");
    await cue();
    await shutdown({ timeout: 60000 });`);
  await until(() => server.sockets.size);
  app.cue();
  await app.says(/logged/);
  server.resume();
  app.cue();
  expect(await app.ended).toBe(0);
  await until(() => !server.sockets.size);
  expect(server.streams).toHaveLength(1);
  expect(app.err).toMatch(/dropped \d+ lines/);
  expect(firstFault(accounted(server.events()), 3000)).toBeUndefined();
});

test("a finished program ends, and says what it lost, whether the far end refuses, never answers or stops reading", async (context) => {
  const { cert, key } = certificate(context);
  const [silent, stalled] = [
    await receiver({ paused: true }),
    await receiver({ paused: true, tls: { cert, key } }),
  ];
  const app = program(`
    use(
      new tacet.SocketAppender({ name: "refused", port: ${await freePort()} }),
      new tacet.SocketAppender({ name: "stalled", port: ${silent.port} }),
      new tacet.SyslogAppender({ name: "unanswered", port: ${silent.port}, protocol: "tls" }),
      new tacet.SyslogAppender({ name: "encrypted", port: ${stalled.port}, tls: { ca: ${JSON.stringify(cert)} }, maxMessageSize: "1MB" }),
    );
    for (let i = 0; i < 150; i++) log.info("x".repeat(100000));`);
  expect(await app.ended).toBe(0);
  for (const name of ["refused", "unanswered"])
    expect(app.err).toContain(`${name} dropped 150 lines`);
  for (const name of ["stalled", "encrypted"])
    expect(app.err).toMatch(new RegExp(`${name} dropped \\d+ lines`));
});

test("shutdown gives up at its deadline, and leaves no listener behind", async () => {
  const server = await receiver({ paused: true });
  const app = program(`
    const listeners = () => process.eventNames().map((name) => String(name) + process.listenerCount(name)).join();
    const before = listeners();
    for (let i = 0; i < 20; i++) use(new tacet.SocketAppender({ port: ${server.port} }));
    for (let i = 0; i < 150; i++) log.info("x".repeat(100000));
    await shutdown({ timeout: 200 });
    while (listeners() !== before) await sleep(10);`);
  expect(await app.ended).toBe(0);
  expect(app.err).toMatch(/dropped \d+ lines/);
  expect(app.err).not.toMatch(/Warning/);
});

test.for([
  ["process.exit", "process.exit(3)", 3],
  ["an uncaught error", 'throw new Error("crash")', 1],
  ["a signal", 'process.kill(process.pid, "SIGTERM"); await sleep(60000)', "SIGTERM"],
])("an open connection gets the last lines before %s", async ([, ending, code]) => {
  const server = await receiver();
  const app = program(`
    use(new tacet.SocketAppender({ port: ${server.port} }));
    log.info("0");
    await flush();
    for (let i = 1; i < 100; i++) log.info(String(i));
    ${ending};`);
  expect(await app.ended).toBe(code);
  await until(() => server.streams.length && !server.sockets.size);
  expect(firstFault(accounted(server.events()), 100)).toBeUndefined();
});

test("a program that logs whenever it is about to end still ends", async () => {
  const server = await receiver();
  const app = program(
    `use(new tacet.SocketAppender({ port: ${server.port} })); process.on("beforeExit", () => log.info("bye"));`,
  );
  expect(await app.ended).toBe(0);
  await until(() => server.lines().length);
  expect(server.events()[0].msg).toBe("bye");
});

test("each outage is reported, and not only the first", async () => {
  let server = await receiver();
  const { port } = server;
  const app = program(`
    use(new tacet.SocketAppender({ port: ${port}, reconnectionDelay: 50 }));
    for (;;) { log.info("tick"); await sleep(10); }`);
  const reports = () => app.err.split("\n").filter((line) => line.includes("failed")).length;
  for (const outage of [1, 2, 3]) {
    await until(() => server.lines().length > 2);
    await server.stop();
    await until(() => reports() >= outage);
    server = await receiver({ port });
  }
  expect(reports()).toBe(3);
});

test.for([
  ["shutdown", "await shutdown({ timeout: 100 })"],
  ["the natural end", ""],
  ["process.exit", "process.exit()"],
  ["a signal", 'process.kill(process.pid, "SIGTERM"); await sleep(60000)'],
])("a fallback gets each line once, from a full queue and at %s", async ([, ending]) => {
  const app = program(`
    const spare = new tacet.ConsoleAppender({ layout: new tacet.PatternLayout("%m%n"), buffered: true });
    const errorHandler = new tacet.FallbackErrorHandler(spare);
    use(new tacet.SocketAppender({ port: ${await freePort()}, maxQueueSize: "16KB", errorHandler }));
    for (let i = 0; i < 1000; i++) log.info(String(i));
    ${ending};`);
  await app.ended;
  expect(firstFault(app.out.split("\n").slice(0, -1).map(Number), 1000)).toBeUndefined();
  expect(app.err).not.toContain("dropped");
});
