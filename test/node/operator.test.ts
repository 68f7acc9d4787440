// What an operator does to a running service, and what it says when its output fails.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { write } from "../support/project.js";
import { need, node, run } from "../support/run.js";
import { lines, linesOf, numbers, program, start } from "./program.js";

test("logrotate with compress takes no line from a file that is being written", async (context) => {
  const logrotate = need(context, "logrotate");
  const cwd = program(`
    use(new FileAppender({ path: "a.log", layout }));
    let next = 0;
    const timer = setInterval(() => { count(next, ++next); if (next === 5) fs.writeSync(2, "ready"); }, 1);
    process.stdin.on("end", () => { clearInterval(timer); count(next, ++next); fs.writeSync(1, String(next)); }).resume();`);
  write(cwd, { "rotate.conf": `${cwd}/a.log {\n rotate 9\n compress\n missingok\n nocreate\n}\n` });
  const running = start(cwd);
  await running.said("ready");
  for (let i = 0; i < 3; i++) {
    const rotated = await run(logrotate, ["--force", "--state", "state", "rotate.conf"], { cwd });
    expect(rotated.code, rotated.err).toBe(0);
  }
  running.child.stdin.end();
  const { out } = await running.finish();
  const archives = readdirSync(cwd)
    .filter((name) => name.endsWith(".gz"))
    .sort()
    .reverse();
  const rotated = archives.flatMap((name) =>
    lines(String(gunzipSync(readFileSync(join(cwd, name))))),
  );
  expect(archives.length).toBeGreaterThan(0);
  expect([...rotated, ...linesOf(cwd, "a.log")]).toEqual(numbers(0, Number(out)));
});

test.each([
  ["under a process manager", { pm_id: "0" }, "caught 0\n"],
  ["and nowhere else", {}, "0\n"],
])("a replaced process.stdout.write gets the console's lines %s", async (_, env, out) => {
  const cwd = program(`
    process.stdout.write = (text) => fs.writeSync(1, "caught " + text) > 0;
    use(new ConsoleAppender({ layout }));
    count(0, 1);`);
  expect(await node(["main.mjs"], { cwd, env })).toMatchObject({ out });
});

test("the lock of a worker that was terminated is broken long before it is stale", async () => {
  const cwd = program(`
    import { once } from "node:events";
    import { isMainThread, Worker } from "node:worker_threads";
    const locked = () => fs.lstatSync(".a.log.lock", { throwIfNoEntry: false });
    use(new tacet.RollingFileAppender({ path: "a.log", layout }));
    if (!isMainThread) for (;;) log.info("step");
    while (!locked()) {
      const worker = new Worker(new URL(import.meta.url));
      while (!locked()) await new Promise(setImmediate);
      await worker.terminate();
    }
    // With the clock held, a lock that only goes by its age is never broken.
    const now = Date.now();
    if (process.platform === "linux") Date.now = () => now;
    log.info("last");`);
  expect((await node(["main.mjs"], { cwd, timeout: 60_000 })).code).toBe(0);
  expect(linesOf(cwd, "a.log").at(-1)).toBe("last");
});

test.runIf(process.platform === "linux")(
  "Ctrl-C ends an endless loop that logs into a buffer",
  async () => {
    const cwd = program(`
    use(new FileAppender({ path: "a.log", layout, buffered: true }));
    count(0, 1);
    process.kill(process.pid, "SIGINT");
    for (let i = 1; ; i++) { count(i, i + 1); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 5); }`);
    expect((await node(["main.mjs"], { cwd })).code).toBe("SIGINT");
    const written = linesOf(cwd, "a.log");
    expect(written).toEqual(numbers(0, Math.max(2, written.length)));
  },
);

const flaky = (options) => `
  use(new tacet.CallbackAppender({ name: "db", ${options} callback({ message }) { if (message === "bad") throw new Error("away"); } }));`;

test.each([
  [
    "the default handler",
    "",
    ["failed: away.", "dropped 2 lines.", "failed: away.", "dropped 1 line."],
  ],
  [
    "OnlyOnceErrorHandler",
    "errorHandler: new tacet.OnlyOnceErrorHandler(),",
    ["failed: away. Its later failures are not reported.", "dropped 3 lines."],
  ],
])("two outages, as %s reports them", async (_, options, said) => {
  const cwd = program(
    `${flaky(options)} for (const text of ["bad", "bad", "good", "bad"]) log.info(text);`,
  );
  expect(lines((await node(["main.mjs"], { cwd })).err)).toEqual(
    said.map((text) => `tacet: the appender db ${text}`),
  );
});

test("an appender that fails on every other line floods nothing, and its count is exact", async () => {
  const cwd = program(
    `${flaky("")} for (let i = 0; i < 1000; i++) log.info(i % 2 ? "good" : "bad");`,
  );
  const { err } = await node(["main.mjs"], { cwd });
  expect(lines(err).length).toBeLessThan(50);
  expect(
    [...err.matchAll(/dropped (\d+)/g)].reduce((sum, match) => sum + Number(match[1]), 0),
  ).toBe(500);
});

test("writes that an exit cuts short are reported", async () => {
  const cwd = program(
    `use(new tacet.CallbackAppender(() => new Promise(() => {}))); count(0, 3); process.exit();`,
  );
  expect((await node(["main.mjs"], { cwd })).err).toContain("had finished 3 lines");
});
