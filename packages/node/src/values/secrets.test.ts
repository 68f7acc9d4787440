// The promise of `redact`, held against every layout and every way into a line.
import { mkdtempSync, readFileSync, rmSync, truncateSync } from "node:fs";
import { IncomingMessage, ServerResponse } from "node:http";
import { Socket } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createEmit, Info } from "@tacet/core";
import fc from "fast-check";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import {
  CallbackAppender,
  configure,
  dispatch,
  FileAppender,
  FMTLayout,
  getLogger,
  HTMLLayout,
  JsonLayout,
  LoggerOutput,
  MDC,
  PatternLayout,
  PrettyLayout,
  resetConfiguration,
  SimpleLayout,
  TTCCLayout,
  XMLLayout,
} from "../index.js";

const SECRET = "hunter2";
const folder = mkdtempSync(join(tmpdir(), "tacet-secrets-"));
const path = join(folder, "all.log");

afterEach(() => {
  resetConfiguration();
  vi.useRealTimers();
});
afterAll(() => rmSync(folder, { recursive: true }));

class Box {
  constructor(members) {
    Object.assign(this, members);
  }
}

/** Its text shows whatever it holds, as a connection's URL does. */
class Described extends Box {
  toString() {
    return `described ${encodeURIComponent(JSON.stringify({ ...this }))}`;
  }
}

class Rendered extends Box {}

function request(name, value) {
  const headers = { [name.toLowerCase()]: value };
  return Object.assign(new IncomingMessage(new Socket()), {
    method: "GET",
    rawHeaders: [name, value],
    headers,
  });
}

/** Each puts a value under a key. */
const holders = [
  (key, value) => ({ [key]: value, other: 1 }),
  (key, value) => ({ [key]: { nested: [value] } }),
  (key, value) => Object.assign(Object.create(null), { [key]: value }),
  (key, value) => Object.defineProperty({}, key, { get: () => value, enumerable: true }),
  (key, value) => new Proxy({ [key]: value }, {}),
  (key, value) => new Box({ [key]: value }),
  (key, value) => new Described({ [key]: value }),
  (key, value) => new Described({ inner: [{ [key]: value }] }),
  (key, value) => new Map([[key, value]]),
  (key, value) => new Headers([[key, value]]),
  (key, value) => new URLSearchParams([[key, value]]),
  (key, value) => Object.assign(new Error("failed"), { [key]: value, stack: "" }),
  (key, value) => request(key, value),
  (key, value) => new ServerResponse(request(key, value)).setHeader(key, value),
];

const wrappers = [
  (inner) => ({ inner }),
  (inner) => ({ err: inner }),
  (inner) => ({ msg: inner, name: inner }),
  (inner) => [0, inner],
  (inner) => Object.freeze({ inner }),
  (inner) => new Box({ inner }),
  (inner) => new Rendered({ inner }),
  (inner) => new Map([["k", inner]]),
  (inner) => new Map([[inner, 1]]),
  (inner) => new Set([inner]),
  (inner) => ({ toJSON: () => inner }),
  (inner) => ({ toLog: () => inner }),
  (inner) => Object.assign(new Error("e", { cause: inner }), { stack: "" }),
  (inner) => Object.assign(new AggregateError([inner]), { stack: "" }),
  (inner) => Object.assign(new Error("e"), { toJSON: () => ({ inner }), stack: "" }),
  (inner) => {
    const circular = { inner };
    return Object.assign(circular, { circular });
  },
];

const site = (keys) => ({ severity: 30, desc: "", file: "a.ts", line: 1, func: "", keys });

const waysIn = {
  field: (log, value) => log.info({ value }, "m"),
  "serialized field": (log, value) => log.info({ serialized: value }, "m"),
  "first argument": (log, value) => log.info(value, "m"),
  "only argument": (log, value) => log.info(value),
  message: (log, value) => log.info({}, value),
  placeholders: (log, value) => log.info("%s %o %j %d", value, value, value, value, value),
  binding: (log, value) => log.child({ value }).child({}).info("m"),
  bindings: (log, value) => log.child(value).info("m"),
  formatter: (log, value) => log.child({}, { formatters: { log: () => ({ value }) } }).info("m"),
  MDC: (log, value) => MDC.run({ value }, () => log.info("m")),
  "whole MDC": (log, value) => MDC.run(value, () => log.info("m")),
  put: (log, value) =>
    log
      .emit(Info)
      .put(value)
      .put(() => value)
      .endl(),
  "chain's field": (log, value) => log.emit(Info).field("value", value).endl(),
  compiled: (log, value) => log.record(site(["value"]), ["m ", log.part(value)], [value]),
  "compiled call": (log, value) => log.callAt(site(), value, "m"),
  "core's line": (log, value) =>
    createEmit(LoggerOutput(log))(Info).put(value).field("k", value).endl(),
  dispatch: (log, value) =>
    dispatch({ logger: log.name, message: "m", fields: { value }, mdc: { value } }),
};

const layouts = () => [
  new JsonLayout(),
  new JsonLayout({ prettyPrint: true }),
  new PrettyLayout(),
  new PatternLayout("%m %fields %X %X{value} %J %throwable%n"),
  new FMTLayout("{m} {X}{n}"),
  new SimpleLayout(),
  new TTCCLayout(),
  new XMLLayout(),
  new HTMLLayout(),
];

/** Each layout has a logger to itself, since a line for one appender is encoded with no event. */
function setUp(redact) {
  const events = [];
  const appenders = layouts().map((layout) => new FileAppender({ path, layout }));
  appenders.push(new CallbackAppender((event) => events.push(JSON.stringify(event))));
  configure({
    redact,
    renderers: redact.includes("renderers") ? [[Rendered, ({ inner }) => ({ inner })]] : undefined,
    serializers: { serialized: (value) => ({ wrapped: value }) },
    loggers: Object.fromEntries(appenders.map((appender, i) => [i, { appenders: [appender] }])),
  });
  return (way, value) => {
    truncateSync(path);
    appenders.forEach((_, i) => waysIn[way](getLogger(String(i)), value));
    return readFileSync(path, "utf8") + events.splice(0).join("\n");
  };
}

const planted = fc
  .tuple(
    fc.constantFrom(...holders),
    fc.constantFrom("password", "Password", "PASSWORD"),
    fc.array(fc.constantFrom(...wrappers), { maxLength: 4 }),
  )
  .map(([hold, key, path]) => path.reduce((inner, wrap) => wrap(inner), hold(key, SECRET)));

const way = fc.constantFrom(...Object.keys(waysIn));
const runs = Number(process.env.PROPERTY_RUNS ?? 300);
const seed = Number(process.env.PROPERTY_SEED ?? 21);

test.each([[[]], [["renderers"]]])("a secret reaches no layout by any way in (%j)", (more) => {
  const logged = setUp(["password", ...more]);
  let masked = 0;
  fc.assert(
    fc.property(way, planted, (name, value) => {
      const text = logged(name, value);
      expect(text).not.toContain(SECRET);
      if (text.includes("Redacted")) masked++;
    }),
    { seed, numRuns: runs },
  );
  // The rest are shown in a form that leaves the secret's key out, as an error is in a message.
  expect(masked).toBeGreaterThan(runs * 0.7);
});

test("redact changes nothing but what it masks", () => {
  vi.useFakeTimers({ toFake: ["Date"] });
  const samples = fc.sample(fc.tuple(way, planted), { seed, numRuns: runs / 2 });
  const outputs = (redact) => {
    const logged = setUp(redact);
    return samples.map(([name, value]) => logged(name, value));
  };
  const plain = outputs([]);
  expect(plain.filter((text) => text.includes(SECRET)).length).toBeGreaterThan(runs / 4);
  expect(outputs(["absent", "also.absent"])).toEqual(plain);
});

test("the secrets of a child, and those configured later, hold for bindings made before", () => {
  const early = getLogger("0").child({ db: new Described({ password: SECRET, pin: "4711" }) });
  const events = [];
  configure({
    redact: ["db.password"],
    root: { appenders: [new CallbackAppender((event) => events.push(event))] },
  });
  early.info("m");
  early.child({}, { redact: ["pin"] }).info("m");
  expect(events.map(({ fields }) => decodeURIComponent(fields.db))).toEqual([
    'described {"password":"[Redacted]","pin":"4711"}',
    'described {"password":"[Redacted]","pin":"[Redacted]"}',
  ]);
});

test.each([
  [{ serializers: { msg: (text) => text.replace(SECRET, "***") } }, "a ***"],
  [{ redact: ["msg"] }, "[Redacted]"],
])("the key msg stands for the message (%#)", (options, expected) => {
  const messages = [];
  configure({
    ...options,
    root: { appenders: [new CallbackAppender((event) => messages.push(event.message))] },
  });
  const log = getLogger();
  log.info("a %s", SECRET);
  log.info({ msg: `a ${SECRET}` });
  log.error(new Error(`a ${SECRET}`));
  log.emit(Info).put("a ").put(SECRET).endl();
  log.record(site(), `a ${SECRET}`);
  dispatch({ message: `a ${SECRET}` });
  expect(messages).toEqual(Array(6).fill(expected));
});

test.each(["err", "err.message", "message"])(
  "redacting %s keeps an error's message out of the line's",
  (path) => {
    const events = [];
    configure({
      redact: [path],
      root: { appenders: [new CallbackAppender((event) => events.push(event))] },
    });
    const error = new Error(SECRET);
    getLogger().error(error);
    getLogger().error("failed:", error);
    getLogger().emit(Error).put(error).endl();
    getLogger()
      .child({}, { serializers: { err: () => 1 } })
      .error({ err: error });
    expect(events).toHaveLength(4);
    expect(JSON.stringify(events)).not.toContain(SECRET);
  },
);
