import { afterEach, describe, expect, test, vi } from "vitest";
import { Problems } from "./problems.js";
import { readConfiguration } from "./read.js";

function load(text, options = {}) {
  const problems = new Problems("f");
  const { description } = readConfiguration(text, problems, options);
  return {
    ...description,
    A: description.appenders.get("A"),
    warnings: problems.warnings.map(({ line, message }) => `${line}: ${message}`),
  };
}

/** The appender's class is on line 2, and its options follow. */
const appender = (type, ...options) =>
  load(
    [
      `log4j.rootLogger=INFO, A`,
      `log4j.appender.A=${type}`,
      ...options.map((option) => `log4j.appender.A.${option}`),
    ].join("\n"),
  );

const xml = (body, doctype = "") =>
  load(`${doctype}<configuration>${body}<root><appender-ref ref="A"/></root></configuration>`);

afterEach(() => vi.unstubAllEnvs());

test.each([
  "org.apache.log4j.ConsoleAppender",
  "log4cxx::ConsoleAppender",
  "log4cxx.ConsoleAppender",
  "consoleappender",
  "Console",
])("%s", (type) => {
  expect(appender(type, "Target=System.err", "Follow=true")).toMatchObject({
    A: { type: "ConsoleAppender", target: "stderr" },
    warnings: [],
  });
});

test.each([
  [
    "FileAppender",
    ["File=a", "Append=FALSE", "BufferedIO=true", "BufferSize=8KB", "Encoding=UTF-8"],
    { path: "a", append: false, buffered: true, bufferSize: 8192 },
  ],
  [
    "FileAppender",
    ["File=a", "ImmediateFlush=false", "Threshold=Warn"],
    { path: "a", buffered: true, threshold: "warn" },
  ],
  [
    "RollingFileAppender",
    ["File=a", "MaxFileSize=10 mb", "MaxBackupIndex=3"],
    { path: "a", maxFileSize: 10_485_760, maxBackupIndex: 3 },
  ],
  [
    "DailyRollingFileAppender",
    ["File=a", "DatePattern='.'yyyy-MM"],
    { path: "a", datePattern: "'.'yyyy-MM" },
  ],
  [
    "RollingFileAppender",
    [
      "rollingPolicy=FixedWindowRollingPolicy",
      "rollingPolicy.ActiveFileName=a",
      "rollingPolicy.FileNamePattern=a.%i.gz",
      "triggeringPolicy=SizeBasedTriggeringPolicy",
      "triggeringPolicy.MaxFileSize=100",
    ],
    { path: "a", fileNamePattern: "a.%i.gz", maxIndex: 7, maxFileSize: 100 },
  ],
  [
    "RollingFileAppender",
    [
      "RollingPolicy=FixedWindowRollingPolicy",
      "RollingPolicy.FileNamePattern=a.%i",
      "RollingPolicy.MinIndex=0",
      "RollingPolicy.MaxIndex=4",
    ],
    { path: "a.0", fileNamePattern: "a.%i", minIndex: 1, maxIndex: 4 },
  ],
  [
    "RollingFileAppender",
    ["rollingPolicy=TimeBasedRollingPolicy", "rollingPolicy.FileNamePattern=a.%d.gz"],
    { fileNamePattern: "a.%d.gz" },
  ],
  [
    "SyslogAppender",
    ["SyslogHost=localhost:1514", "Facility=LOCAL3", "FacilityPrinting=true"],
    { host: "localhost", port: 1514, facility: "LOCAL3" },
  ],
  [
    "SyslogAppender",
    ["Protocol=TLS", "tls.ServerName=logs"],
    { protocol: "tls", tls: { servername: "logs" } },
  ],
  [
    "SocketAppender",
    ["RemoteHost=localhost", "Port=4445", "ReconnectionDelay=100"],
    { host: "localhost", port: 4445, reconnectionDelay: 100 },
  ],
  ["XMLSocketAppender", ["RemoteHost=localhost"], { host: "localhost" }],
  ["SocketHubAppender", ["Port=4445", "BufferSize=9"], { port: 4445, bufferSize: 9 }],
  [
    "SMTPAppender",
    [
      "SMTPHost=localhost",
      "SMTPProtocol=smtps",
      "SMTPUsername=u",
      "SMTPPassword=p",
      "To=a@example.org, b@example.org",
      "Cc=",
      "BufferSize=5",
    ],
    {
      host: "localhost",
      secure: true,
      auth: { user: "u", pass: "p" },
      to: ["a@example.org", "b@example.org"],
      bufferSize: 5,
    },
  ],
  ["OpenTelemetryAppender", [], {}],
])("%s with %j", (type, options, expected) => {
  const { A, warnings } = appender(type, ...options);
  expect({ A, warnings }).toEqual({ A: { type, ...expected }, warnings: [] });
});

test.each([
  [
    ["ConsolAppender"],
    '2: the appender class "ConsolAppender" is unknown, so the appender is left out. Did you mean "ConsoleAppender"?',
  ],
  [
    ["Console", "Treshold=INFO"],
    '3: ConsoleAppender has no option "Treshold", so it is ignored. Did you mean "Threshold"?',
  ],
  [
    ["Console", "Threshold=EROR"],
    '3: the level "EROR" is unknown, so it counts as DEBUG, as in log4j. Did you mean "ERROR"?',
  ],
  [
    ["Console", "layout=PaternLayout"],
    '3: the layout class "PaternLayout" is unknown, so the default layout is used. Did you mean "PatternLayout"?',
  ],
  [
    ["Console", "layout=PatternLayout", "layout.ConversionPatern=%m"],
    /^4: .*Did you mean "ConversionPattern"/,
  ],
  [
    ["Console", "layout.ConversionPattern=%m"],
    '3: the options of "layout" are ignored, since no key gives its class.',
  ],
  [["Console", "Target=out"], /^3: Target is "out", which is not System.out or System.err/],
  [["Console", "Encoding=GBK"], /^2: the encoding "GBK" is ignored/],
  [
    ["File", "File=a", "Append=maybe"],
    '4: Append is "maybe", which is not true or false, so it is ignored.',
  ],
  [["File"], /^2: .*path.*so the appender is left out/],
  [
    ["Async", "appender-ref=A"],
    /^3: the appenders feed each other in a circle, which is cut here: A -> A/,
  ],
])("%j warns", ([type, ...options], warning) => {
  expect(appender(type, ...options).warnings).toContainEqual(
    typeof warning === "string" ? warning : expect.stringMatching(warning),
  );
});

test.each([
  ["log4j.rootLoger=INFO", /^2: .*Did you mean "log4j.rootLogger"/],
  ["log4j.loger.db=INFO", /^2: .*Did you mean "log4j.logger.db"/],
  ["log4g.logger.db=INFO", /^2: .*Did you mean "log4j.logger.db"/],
  [
    "log4j.logger.db=INFO, stdot\nlog4j.appender.stdout=Console",
    /^2: no appender named "stdot" is defined. Did you mean "stdout"/,
  ],
  ["log4j.appender.B.File=a", /^2: the options of "B" are ignored/],
  ["log4j.renderer.a.B=a.C", /^2: .*never loads code/],
  [
    "log.level=INFO\nlog4j.logger.db=${log.levl}",
    /^3: the variable "log.levl" is not defined.*Did you mean "log.level"/,
  ],
])("%j warns", (lines, warning) => {
  expect(load(`log4j.threshold=ALL\n${lines}`).warnings).toEqual([expect.stringMatching(warning)]);
});

test("an appender that nothing uses is not looked into", () => {
  expect(
    load("log4j.rootLogger=INFO\nlog4j.appender.B=a.Missing\nlog4j.appender.B.File=${nothing}")
      .warnings,
  ).toEqual([]);
});

test("a variable comes from the caller, then the environment, then the file", () => {
  vi.stubEnv("second", "env");
  vi.stubEnv("first", "env");
  const text =
    "first=file\nsecond=file\nthird=file\nlog4j.rootLogger=,A\nlog4j.appender.A=File\nlog4j.appender.A.File=";
  const { A, warnings } = load(
    `${text}\${first} \${second} \${third} \${none:-\${third}} \${env:second} \${user.dir}`,
    { variables: { first: "given" } },
  );
  expect([A.path, warnings]).toEqual([`given env file file env ${process.cwd()}`, []]);
});

describe("XML", () => {
  test("an external entity is reported and never loaded", () => {
    const { warnings } = xml(
      '&more;<appender name="A" class="Null"/>',
      `<!DOCTYPE c [<!ENTITY more SYSTEM "${import.meta.url}">]>`,
    );
    expect(warnings).toEqual([
      "1: the entity &more; is external, and is never loaded. Write its content in its place.",
    ]);
  });

  test.each([["C:\\temp\\new.log"], ["C:\\\\temp\\\\new.log"]])(
    "the path %s keeps its backslashes",
    (path) => {
      expect(
        xml(`<appender name="A" class="File"><param name="File" value="${path}"/></appender>`).A
          .path,
      ).toBe("C:\\temp\\new.log");
    },
  );

  test("a misspelt element or attribute is named", () => {
    expect(
      xml(
        '<appender name="A" class="Null"/>\n<loger name="a"/>\n<logger name="a" aditivity="false"/>',
      ).warnings,
    ).toEqual([
      '2: <loger> is unknown inside <configuration>, and is ignored. Did you mean "logger"?',
      '3: <logger> has no attribute "aditivity", so it is ignored. Did you mean "additivity"?',
    ]);
  });

  test("a rewrite policy becomes the options of its appender", () => {
    const policy =
      '<rewritePolicy class="PropertyRewritePolicy"><param name="properties" value="a=1, b=2"/></rewritePolicy>';
    const { A } = xml(
      `<appender name="B" class="Null"/><appender name="A" class="Rewrite">${policy}<appender-ref ref="B"/></appender>`,
    );
    expect(A).toEqual({ type: "RewriteAppender", properties: "a=1, b=2", appenders: ["B"] });
  });
});

describe("Easylogging++", () => {
  test("version 8 is known by its words", () => {
    const { appenders, warnings } = load(
      '// old\n* ALL: // all\nFORMAT = %log // bare\nFILENAME = "a//b"\nROLL_OUT_SIZE = 2048 // 2 KB\nMILLISECONDS_WIDTH = 6',
    );
    const layout = { type: "EasyloggingLayout", format: "%log", subsecondPrecision: 6, version: 8 };
    expect([appenders.get("file"), warnings]).toEqual([
      { type: "EasyloggingFileAppender", path: "a//b", maxFileSize: 2048, layout },
      [],
    ]);
  });

  test("what is unknown is named, and the rest holds", () => {
    const { root, warnings } = load(
      "* GLOBAL:\nTO_FIEL = false\nFORMAT = %mesg\nTO_FILE = no\n* WARN:\nENABLED = false\n* TRACE:\nENABLED = 0",
    );
    expect(root).toEqual({ level: "debug", appenders: ["stdout"] });
    expect(warnings).toEqual(
      [/^2: .*"TO_FILE"/, /^3: .*"%msg"/, /^4: .*counts as false/, /^5: .*"WARNING"/].map((each) =>
        expect.stringMatching(each),
      ),
    );
  });
});

test("JSON has the defaults of configure, and appenders may be written in place", () => {
  expect(load('{ "loggers": { "db": "warning" } }')).toMatchObject({
    root: { level: "trace", appenders: ["console"] },
    warnings: [],
  });
  const { root, appenders } = load(
    '{ "root": { "appenders": [{ "type": "null" }, { "type": "null" }, { "type": "null", "name": "n" }] } }',
  );
  expect([root.appenders, appenders.size]).toEqual([["null", "null-2", "n"], 3]);
});
