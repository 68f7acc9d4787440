import { connect } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { TACET } from "../support/paths.js";
import { project } from "../support/project.js";
import { firstFault, launch, printing, program } from "./rigs/program.js";
import { freePort } from "./rigs/receiver.js";

function viewer(port) {
  const socket = connect(port, "127.0.0.1").on("error", () => {});
  onTestFinished(() => void socket.destroy());
  const read = async () =>
    (await socket.setEncoding("utf8").toArray())
      .join("")
      .split("\n")
      .slice(0, -1)
      .map((line) => JSON.parse(line));
  return { socket, read };
}

async function hub(options, rest) {
  const app = program(`
    const hub = use(new tacet.SocketHubAppender(${JSON.stringify({ port: 0, ...options })}));
    const clients = async (count) => { while (hub.connections < count) await sleep(5); };
    const { host, port } = await hub.address();
    console.log("at", host, port);
    ${rest}`);
  return Object.assign(app, { port: Number((await app.says(/at 127\.0\.0\.1 (\d+)\n/))[1]) });
}

test("100,000 numbered lines reach a client once and in order, while another reads nothing", async () => {
  const app = await hub(
    {},
    `
    await clients(2);
    for (let i = 0; i < 100000; i++) log.info(String(i));
    await cue();`,
  );
  viewer(app.port);
  const reading = viewer(app.port);
  const events = reading.read();
  let tail = "";
  reading.socket.on(
    "data",
    (text) => (tail = (tail + text).slice(-500)).includes('"99999"') && app.cue(),
  );
  expect(
    firstFault(
      (await events).map(({ msg }) => Number(msg)),
      100000,
    ),
  ).toBeUndefined();
  expect(await app.ended).toBe(0);
  expect(app.err).toMatch(
    /^tacet: the appender SocketHubAppender dropped \d+ lines on the way to 127\.0\.0\.1:\d+\.\n$/,
  );
});

test("a client that falls behind the cap is told how many lines it missed", async () => {
  const app = await hub(
    { maxQueueSize: "1MB" },
    `
    await clients(1);
    for (let i = 0; i < 2000; i++) log.info(i + " " + "x".repeat(10000));
    console.log("logged");
    await cue();`,
  );
  const slow = viewer(app.port);
  await app.says(/logged/);
  const reading = slow.read();
  await app.says(/dropped/);
  app.cue();
  const events = await reading;
  const gaps = events.filter(({ name }) => name === "tacet").map(({ fields }) => fields.dropped);
  expect(events.length - gaps.length + gaps.reduce((sum, gap) => sum + gap)).toBe(2000);
  expect(parseInt(events.at(-1).msg)).toBe(1999);
});

test("a new client gets the last bufferSize events, and one past maxConnections gets none", async () => {
  const app = await hub(
    { bufferSize: 2, maxConnections: 1 },
    `
    for (const text of ["a", "b", "c"]) log.info(text);
    await clients(1);
    console.log("joined");
    await cue();
    log.info("d\\né");`,
  );
  const first = viewer(app.port).read();
  await app.says(/joined/);
  expect(await viewer(app.port).read()).toEqual([]);
  app.cue();
  expect((await first).map(({ msg }) => msg)).toEqual(["b", "c", "d\né"]);
  expect(await app.ended).toBe(0);
  expect(app.err).toContain("maxConnections of 1");
});

test("tacet listen waits for a hub, and follows it through a reconfiguration on the same port", async () => {
  const port = await freePort();
  const files = { "listen.properties": printing("%m%n") };
  const follower = launch(
    TACET,
    ["listen", "listen.properties", "--connect", `127.0.0.1:${port}`],
    project(files),
  );
  await follower.says(/waiting for/);
  const app = program(`
    for (const text of ["one", "two"]) {
      const hub = use(new tacet.SocketHubAppender({ port: ${port} }));
      while (!hub.connections) await sleep(5);
      log.info(text);
    }`);
  expect([await app.ended, app.err]).toEqual([0, ""]);
  await follower.says(/two\n/);
  expect([await follower.stop(), follower.out]).toEqual([0, "one\ntwo\n"]);
  expect(follower.err).not.toContain("listening");
});
