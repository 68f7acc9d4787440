import {
  existsSync,
  lutimesSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { Writable } from "node:stream";
import { gunzipSync, gzipSync } from "node:zlib";
import { Info } from "@tacet/core";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import {
  Appender,
  AsyncAppender,
  CallbackAppender,
  configure,
  DailyRollingFileAppender,
  dispatch,
  FallbackErrorHandler,
  FileAppender,
  flush,
  getLogger,
  HTMLLayout,
  JsonLayout,
  MDC,
  NDC,
  NullAppender,
  PatternLayout,
  reopenFiles,
  resetConfiguration,
  RewriteAppender,
  RollingFileAppender,
  shutdown,
  StreamAppender,
} from "../index.js";

let dir;
const log = getLogger("app");
const layout = new PatternLayout("%m%n");
const at = (name) => join(dir, name);
const read = (name) =>
  (name.endsWith(".gz") ? gunzipSync(readFileSync(at(name))) : readFileSync(at(name))).toString();
const files = () => Object.fromEntries(readdirSync(dir).map((name) => [name, read(name)]));
const use = (...appenders) => configure({ root: { appenders } });
const collect = (into, options) =>
  new CallbackAppender({ ...options, callback: (event) => void into.push(event.message) });

beforeEach(() => void (dir = mkdtempSync(join(tmpdir(), "tacet-appenders-"))));
afterEach(() => {
  resetConfiguration();
  vi.useRealTimers();
  rmSync(dir, { recursive: true });
});

describe("files", () => {
  test("a line is the same whether or not an event is made of it on the way", () => {
    const key = fc.oneof(
      fc.constantFrom(
        "a",
        "b",
        "c",
        "d",
        "e",
        "level",
        "msg",
        "caller",
        "__proto__",
        "secret",
        "é\n",
      ),
      fc.string(),
    );
    const decimal = fc
      .tuple(fc.integer(), fc.constantFrom(10, 100, 1000, 1e4))
      .map(([n, scale]) => n / scale);
    const text = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.string({ minLength: 90, maxLength: 110 }),
      fc.constantFrom("\ud800", "\x7f", "x".repeat(9000)),
    );
    const value = fc.oneof(
      fc.integer(),
      fc.nat(),
      fc.double(),
      decimal,
      text,
      fc.constantFrom(true, false, null, undefined, 2 ** 31, -0, 5n),
      fc.jsonValue(),
    );
    const entries = (maxLength) => fc.array(fc.tuple(key, value), { maxLength });
    const line = fc.record({
      fields: entries(4),
      bindings: entries(1),
      mdc: entries(1),
      message: text,
      constant: fc.boolean(),
      nested: fc.boolean(),
    });
    for (const locationInfo of [false, true]) {
      const json = new JsonLayout({ locationInfo });
      const file = (name, filters) =>
        new FileAppender({ path: at(name + locationInfo), layout: json, buffered: true, filters });
      const [short, long] = [file("short", []), file("long", [() => "neutral"])];
      configure({
        redact: ["secret"],
        loggers: { short: { appenders: [short] }, long: { appenders: [long] } },
      });
      for (const { fields, bindings, mdc, message, constant, nested } of fc.sample(line, {
        seed: 8,
        numRuns: 200,
      })) {
        const site = {
          severity: 30,
          desc: "",
          file: "a.ts",
          line: 1,
          func: "f",
          keys: fields.map(([k]) => k),
          text: constant ? message : undefined,
        };
        const writeOn = (log) => {
          const child = log.child(Object.fromEntries(bindings));
          for (const logger of [child, log]) {
            logger.record(
              site,
              message,
              fields.map(([, v]) => v),
            );
          }
          child.info(Object.fromEntries(fields), message);
          fields
            .reduce((built, [k, v]) => built.field(k, v), child.emit(Info))
            .put(message)
            .endl();
        };
        const write = () => ["short", "long"].map(getLogger).forEach(writeOn);
        MDC.run(Object.fromEntries(mdc), () => (nested ? NDC.run(message, write) : write()));
      }
      void flush();
      const [direct, byEvent] = ["short", "long"].map((name) =>
        read(name + locationInfo)
          .replace(/"time":\d+,(.*?),"name":"\w+"/g, "$1")
          .trimEnd()
          .split("\n"),
      );
      // Keys that are integers move to the front of an object, so the order may differ, and the length tells of a repeated key.
      expect(direct.map((each) => [JSON.parse(each), each.length])).toEqual(
        byEvent.map((each) => [JSON.parse(each), each.length]),
      );
      expect(direct).toHaveLength(800);
    }
  });

  test("a constructor opens nothing, and truncating waits for a configuration that succeeds and spares a reload", () => {
    writeFileSync(at("a.log"), "old\n");
    const fresh = () =>
      new FileAppender({ path: at("a.log"), append: false, layout, buffered: true });
    new FileAppender({ path: at("never.log") });
    expect(() => use(fresh(), new FileAppender({ path: at("a.log/b.log") }))).toThrow("ENOTDIR");
    expect(files()).toEqual({ "a.log": "old\n" });
    use(fresh());
    log.info("one");
    use(fresh());
    log.info("two");
    void shutdown();
    expect(files()).toEqual({ "a.log": "one\ntwo\n" });
  });

  test("a buffer is written when full, and after its interval", () => {
    vi.useFakeTimers();
    use(
      new FileAppender({
        path: at("deep/er/a.log"),
        layout,
        buffered: true,
        bufferSize: 8,
        flushInterval: 500,
      }),
    );
    for (const text of ["one", "two", "six"]) log.info(text);
    expect(read("deep/er/a.log")).toBe("one\ntwo\n");
    vi.advanceTimersByTime(500);
    expect(read("deep/er/a.log")).toBe("one\ntwo\nsix\n");
  });

  test("a renamed file is left on request, and within a second without one", () => {
    vi.useFakeTimers();
    use(new FileAppender({ path: at("a.log"), layout }));
    log.info("one");
    renameSync(at("a.log"), at("a.log.1"));
    reopenFiles();
    log.info("two");
    renameSync(at("a.log"), at("a.log.2"));
    vi.advanceTimersByTime(1000);
    log.info("three");
    expect(files()).toEqual({ "a.log.1": "one\n", "a.log.2": "two\n", "a.log": "three\n" });
  });
});

describe("rolling", () => {
  test("lines stay contiguous and caps hold, across restarts, buffered or not, with multi-byte text", () => {
    const run = fc.record({
      buffered: fc.boolean(),
      widths: fc.array(fc.nat(25), { maxLength: 25 }),
    });
    fc.assert(
      fc.property(
        fc.array(run, { minLength: 1, maxLength: 3 }),
        fc.constantFrom("", ".gz"),
        fc.integer({ min: 1, max: 4 }),
        (runs, gz, maxIndex) => {
          for (const name of readdirSync(dir)) rmSync(at(name));
          let all = "";
          for (const { buffered, widths } of runs) {
            use(
              new RollingFileAppender({
                path: at("a.log"),
                fileNamePattern: at(`a.%i.log${gz}`),
                maxFileSize: 100,
                maxIndex,
                layout,
                buffered,
              }),
            );
            for (const width of widths) {
              const text = all.length + "世".repeat(width);
              log.info(text);
              all += text + "\n";
            }
            void shutdown();
          }
          const found = files();
          const texts = [
            ...Array.from({ length: maxIndex }, (_, i) => found[`a.${maxIndex - i}.log${gz}`]),
            found["a.log"],
          ].filter((text) => text !== undefined);
          expect(texts).toHaveLength(Object.keys(found).length);
          expect(texts.length <= maxIndex ? all : all.slice(-texts.join("").length)).toBe(
            texts.join(""),
          );
          texts.forEach((text, i) => {
            expect(Buffer.byteLength(text)).toBeLessThanOrEqual(100);
            if (texts[i + 1]) {
              expect(Buffer.byteLength(text + texts[i + 1].split("\n")[0] + "\n")).toBeGreaterThan(
                100,
              );
            }
          });
        },
      ),
      { seed: 9, numRuns: 40 },
    );
  });

  test("a line longer than the cap gets a file of its own, and no backups means starting over", () => {
    use(
      new RollingFileAppender({ path: at("100%i.log"), maxFileSize: 5, maxBackupIndex: 2, layout }),
      new RollingFileAppender({ path: at("b.log"), maxFileSize: 5, maxBackupIndex: 0, layout }),
    );
    for (const text of ["a", "too long", "b"]) log.info(text);
    expect(files()).toEqual({
      "100%i.log.2": "a\n",
      "100%i.log.1": "too long\n",
      "100%i.log": "b\n",
      "b.log": "b\n",
    });
  });

  test("each file of a layout with a header is whole", () => {
    use(
      new RollingFileAppender({ path: at("a.html"), maxFileSize: "1KB", layout: new HTMLLayout() }),
    );
    for (let i = 0; i < 8; i++) log.info("row");
    void shutdown();
    expect(
      Object.values(files()).map((text) => text.match(/<\/?html>/g).join() + (text.length <= 1024)),
    ).toEqual(Array(2).fill("<html>,</html>true"));
  });

  test("a roll that fails is reported, and loses no line", async () => {
    const errorHandler = vi.fn();
    writeFileSync(at("blocked"), "");
    use(
      new RollingFileAppender({
        path: at("a.log"),
        fileNamePattern: at("blocked/%i"),
        maxFileSize: 4,
        layout,
        errorHandler,
      }),
    );
    for (const text of ["one", "two", "six"]) log.info(text);
    await flush();
    expect([read("a.log"), errorHandler.mock.calls.length]).toEqual(["one\ntwo\nsix\n", 1]);
  });

  test.skipIf(process.platform === "win32")("a lock that was left behind is broken", () => {
    symlinkSync("1@another-machine", at(".a.log.lock"));
    lutimesSync(at(".a.log.lock"), 1, 1);
    use(new RollingFileAppender({ path: at("a.log"), layout }));
    log.info("one");
    expect(files()).toEqual({ "a.log": "one\n" });
  });

  const onDay = (day, text = `day ${day}`) => {
    vi.setSystemTime(Date.UTC(2024, 0, day, 12));
    log.info(text);
  };

  test("by date: a restart rolls yesterday's file, a late line joins its day, and history is limited", () => {
    const start = () =>
      use(
        new DailyRollingFileAppender({
          path: at("a"),
          datePattern: "'.'MM-dd.gz",
          maxHistory: 2,
          timeZone: "UTC",
          layout,
          buffered: true,
        }),
      );
    writeFileSync(at("a.notes.gz"), gzipSync(""));
    start();
    for (const day of [1, 2, 3]) onDay(day);
    void shutdown();
    start();
    onDay(5);
    dispatch({ message: "late", time: Date.UTC(2024, 0, 3, 23) });
    void shutdown();
    expect(files()).toEqual({
      "a.01-02.gz": "day 2\n",
      "a.01-03.gz": "day 3\nlate\n",
      a: "day 5\n",
      "a.notes.gz": "",
    });
  });

  test("by date in place, and by date and size together", () => {
    vi.setSystemTime(Date.UTC(2024, 0, 1, 12));
    use(
      new RollingFileAppender({ fileNamePattern: at("p-%d{dd}{UTC}.gz"), layout }),
      new RollingFileAppender({
        path: at("s"),
        fileNamePattern: at("s-%d{dd}{UTC}.%i"),
        maxFileSize: 6,
        layout,
      }),
    );
    onDay(2, "2a..");
    onDay(2, "2b..");
    onDay(3, "3");
    expect(files()).toEqual({
      "p-02.gz": "2a..\n2b..\n",
      "p-03": "3\n",
      "s-02.2": "2a..\n",
      "s-02.1": "2b..\n",
      s: "3\n",
    });
  });
});

describe("failures", () => {
  test.skipIf(!existsSync("/dev/full")).each([false, true])(
    "a fallback gets each line that a full disk refuses (buffered: %s)",
    async (buffered) => {
      const saved = [];
      use(
        new FileAppender({
          path: "/dev/full",
          layout: new JsonLayout(),
          buffered,
          errorHandler: new FallbackErrorHandler(collect(saved)),
        }),
      );
      log.info("one");
      log.info("two");
      await shutdown();
      expect(saved).toEqual(["one", "two"]);
    },
  );

  test("a fallback stands in for a file that cannot be opened, until it can", () => {
    const saved = [];
    mkdirSync(at("a.log"));
    use(
      new FileAppender({
        path: at("a.log"),
        layout,
        errorHandler: new FallbackErrorHandler(collect(saved)),
      }),
    );
    log.info("one");
    rmSync(at("a.log"), { recursive: true });
    log.info("two");
    expect([saved, read("a.log")]).toEqual([["one"], "two\n"]);
  });

  test("a filter, layout or callback that fails reaches the handler, and the next appender goes on", async () => {
    const [errors, saved] = [[], []];
    const errorHandler = (error) => errors.push(error.message);
    use(
      new NullAppender({
        errorHandler,
        filters: [
          () => {
            throw "filter";
          },
        ],
      }),
      new FileAppender({ errorHandler, path: at("a.log"), layout: { format() {} } }),
      new CallbackAppender({ errorHandler, callback: () => Promise.reject(new Error("later")) }),
      collect(saved, { threshold: "info" }),
    );
    log.info("one");
    await flush();
    expect([errors, saved]).toEqual([
      ["filter", expect.stringContaining("must return a string"), "later"],
      ["one"],
    ]);
  });

  test("shutdown gives up on an appender that hangs, after the others are closed", async () => {
    let signal;
    class Stuck extends Appender {
      append() {}
      close(deadline) {
        return new Promise(() => (signal = deadline));
      }
    }
    use(new Stuck(), new FileAppender({ path: at("a.log"), layout, buffered: true }));
    log.info("one");
    const done = shutdown({ timeout: 5 });
    expect(read("a.log")).toBe("one\n");
    await done;
    expect(signal.aborted).toBe(true);
  });
});

describe("appenders that feed others", () => {
  test("a full buffer that blocks keeps every line in order, as it was at the call", async () => {
    const seen = [];
    use(
      new AsyncAppender({
        bufferSize: 3,
        appenders: [
          new CallbackAppender((event) =>
            seen.push([event.fields.state.n, event.mdc.n, MDC.get("n")]),
          ),
        ],
      }),
    );
    const state = { n: 0 };
    for (; state.n < 8; state.n++) MDC.run({ n: state.n }, () => log.info({ state }));
    expect(seen).toHaveLength(6);
    await vi.waitFor(() => expect(seen).toEqual(Array.from({ length: 8 }, (_, n) => [n, n, n])));
  });

  test("one that does not block sums up what it discards for each logger, and waits for a slow appender", async () => {
    const seen = [];
    const slow = new CallbackAppender(async (event) =>
      seen.push(
        await new Promise((done) => setTimeout(done, 1, `${event.level} ${event.message}`)),
      ),
    );
    use(new AsyncAppender({ bufferSize: 1, blocking: false, appenders: [slow] }));
    log.info("kept");
    log.info("a");
    log.error("worst");
    getLogger("other").info("b");
    await shutdown();
    const summary = "messages due to a full event buffer including:";
    expect(seen).toEqual([
      "INFO kept",
      `ERROR Discarded 2 ${summary} worst`,
      `INFO Discarded 1 ${summary} b`,
    ]);
  });

  test("a rewrite changes or drops an event for its own appenders only", () => {
    const [rewritten, plain] = [[], []];
    const rewrite = (event) =>
      event.message === "drop"
        ? undefined
        : { ...event, message: `${event.mdc.site}: ${event.message}` };
    use(
      new RewriteAppender({ rewrite, properties: { site: "eu" }, appenders: [collect(rewritten)] }),
      collect(plain),
    );
    log.info("keep");
    log.info("drop");
    expect([rewritten, plain]).toEqual([["eu: keep"], ["keep", "drop"]]);
  });
});

describe("streams", () => {
  test("a slow one has a capped backlog, gets a count of the rest, and is left open", async () => {
    let text = "";
    const stream = new Writable({
      write: (chunk, _, done) => setImmediate(() => done(void (text += chunk))),
    });
    use(new StreamAppender({ stream, layout, maxBacklog: 4 }));
    for (let i = 0; i < 10; i++) log.info(i);
    await shutdown();
    expect(text).toMatch(/^0\n1\ndropped 8 lines, since .* dropped=8\n$/);
    expect([stream.writable, stream.listenerCount("error")]).toEqual([true, 0]);
  });

  test("one that fails hands its lines to the fallback", async () => {
    const saved = [];
    const stream = new Writable({ write: (_chunk, _, done) => done(new Error("gone")) });
    use(new StreamAppender({ stream, errorHandler: new FallbackErrorHandler(collect(saved)) }));
    log.info("one");
    log.info("two");
    await shutdown();
    expect(saved).toEqual(["one", "two"]);
  });
});
