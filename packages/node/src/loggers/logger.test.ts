import {
  Color,
  Colorizer,
  createEmit,
  Debug,
  hex,
  Info,
  Normal,
  QA,
  setModuleVerbosity,
  setVerbosity,
  Verbose,
  Warning,
} from "@tacet/core";
import { verbose, verboseIn } from "@tacet/core/shared";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import {
  Appender,
  CallbackAppender,
  configure,
  dispatch,
  getLogger,
  getLoggers,
  getThreshold,
  hasLogger,
  JsonLayout,
  LoggerOutput,
  MDC,
  NDC,
  onChange,
  readVerbosityFlags,
  resetConfiguration,
  setDefaultConfigurator,
  setThreshold,
  shutdown,
} from "../index.js";

function capture(options = {}) {
  const events = [];
  configure({
    ...options,
    root: { ...options.root, appenders: [new CallbackAppender((event) => events.push(event))] },
  });
  return events;
}

const messages = (events) => events.map((event) => event.message);

afterEach(() => {
  resetConfiguration();
  setVerbosity(0);
  setModuleVerbosity({});
});

describe("the hierarchy", () => {
  test("a level is that of the nearest ancestor with one, whatever the order of creation", () => {
    let run = 0;
    const name = fc
      .array(fc.constantFrom("a", "b", "ab"), { minLength: 1, maxLength: 4 })
      .map((parts) => parts.join("."));
    fc.assert(
      fc.property(
        fc.array(fc.tuple(name, fc.constantFrom(undefined, 10, 30, 50)), { maxLength: 10 }),
        (steps) => {
          const top = `top${run++}.`;
          const model = new Map();
          getLogger().level = 40;
          for (const [name, level] of steps) {
            getLogger(top + name).level = level;
            model.set(name, level);
            for (const known of model.keys()) {
              const lineage = known
                .split(".")
                .map((_, i, parts) => parts.slice(0, parts.length - i).join("."));
              const expected = lineage.map((each) => model.get(each)).find((each) => each) ?? 40;
              expect([10, 30, 40, 50].map((n) => getLogger(top + known).isLevelEnabled(n))).toEqual(
                [10, 30, 40, 50].map((n) => n >= expected),
              );
            }
          }
        },
      ),
      { seed: 1, numRuns: 40 },
    );
  });

  test("children and their children follow a later change, unless they have a level", () => {
    const events = capture({ root: { level: "warn" } });
    const child = getLogger("follow").child({});
    const grandchild = child.child({});
    const own = child.child({}, { level: "error" });
    grandchild.info("off");
    getLogger().level = "debug";
    grandchild.debug("on");
    own.warn("off");
    child.level = "fatal";
    grandchild.error("off");
    child.level = undefined;
    grandchild.info("on again");
    expect(messages(events)).toEqual(["on", "on again"]);
    expect([grandchild.level, own.level, own.levelVal]).toEqual(["debug", "error", 50]);
  });

  test("additivity stops at the first logger that has none, and the threshold overrules every level", () => {
    const seen = [];
    const to = (name) => [new CallbackAppender(() => seen.push(name))];
    configure({
      root: { appenders: to("root") },
      loggers: {
        x: { additive: false, appenders: to("x") },
        "x.y": { level: Debug, appenders: to("y") },
      },
    });
    getLogger("x.y.z").debug("");
    getLogger("x").additive = true;
    getLogger("x").info("");
    setThreshold("ERROR");
    getLogger("x.y").warn("");
    getLogger("x.y").child({}, { level: "trace" }).warn("");
    expect(seen).toEqual(["y", "x", "x", "root"]);
    expect(getThreshold()).toBe("error");
  });

  test("loggers are listed, and listeners hear of changes", async () => {
    const changes = [];
    const stop = onChange((change) => changes.push(change.type));
    const log = getLogger("listed.one");
    log.addAppender(new CallbackAppender({ name: "mine", callback() {} }));
    log.removeAppender("mine");
    log.level = "info";
    configure({});
    await shutdown();
    stop();
    resetConfiguration();
    expect(changes).toEqual(["addAppender", "removeAppender", "level", "configure", "shutdown"]);
    expect(getLoggers()).toContain(log);
    expect([hasLogger("listed.one"), hasLogger("listed"), log.parent.name, log.level]).toEqual([
      true,
      false,
      "",
      "all",
    ]);
  });

  test("a configuration that fails leaves the old one running, and closes what it opened", () => {
    const events = capture();
    const calls = [];
    class Probe extends Appender {
      append() {}
      open() {
        if (this.name === "bad") throw new Error("no such device");
        calls.push("open");
      }
      close() {
        calls.push("close");
      }
    }
    const appenders = [new Probe(), new Probe({ name: "bad" })];
    expect(() => configure({ root: { level: "off", appenders } })).toThrow(
      "the appender bad cannot be opened: no such device",
    );
    expect(() => configure({ loggers: { db: { level: "loud" } } })).toThrow(
      'loggers["db"].level is "loud", which is no level',
    );
    expect(() => configure({ root: { appender: [] } })).toThrow('root has no option "appender"');
    expect(() => new JsonLayout({ redact: ["password"] })).toThrow("Give it to configure()");
    expect(() => configure({ root: { appenders: [{}] } })).toThrow(
      "root.appenders[0] is no Appender",
    );
    expect(() => configure({ redact: ["a..b"] })).toThrow("no path");
    getLogger("db").info("still here");
    expect([calls, messages(events)]).toEqual([["open", "close"], ["still here"]]);
  });

  test("an appender of one's own may use the obvious names for its members", async () => {
    const calls = [];
    class Own extends Appender {
      opened = "mine";
      chain = null;
      append(event) {
        calls.push(event.message);
      }
    }
    for (const name of ["start", "stop", "begin", "commit", "drain"]) {
      Own.prototype[name] = () => calls.push(name);
    }
    configure({ root: { appenders: [new Own()] } });
    getLogger().info("line");
    await shutdown();
    expect(calls).toEqual(["line"]);
  });

  test("the default configurator runs once, when first needed, and not after configure", () => {
    let events;
    const configurator = vi.fn(() => (events = capture({ root: { level: "warn" } })));
    setDefaultConfigurator(configurator);
    const log = getLogger("late").child({ a: 1 });
    expect(configurator).not.toHaveBeenCalled();
    log.info("off");
    log.warn("on");
    setDefaultConfigurator(configurator);
    log.warn("again");
    expect([configurator.mock.calls.length, messages(events)]).toEqual([1, ["on", "again"]]);
  });

  test("dispatch keeps an event's own parts, applies levels and redaction, and makes no logger", () => {
    const events = capture({ redact: ["pin"], loggers: { far: { level: "warn" } } });
    const parts = {
      time: 5,
      logger: "far.away",
      ndc: ["n"],
      location: { file: "a.ts", line: 2, func: "f" },
      pid: 7,
      hostname: "h",
    };
    dispatch({ ...parts, message: "off" });
    dispatch({ ...parts, message: "on", level: "ERROR", fields: { pin: 1 } });
    expect(events).toMatchObject([{ ...parts, severity: 50, fields: { pin: "[Redacted]" } }]);
    expect(hasLogger("far.away")).toBe(false);
  });
});

describe("lines", () => {
  test("a chain keeps its fields apart, copies them when put, and names its level", () => {
    const events = capture();
    const { emit } = getLogger("chain");
    const state = { n: 1 };
    class Audit {
      static level() {
        return 45;
      }
      static desc() {
        return "<audit> ";
      }
    }
    const line = emit(Warning)
      .put("r=")
      .put(hex)
      .put(255)
      .field("state", state)
      .field("lazy", () => 2);
    state.n++;
    line.endl();
    setVerbosity(2);
    for (const level of [Normal, Error, Verbose(2), Verbose(3), Audit, QA]) emit(level).endl();
    expect(events[0]).toMatchObject({
      message: "r=0xff",
      fields: { state: { n: 1 }, lazy: 2 },
      logger: "chain",
    });
    expect(events.map((event) => `${event.level} ${event.severity} ${event.verbosity}`)).toEqual([
      "WARN 40 0",
      "INFO 30 0",
      "ERROR 50 0",
      "VERB2 20 2",
      "AUDIT 45 0",
    ]);
  });

  test("a line that is off calls no lazy value, and each statement counts its own hits", () => {
    const events = capture({ root: { level: "info" } });
    const log = getLogger();
    const lazy = vi.fn();
    log.emit(Debug).put(lazy).field("k", lazy).endl();
    log.emit(Info).when(false).field("k", lazy).endl();
    for (let i = 1; i <= 4; i++) {
      log.emit(Info).every(2).put("every ").put(i).endl();
      log.emit(Info).times(1).put("times ").put(i).endl();
    }
    expect(lazy).not.toHaveBeenCalled();
    expect([log.emit.enabled(Debug), log.emit.enabled(Info)]).toEqual([false, true]);
    expect(messages(events)).toEqual(["times 1", "every 2", "every 4"]);
  });

  const error = new RangeError("boom");
  test.each([
    [["100% %s"], "100% %s", {}],
    [
      ["%s has %d of %i, %j %o %% %s", "a", "3", 4.5, { b: 1 }, "c"],
      `a has 3 of 4, {"b":1} 'c' % %s`,
      {},
    ],
    [["left", "over", { a: 1 }], 'left over {"a":1}', {}],
    [[{ a: 1, f() {} }, "with %s", "fields"], "with fields", { a: 1 }],
    [[{ msg: "from the object", a: 1 }], "from the object", { a: 1 }],
    [[null, "no fields"], "no fields", {}],
    [[42], "42", {}],
    [[new Map([["k", 1]]), "map"], "map", { k: 1 }],
    [[{ toLog: () => Object("boxed") }, "text"], "text", { value: "boxed" }],
    [[[1, 2], "list"], "list", { value: [1, 2] }],
    [[error], "boom", { err: expect.objectContaining({ type: "RangeError", stack: error.stack }) }],
    [
      ["failed:", error],
      "failed: RangeError: boom",
      { err: expect.objectContaining({ message: "boom" }) },
    ],
  ])("info(%j)", (args, message, fields) => {
    const events = capture();
    getLogger().info(...args);
    expect([events[0].message, events[0].fields]).toEqual([message, fields]);
  });

  test("a child adds bindings, serializers, redaction and a prefix, and redaction that is configured later still applies", () => {
    const child = getLogger("kid").child(
      { a: 1, token: "t" },
      {
        serializers: { user: (user) => user.id },
        redact: ["pin"],
        msgPrefix: "> ",
      },
    );
    const events = capture({ redact: ["token"] });
    child.child({ a: 2, user: { id: 7 } }).info({ pin: 1 }, "hi");
    child.emit(Info).field("user", { id: 8 }).endl();
    getLogger("kid").info({ pin: 1 }, "parent");
    expect(events.map(({ message, fields }) => [message, fields])).toEqual([
      ["> hi", { a: 2, token: "[Redacted]", user: 7, pin: "[Redacted]" }],
      ["> ", { a: 1, token: "[Redacted]", user: 8 }],
      ["parent", { pin: 1 }],
    ]);
  });

  test("an error that is put into the text brings its stack to that line alone", () => {
    const events = capture();
    getLogger().emit(Error).put("failed: ").put(error).endl();
    getLogger().info("failed: RangeError: boom");
    expect(events.map((event) => event.fields.err?.stack)).toEqual([error.stack, undefined]);
  });

  test("a value that logs gives two whole lines, and an appender that logs comes to an end", () => {
    const events = capture();
    getLogger().info({ a: { toJSON: () => (getLogger().info("inner"), 1) } }, "outer");
    expect(messages(events)).toEqual(["inner", "outer"]);
    const echo = vi.fn(() => getLogger().info("echo"));
    configure({ root: { appenders: [new CallbackAppender(echo)] } });
    getLogger().info("start");
    expect(echo).toHaveBeenCalledTimes(3);
  });

  test("LoggerOutput takes the core's lines, without their built-in prefix", () => {
    const events = capture({ root: { level: "info" } });
    const emit = createEmit(Colorizer(LoggerOutput("lib")));
    const lazy = vi.fn();
    emit(Debug).put(lazy).endl();
    emit(Warning).put("hot").field("t", 9).endl();
    emit(Normal).put("[Warning] is text").put(Color.red).endl();
    expect(events.map(({ logger, level, message }) => [logger, level, message])).toEqual([
      ["lib", "WARN", "hot t=9"],
      ["lib", "INFO", "[Warning] is text\x1b[31m"],
    ]);
    expect(lazy).not.toHaveBeenCalled();
  });
});

test("contexts nest, follow await, and end with their run", async () => {
  const events = capture();
  const work = (user) =>
    MDC.run({ user }, () =>
      NDC.run(user, async () => {
        await Promise.resolve();
        NDC.run("inner", () => MDC.put("step", user + 1));
        NDC.push("pushed");
        await Promise.resolve();
        getLogger().info("");
        MDC.remove("user");
        return [NDC.pop(), NDC.peek(), NDC.getAll(), MDC.get("step"), MDC.getAll()];
      }),
    );
  expect((await Promise.all([work("a"), work("b")]))[0]).toEqual([
    "pushed",
    "a",
    ["a"],
    "a1",
    { step: "a1" },
  ]);
  getLogger().info("");
  expect(events.map(({ mdc, ndc }) => [mdc, ndc])).toEqual([
    [{ user: "a", step: "a1" }, ["a", "pushed"]],
    [{ user: "b", step: "b1" }, ["b", "pushed"]],
    [{}, []],
  ]);
});

test.each([
  [[], 0, 0],
  [["-v"], 9, 9],
  [["--v=2", "--VERBOSE"], 9, 9],
  [["--v=2"], 2, 2],
  [["--v=40"], 9, 9],
  [["--", "-v"], 0, 0],
  [["-vmodule=main*=3,net=1"], 0, 3],
  [["-vmodule=main*=3", "--v=1"], 1, 1],
])("the flags %j", (argv, general, inMain) => {
  readVerbosityFlags(argv);
  const highest = (on) => [1, 2, 3, 4, 5, 6, 7, 8, 9].filter(on).length;
  expect([highest(verbose), highest((n) => verboseIn(n, "src/main-loop.ts"))]).toEqual([
    general,
    inMain,
  ]);
});

test("context and bindings that cannot be read become placeholders", () => {
  const events = capture();
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const entries = {
    id: 1,
    get broken() {
      throw new Error("no");
    },
  };
  MDC.run(entries, () => NDC.run(Object.create(null), () => getLogger().child(proxy).info("a")));
  expect(events).toMatchObject([
    {
      mdc: { id: 1, broken: "[Unreadable]" },
      ndc: ["[Unreadable]"],
      fields: { value: "[Unreadable]" },
    },
  ]);
});

test("what an object's toJSON leaves out stays out when the object is the first argument", () => {
  const events = capture();
  getLogger().info(
    {
      id: 1,
      hash: "secret",
      toJSON() {
        return { id: this.id };
      },
    },
    "user",
  );
  expect(events[0].fields).toEqual({ id: 1 });
});

test("an appender that changes its event does not change the context", () => {
  const seen = [];
  const meddle = (event) =>
    void (
      seen.push(JSON.stringify([event.mdc, event.ndc])),
      (event.mdc.added = 1),
      event.ndc.push("added")
    );
  configure({ root: { appenders: [new CallbackAppender(meddle)] } });
  MDC.run({ id: 1 }, () =>
    NDC.run("job", () => ["a", "b"].forEach((text) => getLogger().info(text))),
  );
  expect(seen).toEqual(Array(2).fill('[{"id":1},["job"]]'));
});
