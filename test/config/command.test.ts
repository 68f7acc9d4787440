import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project, write } from "../support/project.js";
import { tacet } from "../support/run.js";

const PROPERTIES = `log4j.rootLogger=INFO, out
log4j.logger.db=WARN, file, metrics
log4j.logger.db-tools=DEBUG
log4j.logger.db.pool=, mail
log4j.additivity.db.pool=false
log4j.appender.out=org.apache.log4j.ConsoleAppender
log4j.appender.file=org.apache.log4j.FileAppender
log4j.appender.file.File=\${dir}/db.log
log4j.appender.file.layout=org.apache.log4j.SimpleLayout
log4j.appender.metrics=com.example.Metrics
log4j.appender.mail=org.apache.log4j.net.SMTPAppender
log4j.appender.mail.To=ops@example.org
log4j.appender.mail.SMTPUsername=ops
log4j.appender.mail.SMTPPassword=swordfish
log4j.appender.spare=org.apache.log4j.ConsoleAppender
`;

test("it shows the tree, warns of what is unknown, and opens nothing", async () => {
  const cwd = project({ "log4j.properties": PROPERTIES });
  const { code, out, err } = await tacet(["config", "log4j.properties", "-D", "dir=logs"], { cwd });
  expect(out).toBe(`root           INFO     out
├─ db          WARN     file, (out); left out: metrics
│  └─ db.pool  (WARN)   mail; not additive
└─ db-tools    DEBUG    (out)

out: ConsoleAppender
file: FileAppender path="logs/db.log"
  layout: SimpleLayout
mail: SMTPAppender to=["ops@example.org"] auth={"user":"ops","pass":"***"}

defined but not used: spare
`);
  expect(err).toMatch(
    /^log4j.properties:10: warning: the appender class "com.example.Metrics" is unknown[^\n]*\n$/,
  );
  expect([code, readdirSync(cwd)]).toEqual([0, ["log4j.properties"]]);
});

test("--strict fails on every warning, and passes once each is answered", async () => {
  const cwd = project({ "f.properties": PROPERTIES });
  const failed = await tacet(["config", "f.properties", "--strict"], { cwd });
  expect(failed).toMatchObject({
    code: 1,
    out: "",
    err: expect.stringMatching(/^f.properties:8: error: .*"dir".*\nf.properties:10: error: /),
  });
  expect(
    await tacet(["config", "f.properties", "--strict", "-Ddir=.", "--registered", "Metrics"], {
      cwd,
    }),
  ).toMatchObject({ code: 0, err: "" });
});

test.each(["cases/log4j/and.xml", "cases/easylogging/logger-sections.conf", "version-1.json"])(
  "--json of %s reads back as itself",
  async (file) => {
    const first = await tacet(["config", "--json", join(import.meta.dirname, file)]);
    expect(JSON.parse(first.out).version).toBe(1);
    const cwd = write(project(), { "copy.json": first.out });
    const second = await tacet(["config", "--json", "--strict", "copy.json"], { cwd });
    expect(JSON.parse(second.out)).toEqual(JSON.parse(first.out));
  },
);

test("a file that is missing or malformed gets one line", async () => {
  const cwd = project({
    "a.xml": readFileSync(join(import.meta.dirname, "cases/log4j/and.xml"), "utf8").replace(
      "</layout>",
      "",
    ),
  });
  expect(await tacet(["config", "b.xml"], { cwd })).toMatchObject({
    code: 1,
    err: "b.xml: cannot be read: there is no such file.\n",
  });
  expect(await tacet(["config", "a.xml"], { cwd })).toMatchObject({
    code: 1,
    err: "a.xml:19: malformed XML: Missing end tag for element layout.\n",
  });
});

test("a file's text cannot drive the terminal", async () => {
  const cwd = project({ "f.properties": "log4j.logger.a\\u001b[2J\\nb=\\u001b[31m" });
  const { out, err } = await tacet(["config", "f.properties"], { cwd });
  expect(out).toContain("a\\u001b[2J\\nb");
  expect(err).toContain('"\\u001b[31m"');
});
