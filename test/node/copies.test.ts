// Several copies of tacet in one thread.
import { cpSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { HOME } from "../support/paths.js";
import { project } from "../support/project.js";
import { node } from "../support/run.js";
import { lines, linesOf } from "./program.js";

/** A project with a library that has a tacet of its own. Gives the folder and that copy's `dist`. */
function withLibrary(files) {
  const cwd = project(files);
  const copy = join(cwd, "library/node_modules/tacet");
  for (const part of ["package.json", "dist"]) {
    const filter = (path) => !/\.(map|d\.c?ts)$/.test(path);
    cpSync(join(HOME, "node_modules/tacet", part), join(copy, part), { recursive: true, filter });
  }
  return [cwd, join(copy, "dist")];
}

const ES_MODULE = `export * as core from "tacet"; export * as tacet from "tacet/node";`;

/** Node's own `require` loads the ES module, so the CommonJS build is reached as Jest reaches it. */
const COMMON_JS = `
import { createRequire } from "node:module";
const require = createRequire(import.meta.url);
const { exports } = require("tacet/package.json");
const built = (entry) => require("./node_modules/tacet/" + JSON.stringify(exports[entry]).match(/[^"]*\\.cjs/)[0]);
export const [core, tacet] = [built("."), built("./node")];`;

const MAIN = `
import { existsSync, renameSync } from "node:fs";
import * as theirs from "./library/index.mjs";
import * as core from "tacet";
import * as tacet from "tacet/node";
if (theirs.tacet.Logger === tacet.Logger) throw new Error("there is only one copy");

const early = theirs.tacet.getLogger("mail").child({ password: "s3cr3t" });
const file = new theirs.tacet.FileAppender({ path: "a.log", layout: new tacet.PatternLayout("%c %X{id} %m%n"), buffered: true });
const json = new tacet.ConsoleAppender({ layout: new theirs.tacet.JsonLayout({ base: null }) });
tacet.configure({ redact: ["password"], root: { level: "info", appenders: [file] }, loggers: { json: { appenders: [json], additive: false } } });

early.debug("below the level");
tacet.MDC.run({ id: 7 }, () => early.info("in context"));
await tacet.flush();
renameSync("a.log", "old.log");
tacet.reopenFiles();
if (!existsSync("a.log")) throw new Error("the file was not opened anew");
theirs.tacet.getLogger("app").level = "debug";
core.setVerbosity(1);
tacet.getLogger("app").emit(core.Verbose(1)).put(theirs.core.hex).put(255).endl();
tacet.getLogger("json").info({ db: { password: "s3cr3t" } }, tacet.getLoggers().map((log) => log.name).join());
process.exit();`;

test.each([
  ["an ES module", ES_MODULE],
  ["CommonJS", COMMON_JS],
])("a library's own copy, as %s, obeys the application's set-up", async (_, library) => {
  const [cwd] = withLibrary({ "main.mjs": MAIN, "library/index.mjs": library });
  const { out, err } = await node(["main.mjs"], { cwd });
  expect(err).toBe("");
  expect(JSON.parse(out)).toMatchObject({ db: { password: "[Redacted]" }, msg: "app,json,mail" });
  expect(linesOf(cwd, "old.log")).toEqual(["mail 7 in context password=[Redacted]"]);
  expect(linesOf(cwd, "a.log")).toEqual(["app  0xff"]);
});

/** Runs a program whose library has a version of tacet that cannot share. */
async function withOtherVersion(main) {
  const [cwd, dist] = withLibrary({ "library/index.mjs": ES_MODULE, "main.mjs": main });
  const scripts = readdirSync(dist, { recursive: true }).filter((name) => name.endsWith(".js"));
  for (const name of scripts) {
    const code = readFileSync(join(dist, name), "utf8");
    writeFileSync(join(dist, name), code.replace(/SHARING_VERSION = \d+/, "SHARING_VERSION = 0"));
  }
  return node(["main.mjs"], { cwd });
}

test("copies whose versions cannot share say so once, and both still log", async () => {
  const { out, err } = await withOtherVersion(`
    import { tacet } from "./library/index.mjs";
    import { getLogger } from "tacet/node";
    for (const log of [getLogger("app"), tacet.getLogger("library")]) log.info("a line");`);
  expect(lines(err)).toEqual([expect.stringContaining("cannot share a set-up")]);
  expect(lines(out)).toHaveLength(2);
});

test("both may buffer, and a signal loses the lines of neither", async () => {
  const { out } = await withOtherVersion(`
    import { tacet as theirs } from "./library/index.mjs";
    import * as ours from "tacet/node";
    for (const { configure, ConsoleAppender, getLogger } of [ours, theirs]) {
      configure({ root: { appenders: [new ConsoleAppender({ buffered: true, flushInterval: 60_000 })] } });
      getLogger().info("a line");
    }
    setImmediate(() => process.kill(process.pid, "SIGTERM"));
    setTimeout(() => console.log("survived"), 20_000);`);
  expect(lines(out)).toEqual(Array(2).fill(expect.stringContaining("a line")));
});
