// What log4j, log4cxx and Easylogging++ files may say that has no option of the same name here.
import { afterEach, expect, test } from "vitest";
import { getLogger, resetConfiguration, CallbackAppender } from "@tacet/node";
import { registerAppender } from "./classes/user-classes.js";
import { configureFromString } from "./configure-from.js";
import { registerFormatSpecifier } from "./easylogging/custom-specifiers.js";
import { Problems } from "./problems.js";
import { readConfiguration } from "./read.js";

function load(text) {
  const problems = new Problems("f");
  const { description, watch } = readConfiguration(text, problems);
  const warnings = problems.warnings.map(({ message }) => message);
  return { ...description, watch, warnings, A: description.appenders.get("A") };
}

const properties = (type, ...options) =>
  [
    "log4j.rootLogger=INFO, A",
    `log4j.appender.A=${type}`,
    ...options.map((option) => `log4j.appender.A.${option}`),
  ].join("\n");
const appender = (type, ...options) => load(properties(type, ...options));
const pattern = (text) => ["layout=PatternLayout", `layout.ConversionPattern=${text}`];

afterEach(resetConfiguration);

test.each([
  ["billing: %-5p %m%n", "billing", "%-5p %m%n"],
  ["billing[%X{pid}]: %m", "billing", "%m"],
  ["my-app %m", "my-app", "%m"],
  ["%-5p %m", undefined, "%-5p %m"],
  ["%d{HH:mm} %m", undefined, "%d{HH:mm} %m"],
])("the syslog tag of the pattern %s is %s", (text, appName, rest) => {
  const { A, warnings } = appender("SyslogAppender", ...pattern(text));
  expect([A.appName, A.layout.pattern, warnings]).toEqual([appName, rest, []]);
});

test("a syslog tag that varies is a warning, Tag wins, and Header selects RFC 3164", () => {
  expect(appender("SyslogAppender", ...pattern("%c{1}: %m")).warnings).toEqual([
    expect.stringContaining("Tag"),
  ]);
  expect(appender("SyslogAppender", "Tag=t", ...pattern("b: %m")).A).toMatchObject({
    appName: "t",
    layout: { pattern: "b: %m" },
  });
  expect(appender("SyslogAppender", "Header=true").A).toEqual({
    type: "SyslogAppender",
    format: "rfc3164",
  });
});

test.each([
  ["Disk is 95% full", "Disk is 95%% full"],
  ["100%done", "100%%done"],
  ["% of disk, 5%%", "%% of disk, 5%%"],
  ["pump: %m", "pump: %m"],
])("the subject %s", (given, subject) => {
  expect(appender("SMTPAppender", "To=a@b", `Subject=${given}`)).toMatchObject({
    A: { subject },
    warnings: [],
  });
});

test("a comma in a quoted name or a comment ends no address", () => {
  const to = ['"Shift, Night" <n@b>', "d@b (day, late)", "e@b"];
  expect(appender("SMTPAppender", `To=${to.join(", ")},`).A.to).toEqual(to);
});

test.each([
  ["JMSAppender", "CallbackAppender"],
  ["TelnetAppender", "SocketHubAppender"],
  ["KafkaAppender", "registerAppender"],
  ["RolingFileAppender", 'Did you mean "RollingFileAppender"?'],
])("the advice for %s", (type, advice) => {
  expect(appender(type).warnings).toEqual([expect.stringContaining(advice)]);
});

test("log4cxx's settings in properties", () => {
  const file = properties(
    "FileAppender",
    "File=${PROGRAM_FILE_PATH.PARENT_PATH}/${PROGRAM_FILE_PATH.FILENAME}",
    "BufferedIO=true",
    "BufferedSeconds=2",
  );
  const loaded = load(
    `${file}\nlog4j.asynchronous.root=true\nlog4j.threadConfiguration=NameThreadOnly\nlog4j.watchSeconds=5`,
  );
  expect(loaded).toMatchObject({
    warnings: [],
    watch: true,
    A: { path: process.argv[1], flushInterval: 2000 },
  });
  expect(loaded.appenders.get(loaded.root.appenders[0])).toEqual({
    type: "AsyncAppender",
    appenders: ["A"],
  });
});

test("log4cxx's settings in XML, and attributes that it does not have", () => {
  const loaded = load(`<configuration threadConfiguration="NoConfiguration" watchSeconds="1">
    <appender name="A" class="NullAppender"/><appender name="B" class="NullAppender"/>
    <logger name="first"><level value="info" colour="red"/><appender-ref ref="A" weight="2"/></logger>
    <root asynchronous="true"><appender-ref ref="A" fallback-ref="B"/></root></configuration>`);
  expect(loaded).toMatchObject({ watch: true, root: { appenders: ["root/async"] } });
  expect(loaded.A.errorHandler).toEqual({ type: "FallbackErrorHandler", appenders: ["B"] });
  expect(loaded.warnings).toEqual([
    expect.stringContaining('"colour"'),
    expect.stringContaining('"weight"'),
  ]);
});

test("TTCCLayout has no time in a log4j file, and %Y in a file's pattern is a warning", () => {
  expect(appender("ConsoleAppender", "layout=TTCCLayout").A.layout.dateFormat).toBe("NULL");
  expect(appender("FileAppender", "File=a", ...pattern("%Y%m%y")).warnings).toEqual([
    expect.stringContaining("%Y"),
  ]);
  expect(appender("FileAppender", "File=a", ...pattern("%d{%Y} %%Y")).warnings).toEqual([]);
});

test.each([
  ["ConsoleAppender", [], ["only on a terminal"]],
  ["ConsoleAppender", ["Color=true"], []],
  ["SyslogAppender", [], ["only the console is colored"]],
  ["SMTPAppender", ["To=a@example.com"], ["only the console is colored"]],
])("%%Y for %s with %j warns of %j", (type, options, expected) => {
  const { warnings } = appender(type, ...options, ...pattern("%Y%m%y"));
  expect(warnings).toEqual(expected.map((text) => expect.stringContaining(text)));
});

test.each([
  ["log4cxx::PatternLayout", "%-8x %m", 1],
  ["log4cxx.PatternLayout", "%X{id} %%x %m", 0],
  ["org.apache.log4j.PatternLayout", "%x %m", 0],
])("%s with %s has %i warnings about an empty NDC", (type, text, count) => {
  const { warnings } = appender(
    "ConsoleAppender",
    `layout=${type}`,
    `layout.ConversionPattern=${text}`,
  );
  expect(warnings).toEqual(Array(count).fill(expect.stringContaining('log4cxx prints "null"')));
});

test("switching PERFORMANCE_TRACKING off is a warning, since timed lines stay", () => {
  const warningsFor = (value) => load(`* GLOBAL:\nPERFORMANCE_TRACKING = ${value}`).warnings;
  expect(warningsFor("false")).toEqual([
    expect.stringContaining("timed() lines are still written"),
  ]);
  expect(warningsFor("true")).toEqual([]);
});

test("strict takes a file whose only warning is of a difference from its own library", () => {
  const warnings = [];
  const options = { strict: true, onWarning: (warning) => warnings.push(warning) };
  configureFromString("* GLOBAL:\nTO_FILE = false\nPERFORMANCE_TRACKING = false", options);
  expect(warnings).toHaveLength(1);
  expect(() => configureFromString("* GLOBAL:\nTO_FILE = false\nNOPE = 1", options)).toThrow(
    "NOPE",
  );
});

test("a file of log4j 2 is refused with the way forward", () => {
  expect(() => load("rootLogger.level=info")).toThrow(
    /log4j 2 file.*log4j\.rootLogger=.*from-log4cxx/,
  );
});

test("MapRewritePolicy moves fields to the MDC, and takes the message from them", () => {
  const events = [];
  registerAppender("Keep", () => new CallbackAppender((event) => void events.push(event)));
  const rewrite = properties("RewriteAppender", "rewritePolicy=MapRewritePolicy", "appender-ref=B");
  configureFromString(`${rewrite}\nlog4j.appender.B=Keep`, { strict: true });
  getLogger().info({ message: "login", user: "ann" });
  getLogger().info({ user: "bob" });
  expect(events.map(({ message, fields, mdc }) => [message, fields, mdc])).toEqual([
    ["login", {}, { user: "ann" }],
    ["", { user: "bob" }, { user: "bob" }],
  ]);
});

test("a registered specifier is known to Easylogging++ files, and its text stays on one line", () => {
  const file = '* GLOBAL:\n TO_FILE = false\n FORMAT = "%level_code %level %msg"';
  registerFormatSpecifier("%level_code", ({ severity }) => `${severity}\n`);
  configureFromString(file, { strict: true });
  const event = { severity: 30, level: "INFO", verbosity: 0, message: "up", fields: {} };
  expect(getLogger().appenders[0].layout.format(event)).toBe("30\\n INFO up\n");
  expect(() => registerFormatSpecifier("ip", () => "")).toThrow("%ip_addr");
});
