// What reaches a receiver from a process that ends with no further turn of its event loop.
import { createSocket } from "node:dgram";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { certificate } from "./rigs/certificates.js";
import { firstFault, program, until } from "./rigs/program.js";
import { freePort, receiver } from "./rigs/receiver.js";

async function datagrams() {
  const lines = [];
  const socket = createSocket("udp4").on("message", (bytes) => lines.push(String(bytes)));
  await once(socket.bind(0, "127.0.0.1"), "listening");
  onTestFinished(() => void socket.close());
  return { port: socket.address().port, lines: () => lines, sockets: new Set() };
}

/** A receiver, and the source text of an appender that sends to it. */
async function syslog(context, protocol, options = {}) {
  const { cert, key } = protocol === "tls" ? certificate(context) : {};
  const tls = cert && { cert, key };
  const server = await (protocol === "udp" ? datagrams() : receiver({ tls, ...options }));
  const given = { port: server.port, protocol, framing: "newline", tls: cert && { ca: cert } };
  return { server, appender: `new tacet.SyslogAppender(${JSON.stringify(given)})` };
}

const numbersIn = (server) => server.lines().map((line) => parseInt(line.split(" ").at(-1)));

test.for([
  ["udp", "process.exit(1)"],
  ["tcp", "process.exit(1)"],
  ["tcp", 'throw new Error("no database")'],
  ["tls", "process.exit(1)"],
])(
  "a program that fails as it starts is heard over %s after %s",
  async ([protocol, end], context) => {
    const { server, appender } = await syslog(context, protocol);
    const app = program(`
    use(${appender});
    process.on("exit", () => { for (let i = 50; i < 100; i++) log.info(String(i)); });
    for (let i = 0; i < 50; i++) log.fatal(String(i));
    ${end};`);
    expect(await app.ended).toBe(1);
    expect(app.err).not.toContain("tacet:");
    await until(() => server.lines().length >= 100);
    expect(firstFault(numbersIn(server), 100)).toBeUndefined();
  },
);

test.for(["tcp", "tls"])(
  "a burst before process.exit arrives whole over %s",
  async (protocol, context) => {
    const { server, appender } = await syslog(context, protocol);
    const app = program(`
    use(${appender});
    log.info("0");
    await flush();
    for (let i = 1; i < 2000; i++) log.info(i + "x".repeat(4000));
    process.exit();`);
    expect([await app.ended, app.err]).toEqual([0, ""]);
    await until(() => server.lines().length >= 2000);
    const sorted = numbersIn(server).sort((a, b) => a - b);
    expect(firstFault(sorted, 2000)).toBeUndefined();
  },
);

test.for([
  ["tcp", "process.exit()"],
  ["tcp", "await shutdown({ timeout: 300 })"],
  ["tls", "await shutdown({ timeout: 300 })"],
])(
  "the count is exact for a %s receiver that stops reading before %s",
  async ([protocol, end], context) => {
    const { server, appender } = await syslog(context, protocol, { paused: true });
    const app = program(`
    use(${appender});
    log.info("0");
    await flush();
    for (let i = 1; i < 4000; i++) log.info(i + "x".repeat(4000));
    ${end};`);
    await app.ended;
    server.resume();
    await until(() => !server.sockets.size);
    expect(server.lines().length + Number(/dropped (\d+)/.exec(app.err)[1])).toBe(4000);
  },
);

test.for([
  ["process.exit", "process.exit()"],
  ["a signal", 'process.kill(process.pid, "SIGTERM"); await sleep(60000)'],
  ["a handler that throws", 'process.on("uncaughtException", (error) => { throw error; }); null.x'],
])("lines for a receiver that is away are counted after %s", async ([, end]) => {
  const port = await freePort();
  const app = program(
    `use(new tacet.SocketAppender({ port: ${port} })); log.info("a"); log.info("b"); ${end};`,
  );
  await app.ended;
  expect(app.err).toContain(`SocketAppender dropped 2 lines on the way to 127.0.0.1:${port}.\n`);
});

test.for(["udp", "tcp"])(
  "a %s receiver costs the application no second beforeExit",
  async (protocol, context) => {
    const { server, appender } = await syslog(context, protocol);
    const app = program(
      `use(${appender}); log.info("0"); process.on("beforeExit", () => log.info("1"));`,
    );
    expect([await app.ended, app.err]).toEqual([0, ""]);
    await until(() => server.lines().length >= 2 && !server.sockets.size);
    expect(numbersIn(server)).toEqual([0, 1]);
  },
);

test("a datagram for a host that must be looked up leaves before the exit too", async () => {
  const server = await datagrams();
  // The resolver reads this as 127.0.0.1, but Node takes it for a name.
  const app = program(
    `use(new tacet.SyslogAppender({ host: "127.1", port: ${server.port} })); log.fatal("7"); process.exit();`,
  );
  expect([await app.ended, app.err]).toEqual([0, ""]);
  await until(() => server.lines().length);
  expect(numbersIn(server)).toEqual([7]);
});
