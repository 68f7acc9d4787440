import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { node } from "../support/run.js";
import { lines, linesOf, numbers, program } from "./program.js";

const LINES = 1500;

/** Two threads and two cluster workers write at once. Each waits until all are ready, so that they do meet. */
const crowd = (appender) =>
  program(`
  import cluster from "node:cluster";
  import { isMainThread, Worker, workerData } from "node:worker_threads";
  const writer = workerData ?? process.env.WRITER;
  if (isMainThread && cluster.isPrimary) {
    fs.mkdirSync("ready");
    for (const name of ["a", "b"]) new Worker(new URL(import.meta.url), { workerData: name });
    for (const name of ["c", "d"]) cluster.fork({ WRITER: name });
  } else {
    const buffered = writer === "a" || writer === "c";
    use(${appender});
    fs.writeFileSync("ready/" + writer, "");
    while (fs.readdirSync("ready").length < 4) await new Promise((resolve) => setTimeout(resolve, 2));
    for (let i = 0; i < ${LINES}; i++) log.info({ writer, i }, "世".repeat(i % 40));
    process.exit();
  }`);

function expectEachInOrder(texts) {
  const records = texts.flatMap(lines).map((line) => JSON.parse(line));
  for (const writer of "abcd")
    expect(records.filter((each) => each.writer === writer).map(({ i }) => String(i))).toEqual(
      numbers(0, LINES),
    );
}

test("threads and processes share a file", async () => {
  const cwd = crowd(
    `new FileAppender({ path: "a.log", append: false, layout: new JsonLayout(), buffered, bufferSize: 5000 })`,
  );
  expect(await node(["main.mjs"], { cwd })).toMatchObject({ code: 0, err: "" });
  expectEachInOrder([readFileSync(join(cwd, "a.log"), "utf8")]);
});

test("threads and processes share a rolling file, with no line lost or torn and no cap passed", async () => {
  const cwd = crowd(`new tacet.RollingFileAppender({
    path: "logs/a.log", fileNamePattern: "logs/a.%03i.gz", maxFileSize: 20_000, maxIndex: 500, layout: new JsonLayout(), buffered, bufferSize: 5000,
  })`);
  expect(await node(["main.mjs"], { cwd })).toMatchObject({ code: 0, err: "" });
  const names = readdirSync(join(cwd, "logs"))
    .filter((name) => name !== "a.log")
    .sort()
    .reverse();
  const files = [
    ...names.map((name) => gunzipSync(readFileSync(join(cwd, "logs", name)))),
    readFileSync(join(cwd, "logs/a.log")),
  ];
  expect(names.length).toBeGreaterThan(30);
  expect(Math.max(...files.map((file) => file.length))).toBeLessThanOrEqual(20_000);
  expectEachInOrder(files.map(String));
});

test("a worker that is ended while idle has written its buffer", async () => {
  const cwd = program(`
    import { isMainThread, parentPort, Worker } from "node:worker_threads";
    if (isMainThread) {
      new Worker(new URL(import.meta.url)).on("message", () => process.exit());
    } else {
      use(new FileAppender({ path: "a.log", layout: new PatternLayout("%t %m%n"), buffered: true, flushInterval: 1e6 }));
      count(0, 2);
      setInterval(() => parentPort.postMessage("idle"), 1);
    }`);
  await node(["main.mjs"], { cwd });
  expect(linesOf(cwd, "a.log")).toEqual(["worker-1 0", "worker-1 1"]);
});

test.each([
  ["Europe/Berlin", "2024-03-30", 23],
  ["America/New_York", "2024-11-02", 25],
  ["America/Santiago", "2024-09-07", 23],
])(
  "in %s, file names and time stamps agree over midnight and a change of daylight saving",
  async (TZ, date, hours) => {
    const cwd = program(`
    let now = Date.parse("${date}T12:00:00Z");
    Date.now = () => now;
    const stamped = new PatternLayout("%d{yyyy-MM-dd-HH}%n");
    use(
      new tacet.DailyRollingFileAppender({ path: "logs/day", layout: stamped, buffered: true }),
      new tacet.DailyRollingFileAppender({ path: "logs/hour", datePattern: "'.'yyyy-MM-dd-HH", layout: stamped }),
    );
    for (let i = 0; i < 110; i++, now += 1_800_000) log.info("");`);
    expect(await node(["main.mjs"], { cwd, env: { TZ } })).toMatchObject({ code: 0, err: "" });
    const names = readdirSync(join(cwd, "logs"));
    for (const name of names) {
      const period = name.split(".")[1] ?? "";
      expect(
        linesOf(cwd, `logs/${name}`).filter((line) => !line.startsWith(period)),
        name,
      ).toEqual([]);
    }
    expect(names.flatMap((name) => linesOf(cwd, `logs/${name}`))).toHaveLength(220);
    expect(
      linesOf(cwd, `logs/${names.filter((name) => name.startsWith("day.")).sort()[1]}`),
    ).toHaveLength(hours * 2);
  },
);
