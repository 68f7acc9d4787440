// The process ends as it would have without tacet, and its buffered lines are kept.
import { describe, expect, test } from "vitest";
import { node } from "../support/run.js";
import { linesOf, numbers, program, start } from "./program.js";

const BUFFERED = `use(new FileAppender({ path: "a.log", layout, buffered: true, flushInterval: 1e6 }));`;
const TERMINATE = `process.kill(process.pid, "SIGTERM");`;

async function outcome(source) {
  const cwd = program(source);
  const { code, out, err } = await node(["main.mjs"], { cwd });
  return { code, out, err, lines: linesOf(cwd, "a.log") };
}

test.each([
  [
    "an uncaughtException handler throws",
    `process.on("uncaughtException", (error) => { count(2, 3); throw error; }); setImmediate(() => null.x);`,
    7,
  ],
  [
    "an exit listener exits",
    `process.prependListener("exit", () => { count(2, 3); process.exit(4); }); process.exit(3);`,
    4,
  ],
  [
    "an exit listener throws",
    `process.prependListener("exit", () => { count(2, 3); null.x; }); process.exit(3);`,
    3,
  ],
  [
    "an uncaughtException handler kills the process",
    `process.on("uncaughtException", () => { count(2, 3); process.kill(process.pid, "SIGKILL"); }); null.x;`,
    "SIGKILL",
  ],
])("no line is lost when %s", async (_, end, code) => {
  const plain = await node(["main.mjs"], { cwd: program(`use(); ${end}`) });
  expect(await outcome(`${BUFFERED} count(0, 2); ${end}`)).toMatchObject({
    code: plain.code,
    lines: numbers(0, 3),
  });
  expect(plain.code).toBe(code);
});

describe.runIf(process.platform === "linux")("a signal that comes in synchronous work", () => {
  test.each([
    "await tacet.shutdown();",
    "process.exit(0);",
    `process.on("beforeExit", () => {});`,
    `use(new ConsoleAppender());`,
    `throw new Error("later");`,
  ])("still ends the process before %s", async (end) => {
    const source = `process.on("exit", () => fs.writeSync(1, "exit")); ${BUFFERED} count(0, 3); ${TERMINATE} ${end}`;
    expect(await outcome(source)).toMatchObject({ code: "SIGTERM", out: "", lines: numbers(0, 3) });
  });

  test("is left to the application's listener", async () => {
    const source = `process.on("SIGTERM", () => process.exit(9)); ${BUFFERED} count(0, 3); ${TERMINATE}
      await tacet.shutdown(); setInterval(() => {}, 1000);`;
    expect(await outcome(source)).toMatchObject({ code: 9, lines: numbers(0, 3) });
  });
});

test("a once listener that is put first later is not cut short", async () => {
  const source = `${BUFFERED} setInterval(() => {}, 1000);
    process.prependOnceListener("SIGTERM", () => setTimeout(() => { count(0, 1); process.exit(5); }, 20));
    ${TERMINATE}`;
  expect(await outcome(source)).toMatchObject({ code: 5, lines: ["0"] });
});

test("a signal that is only emitted ends nothing", async () => {
  const source = `${BUFFERED} process.emit("SIGTERM", "SIGTERM"); count(0, 1);`;
  expect(await outcome(source)).toMatchObject({ code: 0, lines: ["0"] });
});

test("the crash handler leaves signals alone if handleSignals is off", async () => {
  const running = start(
    program(
      `tacet.installCrashHandler(); configure({ handleSignals: false }); fs.writeSync(2, "ready"); for (;;);`,
    ),
  );
  await running.said("ready");
  running.child.kill("SIGTERM");
  expect((await running.finish()).code).toBe("SIGTERM");
});

test("a crash at start-up goes where TACET_CONFIG says", async () => {
  const settings =
    "log4j.rootLogger=INFO, a\nlog4j.appender.a=FileAppender\nlog4j.appender.a.File=a.log\n";
  const cwd = program("", {
    "log4j.properties": settings,
    "crash.mjs": `import { installCrashHandler } from "tacet/node"; installCrashHandler(); throw new Error("no database");`,
  });
  await node(["crash.mjs"], { cwd, env: { TACET_CONFIG: "log4j.properties" } });
  expect(linesOf(cwd, "a.log").join()).toContain("no database");
});
