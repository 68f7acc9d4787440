import { readFileSync } from "node:fs";
import { join } from "node:path";
import { transform } from "esbuild";
import { expect, test } from "vitest";
import { expectToVanish, twinOf } from "../support/build.js";
import { project, write } from "../support/project.js";
import { node } from "../support/run.js";
import { compiled } from "./compile.js";
import { lines } from "./program.js";

const SAME = `
import { createEmit, Debug, hex, Info, setVerbosity, Verbose, Warning } from "tacet";
import { configure, ConsoleAppender, getLogger, JsonLayout, LoggerOutput, MDC, PatternLayout } from "tacet/node";
class Audit { static level() { return 45 as const; } static desc() { return "<audit> " as const; } }
class Money { cents = 150; }
Date.now = () => 1000;
Error.stackTraceLimit = 0;
configure({
  redact: ["password"],
  renderers: [[Money, (money: Money) => "$" + money.cents / 100]],
  serializers: { id: (id: number) => "#" + id },
  root: { level: "debug", appenders: [new JsonLayout(), new PatternLayout("%p %c %X %m%n")].map((layout) => new ConsoleAppender({ layout })) },
});
const log = getLogger("shop");
const { emit } = log.child({ route: "/a" });
let effects = 0;
setVerbosity(1);
for (let i = 1; i <= 2; i++) {
  if (i === 2) configure({ redact: ["password"], root: { level: "debug", appenders: [...getLogger().appenders] } });
  const state = { i, password: "hunter2" };
  log.emit(Warning).put("r=").put(hex).put(255).put(" ").put(state).put(new Money()).field("password", "x").field("id", i).endl();
  emit(Info).field("route", "/b").field("level", 1).field("twice", 1).field("twice", 2).field("lazy", () => i).field("none", undefined).endl();
  log.emit(Debug).field("state", state).field("after", ++state.i).every(2).endl();
  MDC.run({ i }, () => log.emit(Audit).put("audited").endl());
  log.emit(i === 1 ? Verbose(1) : Verbose(2)).put("verbose").endl();
  log.emit(Error).put("failed: ").put(new TypeError("boom")).endl();
  log.info({ id: i, password: "x", big: 5n }, "100% %s");
  log.warn({ state }, "%s and %o", "text", state);
  log.info({ state, method: (() => i) as unknown, none: undefined }, "a function is no field");
  log.info({ state, toLog: (() => ({ i })) as unknown }, "it stands for other fields");
  log.child({ i }).error({ err: new Error("under err"), state }, "");
  log.error(new RangeError("bare"));
  log.debug({ msg: "from the object" });
  log.trace({ n: effects++ }, "off");
  createEmit(LoggerOutput(log))(Warning).put("from the core ").put(state).endl();
}
log.info("effects: %d", effects);
`;

const LOCATED = `import { type Info, Warning } from "tacet";
import { configure, ConsoleAppender, getLogger, JsonLayout, LocationInfoFilter, PatternLayout } from "tacet/node";
const filters = [new LocationInfoFilter({ method: "muted", acceptOnMatch: false })];
const text = new ConsoleAppender({ layout: new PatternLayout("%p %F:%L %C %M%n"), filters });
configure({ root: { appenders: [text, new ConsoleAppender({ layout: new JsonLayout({ locationInfo: true }), target: "stderr" })] } });
const log = getLogger("db");
class Pool {
  take() { log.emit<Info>().put("chain").endl(); }
}
function query(level: typeof Warning | ErrorConstructor) {
  log.error(new Error("any shape"), "call");
  log.emit(level).put("run-time level").endl();
}
function muted() { log.info({ a: 1 }, "fused"); }
new Pool().take();
query(Warning);
muted();
`;

const OFF = `
import type { Debug } from "tacet"; // log
import { getLogger, MDC } from "tacet/node"; // log
const log = getLogger("http"); // log
export function handle(path: string): number {
  const child = log.child({ path }); // log
  child.info({ status: 200, user: MDC.get("user") }, "request done"); // log
  log.emit<Debug>().field("path", path).put(JSON.stringify(path)).endl(); // log
  return path.length;
}
console.log(handle(process.title));
`;

test("compiled statements write the same lines as uncompiled ones", async () => {
  const cwd = compiled("main.ts", SAME);
  expect(readFileSync(join(cwd, "main.mjs"), "utf8")).toContain(".record(");
  write(cwd, { "plain.mjs": (await transform(SAME, { loader: "ts" })).code });
  const [built, plain] = await Promise.all(
    ["main.mjs", "plain.mjs"].map((file) => node([file], { cwd })),
  );
  const withoutPid = ({ out }) => lines(out.replace(/"pid":\d+/g, ""));
  expect([withoutPid(built), built.err]).toEqual([withoutPid(plain), ""]);
  expect(withoutPid(plain)).toContain(
    'WARN shop {} r=0xff {"i":1,"password":"[Redacted]"}$1.5 password=[Redacted] id=#1',
  );
  expect(withoutPid(plain).at(-1)).toBe("INFO shop {} effects: 2");
});

test("lines know where they stand", async () => {
  const { out, err } = await node(["main.mjs"], { cwd: compiled("src/main.ts", LOCATED) });
  expect(lines(out).filter((line) => !line.startsWith(" "))).toEqual([
    "INFO src/main.ts:8 Pool take",
    "ERROR src/main.ts:11  query",
    "WARN src/main.ts:12  query",
  ]);
  expect(lines(err).map((line) => JSON.parse(line).caller)).toEqual([
    "src/main.ts:8 (Pool.take)",
    "src/main.ts:11 (query)",
    "src/main.ts:12 (query)",
    "src/main.ts:14 (muted)",
  ]);
});

test("with logging off, the bundle is that of a program that never imported tacet/node", async () => {
  expect((await expectToVanish(OFF)).code).toContain("process.title");
});

const BUNDLE = `
import { readFileSync } from "node:fs";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import { build } from "esbuild";
import { rollup } from "rollup";
import forEsbuild from "tacet/esbuild";
import forRollup from "tacet/rollup";
import forWebpack from "tacet/webpack";
import webpack from "webpack";
const off = { level: "off" };
async function bundles(entry) {
  const byEsbuild = await build({ entryPoints: [entry], bundle: true, minify: true, write: false, platform: "node", plugins: [forEsbuild(off)] });
  const byRollup = await (await rollup({ input: entry, plugins: [forRollup(off), nodeResolve()] })).generate({});
  await new Promise((done) => webpack({ mode: "production", target: "node", entry, output: { filename: entry }, plugins: [forWebpack(off)] }, done));
  return [byEsbuild.outputFiles[0].text, byRollup.output[0].code.replace(/^\\s*\\n/gm, ""), readFileSync("dist/" + entry, "utf8")];
}
console.log(JSON.stringify([await bundles("./main.js"), await bundles("./twin.js")]));
`;

test("so it is with esbuild, rollup and webpack", async () => {
  const erased = async (source) => (await transform(source, { loader: "ts" })).code;
  const files = {
    "main.js": await erased(OFF.replace("import type", "import").replace("<Debug>()", "(Debug)")),
    "twin.js": await erased(twinOf(OFF)["main.ts"]),
    "bundle.mjs": BUNDLE,
  };
  const { out, err } = await node(["bundle.mjs"], {
    cwd: project(files, ["esbuild", "webpack", "@types/node"]),
  });
  expect(err).toBe("");
  const [logged, twin] = JSON.parse(out);
  expect(logged).toEqual(twin);
  expect(twin).toEqual(Array(3).fill(expect.stringContaining("process.title")));
});
