// Plain statements follow an Easylogging++ file, as that library's macros do.
import { expect, test } from "vitest";
import { build } from "../support/build.js";
import { project } from "../support/project.js";
import { node } from "../support/run.js";

const SETTINGS = `
-- default
* GLOBAL:
  FORMAT = "%levshort [%logger] %msg"
  TO_FILE = false
* DEBUG:
  ENABLED = false`;

const files = (extension) => ({
  [`main.${extension}`]: `
    import { configureFromString, getLogger, redirectEmit } from "tacet/node";
    import { work } from "./work.js";
    configureFromString(${JSON.stringify(SETTINGS)});
    redirectEmit();
    work();
    getLogger().info("root");
    getLogger("default").info("named");
    getLogger("other").debug("other");`,
  [`work.${extension}`]: `
    import { check, Debug, emit, Info, timed, Warning } from "tacet";
    export function work() {
      emit(Debug).put("off in the file").endl();
      emit(Warning).put("t=").put(3).endl();
      timed(Info, "load", () => {});
      try { check(Date.now() < 0); } catch {}
    }`,
});

const EXPECTED = [
  "W [default] t=3",
  expect.stringMatching(/^I \[default\] load took /),
  expect.stringMatching(/^F \[default\] Check failed/),
  "I [default] root",
  "I [default] named",
  expect.stringMatching(/^\d{4}-.* DEBUG \[other\] .* other$/),
  "",
];

test("without the compiler", async () => {
  const { out, err } = await node(["main.js"], { cwd: project(files("js")) });
  expect([out.split("\n"), err]).toEqual([EXPECTED, ""]);
});

test("with the compiler, and no flag", async () => {
  expect((await (await build(files("ts"))).run()).split("\n")).toEqual(EXPECTED);
});

test("with the compiler and a sink, which takes the lines until then", async () => {
  const sources = files("ts");
  sources["sink.ts"] =
    `import { OutputStream } from "tacet"; export default OutputStream((line) => console.log("sink " + line));`;
  sources["main.ts"] =
    `import { emit } from "tacet"; emit().put("early").endl();${sources["main.ts"]}`;
  const built = await build(sources, { sink: "sink.ts" });
  expect((await built.run()).split("\n")).toEqual(["sink early", ...EXPECTED]);
});
