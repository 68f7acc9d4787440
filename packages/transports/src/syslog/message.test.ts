import fc from "fast-check";
import { expect, test } from "vitest";
import { formatSyslog } from "./message.js";
import { facilityCode, syslogSeverity } from "./priority.js";

const MESSAGE = {
  severity: 40,
  time: Date.UTC(2026, 2, 5, 7, 8, 9, 10),
  hostname: "gate.example.org",
  appName: "pump",
  pid: 42,
  messageId: "io",
  elements: [],
  text: "low",
};
const STYLE = {
  format: "rfc5424",
  facility: 20,
  framing: "datagram",
  bom: false,
  maxMessageSize: 8096,
};
const format = (message = {}, style = {}) =>
  formatSyslog({ ...MESSAGE, ...message }, { ...STYLE, ...style });
const HEAD = "<164>1 2026-03-05T07:08:09.010Z gate.example.org pump 42 io";

test("RFC 5424", () => {
  expect(format()).toBe(`${HEAD} - low`);
  expect(format({ text: "" }, { bom: true })).toBe(`${HEAD} -`);
  expect(format({}, { bom: true })).toBe(`${HEAD} - \ufefflow`);
  const elements = [
    ["a@1", [["k y=", 'x"\\]é']]],
    ["empty@1", []],
    ["b@1", [["", ""]]],
  ];
  expect(format({ elements })).toBe(`${HEAD} [a@1 k_y_="x\\"\\\\\\]é"][b@1 _=""] low`);
});

test("parameters whose names differ go out under names that differ, and that the RFC allows", () => {
  const header = "http.request.header.x-forwarded-";
  const names = [`${header}for`, `${header}proto`, "温度", "压力", "a b", "a_b", "a=b"];
  const sent = (some) =>
    [
      ...format({ elements: [["a@1", some.map((name) => [name, "v"])]] }).matchAll(/ (\S+)="v"/g),
    ].map((match) => match[1]);
  expect(new Set(sent(names)).size).toBe(names.length);
  for (const name of sent(names)) expect(name).toMatch(/^[!#-<>-\\^-~]{1,32}$/);
  // A name that is cut or not ASCII is the same in every message.
  expect(names.slice(0, 4).flatMap((name) => sent([name]))).toEqual(sent(names).slice(0, 4));
});

test("RFC 3164 has local time, a padded day and a host without its domain", () => {
  const time = new Date(2026, 2, 5, 7, 8, 9).getTime();
  expect(format({ time, appName: "a:b" }, { format: "rfc3164" })).toBe(
    "<164>Mar  5 07:08:09 gate a_b[42]: low",
  );
  expect(format({ time, hostname: "127.0.0.1" }, { format: "rfc3164" })).toContain(
    " 127.0.0.1 pump[",
  );
});

test("a counted frame counts bytes and keeps line feeds; a newline frame escapes them", () => {
  expect(format({ text: "é\n\x1b" }, { framing: "octet-counting" })).toBe(
    `${HEAD.length + 10} ${HEAD} - é\n#033`,
  );
  expect(
    format({ text: "a\r\nb", elements: [["a@1", [["k", "\n"]]]] }, { framing: "newline" }),
  ).toBe(`${HEAD} [a@1 k="#012"] a#015#012b\n`);
});

test("a large field does not crowd out the text or the fields after it", () => {
  const record = format({
    elements: [
      [
        "a@1",
        [
          ["big", "x".repeat(20000)],
          ["small", "1"],
        ],
      ],
    ],
  });
  expect(record).toMatch(/x\[truncated\\]" small="1"] low$/);
});

test("any message fits the size limit and the grammar of RFC 5424", () => {
  const name = String.raw`(?:(?![="\]])[!-~]){1,32}`;
  const data = String.raw`(?:-|(?:\[${name}(?: ${name}="(?:[^"\\\]]|\\["\\\]])*")+\])+)`;
  const grammar = new RegExp(
    String.raw`^<\d{1,3}>1 \S+ [!-~]{1,255} [!-~]{1,48} \d+ [!-~]{1,32} ${data}(?: [^]+)?$`,
  );
  const text = fc.string({
    unit: fc.constantFrom(...'ab "\\]=\n\0é😀'),
    maxLength: 400,
    size: "max",
  });
  const elements = fc.array(
    fc.tuple(fc.constant("a@1"), fc.array(fc.tuple(text, text), { maxLength: 4 })),
    { maxLength: 3 },
  );
  const message = fc.record({ hostname: text, appName: text, messageId: text, text, elements });
  const property = fc.property(
    message,
    fc.integer({ min: 480, max: 1500 }),
    fc.boolean(),
    (parts, maxMessageSize, bom) => {
      const record = format(parts, { maxMessageSize, bom });
      expect(Buffer.byteLength(record)).toBeLessThanOrEqual(maxMessageSize);
      expect(record).toMatch(grammar);
      expect(record).not.toMatch(/[\ufffd\0]/);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});

test("facilities and severities", () => {
  expect(["kern", "LOCAL7", "LOG_AUTHPRIV", 3, "local8", 24, "toString"].map(facilityCode)).toEqual(
    [0, 23, 10, 3, undefined, undefined, undefined],
  );
  expect([10, 20, 30, 35, 40, 50, 60, 99].map(syslogSeverity)).toEqual([7, 7, 6, 5, 4, 3, 2, 2]);
});
