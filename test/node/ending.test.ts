import { describe, expect, test } from "vitest";
import { node, run } from "../support/run.js";
import { lines, linesOf, numbers, program, start } from "./program.js";

const HOLDING = `
const file = (path, options) => new FileAppender({ path, layout, buffered: true, flushInterval: 1e6, ...options });
use(
  file("buffered.log"),
  new tacet.AsyncAppender({ appenders: [file("async.log")] }),
  new tacet.RollingFileAppender({ path: "rolling.log", layout, buffered: true, flushInterval: 1e6 }),
  new ConsoleAppender({ layout, buffered: true, flushInterval: 1e6 }),
);
count(0, 300);
`;
const STAY = `setInterval(() => {}, 1000); console.error("ready");`;

function expectAll(cwd, out, expected) {
  for (const name of ["buffered.log", "async.log", "rolling.log"])
    expect(linesOf(cwd, name), name).toEqual(expected);
  expect(lines(out)).toEqual(expected);
}

describe("nothing is lost", () => {
  test.each([
    ["the natural end", "", 0],
    ["process.exit", "process.exit(3);", 3],
    ["an uncaught error", `setTimeout(() => { throw new Error("boom"); });`, 1],
    ["an unhandled rejection", `Promise.reject(new Error("boom"));`, 1],
    ["a signal that is the program's last act", `process.kill(process.pid, "SIGTERM");`, "SIGTERM"],
  ])("at %s", async (_, end, code) => {
    const cwd = program(HOLDING + end);
    const result = await node(["main.mjs"], { cwd });
    expect(result.code).toBe(code);
    expectAll(cwd, result.out, numbers(0, 300));
  });

  test("of what a later exit listener logs", async () => {
    const cwd = program(`${HOLDING} process.on("exit", () => count(300, 302)); process.exit();`);
    expectAll(cwd, (await node(["main.mjs"], { cwd })).out, numbers(0, 302));
  });

  test("of a program that sets up its logging only as it exits", async () => {
    const cwd = program(`process.on("exit", () => { ${HOLDING} });`);
    expectAll(cwd, (await node(["main.mjs"], { cwd })).out, numbers(0, 300));
  });

  test.each(["SIGTERM", "SIGINT", "SIGHUP"])(
    "at %s, which still ends the process",
    async (signal) => {
      const cwd = program(HOLDING + STAY);
      const running = start(cwd);
      await running.said("ready");
      running.child.kill(signal);
      const { code, out } = await running.finish();
      expect(code).toBe(signal);
      expectAll(cwd, out, numbers(0, 300));
    },
  );

  test("at SIGKILL, if there is no buffer", async () => {
    const cwd = program(
      `use(new FileAppender({ path: "a.log", layout })); count(0, 300); process.kill(process.pid, "SIGKILL");`,
    );
    expect((await node(["main.mjs"], { cwd })).code).toBe("SIGKILL");
    expect(linesOf(cwd, "a.log")).toEqual(numbers(0, 300));
  });
});

describe("the application's own signal handler", () => {
  test.each([
    [
      "ends the process when it likes",
      `process.once("SIGTERM", () => setTimeout(() => { count(300, 301); process.exit(7); }, 20));`,
      7,
    ],
    [
      "raises the signal again if it is the only listener",
      `process.on("SIGTERM", function last() {
        if (process.listenerCount("SIGTERM") > 1) return;
        count(300, 301);
        process.off("SIGTERM", last).kill(process.pid, "SIGTERM");
      });`,
      "SIGTERM",
    ],
    [
      "lets the first pass, so that the second ends the process",
      `process.once("SIGTERM", () => setTimeout(() => { count(300, 301); process.kill(process.pid, "SIGTERM"); }));`,
      "SIGTERM",
    ],
  ])("%s", async (_, handler, code) => {
    const cwd = program(handler + HOLDING + STAY);
    const running = start(cwd);
    await running.said("ready");
    running.child.kill("SIGTERM");
    const result = await running.finish();
    expect(result.code).toBe(code);
    expectAll(cwd, result.out, numbers(0, 301));
  });

  test.each([
    ["nothing is buffered", `use(new FileAppender({ path: "a.log" }));`],
    [
      "handleSignals is off",
      `configure({ handleSignals: false, root: { appenders: [new FileAppender({ path: "a.log", buffered: true })] } });`,
    ],
  ])("is not needed to end an endless loop when %s", async (_, setUp) => {
    const running = start(program(`${setUp} fs.writeSync(2, "ready"); for (;;);`));
    await running.said("ready");
    running.child.kill("SIGINT");
    expect((await running.finish()).code).toBe("SIGINT");
  });
});

test.each(["SIGQUIT", "SIGABRT"])(
  "%s ends an endless loop though a buffer is open",
  async (signal) => {
    const cwd = program(
      `${HOLDING} fs.writeSync(2, "ready"); process.kill(process.pid, "${signal}"); for (;;);`,
    );
    // With no core file, which these signals would leave.
    expect(
      await run("sh", ["-c", `ulimit -c 0; exec "$0" main.mjs`, process.execPath], { cwd }),
    ).toMatchObject({ code: signal, err: "ready" });
  },
);

describe("the crash handler", () => {
  const SET_UP = `use(new FileAppender({ path: "a.log", layout: new JsonLayout(), buffered: true })); tacet.installCrashHandler();`;

  test.each([
    [
      `setTimeout(function explode() { throw new TypeError("boom"); });`,
      1,
      "Uncaught exception",
      "at Timeout.explode",
    ],
    [
      `setTimeout(async function explode() { throw new TypeError("boom"); });`,
      1,
      "Unhandled rejection",
      "at Timeout.explode",
    ],
    [
      `process.on("uncaughtException", () => (process.exitCode = 9)); setTimeout(() => null.x);`,
      9,
      "Uncaught exception",
      "main.mjs",
    ],
    [
      `setInterval(() => {}, 1000); process.kill(process.pid, "SIGTERM");`,
      "SIGTERM",
      "Ended by SIGTERM",
      "Received SIGTERM",
    ],
  ])("logs %s", async (end, code, msg, stack) => {
    const cwd = program(SET_UP + end);
    const result = await node(["main.mjs"], { cwd });
    expect([result.code, result.err.includes("TypeError")]).toEqual([code, code === 1]);
    expect(linesOf(cwd, "a.log").map((line) => JSON.parse(line))).toMatchObject([
      { level: 60, msg, err: { stack: expect.stringContaining(stack) } },
    ]);
  });

  test.each([
    [`null.x`, 1],
    [`process.kill(process.pid, "SIGINT")`, "SIGINT"],
  ])("can wait for a slow appender after %s", async (end, code) => {
    const cwd = program(`
      use(new tacet.CallbackAppender((event) => new Promise((done) => setTimeout(() => done(fs.writeSync(1, event.level)), 30))));
      tacet.installCrashHandler({ timeout: 60_000 });
      setInterval(() => {}, 1000);
      setTimeout(() => ${end});`);
    expect(await node(["main.mjs"], { cwd })).toMatchObject({ code, out: "FATAL" });
  });
});

test("fifty configurations of twenty appenders leak no listener or descriptor, and lose no line", async () => {
  const cwd = program(`
    const held = () => [fs.readdirSync("/dev/fd").length, ...["exit", "beforeExit", "SIGTERM"].map((name) => process.listenerCount(name))];
    const setUp = () => use(...Array.from({ length: 20 }, (_, i) => new FileAppender({ path: i + ".log", layout, buffered: i > 9 })));
    setUp();
    await tacet.shutdown();
    const before = held();
    for (let i = 0; i < 50; i++) {
      setUp();
      count(i, i + 1);
    }
    const during = held();
    await tacet.shutdown();
    fs.writeSync(1, JSON.stringify([during, held()].map((now) => now.map((n, i) => n - before[i]))));`);
  expect(await node(["main.mjs"], { cwd })).toMatchObject({
    out: "[[20,1,1,1],[0,0,0,0]]",
    err: "",
  });
  for (const name of ["0.log", "19.log"]) expect(linesOf(cwd, name)).toEqual(numbers(0, 50));
});

test("a filter that is a predicate is reported once", async () => {
  const { out, err } = await node(["main.mjs"], {
    cwd: program(`use(new ConsoleAppender({ layout, filters: [() => false] })); count(0, 2);`),
  });
  expect([out, lines(err)]).toEqual([
    "0\n1\n",
    [expect.stringContaining("returned true or false")],
  ]);
});

test("a line after shutdown is reported once, and does not throw", async () => {
  const { code, out, err } = await node(["main.mjs"], {
    cwd: program(`await tacet.shutdown(); count(0, 3);`),
  });
  expect([code, out, lines(err)]).toEqual([0, "", [expect.stringContaining("after shutdown()")]]);
});
