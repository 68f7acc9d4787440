import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ConfigurationError } from "./errors.js";
import { Problems } from "./problems.js";
import { readConfiguration } from "./read.js";

function load(source, options = {}) {
  const problems = new Problems("f");
  return {
    ...readConfiguration(source, problems, options).description,
    warnings: problems.warnings.map(({ line, message }) => `${line}: ${message}`),
  };
}

const SAMPLES = {
  properties: `# Grüße
dir=café €
log4j.rootLogger=INFO, \\
  A
log4j.logger.db=WARN
log4j.additivity.db=false
log4j.appender.A=org.apache.log4j.FileAppender
log4j.appender.A.File=\${dir}/a.log
log4j.appender.A.layout=org.apache.log4j.PatternLayout
log4j.appender.A.layout.ConversionPattern=%m%n
`,
  xml: `<?xml version="1.0"?>
<!DOCTYPE log4j:configuration SYSTEM "log4j.dtd">
<log4j:configuration xmlns:log4j="http://jakarta.apache.org/log4j/">
  <appender name="A" class="log4cxx::FileAppender">
    <param name="File" value="café €/a.log"/>
    <layout class="PatternLayout"><param name="ConversionPattern" value="%m%n"/></layout>
  </appender>
  <logger name="db" additivity="false"><level value="WARN"/></logger>
  <root><priority value="INFO"/><appender-ref ref="A"/></root>
</log4j:configuration>
`,
  json: `{
  "root": { "level": "INFO", "appenders": ["A"] },
  "loggers": { "db": { "level": "WARN", "additive": false } },
  "appenders": { "A": { "type": "file", "path": "café €/a.log", "layout": { "type": "pattern", "pattern": "%m%n" } } }
}
`,
  easylogging: `## Grüße
-- db
* GLOBAL:
  FORMAT = "%msg" ## quoted
  FILENAME = café €/a.log
* DEBUG:
  ENABLED = false
`,
};

const utf32 = (text) => Buffer.from(Uint32Array.from(text, (char) => char.codePointAt(0)).buffer);

const SAVED = {
  "a byte-order mark": (text) => Buffer.from(`\ufeff${text}`),
  "UTF-16LE": (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  "UTF-16BE": (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
  "UTF-16 with no mark": (text) => Buffer.from(text, "utf16le"),
  "UTF-32": (text) => utf32(`\ufeff${text}`),
  "Windows-1252": (text) => Buffer.from(text.replace("€", "\x80"), "latin1"),
  "one stray byte": (text) =>
    Buffer.concat([
      Buffer.from(text),
      Buffer.from(text[0] === "<" ? "<!-- \xe9 -->" : "// \xe9", "latin1"),
    ]),
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  tabs: (text) => text.replace(/^ */gm, "\t"),
  "trailing blanks": (text) => text.replaceAll("\n", " \t\n"),
  "blank lines first": (text) => `\n\n${text}`,
  "no last line end": (text) => text.trimEnd(),
  "upper case": (text) =>
    text.replace(
      /log4j|rootLogger|logger|appender|layout|level|File|false|param|value|root|type/g,
      (word) => word.toUpperCase(),
    ),
  "lower case": (text) =>
    text.replace(/Logger|Appender|Layout|Pattern|File|INFO|WARN|GLOBAL|FORMAT|DEBUG/g, (word) =>
      word.toLowerCase(),
    ),
};

test.each(["properties", "xml", "json"])(
  "the %s sample gives the same options as the others",
  (format) => {
    expect(load(SAMPLES[format])).toEqual({
      root: { level: "info", appenders: ["A"] },
      loggers: new Map([["db", { level: "warn", additive: false, appenders: [] }]]),
      appenders: new Map([
        [
          "A",
          {
            type: "FileAppender",
            path: "café €/a.log",
            layout: { type: "PatternLayout", pattern: "%m%n" },
          },
        ],
      ]),
      warnings: [],
    });
  },
);

describe.each(Object.keys(SAMPLES))("%s as people save it", (format) => {
  test.each(Object.keys(SAVED))("%s", (way) => {
    expect(load(SAVED[way](SAMPLES[format]))).toEqual(load(SAMPLES[format]));
  });
});

test("XML is decoded as it declares", () => {
  const text = SAMPLES.xml
    .replace('"1.0"', '"1.0" encoding="GBK"')
    .replace("café €", "\xc8\xd5\xd6\xbe");
  expect(load(Buffer.from(text, "latin1")).appenders.get("A").path).toBe("日志/a.log");
});

test("a line of UTF-8 that one stray byte turns into Latin-1 is pointed out", () => {
  const bytes = Buffer.concat([
    Buffer.from("log4j.logger.grün"),
    Buffer.from("\xb0=INFO", "latin1"),
  ]);
  expect(load(bytes).warnings).toEqual([expect.stringMatching(/^1: this line is not UTF-8/)]);
});

test("another code page is pointed out, and read once it is named", () => {
  const bytes = Buffer.from("# \xc8\xd5\xd6\xbe\nlog4j.logger.\xc8\xd5\xd6\xbe=INFO", "latin1");
  expect(load(bytes).warnings).toEqual([expect.stringMatching(/^2: this line is not UTF-8/)]);
  expect([...load(bytes, { encoding: "gbk" }).loggers.keys()]).toEqual(["日志"]);
});

test.each([
  ['<Configuration status="warn">\n<Appenders/></Configuration>', "log4j 2"],
  ["<configuration><appenders/><loggers/></configuration>", "log4j 2"],
  ["status = error\nrootLogger.level = info", "log4j 2"],
  ['{ "configuration": { "appenders": {} } }', "log4j 2"],
  ["Configuration:\n  status: warn", "log4j 2 YAML"],
  [
    '<configuration><appender name="A" class="ch.qos.logback.core.ConsoleAppender"/></configuration>',
    "logback",
  ],
  ['<configuration><root level="info"/></configuration>', "logback"],
  ["handlers = java.util.logging.ConsoleHandler", "java.util.logging"],
  ["<log4net/>", "log4net"],
])("%j is named as a file of %s", (text, library) => {
  expect(() => load(text)).toThrow(`this is a ${library} file`);
});

test.each([
  ["", "f: is empty."],
  ["hello world", "f:1: holds no log4j setting"],
  ["log4j.rootLogger=INFO\n\0\0", "f:2: holds a zero byte"],
  ["log4j.rootLogger=INFO\n<<<<<<< HEAD", "f:2: holds the marker of an unresolved merge conflict"],
  [
    "<configuration>\n<!-- 😀😀😀😀 -->\n<root>\n</configuration>",
    "f:4: malformed XML: Missing end tag for element root.",
  ],
  ["<configuration>\n<root a=1/></configuration>", "f:2: malformed XML: Attribute value expected."],
  ["<project/>", "f:1: the root element is <project>"],
  ['* GLOBAL:\nFORMAT = "%msg', "f:2: the value of FORMAT has no closing quote."],
  ["* GLOBAL:\nFORMAT %msg", 'f:2: expected "* LEVEL:"'],
  ['{\n"version": 2 }', "f:2: its version is 2"],
  ['{\n"loggers": [] }', 'f:2: "loggers" must be an object.'],
  ['{ "name": "app" }', "f:1: holds none of the keys"],
])("%j is refused with its line and cause", (text, message) => {
  expect(() => load(text)).toThrow(message);
});

describe("limits", () => {
  const lines = (count, line) => Array.from({ length: count }, (_, n) => line(n)).join("\n");
  const doubling = lines(30, (n) => `<!ENTITY e${n} "&e${n + 1};&e${n + 1};">`);
  const chain = lines(
    40,
    (n) => `log4j.appender.A${n}=AsyncAppender\nlog4j.appender.A${n}.appender-ref=A${n + 1}`,
  );
  test.each([
    ["size", `log4j.rootLogger=INFO\n#${"x".repeat(1 << 20)}`, "f: is larger than 1 MiB"],
    ["a long value", `* GLOBAL:\nFORMAT = ${"x".repeat(9000)}`, "is longer than 8192 characters"],
    ["many loggers", lines(10_001, (n) => `log4j.logger.l${n}=`), "f: has more than 10000 loggers"],
    [
      "a circle",
      "a=${b}\nb=x${a}\nlog4j.rootLogger=${a}",
      "f:1: the variables are circular: ${a} -> ${b} -> ${a}.",
    ],
    [
      "a long chain",
      `log4j.rootLogger=\${v0}\n${lines(99, (n) => `v${n}=\${v${n + 1}}`)}`,
      "variables are nested more than 32 deep",
    ],
    [
      "doubling variables",
      `log4j.rootLogger=\${v0}\nv30=x\n${lines(30, (n) => `v${n}=\${v${n + 1}}\${v${n + 1}}`)}`,
      "expand to more than",
    ],
    [
      "doubling entities",
      `<!DOCTYPE c [${doubling}<!ENTITY e30 "x">]><configuration threshold="&e0;"/>`,
      "expand to more than",
    ],
    [
      "circular entities",
      '<!DOCTYPE c [<!ENTITY a "&a;">]><configuration threshold="&a;"/>',
      "entities are nested more than 32 deep",
    ],
    [
      "deep XML",
      `<configuration>${"<a>".repeat(40)}${"</a>".repeat(40)}</configuration>`,
      "f:1: elements are nested more than 32 deep",
    ],
    ["very deep XML", "<a>".repeat(200_000), "elements are nested more than 32 deep"],
    [
      "deep JSON",
      `{"root":${"[".repeat(200_000)}`,
      "f:1: objects and arrays are nested more than 32 deep",
    ],
    [
      "deep appenders",
      `log4j.rootLogger=INFO, A0\n${chain}`,
      "appenders are nested more than 32 deep",
    ],
  ])("%s", (_name, text, message) => {
    expect(() => load(text)).toThrow(message);
  });

  test("warnings past the hundredth are counted", () => {
    const { warnings } = load(lines(150, (n) => `log4j.logger.l${n}=LOUD`));
    expect([warnings.length, warnings.at(-1)]).toEqual([101, "undefined: and 50 more warnings"]);
  });
});

test.each(Object.keys(SAMPLES))(
  "damaged %s is read or refused, and never breaks the reader",
  (format) => {
    const pieces = [
      ..."\\\n\"'<>&;=:.,{}[]*#%$ ",
      "${",
      "${dir}",
      "--",
      "\\u",
      "__proto__",
      "constructor",
      "filter",
      "layout",
      "null",
      "A",
    ];
    const edits = fc.array(
      fc.tuple(fc.nat(SAMPLES[format].length), fc.nat(12), fc.constantFrom("", ...pieces)),
      { minLength: 1, maxLength: 5 },
    );
    fc.assert(
      fc.property(edits, (list) => {
        const text = list.reduce(
          (each, [at, length, piece]) => each.slice(0, at) + piece + each.slice(at + length),
          SAMPLES[format],
        );
        try {
          expect(load(text, { format }).root.level).toBeDefined();
        } catch (error) {
          if (!(error instanceof ConfigurationError)) throw error;
          expect(error.line ?? 1).toBeLessThanOrEqual(text.split("\n").length);
        }
      }),
      { seed: 7, numRuns: 500 },
    );
  },
);
