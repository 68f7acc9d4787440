import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { build, expectToVanish, printed } from "../support/build.js";
import { project } from "../support/project.js";
import { node, tacet } from "../support/run.js";

const LEVELS = {
  "levels.ts": `export class Planner { static level() { return 20; } static desc() { return "P "; } }`,
  "src/radio/tx.ts": `import { emit, Trace } from "tacet"; emit<Trace>().put("tx").endl();`,
  "main.ts": `import { Debug, emit, Fatal, QA, setVerbosity, Verbose, Warning } from "tacet";
    import { Planner } from "./levels";
    import "./src/radio/tx";
    setVerbosity(9);
    emit<Debug>().put("debug").endl();
    emit<Planner>().put("planner").endl();
    emit<Verbose<4>>().put("verbose").endl();
    emit<QA>().put("qa").endl();
    emit<Warning>().put("warning").endl();
    emit<Error>().put("error").endl();
    emit<Fatal>().put("fatal").endl();
    const all = { debug: Debug, planner: Planner, verbose: Verbose(4), qa: QA, warning: Warning, error: Error, fatal: Fatal };
    for (const [name, level] of Object.entries(all)) emit(level).put(name.toUpperCase()).endl();`,
};

test.for([
  [{}, "tx debug planner verbose warning error fatal"],
  [{ level: "WARNING" }, "warning error fatal"],
  [{ level: "45" }, "error fatal"],
  [{ level: "off" }, ""],
  [{ level: "error,src/radio/**=trace" }, "tx error fatal"],
  [{ level: "off,src/{radio,net}=trace,**/tx.ts=info" }, ""],
  [{ disable: ["Planner,Trace", "Error", "Verbose"] }, "debug warning fatal"],
  [{ level: "off", enable: "QA,Planner" }, "planner qa"],
  [{ level: "debug", maxVerbosity: 3 }, "debug planner warning error fatal"],
])(
  "with %j, a level that is a variable is held to the same as one that is named",
  async ([options, expected]) => {
    const words = (await printed(LEVELS, options)).match(/\w+$/gm) ?? [];
    const named = expected.split(" ").filter(Boolean);
    expect(words).toEqual([
      ...named,
      ...named.filter((word) => word !== "tx").map((word) => word.toUpperCase()),
    ]);
  },
);

describe("a sink", () => {
  const files = {
    "node_modules/lib/package.json": JSON.stringify({
      name: "lib",
      type: "module",
      main: "index.js",
      peerDependencies: { tacet: "*" },
    }),
    "node_modules/lib/index.js": `import { emit, Info } from "tacet"; // log
      export function work() {
        emit(Info).put("in the library").endl(); // log
        return 1;
      }`,
    "uart.ts": `import { emit } from "tacet"; // log
      emit().put("before the sink").endl(); // log
      export const send = (text: string) => console.log("uart " + text);`,
    "sink.ts": `import { Colorizer, OutputStream } from "tacet";
      import { send } from "./uart";
      export default Colorizer(OutputStream(send));`,
    "main.ts": `import { check, Color, emit, type Emit, Warning } from "tacet"; // log
      import { work } from "lib";
      const through = (given: Emit) => given<Warning>().put("passed").endl(); // log
      emit<Warning>().put(Color.red).put({ n: work() }).endl(); // log, leaves: work();
      through(emit); // log
      try {
        check(work() > 1); // log, leaves: if (!(work() > 1)) throw Error("Check failed");
      } catch { console.log("end"); }`,
  };

  test("takes the lines of the program, its libraries and its checks", async () => {
    const library = "uart [ INFO  ] in the library";
    expect((await printed(files, { sink: "sink.ts" })).split("\n")).toEqual([
      "before the sink",
      library,
      'uart [Warning] \x1b[31m{"n":1}',
      "uart [Warning] passed",
      library,
      "uart [ FATAL ] Check failed: [work() > 1] (1 > 1)",
      "end",
      "",
    ]);
  });

  test("is not in the bundle when nothing logs", async () => {
    await expectToVanish(files, { sink: "sink.ts" });
  });
});

test("TACET_LEVEL gives the level, and the source map gives the line after a chain that is gone", async () => {
  const cwd = project({
    "src/main.ts": `import { Debug, emit } from "tacet";
      export function fail(n: number): never {
        emit<Debug>()
          .put("one")
          .put(n)
          .put("two")
          .endl();
        throw new Error("line eight");
      }
      fail(process.pid);`,
  });
  expect(
    await tacet(["build", "src/main.ts", "-o", "dist/out.mjs", "--sourcemap"], {
      cwd,
      env: { TACET_LEVEL: "info" },
    }),
  ).toMatchObject({ code: 0, err: "" });
  const { out, err } = await node(["--enable-source-maps", "dist/out.mjs"], { cwd });
  expect(out).toBe("");
  expect(err).toContain(`${join(cwd, "src/main.ts")}:8:15`);
});

test.for(["es5", "espruino"])("the source map survives lowering to %s", async (target) => {
  const { originalPositionFor, TraceMap } = await import("@jridgewell/trace-mapping");
  const source = `import { emit } from "tacet";\nclass A { #n = [..."\\xb0"]; get n() { return this.#n; } }\nemit().put("\\t").put(new A().n.length).endl();\n\nconsole.warn("five");`;
  const { code, map, root } = await build(source, { target, sourcemap: true });
  const before = code.slice(0, code.indexOf('"five"')).split("\n");
  const found = originalPositionFor(new TraceMap(map), {
    line: before.length,
    column: before.at(-1).length,
  });
  expect(found).toMatchObject({ source: join(root, "main.ts"), line: 5, column: 13 });
});
