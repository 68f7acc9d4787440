import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { project } from "../support/project.js";
import { node } from "../support/run.js";

const PRELUDE = `
import * as t from "tacet/node";
import * as fs from "node:fs";
const log = t.getLogger("app");
const version = (tag) => \`log4j.rootLogger=INFO, A
log4j.appender.A=FileAppender
log4j.appender.A.File=out.log
log4j.appender.A.Append=false
log4j.appender.A.layout=PatternLayout
log4j.appender.A.layout.ConversionPattern=\${tag} %m%n
\`;
let told;
const watch = (path) => t.configureFromFile(path, { watch: true, onReload: () => told("reloaded"), onError: (error) => told(error.message) });
let count = 0;
/** Makes an edit, logs all the while, and prints how it was taken. */
async function edit(change) {
  const busy = setInterval(() => log.info(String(count++)), 2);
  console.log(await new Promise((done) => ((told = done), change())));
  clearInterval(busy);
  log.info(String(count++));
}
`;

async function play(body) {
  const cwd = project({ "main.mjs": PRELUDE + body, "out.log": "from an earlier run\n" });
  const { code, out, err } = await node(["main.mjs"], { cwd });
  expect(code, err).toBe(0);
  const lines = readFileSync(join(cwd, "out.log"), "utf8")
    .trimEnd()
    .split("\n")
    .map((line) => line.split(" "));
  expect(lines.map(([, count]) => count)).toEqual(lines.map((_, index) => String(index)));
  return { told: out.trimEnd().split("\n"), err, tags: [...new Set(lines.map(([tag]) => tag))] };
}

test("edits take effect, in place or by renaming, with no line lost, and the process still ends", async () => {
  const { told, tags } = await play(`
    fs.writeFileSync("c.properties", version("one"));
    watch("c.properties");
    log.info(String(count++));
    await edit(() => fs.writeFileSync("c.properties", version("two")));
    for (const tag of ["three", "four"]) await edit(() => (fs.writeFileSync("c.tmp", version(tag)), fs.renameSync("c.tmp", "c.properties")));`);
  expect([told, tags]).toEqual([
    ["reloaded", "reloaded", "reloaded"],
    ["one", "two", "three", "four"],
  ]);
});

test("a bad, half-written or missing file leaves the old set-up running, and a good one is then taken up", async () => {
  const { told, tags } = await play(`
    fs.writeFileSync("c.properties", version("one"));
    watch("c.properties");
    for (const text of ["", "<configuration>\\n<root>\\n", "log4j.rootLogger=INFO, A\\n", "log4j.rootLogger=INFO\\n", version("two").slice(0, 45)]) {
      await edit(() => fs.writeFileSync("c.properties", text));
    }
    await edit(() => fs.rmSync("c.properties"));
    await edit(() => fs.writeFileSync("c.properties", version("two")));`);
  const reasons = [
    "is empty",
    "malformed XML",
    'no appender named "A"',
    "no logger has an appender",
    "c.properties:2:",
    "no such file",
    "reloaded",
  ];
  expect([told, tags]).toEqual([
    reasons.map((reason) => expect.stringContaining(reason)),
    ["one", "two"],
  ]);
});

test("a link that is pointed elsewhere is followed, as when Kubernetes updates a volume", async () => {
  const { told, tags } = await play(`
    for (const tag of ["one", "two"]) fs.mkdirSync(tag), fs.writeFileSync(tag + "/c.properties", version(tag));
    fs.symlinkSync("one", "data");
    fs.symlinkSync("data/c.properties", "c.properties");
    watch("c.properties");
    log.info(String(count++));
    await edit(() => (fs.symlinkSync("two", "next"), fs.renameSync("next", "data")));`);
  expect([told, tags]).toEqual([["reloaded"], ["one", "two"]]);
});

test("watching ends with unwatch, another configuration or shutdown", async () => {
  const { told, tags } = await play(`
    const stale = { watch: true, onReload: () => console.log("stale") };
    const names = ["a", "b", "c", "last"];
    for (const name of names) fs.writeFileSync(name, version("one"));
    t.configureFromFile("a", stale).unwatch();
    t.configureFromFile("b", stale);
    await t.shutdown();
    t.configureFromFile("c", stale);
    watch("last");
    log.info(String(count++));
    await edit(() => names.forEach((name) => fs.writeFileSync(name, version(name))));`);
  expect([told, tags]).toEqual([["reloaded"], ["one", "last"]]);
});
