// The calls that are made on both loggers, by name.
import { IncomingMessage, ServerResponse } from "node:http";
import { Socket } from "node:net";

const withStack = (error) => Object.assign(error, { stack: "at here" });

class Point {
  x = 1;
}

class Money {
  cents = 150;
  toString() {
    return "$1.50";
  }
}

class Refused extends Error {}

function request() {
  const headers = { host: "shop", authorization: "Bearer s3cr3t" };
  const rawHeaders = Object.entries(headers).flat();
  return Object.assign(new IncomingMessage(new Socket()), {
    method: "GET",
    url: "/a",
    rawHeaders,
    headers,
  });
}

const VALUES = {
  text: () => 'é "quoted"\n',
  "empty text": () => "",
  number: () => -1.5,
  NaN: () => NaN,
  true: () => true,
  null: () => null,
  undefined: () => undefined,
  bigint: () => 5n,
  "huge bigint": () => 2n ** 64n,
  symbol: () => Symbol("s"),
  function: () => function named() {},
  object: () => ({ a: 1, b: { c: [1, undefined, () => {}], d: undefined } }),
  "bare object": () => Object.assign(Object.create(null), { a: 1 }),
  array: () => [1, "a"],
  date: () => new Date(0),
  regexp: () => /x/g,
  URL: () => new URL("https://shop.example/a"),
  map: () => new Map([["a", 1]]),
  set: () => new Set([1]),
  buffer: () => Buffer.from([1]),
  instance: () => new Point(),
  toString: () => new Money(),
  toJSON: () => ({ hidden: 1, toJSON: () => ({ shown: 1 }) }),
  toLog: () => ({ hidden: 1, toLog: () => ({ shown: 1 }) }),
  cycle: () => {
    const inner = { a: 1 };
    return { inner: Object.assign(inner, { inner }) };
  },
  "getter that throws": () => ({
    get broken() {
      throw new Error("no");
    },
  }),
  error: () => withStack(Object.assign(new Refused("boom"), { code: "E1" })),
  "error with a cause": () =>
    withStack(new Error("outer", { cause: withStack(new Error("inner")) })),
  "aggregate error": () => withStack(new AggregateError([withStack(new Error("one"))], "all")),
  request,
  response: () => new ServerResponse(request()).setHeader("etag", "1"),
};

const WAYS = {
  field: (log, value) => log.info({ value }, "m"),
  err: (log, value) => log.info({ err: value }, "m"),
  binding: (log, value) => log.child({ value }).info("m"),
  first: (log, value) => log.info(value, "m"),
  alone: (log, value) => log.info(value),
  message: (log, value) => log.info({ a: 1 }, value),
  "%s": (log, value) => log.info("is %s", value),
  "%d": (log, value) => log.info("is %d", value),
  "%j": (log, value) => log.info("is %j", value),
};

const { error } = VALUES;
const card = () => ({ user: { card: "4111", name: "ann" }, list: [{ pin: 1 }] });
const scrub = (text) => String(text).replace("s3cr3t", "***");
const tell = (log, value) => log.info({ value }, "told");
const upperLevel = (label) => ({ severity: label.toUpperCase() });

/** A call, and the options that both loggers are made with. */
const OTHERS = {
  levels: [
    (log) =>
      ["trace", "debug", "info", "warn", "error", "fatal", "silent"].map((name) => log[name]("m")),
  ],
  "no arguments": [(log) => log.info()],
  "percent signs": [(log) => (log.info("100%% %s"), log.info("100%% %s %x %", "a"))],
  "few values": [(log) => log.info("%s and %s", "a")],
  "%i and %f": [(log) => log.info("%i %f %o %O", 1.9, "2.5", "a", { b: 1 })],
  "spare values": [(log) => log.info("a", "b", 1)],
  "msg field": [(log) => log.info({ msg: "from the field" })],
  "msg field and message": [(log) => log.info({ msg: "from the field" }, "m")],
  "err field alone": [
    (log) => (log.error({ err: error() }), log.error({ err: { message: "plain" } })),
  ],
  "error as a value": [(log) => log.error("failed: %s", error())],
  "field named level": [(log) => log.info({ level: 1 }, "m")],
  "field named name": [(log) => log.info({ name: "n", hostname: "h" }, "m")],
  "binding named name": [(log) => log.child({ name: "n" }).info("m")],
  "inherited member": [(log) => log.info(Object.create({ a: 1 }), "m")],
  "symbol key": [(log) => log.info({ [Symbol("s")]: 1, a: 1 }, "m")],
  "key twice": [(log) => log.child({ a: 1 }).child({ a: 2 }).info({ a: 3 }, "m")],
  "undefined over a binding": [(log) => log.child({ a: 1 }).info({ a: undefined }, "m")],
  "binding that changes": [
    (log) => {
      const state = { n: 1 };
      const child = log.child({ state });
      state.n++;
      child.info("m");
    },
  ],
  "bindings()": [
    (log) =>
      tell(
        log,
        log
          .child({ a: 1 })
          .child({ b: [2] })
          .bindings(),
      ),
  ],
  setBindings: [
    (log) => {
      const parent = log.child({ a: 1 });
      const before = parent.child({});
      parent.setBindings({ b: 2 });
      for (const each of [parent, before, parent.child({})]) each.info("m");
    },
  ],
  msgPrefix: [
    (log) => log.child({}, { msgPrefix: "a " }).child({}, { msgPrefix: "b " }).info("%d", 1),
  ],
  "msgPrefix and error": [(log) => log.child({}, { msgPrefix: "a " }).error(error())],
  "child's level": [
    (log) => ["trace", "warn", "silent"].map((level) => log.child({}, { level }).debug("m")),
  ],
  "parent's level": [
    (log) => {
      const parent = log.child({});
      const child = parent.child({});
      parent.level = "error";
      child.info("m");
      tell(log, [child.level, child.levelVal]);
    },
  ],
  isLevelEnabled: [
    (log) =>
      tell(
        log,
        ["debug", "info", "silent", "verbose"].map((name) => log.isLevelEnabled(name)),
      ),
  ],
  "levels member": [(log) => tell(log, log.levels)],
  "level-change": [
    (log) => {
      const child = log.child({}, { level: "info" });
      child.on("level-change", (...args) => tell(log, args.slice(0, 4)));
      child.level = "warn";
    },
  ],
  customLevels: [
    (log) => {
      const child = log.child({}, { customLevels: { audit: 35 } }).child({ a: 1 });
      child.level = "audit";
      child.info("off");
      child.audit({ level_: child.level, on: child.isLevelEnabled("audit") }, "m %d", 1);
    },
  ],
  "formatters.log": [
    (log) => {
      const formatters = { log: ({ taxId: _taxId, ...rest }) => ({ ...rest, added: 1 }) };
      const child = log.child({ taxId: 0 }, { formatters }).child({});
      child.info({ taxId: 1, a: 2 }, "m");
      child.info("m");
    },
  ],
  "formatters.bindings": [
    (log) =>
      log
        .child({ a: 1 }, { formatters: { bindings: (own) => ({ own }) } })
        .child({ b: 2 })
        .info("m"),
  ],
  "formatters.level": [(log) => log.warn("m"), { formatters: { level: upperLevel } }],
  "child's formatters.level": [
    (log) => log.child({}, { formatters: { level: upperLevel } }).warn("m"),
  ],
  messageKey: [(log) => (log.info("m"), log.info({ message: "m" })), { messageKey: "message" }],
  base: [(log) => log.info("m"), { base: { service: "shop" } }],
  "no base": [(log) => log.info("m"), { base: null }],
  serializer: [
    (log) => log.child({ user: { id: 1 } }).info({ a: 1 }, "m"),
    { serializers: { user: ({ id }) => id } },
  ],
  "child's serializer": [
    (log) => log.child({}, { serializers: { a: () => 2 } }).info({ a: 1, b: 1 }, "m"),
    { serializers: { a: () => 0, b: () => 3 } },
  ],
  "serializer that drops": [
    (log) => log.info({ a: 1, b: 2 }, "m"),
    { serializers: { a: () => undefined } },
  ],
  "err serializer": [
    (log) => log.error(error()),
    { serializers: { err: ({ code }) => ({ code }) } },
  ],
  "msg serializer": [(log) => log.info("is %s", "s3cr3t"), { serializers: { msg: scrub } }],
  "req serializer": [
    (log) => log.info(request(), "m"),
    { serializers: { req: ({ url }) => ({ url }) } },
  ],
  "redacted request": [
    (log) => log.info(request(), "m"),
    { redact: ["req.headers.authorization"] },
  ],
  "redacted paths": [
    (log) => log.info(card(), "m"),
    { redact: ["user.card", "list[*].pin", "absent"] },
  ],
  "redacted wildcard": [(log) => log.info(card(), "m"), { redact: ["user.*"] }],
  "redacted binding": [(log) => log.child(card()).info("m"), { redact: ["user.card"] }],
  "redacted placeholder": [(log) => log.info("is %j", card()), { redact: ["user.card"] }],
  "redacted message": [
    (log) => log.info("is s3cr3t"),
    { redact: { paths: ["msg"], censor: scrub } },
  ],
  "redacted error": [(log) => log.error({ err: error() }, "m"), { redact: ["err.code"] }],
  "redacted error's message": [(log) => log.error(error()), { redact: ["err.message"] }],
  "removed path": [
    (log) => log.info(card(), "m"),
    { redact: { paths: ["user.card", "list"], remove: true } },
  ],
  censor: [
    (log) => log.info(card(), "m"),
    { redact: { paths: ["user.card"], censor: (value, path) => path + value[0] } },
  ],
  "redacted deeper": [(log) => log.info(card(), "m"), { redact: ["CARD"] }],
  "child's redact": [
    (log) => log.child({}, { redact: ["user.name"] }).info(card(), "m"),
    { redact: ["user.card"] },
  ],
};

const ofValues = Object.entries(WAYS).flatMap(([way, call]) =>
  Object.entries(VALUES).map(([name, make]) => [`${way}: ${name}`, [(log) => call(log, make())]]),
);

export const CALLS = { ...Object.fromEntries(ofValues), ...OTHERS };
