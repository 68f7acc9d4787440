// The cache on disk. Each build has a new plugin, which knows no more than a new process would.
import * as fs from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import * as esbuild from "esbuild";
import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { HOME } from "../support/paths.js";
import { project, write } from "../support/project.js";
import { node } from "../support/run.js";
import { esbuildOptions } from "./bundlers.js";

const { FileCompiler } = createRequire(import.meta.url)(
  join(HOME, "node_modules/tacet/dist/file-compiler.js"),
);

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const audit = (desc) =>
  `export class Audit { static level() { return 45; } static desc() { return "${desc} "; } }`;
const tsconfig = (folder) =>
  JSON.stringify({
    compilerOptions: { lib: ["es2022"], paths: { "@levels": [`./${folder}/levels`] } },
  });

const FILES = {
  "node_modules/.keep": "",
  "base.json": tsconfig("a"),
  "tsconfig.json": '{ "extends": "./base.json" }',
  "a/levels/index.ts": audit("A"),
  "b/levels.ts": audit("B"),
  "one.ts": audit("one"),
  "two.ts": audit("two"),
  "main.ts": `import { type Debug, emit } from "tacet";
    import type { Audit } from "@levels";
    import type { Audit as Aliased } from "aliased";
    declare const made: Made;
    emit<Audit>().put(made.value).endl();
    emit<Aliased>().put("aliased").endl();
    emit<Debug>().put("debug").endl();`,
  "made.d.ts": "interface Made { value: string }",
};

/** The bundle, and whether the compiler was asked for any of it. */
async function build(root, options = {}, aliased = "one.ts") {
  const compile = vi.spyOn(FileCompiler.prototype, "compileNow").mockClear();
  const how = { alias: { aliased: join(root, aliased) } };
  const { outputFiles } = await esbuild.build({
    ...esbuildOptions(root, options, how),
    sourcemap: false,
  });
  return { code: outputFiles[0].text, compiled: compile.mock.calls.length > 0 };
}

async function buildCold(...given) {
  vi.stubEnv("TACET_CACHE", "off");
  const { code } = await build(...given);
  vi.stubEnv("TACET_CACHE", undefined);
  return code;
}

function journalsOf(root) {
  const folder = join(root, "node_modules/.cache/tacet");
  const paths = fs.readdirSync(folder, { recursive: true }).map((name) => join(folder, name));
  return paths.filter((path) => fs.statSync(path).isFile());
}

test("after each kind of change a build is the cold one, and the next comes from the cache", async () => {
  const root = project(FILES);
  let given = [root];
  const changes = {
    "the first build": () => {},
    "a level that is only a type": () => write(root, { "a/levels/index.ts": audit("Z") }),
    "a new file that comes first": () => write(root, { "a/levels.ts": audit("first") }),
    "that file's removal": () => fs.rmSync(join(root, "a/levels.ts")),
    "the base of the tsconfig": () => write(root, { "base.json": tsconfig("b") }),
    "declarations that nothing imports": () => write(root, { "made.d.ts": "interface Made {}" }),
    "more of those, in a new folder": () =>
      write(root, { "new/more.d.ts": "interface Made { value: number }" }),
    "the bundler's alias": () => (given = [root, {}, "two.ts"]),
    "an option": () => (given = [root, { disable: "Debug" }, "two.ts"]),
    "the environment": () => vi.stubEnv("TACET_LEVEL", "off"),
  };
  let before;
  for (const [what, change] of Object.entries(changes)) {
    change();
    const code = await buildCold(...given);
    expect(code, what).not.toBe(before);
    expect(await build(...given), what).toEqual({ code, compiled: true });
    expect(await build(...given), what).toEqual({ code, compiled: false });
    before = code;
  }
});

test("output, and a file that is written again as it was, cost nothing", async () => {
  const root = project(FILES);
  await build(root);
  write(root, { ...FILES, "dist/out.js": "", "table.json": "{}" });
  expect((await build(root)).compiled).toBe(false);
});

test("a damaged journal is never believed", async () => {
  const root = project(FILES);
  const { code } = await build(root);
  const [journal] = journalsOf(root);
  const whole = fs.readFileSync(journal, "latin1");
  const lines = whole.split(/(?<=\n)/);
  const position = fc.nat(whole.length - 1);
  const damage = fc.oneof(
    position.map((at) => whole.slice(0, at)),
    position.map((at) => `${whole.slice(0, at)}\0${whole.slice(at + 1)}`),
  );
  const examples = [whole.replaceAll('"A ', '"? '), lines.slice(1).join(""), ""];
  expect(examples).not.toContain(whole);
  for (const damaged of [...examples, ...fc.sample(damage, { seed: 1, numRuns: 6 })]) {
    journalsOf(root).forEach((path) => fs.rmSync(path));
    fs.writeFileSync(journal, damaged, "latin1");
    expect((await build(root)).code).toBe(code);
  }
});

test("builds that run at once share it, and their journals are merged", async () => {
  const root = project(FILES);
  const builds = await Promise.all(Array.from({ length: 3 }, () => build(root)));
  const { code } = builds[0];
  expect(builds.map((each) => each.code)).toEqual([code, code, code]);
  const [journal] = journalsOf(root);
  for (let n = 0; n < 8; n++) fs.copyFileSync(journal, `${journal}${n}`);
  expect(await build(root)).toEqual({ code, compiled: false });
  expect(journalsOf(root)).toHaveLength(1);
  expect(await build(root)).toEqual({ code, compiled: false });
});

test("a cache that cannot be written is no error, and the table is written from one that can", async () => {
  const root = project(FILES);
  const options = { intern: "table.json" };
  vi.stubEnv("TACET_CACHE", join(root, "main.ts/below-a-file"));
  const { code } = await build(root, options);
  const table = fs.readFileSync(join(root, "table.json"), "utf8");
  vi.stubEnv("TACET_CACHE", join(root, ".elsewhere"));
  await build(root, options);
  fs.rmSync(join(root, "table.json"));
  expect(await build(root, options)).toEqual({ code, compiled: false });
  expect(fs.readFileSync(join(root, "table.json"), "utf8")).toBe(table);
});

test.for(["module", "commonjs"])(
  "a second start of a %s package needs no TypeScript, and repeats the notes",
  async (type) => {
    const cwd = project({
      "node_modules/.keep": "",
      "package.json": JSON.stringify({ type }),
      "tsconfig.json": JSON.stringify({ compilerOptions: { lib: ["es2022"], module: "node16" } }),
      "next.ts": "let n = 0; export const next = () => ++n;",
      "main.ts": `import { type Debug, emit, type Warning } from "tacet"; import { next } from "./next.js";
      emit<Debug>().put(next()).endl(); emit<Warning>().put(next()).endl();`,
      // `--require` runs in the thread of the hooks too.
      "guard.cjs": `const Module = require("node:module"); const { _load } = Module;
      Module._load = (name, ...rest) => name === "ts-morph" ? require("node:assert").fail("TypeScript is loaded") : _load(name, ...rest);`,
    });
    const start = (...flags) =>
      node([...flags, "--import", "tacet/register", "main.ts"], {
        cwd,
        env: { TACET_LEVEL: "info" },
      });
    expect((await start("--require", "./guard.cjs")).err).toContain("TypeScript is loaded");
    const first = await start();
    expect(first).toMatchObject({
      out: "[Warning] 2\n",
      err: expect.stringContaining("next() stays"),
    });
    expect(await start("--require", "./guard.cjs")).toEqual(first);
  },
);
