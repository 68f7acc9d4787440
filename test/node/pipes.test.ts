import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { need, node, run } from "../support/run.js";
import { lines, linesOf, numbers, program, start } from "./program.js";

describe("a pipe", () => {
  // Touching process.stdout makes the pipe non-blocking, so that writes come back short or with EAGAIN.
  test.each([
    ["blocking", ""],
    ["non-blocking", "process.stdout;"],
  ])("that is slow and %s gets long lines whole before process.exit", async (_, touch) => {
    const running = start(
      program(
        `${touch} use(new ConsoleAppender({ layout })); count(0, 20, "é".repeat(50_000)); process.exit();`,
      ),
    );
    const { out, err } = await running.finish(2);
    expect([lines(out).map((line) => line.replace("é".repeat(50_000), "")), err]).toEqual([
      numbers(0, 20),
      "",
    ]);
  });

  test("that nobody reads holds the program up, without spinning", async () => {
    const running = start(
      program(`
      process.stdout;
      use(new ConsoleAppender({ layout }));
      fs.writeSync(2, "ready ");
      const before = process.cpuUsage();
      count(0, 20, "x".repeat(100_000));
      const { user, system } = process.cpuUsage(before);
      fs.writeSync(2, String((user + system) / 1000));`),
    );
    await running.said("ready");
    await new Promise((resolve) => setTimeout(resolve, 800));
    expect(await running.said("ready")).toBe("ready ");
    const { out, err } = await running.finish();
    expect(lines(out)).toHaveLength(20);
    expect(Number(err.split(" ")[1])).toBeLessThan(400);
  });

  test("that nobody reads can drop whole lines instead, in capped memory, and counts them", async () => {
    const running = start(
      program(`
      use(new ConsoleAppender({ layout: new JsonLayout(), blocking: false, maxBacklog: "256KB" }));
      count(0, 50_000, " " + "x".repeat(1000));
      fs.writeSync(2, process.memoryUsage().arrayBuffers + " bytes");
      await tacet.flush({ timeout: 60_000 });
      log.info("the end");`),
    );
    expect(parseInt(await running.said("bytes"))).toBeLessThan(5e6);
    const records = lines((await running.finish()).out).map((line) => JSON.parse(line));
    const [notice, end] = records.splice(-2);
    expect(records.map(({ msg }) => msg.split(" ")[0])).toEqual(
      numbers(0, 50_000 - notice.dropped),
    );
    expect([notice.level, end.msg]).toEqual([40, "the end"]);
  });

  test("that nobody ever reads does not keep a program that drops from ending", async () => {
    const running = start(
      program(
        `use(new ConsoleAppender({ layout, blocking: false })); count(0, 2000, "x".repeat(1000));`,
      ),
    );
    expect(await running.said("\n")).toMatch(/^tacet: .* \d+ lines were not written/);
    expect((await running.finish()).code).toBe(0);
  });

  test("that is closed is reported once, and the other appenders go on", async () => {
    const cwd = program(
      `use(new ConsoleAppender({ layout }), new FileAppender({ path: "a.log", layout })); fs.readFileSync(0); count(0, 5000);`,
    );
    const running = start(cwd);
    running.child.stdout.destroy().on("close", () => running.child.stdin.end());
    const { code, err } = await running.finish();
    expect([code, lines(err)]).toEqual([
      0,
      [expect.stringContaining("EPIPE"), expect.stringContaining("5000 lines were not written")],
    ]);
    expect(linesOf(cwd, "a.log")).toEqual(numbers(0, 5000));
  });
});

describe("a disk", () => {
  test("that is full is reported once, and gets the lines that waited when it has room again", async (context) => {
    if (!existsSync("/dev/full")) context.skip("there is no /dev/full");
    const cwd = program(`
      fs.symlinkSync("/dev/full", "a.log");
      use(new FileAppender({ path: "a.log", layout }), new ConsoleAppender({ layout }));
      count(0, 100);
      fs.unlinkSync("a.log");
      tacet.reopenFiles();
      while (fs.statSync("a.log").size === 0) await new Promise((resolve) => setTimeout(resolve, 5));
      count(100, 110);`);
    const { code, out, err } = await node(["main.mjs"], { cwd });
    expect([code, lines(err), lines(out)]).toEqual([
      0,
      [expect.stringContaining("ENOSPC")],
      numbers(0, 110),
    ]);
    expect(linesOf(cwd, "a.log")).toEqual(numbers(0, 110));
  });

  test.for(["FileAppender", "RollingFileAppender"])(
    "that takes half a line gets the other half later (%s)",
    async (type, context) => {
      const cwd = program(`
      use(new tacet.${type}({ path: "a.log", layout }));
      count(0, 8, " " + "x".repeat(200));
      fs.writeSync(1, fs.readFileSync("a.log"));
      fs.truncateSync("a.log");`);
      const { out, err } = await run(
        need(context, "bash"),
        ["-c", `ulimit -f 1; exec "$0" main.mjs`, process.execPath],
        { cwd },
      );
      expect([out.length, lines(err)]).toEqual([1024, [expect.stringContaining("EFBIG")]]);
      expect(lines(out + readFileSync(join(cwd, "a.log"), "utf8"))).toEqual(
        numbers(0, 8).map((n) => `${n} ${"x".repeat(200)}`),
      );
    },
  );
});

describe("color", () => {
  const BODY = `
    const [option] = process.argv.slice(2);
    if (option) use(new ConsoleAppender({ color: option === "on" }), new FileAppender({ path: "a.log" }));
    log.trace({ n: 1 }, "hello");`;
  const CLEAN = { NO_COLOR: undefined, FORCE_COLOR: undefined, TERM: "xterm" };

  test.for([
    ["pipe", {}, "", false],
    ["pipe", { FORCE_COLOR: "1" }, "", true],
    ["pipe", { FORCE_COLOR: "1" }, "off", false],
    ["pipe", { NO_COLOR: "1" }, "on", true],
    ["terminal", {}, "", true],
    ["terminal", { NO_COLOR: "1" }, "", false],
    ["terminal", { FORCE_COLOR: "0" }, "", false],
  ])(
    "on a %s with %j and the option '%s'",
    async ([target, variables, option, colored], context) => {
      const options = { cwd: program(BODY), env: { ...CLEAN, ...variables } };
      if (target === "terminal" && process.platform !== "linux")
        context.skip("these are the flags of util-linux's script");
      const { out } =
        target === "pipe"
          ? await node(["main.mjs", option], options)
          : await run(
              need(context, "script"),
              ["-qec", `"${process.execPath}" main.mjs`, "/dev/null"],
              options,
            );
      expect(out.includes("\x1b[34mTRACE\x1b[0m")).toBe(colored);
      expect(out.replace(/\x1b\[\d+m|\r/g, "")).toMatch(
        /^[\d-]{10} [\d:.]{12} TRACE app: hello n=1\n$/,
      );
      if (option)
        expect(linesOf(options.cwd, "a.log")).toEqual([
          expect.stringMatching(/^[ -~]+ TRACE app: hello n=1$/),
        ]);
    },
  );
});

test.for(["new ConsoleAppender()", 'new FileAppender({ path: "pipe" })'])(
  "a package behind a link still loads after %s has looked at a pipe",
  async (appender) => {
    const cwd = program(
      `const require = (await import("node:module")).createRequire(import.meta.url);
      require("node:child_process").execSync("mkfifo pipe; ln -s store/linked linked");
      fs.openSync("pipe", "r+");
      require("./store/first.cjs");
      use(${appender});
      log.info("started");
      console.error(require("./linked/index.cjs").includes("store"));`,
      { "store/first.cjs": "", "store/linked/index.cjs": "module.exports = __dirname;" },
    );
    expect((await start(cwd).finish()).err).toBe("true\n");
  },
);
