import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterEach, beforeEach, expect, test } from "vitest";
import {
  Appender,
  AsyncAppender,
  CallbackAppender,
  configure,
  ConsoleAppender,
  DailyRollingFileAppender,
  FileAppender,
  flush,
  getLogger,
  JsonLayout,
  LevelMatchFilter,
  NullAppender,
  resetConfiguration,
  RollingFileAppender,
  SimpleLayout,
} from "../index.js";

let dir;
const use = (...appenders) => configure({ root: { appenders } });

beforeEach(() => void (dir = mkdtempSync(join(tmpdir(), "tacet-subclasses-"))));
afterEach(() => {
  resetConfiguration();
  rmSync(dir, { recursive: true });
});

/** The names of an object's members and those of its classes. */
function members(object) {
  return object === Object.prototype
    ? []
    : [...Object.getOwnPropertyNames(object), ...members(Object.getPrototypeOf(object))];
}

test("a member that a subclass could collide with is either declared or starts with $", () => {
  const declared =
    `constructor name errorHandler threshold filters appenders addFilter clearFilters doAppend append open flush close fail
    layout target path reopen format contentType rollOver getAppender isAttached addAppender removeAppender
    replaceAppender replaceAppenders`.split(/\s+/);
  const made = [
    new ConsoleAppender(),
    new DailyRollingFileAppender({ path: "a" }),
    new AsyncAppender({ appenders: [] }),
    new JsonLayout(),
  ];
  expect(
    made.flatMap(members).filter((name) => !name.startsWith("$") && !declared.includes(name)),
  ).toEqual([]);
});

test("a subclass has its own name and options, where the class itself refuses them", () => {
  for (const Base of [
    ConsoleAppender,
    FileAppender,
    RollingFileAppender,
    DailyRollingFileAppender,
    NullAppender,
  ]) {
    class Mine extends Base {}
    expect(new Mine({ path: "a", team: "ops" }).name).toBe("Mine");
    expect(() => new Base({ team: "ops" })).toThrow(`${Base.name} has no option "team"`);
  }
});

test("an append that is a class field sees JSON lines too", () => {
  const seen = [];
  class Spy extends FileAppender {
    append = (event) => void seen.push(event.message);
  }
  use(new Spy({ path: join(dir, "a.log"), layout: new JsonLayout() }));
  getLogger().info("one");
  expect(seen).toEqual(["one"]);
});

test("a thenable is waited for, and its failure goes to the error handler", async () => {
  const told = [];
  const errorHandler = (error) => void told.push(error.message);
  const failing = () => ({ then: (_done, fail) => setTimeout(fail, 1, new Error("late")) });
  class Query extends Appender {
    append = failing;
  }
  use(new Query({ errorHandler }), new CallbackAppender({ callback: failing, errorHandler }));
  getLogger().info("one");
  await flush();
  expect(told).toEqual(["late", "late"]);
});

test.each([FileAppender, RollingFileAppender, DailyRollingFileAppender])(
  "a path may be a URL (%#)",
  (Type) => {
    use(new Type({ path: pathToFileURL(join(dir, "a b.log")), layout: new SimpleLayout() }));
    getLogger().info("one");
    expect(readFileSync(join(dir, "a b.log"), "utf8")).toMatch(/^INFO - one\r?\n$/);
  },
);

test.each([
  () => new FileAppender({ path: "a", append: "false" }),
  () => new ConsoleAppender({ buffered: "false" }),
  () => new ConsoleAppender({ blocking: "false" }),
  () => new RollingFileAppender({ path: "a", shared: "false" }),
  () => new AsyncAppender({ appenders: [], blocking: "false" }),
  () => new LevelMatchFilter({ levelToMatch: 30, acceptOnMatch: "false" }),
  () => configure({ loggers: { a: { additive: "false" } } }),
  () => configure({ handleSignals: "false" }),
])("a switch that is given as text is refused (%#)", (make) => {
  expect(make).toThrow("must be true or false, not the string false");
});
