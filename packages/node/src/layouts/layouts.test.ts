import { parseXml } from "@rgrove/parse-xml";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  createEvent,
  dateFormat,
  FMTLayout,
  HTMLLayout,
  JsonLayout,
  PatternLayout,
  PrettyLayout,
  SimpleLayout,
  TTCCLayout,
  XMLLayout,
} from "../index.js";

const TIME = Date.UTC(2024, 2, 5, 14, 7, 9, 42);
const PARTS = {
  time: TIME,
  severity: 40,
  logger: "com.example.db.Pool",
  message: "slow",
  fields: { ms: 250 },
  mdc: { user: "bob", ip: "::1" },
  ndc: ["req-1", "db"],
  location: { file: "src/db/pool.ts", line: 12, func: "Pool.take" },
  pid: 7,
  hostname: "box",
  thread: "main",
};
const event = createEvent(PARTS);

describe("patterns", () => {
  test.each([
    [
      "%c|%c{2}|%c{-1}|%c{1.}|%logger{1~.*}",
      "com.example.db.Pool|db.Pool|example.db.Pool|c.e.d.Pool|c~.example.db.Pool",
    ],
    ["%C %M %F %f %L %l", "Pool take src/db/pool.ts pool.ts 12 Pool.take(src/db/pool.ts:12)"],
    ["%m|%m{text}|%fields|%ms", "slow ms=250|slow|ms=250|slow ms=250s"],
    ["%p %t %T %pid %hostname 100%%%n", "WARN main main 7 box 100%\n"],
    [
      "%x|%X|%X{user}|%X{ms}|%X{none}|%J",
      'req-1 db|{{ip,::1}{user,bob}}|bob|250||"user":"bob","ip":"::1"',
    ],
    ["[%6p][%-6p][%.2p][%.-2p][%8.10c]", "[  WARN][WARN  ][RN][WA][le.db.Pool]"],
    [
      "%d{ISO8601}{UTC}|%d{ABSOLUTE}{GMT+2}|%d{DATE}{Asia/Kolkata}",
      "2024-03-05 14:07:09,042|16:07:09,042|05 Mar 2024 19:37:09,042",
    ],
    ["%Y%p%y", "WARN"],
    ["%p{x} %t{%X{user}} %m{%x} %L{}", "WARN{x} main{bob} slow ms=250{req-1 db} 12{}"],
    [
      "%c{1}{%p} %C{1}{a} %X{user}{b} %m{text}{c} %d{HH}{UTC}{d}",
      "Pool{WARN} Pool{a} bob{b} slow{c} 14{d}",
    ],
  ])("%s", (pattern, text) => {
    expect(new PatternLayout(pattern).format(event)).toBe(text);
  });

  test("colors, an unknown location, wide characters and conversions of one's own", () => {
    expect(new PatternLayout("%Y%p%y").format(event, true)).toBe("\x1b[33mWARN\x1b[0m");
    expect(new PatternLayout("%c %F:%L [%4m][%.1m]").format(createEvent({ message: "世😀" }))).toBe(
      "root ?:? [  世😀][😀]",
    );
    const conversions = {
      shout: (each, end) => each.message.toUpperCase() + end + "\n",
      broken: () => JSON.parse("{"),
    };
    expect(new PatternLayout({ pattern: "%9shout{!} %broken", conversions }).format(event)).toBe(
      "  SLOW!\\n [Unreadable]",
    );
  });

  test.each([
    [
      "{c:.3} {p:<5}|{level:*^8}|{L:4}|{line:04}|{{{mdc1}{mdc2}}} {m}{n}",
      "com WARN |**WARN**|  12|0012|{bob} slow ms=250\n",
    ],
    ["{d:%Y} {shortfilename} {method} {x}", "2024 pool.ts take req-1 db"],
  ])("FMT %s", (pattern, text) => {
    expect(new FMTLayout({ pattern, mdcKeys: ["user"] }).format(event)).toBe(text);
  });

  test.each([
    [() => new PatternLayout("%m %q"), /column 4 .*%q is no conversion/],
    [() => new PatternLayout("50%"), /Write %% for a percent/],
    [() => new PatternLayout("%999999999m"), /at most 10000/],
    [() => new PatternLayout("%d{yyyy-bb}"), /"b" means nothing/],
    [() => new PatternLayout("%d{HH}{Mars/Olympus}"), /no time zone/],
    [() => new FMTLayout("{m} {nope}"), /column 5 .*no conversion/],
    [() => new FMTLayout("{m"), /no partner/],
    [() => new FMTLayout("{m:x}"), /no format/],
    [() => new PatternLayout({ pattern: 5 }), /must be a string/],
    [() => new JsonLayout({ pretty: true }), /no option "pretty"/],
  ])("the mistake %# is refused", (make, message) => {
    expect(make).toThrow(message);
  });
});

test.each([
  ["yyyy-MM-dd'T'HH:mm:ss.SSSXXX", "2024-03-05T09:07:09.042-05:00"],
  ["EEE EEEE MMM MMMM yy D w W F u G", "Tue Tuesday Mar March 24 65 10 2 1 2 AD"],
  ["h 'o''clock' a k K Z X z ss.SSSSSS", "9 o'clock AM 9 9 -0500 -05 EST 09.042000"],
  [
    "%Y-%m-%d at %H:%M:%S,%q %a %b %e %j %z %s %%",
    "2024-03-05 at 09:07:09,042 Tue Mar  5 065 -0500 1709647629 %",
  ],
])("the date format %s", (format, text) => {
  expect(dateFormat(format, "America/New_York")(TIME)).toBe(text);
});

test.each([
  ["Europe/Berlin", "CET CEST"],
  ["Europe/London", "GMT BST"],
  ["America/Los_Angeles", "PST PDT"],
  ["Australia/Sydney", "AEDT AEST"],
  ["Asia/Kolkata", "IST IST"],
  ["Asia/Tokyo", "JST JST"],
  ["Asia/Jerusalem", "IST IDT"],
  ["America/Sao_Paulo", "GMT-3 GMT-3"],
])("%s is abbreviated in winter and summer", (zone, names) => {
  const spell = dateFormat("z", zone);
  expect([0, 6].map((month) => spell(Date.UTC(2025, month, 15))).join(" ")).toBe(names);
});

test("dates agree with Intl in any zone, across changes of daylight saving", () => {
  const zones = fc.constantFrom("Europe/Berlin", "Australia/Lord_Howe", "America/St_Johns", "UTC");
  fc.assert(
    fc.property(zones, fc.integer({ min: 1e9, max: 2e9 }), (timeZone, seconds) => {
      expect(dateFormat("yyyy-MM-dd HH:mm:ss", timeZone)(seconds * 1000)).toBe(
        new Date(seconds * 1000).toLocaleString("sv-SE", { timeZone }),
      );
    }),
    { seed: 5, numRuns: 60 },
  );
});

test("the fixed layouts", () => {
  expect(new SimpleLayout().format(event)).toBe("WARN - slow ms=250\n");
  expect(new TTCCLayout().format(event)).toMatch(
    /^\d+ \[main\] WARN com.example.db.Pool req-1 db - slow ms=250\n$/,
  );
  expect(
    new TTCCLayout({ dateFormat: "NULL", threadPrinting: false }).format(
      createEvent({ message: "m" }),
    ),
  ).toBe("INFO root - m\n");
  expect(new PrettyLayout({ timeZone: "UTC", locationInfo: true }).format(event)).toBe(
    "2024-03-05 14:07:09.042 WARN  com.example.db.Pool: [req-1 db] slow user=bob ip=::1 ms=250 (src/db/pool.ts:12)\n",
  );
  expect(JSON.parse(new JsonLayout({ locationInfo: true, time: "iso" }).format(event))).toEqual({
    level: 40,
    time: "2024-03-05T14:07:09.042Z",
    pid: 7,
    hostname: "box",
    name: "com.example.db.Pool",
    caller: "src/db/pool.ts:12 (Pool.take)",
    ndc: ["req-1", "db"],
    user: "bob",
    ip: "::1",
    ms: 250,
    msg: "slow",
  });
});

test("JSON has each key once, and keeps the layout's own", () => {
  const line = new JsonLayout().format(
    createEvent({
      ...PARTS,
      logger: "",
      ndc: [],
      mdc: { a: 1, msg: "m" },
      fields: { a: 2, level: 60, _level: 0, name: "n" },
    }),
  );
  expect(line).toBe(
    `{"level":40,"time":${TIME},"pid":7,"hostname":"box","a":2,"_msg":"m","__level":60,"_level":0,"_name":"n","msg":"slow"}\n`,
  );
});

test("JSON has the level, the message and the base where a log store wants them", () => {
  const line = (options, parts) =>
    new JsonLayout(options).format(
      createEvent({ ...PARTS, time: 1, mdc: {}, ndc: [], logger: "db", ...parts }),
    );
  expect(
    line(
      { level: "label", messageKey: "message", base: null },
      { fields: { pid: 1, msg: 2, message: 3 } },
    ),
  ).toBe('{"level":"warn","time":1,"name":"db","pid":1,"msg":2,"_message":3,"message":"slow"}\n');
  const level = (label) => ({ severity: label.toUpperCase() });
  expect(
    line(
      { level, base: { service: "shop" }, threadInfo: true },
      { fields: { level: 1, severity: 2, service: 3 } },
    ),
  ).toBe(
    '{"severity":"WARN","time":1,"service":"shop","name":"db","thread":"main","level":1,"_severity":2,"_service":3,"msg":"slow"}\n',
  );
  expect(
    line({ base: null, prettyPrint: true }, { logger: "", fields: {}, message: "\u2028" }),
  ).toBe('{\n  "level": 40,\n  "time": 1,\n  "msg": "\\u2028"\n}\n');
  expect(() => new JsonLayout({ messageKey: "time" })).toThrow('the key "time" twice');
  expect(() => new JsonLayout({ level: "name" })).toThrow('"number", "label" or a function');
});

test("text shows an error with its members and causes, after the line or where the pattern says", () => {
  const withStack = (error) =>
    Object.assign(error, { stack: `${error.name}: ${error.message}\n    at f (a.js:1:1)` });
  const cause = Object.assign(withStack(new TypeError("two\n    at forged")), { code: "E" });
  const failed = createEvent({
    message: "failed",
    fields: { err: withStack(new AggregateError([withStack(new Error("one"))], "all", { cause })) },
  });
  expect(new SimpleLayout().format(failed).split("\n")).toEqual([
    "INFO - failed",
    "    AggregateError: all",
    "        at f (a.js:1:1)",
    "        [0] Error: one",
    "            at f (a.js:1:1)",
    "    Caused by: TypeError: two\\n    at forged code=E",
    "        at f (a.js:1:1)",
    "",
  ]);
  expect(new PatternLayout("%throwable{short}%m").format(failed)).toBe(
    "    AggregateError: all\nfailed",
  );
});

describe("users' text", () => {
  const unit = fc.constantFrom(
    "\n",
    "\r",
    "\x1b[2J",
    "\x9b",
    "\0",
    "\u2028",
    "\ud800",
    "😀",
    "<b>",
    "]]>",
    "&",
    '"',
    "\\",
    "%m",
    "a",
  );
  const hostile = fc.string({ unit, minLength: 1, maxLength: 6 });
  const everywhere = (text) =>
    createEvent({
      message: text,
      logger: text,
      level: text,
      thread: text,
      ndc: [text],
      mdc: { [text]: text },
      location: { file: text, line: 1, func: text },
      fields: {
        [text + 1]: [text],
        err: Object.assign(new Error(text, { cause: text }), { name: text, stack: text }),
      },
    });

  test("cannot forge a line or drive the terminal", () => {
    const layouts = [
      new PatternLayout("%p %c %t %x %X %J %l %m%n"),
      new FMTLayout("{c} {x} {m:.9}{n}"),
      new TTCCLayout(),
      new PrettyLayout(),
      new JsonLayout(),
    ];
    fc.assert(
      fc.property(hostile, (text) => {
        for (const layout of layouts) {
          expect(layout.format(everywhere(text))).toMatch(
            /^[^\0-\x1f\x7f-\x9f\u2028]*\n( {4}[^\0-\x1f\x7f-\x9f\u2028]*\n)*$/,
          );
        }
        expect(JSON.parse(new JsonLayout().format(everywhere(text))).msg).toBe(text);
      }),
      { seed: 6, numRuns: 150 },
    );
  });

  test("stays text in XML and HTML", () => {
    fc.assert(
      fc.property(hostile, (text) => {
        const elements = (node) => node.children.filter((child) => child.type === "element");
        const xml = elements(
          parseXml(new XMLLayout({ locationInfo: true }).format(everywhere(text))).root,
        );
        expect(xml.map(({ name }) => name.slice(6))).toEqual([
          "message",
          "NDC",
          "throwable",
          "locationInfo",
          "properties",
        ]);
        if (!/[\0\x1b\x9b\u2028\ud800]/u.test(text)) expect(xml[0].text).toBe(text);
        const cells = elements(parseXml(new HTMLLayout().format(everywhere(text))).root);
        expect(
          cells.map((cell) =>
            elements(cell)
              .map(({ name }) => name)
              .join(),
          ),
        ).toEqual(["", "", "", "", "", "pre"]);
      }),
      { seed: 7, numRuns: 150 },
    );
  });
});
