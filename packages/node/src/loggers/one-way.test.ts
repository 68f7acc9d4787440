// What a line meets between its statement and its appender.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createEmit, Debug, FlightRecorder, Info, QA, Warning } from "@tacet/core";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import {
  AsyncAppender,
  CallbackAppender,
  configure,
  DenyAllFilter,
  FileAppender,
  flush,
  getLogger,
  JsonLayout,
  LevelMatchFilter,
  LevelRangeFilter,
  LoggerOutput,
  NullAppender,
  resetConfiguration,
} from "../index.js";

let folder;
beforeEach(() => void (folder = mkdtempSync(join(tmpdir(), "tacet-one-way-"))));
afterEach(() => {
  resetConfiguration();
  vi.restoreAllMocks();
  rmSync(folder, { recursive: true });
});

function capture(options = {}) {
  const events = [];
  const appenders = [new CallbackAppender((event) => events.push(event))];
  configure({ ...options, root: { ...options.root, appenders } });
  return events;
}

const jsonFile = (name, options) =>
  new FileAppender({
    path: join(folder, name),
    layout: new JsonLayout({ base: null }),
    ...options,
  });

function linesOf(name) {
  void flush();
  const lines = readFileSync(join(folder, name), "utf8").trimEnd().split("\n");
  return lines
    .map((line) => JSON.parse(line))
    .map(({ level: _level, time: _time, ...rest }) => rest);
}

const messages = (events) => events.map((event) => event.message);
const site = { severity: 50, desc: "", file: "a.ts", line: 1, func: "" };

test.each([false, true])(
  "a getter may log and flush in the middle of its line (buffered: %s)",
  (buffered) => {
    configure({ root: { appenders: [jsonFile("a", { buffered })] } });
    const log = getLogger();
    const noisy = {
      before: "x".repeat(5000),
      get inner() {
        log.info({ n: 1 }, "inner");
        void flush();
        log.info("inner again");
        return 2;
      },
    };
    log.info("first");
    log.info({ noisy }, "outer");
    log.info("last");
    expect(linesOf("a")).toEqual([
      { msg: "first" },
      { n: 1, msg: "inner" },
      { msg: "inner again" },
      { noisy: { before: noisy.before, inner: 2 }, msg: "outer" },
      { msg: "last" },
    ]);
  },
);

test("a serializer, a toJSON and a censor run once for a line, however many appenders it has", () => {
  const [serializer, censor, toJSON] = [
    vi.fn(() => 1),
    vi.fn(() => "*"),
    vi.fn(() => ({ a: 0, pin: 1 })),
  ];
  configure({
    serializers: { a: serializer },
    redact: { paths: ["pin"], censor },
    root: { appenders: [jsonFile("a"), jsonFile("b"), new NullAppender()] },
  });
  getLogger().info({ toJSON }, "m");
  expect([serializer, censor, toJSON].map((spy) => spy.mock.calls.length)).toEqual([1, 1, 1]);
  expect([linesOf("a"), linesOf("b")]).toEqual(Array(2).fill([{ a: 1, pin: "*", msg: "m" }]));
});

test("a compiled statement's message is right whether it repeats or changes", () => {
  const other = new JsonLayout({ base: null, messageKey: "text" });
  configure({ root: { appenders: [jsonFile("a"), jsonFile("b", { layout: other })] } });
  const texts = ["", "", "one", "one", "one", "two", "two", "one", ""];
  const one = { ...site };
  for (const text of texts) getLogger().callAt(one, text);
  expect(linesOf("a")).toEqual(texts.map((msg) => ({ msg })));
  expect(linesOf("b")).toEqual(texts.map((text) => ({ text })));
});

test("a subclass of a layout gets every line", () => {
  class Tagged extends JsonLayout {
    format(event) {
      return super.format({ ...event, message: "tagged" });
    }
  }
  configure({ root: { appenders: [jsonFile("a", { layout: new Tagged({ base: null }) })] } });
  getLogger().info("m");
  expect(linesOf("a")).toEqual([{ msg: "tagged" }]);
});

test("an error goes with the line that it was put into, whatever is logged meanwhile", () => {
  const events = capture();
  const log = getLogger();
  const error = new Error("boom");
  const interrupt = () => (log.info("Error: boom"), "");
  log.emit(Error).put(error).put(interrupt).endl();
  log.record({ ...site }, [log.part(error), interrupt()]);
  log.emit(Error).put(error).when(false).endl();
  interrupt();
  const emit = createEmit(FlightRecorder(LoggerOutput(log), 5));
  emit(Debug).put("Error: boom").endl();
  emit(Error).put(error).endl();
  expect(events.map(({ level, fields }) => `${level} ${fields.err?.message}`)).toEqual([
    "INFO undefined",
    "ERROR boom",
    "INFO undefined",
    "ERROR boom",
    "INFO undefined",
    "DEBUG undefined",
    "ERROR boom",
  ]);
});

test("a chain of children may be longer than the stack is deep", () => {
  let log = getLogger("deep");
  for (let i = 0; i < 20_000; i++) log = log.child({ i });
  const events = capture({ redact: ["other"] });
  log.info("m");
  expect(events[0].fields).toEqual({ i: 19_999 });
});

test("bindings are copied when the child is made, and serializers configured later apply", () => {
  const state = { n: 1 };
  const child = getLogger().child({ state });
  state.n = 2;
  const first = capture();
  child.info("m");
  const second = capture({ serializers: { state: () => "serialized" } });
  child.info("m");
  expect([first[0].fields, second[0].fields]).toEqual([
    { state: { n: 1 } },
    { state: "serialized" },
  ]);
});

test("an appender is replaced in its place, and stays if the new one cannot be opened", () => {
  const [old, other, fresh] = ["old", "other", "fresh"].map((name) => jsonFile(name, { name }));
  configure({ root: { appenders: [old, other] } });
  const log = getLogger();
  log.info("one");
  expect(() => log.replaceAppender(old, jsonFile("."))).toThrow("cannot be opened");
  expect([log.replaceAppender("old", fresh), log.replaceAppender(old, fresh)]).toEqual([
    true,
    false,
  ]);
  log.info("two");
  expect([log.appenders, log.isAttached(old)]).toEqual([[fresh, other], false]);
  expect([linesOf("old"), linesOf("fresh")]).toEqual([[{ msg: "one" }], [{ msg: "two" }]]);
});

describe("a line whose level was erased", () => {
  beforeEach(() => void vi.spyOn(console, "warn").mockImplementation(() => {}));

  test("passes every level, threshold and level filter", async () => {
    const events = [];
    const filters = [
      new LevelRangeFilter({ levelMin: "error" }),
      new LevelMatchFilter({ levelToMatch: "info", acceptOnMatch: false }),
      new LevelMatchFilter({ levelToMatch: "error" }),
      new DenyAllFilter(),
    ];
    const last = new CallbackAppender({
      callback: (event) => events.push(event),
      threshold: "error",
      filters,
    });
    const appenders = [new AsyncAppender({ appenders: [last], threshold: "fatal" })];
    configure({ threshold: "error", root: { level: "fatal", appenders } });
    getLogger().emit().put("erased").endl();
    await flush();
    expect([getLogger().emit.enabled(), events]).toMatchObject([
      true,
      [{ message: "erased", level: "INFO" }],
    ]);
  });

  test("is dropped by off", () => {
    const events = capture({ root: { level: "off" } });
    getLogger().emit().put("erased").endl();
    expect([getLogger().emit.enabled(), events]).toEqual([false, []]);
  });
});

test("the build's levels hold for a logger and its children, but not for compiled statements", () => {
  const log = getLogger("held");
  const older = log.child({});
  const events = capture();
  older.debug("before");
  log.holdTo(40, { [Info.desc()]: true, [Warning.desc()]: false, [QA.desc()]: true });
  for (const each of [log, older, log.child({}, { level: "trace" })]) {
    each.debug("off");
    each.emit(Debug).put("off").endl();
    each.warn("off");
    each.info("on");
    expect(["debug", "info", Warning, "error"].map((level) => each.isLevelEnabled(level))).toEqual([
      false,
      true,
      false,
      true,
    ]);
  }
  log.emit(QA).put("QA").endl();
  log.callAt({ ...site, severity: 20 }, "compiled");
  getLogger("held.below").debug("descendant");
  expect(messages(events)).toEqual(["before", "on", "on", "on", "QA", "compiled", "descendant"]);
});

test("a logger keeps its own methods under other names, and works through a proxy", () => {
  const events = capture();
  const log = getLogger("spied");
  expect(log.tacet$warn).toBe(log.warn);
  vi.spyOn(log, "warn");
  expect(log.tacet$warn).not.toBe(log.warn);
  new Proxy(log, {}).info({ log: getLogger("other") }, "m");
  expect(events[0].fields).toEqual({ log: { name: "other" } });
});

test.each([
  ['a "%s" costs %d%%\n', ["Zoë\t", 1.5], 'a "Zoë\t" costs 1.5%\n'],
  ["%i and %j, then %s", [-0.5, { a: NaN }], '-1 and {"a":null}, then %s'],
  ["%d %s", [Infinity, 1e21, "more"], "Infinity 1e+21 more"],
  ["\ud83d%s, %s\ude00", ["\ude00", "\ud83d"], "😀, 😀"],
  ["(%s%s)", ["\ud83d", "\ude00"], "(😀)"],
  ["long: %s", ['"'.repeat(5000)], "long: " + '"'.repeat(5000)],
])("the format %j gives the same bytes once it is remembered", (format, values, message) => {
  configure({ root: { appenders: [jsonFile("a")] } });
  for (let i = 0; i < 5; i++) getLogger().info(format, ...values);
  const ends = readFileSync(join(folder, "a"), "utf8").match(/"msg":.*/g);
  expect(ends).toEqual(Array(5).fill(`"msg":${JSON.stringify(message)}}`));
});
