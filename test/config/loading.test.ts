import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { project } from "../support/project.js";
import { node } from "../support/run.js";

async function play(body, files = {}, env = {}) {
  const cwd = project({
    ...files,
    "main.mjs": `import * as t from "tacet/node"; import * as fs from "node:fs"; const log = t.getLogger("app");\n${body}`,
  });
  const result = await node(["main.mjs"], { cwd, env });
  expect(result.code, result.err).toBe(0);
  return { ...result, cwd, read: (name) => readFileSync(join(cwd, name), "utf8") };
}

const CONSOLE =
  "log4j.rootLogger=INFO, A\nlog4j.appender.A=ConsoleAppender\nlog4j.appender.A.layout=SimpleLayout\n";

test("version 1 of the JSON form still reads", async () => {
  const files = { "c.json": readFileSync(join(import.meta.dirname, "version-1.json")) };
  const { out, err } = await play(
    `t.configureFromFile(new URL("c.json", import.meta.url), { variables: { TAG: "v1" } });
    const db = t.getLogger("db");
    db.trace("below the threshold"); db.debug("noise"); db.debug({ password: "p" }, "in"); log.debug("no"); log.info("yes");`,
    files,
  );
  expect([out, err]).toEqual([
    expect.stringMatching(/^v1 \${TAG} DEBUG db in password=(?!p\n).+\nv1 \${TAG} INFO app yes\n$/),
    "",
  ]);
});

test("a string configures, warnings go to standard error, and a refusal changes nothing", async () => {
  const { out, err } = await play(`const text = ${JSON.stringify(`${CONSOLE}log4j.logger.db=LOUD`)};
    console.log(t.configureFromString(text).warnings[0].line);
    try { t.configureFromString(text.replace("INFO", "OFF"), { strict: true }); }
    catch (error) { console.log(error instanceof t.ConfigurationError, error.line); }
    log.info("still");`);
  expect(out).toBe("4\ntrue 4\nINFO - still\n");
  expect(err).toMatch(/^tacet: <string>:4: warning: the level "LOUD" is unknown[^\n]*\n$/);
});

test("redact is added to a file that cannot spell it", async () => {
  const { out } = await play(
    `t.configureFromString(${JSON.stringify(CONSOLE)}, { redact: { paths: ["pin"], censor: "-" } }); log.info({ pin: 1234 }, "in");`,
  );
  expect(out).toBe("INFO - in pin=-\n");
});

test("TACET_CONFIG configures a program that never does, and no other", async () => {
  const [files, env] = [{ "c.properties": CONSOLE }, { TACET_CONFIG: "c.properties" }];
  expect((await play(`log.debug("no"); log.info("yes");`, files, env)).out).toBe("INFO - yes\n");
  expect(
    (await play(`t.configure({ root: { appenders: [] } }); log.info("no");`, files, env)).out,
  ).toBe("");
  const { out, err } = await play(`log.info("kept");`, {}, env);
  expect([out, err]).toEqual([
    expect.stringContaining("kept"),
    "tacet: TACET_CONFIG is ignored: c.properties: cannot be read: there is no such file.\n",
  ]);
});

test("a file names the appender, layout and filter that the program registered", async () => {
  const { out, err } = await play(
    `
    class Memory extends t.Appender {
      constructor({ layout, ...options }) { super(); this.layout = layout; console.log(options.name, options.maxLines); }
      append(event) { console.log(this.layout.format(event)); }
    }
    t.registerAppender("Memory", Memory, { maxLines: "number" });
    t.registerLayout("com.example.Tagged", ({ urlPrefix }) => ({ format: (event) => urlPrefix + event.message }));
    t.registerFilter("Short", ({ most }) => (event) => (event.message.length > most ? "deny" : "neutral"), { most: "number" });
    t.registerAppender("Broken", () => { throw new Error("no licence"); });
    t.configureFromFile("c.properties");
    log.info("low"); log.warn("far too long"); log.warn("ok");`,
    {
      "evil.mjs": `console.log("loaded")`,
      "c.properties": `log4j.rootLogger=INFO, M, B, E
      log4j.appender.M=com.example.Memory
      log4j.appender.M.MAXLINES=5
      log4j.appender.M.MaxLins=6
      log4j.appender.M.Threshold=WARN
      log4j.appender.M.layout=Tagged
      log4j.appender.M.layout.URLPrefix=>
      log4j.appender.M.filter.1=Short
      log4j.appender.M.filter.1.Most=4
      log4j.appender.B=Broken
      log4j.appender.E=./evil.mjs`,
    },
  );
  expect(out).toBe("M 5\n>ok\n");
  expect(err.trimEnd().split("\n")).toEqual(
    [/:4: .*"MaxLines"/, /:10: .*no licence/, /:11: .*is unknown/].map((each) =>
      expect.stringMatching(each),
    ),
  );
});

test("a registered subclass keeps its own members, whatever they are called", async () => {
  const { out, err, read } = await play(
    `
    const own = { start() { console.log("its own start"); }, commit: null, stop: null, drain: null, opened: true, queue: [], ready: null };
    class Plain extends t.Appender {
      constructor(options) { Object.assign(super(options), own); }
      open() { console.log("open"); }
      append(event) { console.log(event.message); }
      close() { console.log("close"); }
    }
    class Audit extends t.FileAppender {
      constructor(options) { Object.assign(super(options), own); }
    }
    t.registerAppender("Plain", Plain);
    t.registerAppender("Audit", Audit);
    t.configureFromFile("c.properties");
    log.info("line");
    await t.shutdown();`,
    {
      "c.properties": `log4j.rootLogger=INFO, P, A
      log4j.appender.P=Plain
      log4j.appender.A=Audit
      log4j.appender.A.Path=a.log
      log4j.appender.A.Team=ops
      log4j.appender.A.layout=SimpleLayout`,
    },
  );
  expect([out, err, read("a.log")]).toEqual(["open\nline\nclose\n", "", "INFO - line\n"]);
});

test("a file that cannot be opened leaves the rest working, falls back, and recovers", async () => {
  const { out, err, read } = await play(
    `t.configureFromFile("c.xml");
    log.info("first"); fs.rmSync("blocked"); log.info("second");`,
    {
      blocked: "a file where a folder is needed",
      "c.xml": `<configuration>
      <appender name="F" class="FileAppender">
        <errorHandler class="org.apache.log4j.varia.FallbackErrorHandler"><root-ref/><appender-ref ref="C"/></errorHandler>
        <param name="File" value="blocked/a.log"/><layout class="SimpleLayout"/>
      </appender>
      <appender name="C" class="ConsoleAppender"><layout class="SimpleLayout"/></appender>
      <root><appender-ref ref="F"/></root>
    </configuration>`,
    },
  );
  expect([out, read("blocked/a.log")]).toEqual(["INFO - first\n", "INFO - second\n"]);
  expect(err).toContain('c.xml:2: warning: the appender "F" cannot be opened');
});

test("rolling policies roll", async () => {
  const { cwd, read } = await play(
    `t.configureFromFile("c.xml"); for (let n = 0; n < 100; n++) log.info("line " + n); await t.shutdown();`,
    {
      "c.xml": `<configuration>
      <appender name="R" class="org.apache.log4j.rolling.RollingFileAppender">
        <param name="File" value="logs/a.log"/><layout class="SimpleLayout"/>
        <rollingPolicy class="org.apache.log4j.rolling.FixedWindowRollingPolicy">
          <param name="FileNamePattern" value="logs/a.%i.gz"/><param name="MaxIndex" value="2"/>
        </rollingPolicy>
        <triggeringPolicy class="SizeBasedTriggeringPolicy"><param name="MaxFileSize" value="200"/></triggeringPolicy>
      </appender>
      <root><appender-ref ref="R"/></root>
    </configuration>`,
    },
  );
  expect(readdirSync(join(cwd, "logs")).sort()).toEqual(["a.1.gz", "a.2.gz", "a.log"]);
  const lines = (
    [2, 1].map((n) => gunzipSync(readFileSync(join(cwd, `logs/a.${n}.gz`)))).join("") +
    read("logs/a.log")
  )
    .trimEnd()
    .split("\n");
  expect(lines).toEqual(lines.map((_, index) => `INFO - line ${100 - lines.length + index}`));
});

test("Easylogging++'s files: one for a level, a size limit and a flush threshold", async () => {
  const { out, read, cwd } = await play(
    `t.configureFromFile("c.conf");
    for (const text of ["a", "b", "c", "d"]) log.info(text), console.log(fs.readFileSync("logs/all.log", "utf8").length);
    for (let n = 10; n < 50; n++) log.error(String(n));`,
    {
      "c.conf": `* GLOBAL:
      FORMAT = "%msg"
      FILENAME = "logs/all.log"
      TO_STANDARD_OUTPUT = false
      LOG_FLUSH_THRESHOLD = 3
    * ERROR:
      FORMAT = "%levshort%msg"
      FILENAME = "logs/errors.log"
      MAX_LOG_FILE_SIZE = 30
      LOG_FLUSH_THRESHOLD = 1`,
    },
  );
  expect([out, read("logs/all.log")]).toEqual(["0\n0\n6\n6\n", "a\nb\nc\nd\n"]);
  expect(read("logs/errors.log")).toMatch(/^(E4\d\n){0,7}E49\n$/);
  expect([readdirSync(join(cwd, "logs")).sort(), existsSync(join(cwd, "myeasylog.log"))]).toEqual([
    ["all.log", "errors.log"],
    false,
  ]);
});
