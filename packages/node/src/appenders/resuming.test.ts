// What the file appenders make of files that were there before them.
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import {
  configure,
  FileAppender,
  getLogger,
  JsonLayout,
  PatternLayout,
  reopenFiles,
  resetConfiguration,
  RollingFileAppender,
  shutdown,
} from "../index.js";

let dir;
const log = getLogger("app");
const at = (name) => join(dir, name);
const use = (...appenders) => configure({ root: { appenders } });

function leave(name, text) {
  mkdirSync(dirname(at(name)), { recursive: true });
  writeFileSync(at(name), text);
  utimesSync(at(name), 1, 1);
}

beforeEach(() => void (dir = mkdtempSync(join(tmpdir(), "tacet-resuming-"))));
afterEach(() => {
  resetConfiguration();
  vi.useRealTimers();
  rmSync(dir, { recursive: true });
});

test.each([
  [FileAppender, '{"level":3'],
  [FileAppender, '{"level":3\n'],
  [RollingFileAppender, '{"level":3'],
])("a line that an earlier run left cut does not spoil the next (%#)", (Type, left) => {
  leave("a.log", left);
  use(new Type({ path: at("a.log"), layout: new JsonLayout() }));
  log.info("next");
  expect(readFileSync(at("a.log"), "utf8")).toMatch(/^{"level":3\n{"level":30,.*"msg":"next"}\n$/);
});

test.each([
  ["reopenFiles", reopenFiles],
  ["time", () => vi.advanceTimersByTime(1000)],
])("the file that follows a renamed one gets the header (by %s)", async (_, notice) => {
  vi.useFakeTimers();
  use(
    new FileAppender({
      path: at("a.log"),
      layout: new PatternLayout({ pattern: "%m ", header: "<", footer: ">" }),
    }),
  );
  log.info("one");
  renameSync(at("a.log"), at("old.log"));
  notice();
  log.info("two");
  await shutdown();
  expect(readFileSync(at("a.log"), "utf8")).toBe("<two >");
});

test("maxHistory reaches into dated folders, and leaves other files alone", () => {
  vi.useFakeTimers({ now: Date.UTC(2024, 0, 29, 12) });
  for (const name of [
    "old/2023/12/31/a.log.gz",
    "old/2023/12/31/notes.txt",
    "old/2022",
    "old/keep/12/31/a.log.gz",
  ]) {
    leave(name, "x");
  }
  use(
    new RollingFileAppender({
      path: at("a.log"),
      fileNamePattern: at("old/%d{yyyy/MM/dd}/a.log.gz"),
      maxHistory: 2,
      timeZone: "UTC",
    }),
  );
  for (let day = 0; day < 5; day++, vi.advanceTimersByTime(86_400_000)) log.info(day);
  const files = readdirSync(at("old"), { recursive: true })
    .map((name) => name.replaceAll("\\", "/"))
    .filter((name) => /\.|2022/.test(name));
  expect(files.sort()).toEqual([
    "2022",
    "2023/12/31/notes.txt",
    "2024/01/31/a.log.gz",
    "2024/02/01/a.log.gz",
    "keep/12/31/a.log.gz",
  ]);
});
