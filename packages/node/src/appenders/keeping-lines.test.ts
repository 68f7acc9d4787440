// Files that are rolled or rotated keep their lines, and failures are told of.
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import * as tacet from "../index.js";
import { archive } from "./archives.js";

let dir;
const log = tacet.getLogger("app");
const layout = new tacet.PatternLayout("%m%n");
const at = (name) => join(dir, name);
const read = (name) =>
  String((name.endsWith(".gz") ? gunzipSync : String)(fs.readFileSync(at(name))));
const files = () => Object.fromEntries(fs.readdirSync(dir).map((name) => [name, read(name)]));
const use = (...appenders) => (tacet.configure({ root: { appenders } }), appenders[0]);
const rolling = (options) =>
  use(new tacet.RollingFileAppender({ layout, timeZone: "UTC", ...options }));
const onDay = (day) => vi.setSystemTime(Date.UTC(2025, 2, day, 12));

beforeEach(() => void (dir = fs.mkdtempSync(join(tmpdir(), "tacet-keeping-"))));
afterEach(() => {
  tacet.resetConfiguration();
  vi.useRealTimers();
  fs.rmSync(dir, { recursive: true });
});

test.each([
  [{}, 11],
  [{ maxHistory: 30 }, 11],
  [{ maxHistory: 10 }, 10],
  [{ maxBackupIndex: 3 }, 3],
])("a day of twelve files with %j keeps the newest %i rolled ones", (options, kept) => {
  onDay(1);
  rolling({ path: at("a.log"), fileNamePattern: at("%d.%i.log"), maxFileSize: 2, ...options });
  for (let i = 0; i < 12; i++) log.info(String(i));
  const expected = Array.from({ length: kept }, (_, i) => [
    `2025-03-01.${i + 1}.log`,
    `${10 - i}\n`,
  ]);
  expect(files()).toEqual({ "a.log": "11\n", ...Object.fromEntries(expected) });
});

test.each(["", ".gz"])("a job that starts anew each day prunes its files%s", async (suffix) => {
  for (let day = 1; day <= 5; day++) {
    onDay(day);
    rolling({ fileNamePattern: at(`%d{dd}.log${suffix}`), maxHistory: 2 });
    log.info(`day ${day}`);
    await tacet.shutdown();
  }
  expect(files()).toEqual({
    [`03.log${suffix}`]: "day 3\n",
    [`04.log${suffix}`]: "day 4\n",
    "05.log": "day 5\n",
  });
});

test("rollOver() moves the file aside with what was buffered, unless it is empty", () => {
  const appender = rolling({ path: at("a.log"), maxBackupIndex: 3, buffered: true });
  log.info("one");
  appender.rollOver();
  appender.rollOver();
  log.info("two");
  appender.flush();
  expect(files()).toEqual({ "a.log": "two\n", "a.log.1": "one\n" });
});

test.each([false, true])(
  "the line after a file is removed goes to a new one (buffered: %s)",
  (buffered) => {
    const appender = use(new tacet.FileAppender({ path: at("a.log"), layout, buffered }));
    log.info("one");
    appender.flush();
    fs.rmSync(at("a.log"));
    log.info("two");
    appender.flush();
    expect(files()).toEqual({ "a.log": "two\n" });
  },
);

test("a buffer is written after its flushInterval though the event loop never turns", () => {
  onDay(1);
  use(new tacet.FileAppender({ path: at("a.log"), layout, buffered: true, flushInterval: 500 }));
  for (const wait of [0, 300, 300]) {
    expect(read("a.log")).toBe("");
    vi.setSystemTime(Date.now() + wait);
    log.info("x");
  }
  expect(read("a.log")).toBe("x\nx\nx\n");
});

test("an AsyncAppender's appenders can be changed, and each event goes to those of its time", () => {
  const [a, b, c] = ["a", "b", "c"].map(
    (name) => new tacet.FileAppender({ name, path: at(name), layout }),
  );
  const later = use(new tacet.AsyncAppender({ appenders: [a] }));
  log.info("1");
  later.addAppender(b);
  log.info("2");
  expect([later.replaceAppender("a", c), later.replaceAppender(a, c)]).toEqual([true, false]);
  log.info("3");
  later.removeAppender(b);
  log.info("4");
  later.flush();
  expect(files()).toEqual({ a: "1\n2\n", b: "2\n3\n", c: "3\n4\n" });
  expect([a, b, c].map((each) => [later.isAttached(each), each.$opened])).toEqual([
    [false, false],
    [false, false],
    [true, true],
  ]);
  expect(() => later.addAppender(later)).toThrow("itself");
});

test("a file that is rotated from outside while it is being compressed is not archived too", () => {
  fs.writeFileSync(at("a.log"), "one\n");
  const rotate = () => fs.renameSync(at("a.log"), at("a.log.1"));
  expect(() => archive(at("a.log"), at("a.gz"), true, rotate)).toThrow("ENOENT");
  expect(files()).toEqual({ "a.log.1": "one\n" });
});
