import { join } from "node:path";
import { expect, test } from "vitest";
import { Compiler } from "../../packages/compiler/src/index.js";
import { Disk } from "../../packages/compiler/src/light.js";
import { ModuleKinds } from "../../packages/plugins/src/module-kinds.js";
import { project } from "../support/project.js";
import { node } from "../support/run.js";
import { PROGRAM, WARNING_LINES } from "./fixture.js";

const start = (cwd, file, env = {}) => node(["--import", "tacet/register", file], { cwd, env });

test("runs the program unbundled, with a stack trace in the original lines", async () => {
  const { out, err, code } = await start(project(PROGRAM), "main.ts", { TACET_LEVEL: "warning" });
  expect(out).toBe(WARNING_LINES);
  expect(err).toMatch(/at .*\/main\.ts:22:7/);
  expect(err).toContain("main.ts:15:32: send() stays");
  expect(code).toBe(1);
});

test("follows tsconfig paths, compiles CommonJS, and takes its options from the environment", async () => {
  const cwd = project({
    "tsconfig.json": JSON.stringify({
      compilerOptions: { lib: ["es2022"], paths: { "@/*": ["./src/*"] } },
    }),
    "data.json": `{ "n": 7 }`,
    "sink.ts": `import { OutputStream } from "tacet"; export default OutputStream((line) => console.log("> " + line));`,
    "src/kinds/index.ts": "export enum Kind { A = 3 }",
    "src/twice.ts": "export const twice = (n: number) => n * 2;",
    "src/old.cts": `import tacet = require("tacet"); const { twice } = require("./twice.js"); tacet.emit<tacet.Info>().put("cts ").put(twice(2)).endl();`,
    "src/older.cjs": `const { emit, Debug, Info } = require("tacet"); emit(Debug).put("gone").endl(); emit(Info).put("cjs").endl();`,
    "main.ts": `import { emit, QA } from "tacet"; import { Kind } from "@/kinds"; import data from "./data.json"; import "./src/old.cjs"; import "./src/older.cjs";
      emit<QA>().put(Kind.A + data.n).endl();`,
  });
  const result = await start(cwd, "main.ts", {
    TACET_ENABLE: "QA",
    TACET_DISABLE: "Debug",
    TACET_SINK: "sink.ts",
  });
  expect(result).toMatchObject({
    err: "",
    out: "> [ INFO  ] cts 4\n> [ INFO  ] cjs\n> [  QA   ] 10\n",
  });
});

test("stops at a bad statement before anything runs, with its place and none of the compiler's stack", async () => {
  const cwd = project({
    "tsconfig.json": PROGRAM["tsconfig.json"],
    "main.ts": `import { emit } from "tacet";\nconsole.log("ran");\nemit<string>().put(1).endl();`,
  });
  const { out, err, code } = await start(cwd, "main.ts");
  expect({ out, code }).toEqual({ out: "", code: 1 });
  expect(err).toContain("main.ts:3:6: the level string is not a level struct");
  expect(err).not.toMatch(/^\s+at /m);
});

const tsconfig = (module) => JSON.stringify({ compilerOptions: { lib: ["es2022"], module } });

test("a CommonJS project runs as CommonJS, and an ES module that imports it shares its modules", async () => {
  const cwd = project({
    "package.json": "{}",
    "tsconfig.json": tsconfig("commonjs"),
    "state.ts": `console.log("state loads"); export const state = {}; export default "default";`,
    "state.js": `throw new Error("an old build");`,
    "all.ts": `export * from "./state"; export const folder = __dirname;`,
    "late.mts": `import main, { state } from "./state"; import { folder, state as same } from "./all";
      console.log(main, state === same, typeof folder);`,
    "main.ts": `import { emit, type Info } from "tacet"; import { folder } from "./all";
      emit<Info>().put(require.main === module).put(" ").put(folder === __dirname).endl();
      import("./late.mjs");`,
  });
  expect(await start(cwd, "main.ts")).toMatchObject({
    err: "",
    out: "state loads\n[ INFO  ] true true\ndefault true string\n",
  });
});

test.for([
  ["module", "module", "commonjs", "export const a = __dirname;"],
  ["module", "commonjs", "commonjs", "export const a = await 1;"],
  ["module", "commonjs", "commonjs", "export const a = import.meta.url;"],
  ["module", "commonjs", "commonjs", 'import "only-import";'],
  ["module", "commonjs", "commonjs", 'import "./logs.mjs";'],
  [
    "module",
    undefined,
    "esnext",
    "export const a = typeof require, b = (module) => module.exports;",
  ],
  ["commonjs", undefined, "esnext", "export const a = async () => await __filename;"],
  ["commonjs", "commonjs", "node16", "export const a = 1;"],
])(
  "the entry is %s in a package of type %s, with module %s, if it imports: %s",
  ([format, type, module, code]) => {
    const root = project({
      "package.json": JSON.stringify({ type }),
      "tsconfig.json": tsconfig(module),
      "node_modules/only-import/package.json": '{ "exports": { "import": "./index.mjs" } }',
      "node_modules/only-import/index.mjs": "",
      "logs.mjs": "",
      "other.ts": code,
      "main.ts": 'import "./other";',
    });
    const kinds = new ModuleKinds(new Compiler({ root }), new Disk());
    expect(kinds.of(join(root, "main.ts")).format).toBe(format);
  },
);

test("TACET_CONSOLE reaches a script that imports nothing", async () => {
  const cwd = project({
    "tsconfig.json": tsconfig("commonjs"),
    "main.cjs": 'console.debug("gone"); console.warn("kept");',
  });
  const result = await start(cwd, "main.cjs", { TACET_CONSOLE: "1", TACET_LEVEL: "warning" });
  expect(result).toMatchObject({ out: "", err: "kept\n" });
});
