// A reload keeps each appender that it does not change.
import { once } from "node:events";
import { connect } from "node:net";
import { expect, onTestFinished, test } from "vitest";
import { firstFault, program, until } from "./rigs/program.js";
import { freePort, receiver } from "./rigs/receiver.js";

const LOAD = `
const load = (...lines) => tacet.configureFromString(lines.map((line) => "log4j." + line).join("\\n"));
const count = (from, to) => { for (let i = from; i < to; i++) log.info(String(i)); };`;

test("the queue outlives reloads in an outage, and the connection those after it", async () => {
  const port = await freePort();
  const app = program(`${LOAD}
    const socket = ["appender.s=SocketAppender", "appender.s.Port=${port}", "appender.s.ReconnectionDelay=50"];
    load("rootLogger=INFO, s", ...socket);
    count(0, 100);
    load("rootLogger=DEBUG, s", ...socket, "appender.s.Threshold=ERROR");
    log.info("below the threshold");
    load("rootLogger=DEBUG, s", ...socket.toReversed());
    count(100, 200);
    await cue();
    load("rootLogger=INFO, later", "appender.later=AsyncAppender", "appender.later.appender-ref=s", ...socket);
    count(200, 300);
    await shutdown();`);
  await app.says(/cannot reach/);
  const server = await receiver({ port });
  await until(() => server.lines().length >= 200);
  app.cue();
  expect(await app.ended).toBe(0);
  await until(() => !server.sockets.size);
  expect(server.streams).toHaveLength(1);
  expect(
    firstFault(
      server.events().map(({ msg }) => Number(msg)),
      300,
    ),
  ).toBeUndefined();
});

test("a hub keeps its clients", async () => {
  const app = program(`${LOAD}
    const hub = ["appender.h=SocketHubAppender", "appender.h.Port=0"];
    load("rootLogger=INFO, h", ...hub);
    const appender = getLogger().getAppender("h");
    console.log("port", (await appender.address()).port);
    while (!appender.connections) await sleep(5);
    count(0, 50);
    load("rootLogger=DEBUG, h", ...hub);
    count(50, 100);
    await shutdown();`);
  let text = "";
  const client = connect(Number((await app.says(/port (\d+)\n/))[1]), "127.0.0.1");
  onTestFinished(() => void client.destroy());
  await once(
    client.on("data", (bytes) => (text += bytes)),
    "close",
  );
  const numbers = text
    .trimEnd()
    .split("\n")
    .map((line) => Number(JSON.parse(line).msg));
  expect(firstFault(numbers, 100)).toBeUndefined();
});

test("an appender is made anew if it, its layout, what it feeds or its class has changed", async () => {
  const app = program(`${LOAD}
    const register = () => tacet.registerAppender("Mine", ({ name }) => new tacet.NullAppender({ name }));
    const base = [
      "rootLogger=INFO, file, later, mine", "appender.mine=Mine",
      "appender.file=FileAppender", "appender.file.File=a.log", "appender.file.layout=SimpleLayout",
      "appender.later=AsyncAppender", "appender.later.appender-ref=file",
    ];
    const renewed = (...more) => {
      const before = getLogger().appenders;
      load(...base, ...more);
      const names = getLogger().appenders.filter((each) => !before.includes(each)).map((each) => each.name);
      console.log(names.join() || "none");
    };
    register();
    renewed();
    renewed("logger.db=WARN");
    renewed("appender.later.BufferSize=5");
    renewed("appender.later.BufferSize=5", "appender.file.layout=TTCCLayout");
    register();
    renewed("appender.later.BufferSize=5", "appender.file.layout=TTCCLayout");
    await shutdown();
    renewed("appender.later.BufferSize=5", "appender.file.layout=TTCCLayout");`);
  expect(await app.ended).toBe(0);
  expect(app.out.trimEnd().split("\n")).toEqual([
    "file,later,mine",
    "none",
    "later",
    "file,later",
    "mine",
    "file,later,mine",
  ]);
});
