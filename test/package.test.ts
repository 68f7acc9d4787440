// The package as a stranger gets it.
import {
  cpSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { exportKey, RUNTIME } from "../tools/entries.mjs";
import { packRuntime } from "../tools/pack.mjs";
import { HOME, ROOT } from "./support/paths.js";
import { project, write } from "./support/project.js";
import { node, run } from "./support/run.js";
import { typeErrors } from "./support/types.js";

const INSTALLED = join(HOME, "node_modules/tacet");
const tarball = () =>
  join(
    HOME,
    readdirSync(HOME).find((name) => name.endsWith(".tgz")),
  );
const tool = (name, ...args) => run(join(ROOT, "node_modules/.bin", name), args, { cwd: HOME });

test("the article's program, on and off", async () => {
  const cwd = project();
  cpSync(join(ROOT, "examples/article"), cwd, { recursive: true });
  const { code, out } = await node(["demo.mjs"], { cwd });
  expect(out).toContain(readFileSync(join(ROOT, "test/cases/programs/article.out"), "utf8"));
  expect(out).toMatch(/\(0 bytes\)\n[^]*byte for byte, the program that never logged/);
  expect(code).toBe(0);
});

test("import and require both work with no build step, and load neither the compiler nor a bundler", async () => {
  const cwd = project({
    "main.cjs": `const { emit, hex, Warning } = require("tacet");
      for (const name of ["node", "espruino", "decode"]) require("tacet/" + name);
      emit(Warning).put("r=").put(hex).put(255).endl();
      import("tacet").then((again) => console.log(again.emit === emit, Object.keys(require.cache).filter((path) => /node_modules.(?!tacet)/.test(path))));`,
  });
  expect(await node(["--no-warnings", "main.cjs"], { cwd })).toMatchObject({
    out: "[Warning] r=0xff\ntrue []\n",
    err: "",
  });

  const reached = new Set(
    ["index", "node", "espruino", "decode"].map((name) => join(INSTALLED, "dist", `${name}.js`)),
  );
  const outside = [];
  for (const file of reached) {
    for (const [, specifier] of readFileSync(file, "utf8").matchAll(
      /^(?:import|export)\b[^'"\n]*['"]([^'"]+)['"];$/gm,
    )) {
      if (specifier.startsWith(".")) reached.add(join(file, "..", specifier));
      else if (!specifier.startsWith("node:")) outside.push(specifier);
    }
  }
  expect(reached.size).toBeGreaterThan(4);
  expect(outside).toEqual([]);
});

test("the tarball holds only what users need", async () => {
  const files = (await run("tar", ["tzf", tarball()])).out.trim().split("\n");
  expect(files).toContain("package/dist/index.d.ts");
  expect(
    files.filter(
      (file) =>
        !/^package\/(package\.json|README\.md|LICENSE|docs\/.*|dist\/THIRD-PARTY\.txt|dist\/(chunks\/)?[\w-]+\.(c?js(\.map)?|d\.c?ts))$/.test(
          file,
        ),
    ),
  ).toEqual([]);
});

test("publint finds nothing", async () => {
  expect(await tool("publint", "run", tarball(), "--strict")).toMatchObject({
    code: 0,
    out: expect.stringContaining("All good"),
  });
});

test("Are the Types Wrong finds nothing, but that the build tools are ES modules", async () => {
  const runtime = Object.keys(RUNTIME).map(exportKey);
  const ofRuntime = ["--entrypoints", ...runtime];
  const ofTools = ["--ignore-rules", "cjs-resolves-to-esm", "--exclude-entrypoints", ...runtime];
  for (const flags of [ofRuntime, ofTools])
    expect(await tool("attw", tarball(), ...flags)).toMatchObject({
      code: 0,
      out: expect.stringContaining("No problems found"),
    });
});

test("where require cannot load an ES module, each run-time entry has the same exports as CommonJS", async () => {
  const names = Object.keys(RUNTIME).map((name) => `tacet${exportKey(name).slice(1)}`);
  const cwd = project({
    "main.cjs": `(async () => {
      for (const name of ${JSON.stringify(names)}) {
        require("node:assert").match(require.resolve(name), /\\.cjs$/);
        require("node:assert").deepEqual(Object.keys(require(name)).sort(), Object.keys(await import(name)));
      }
      const { emit, Warning } = require("tacet");
      emit(Warning).put("from ").put({ kind: "cjs" }).endl();
    })();`,
  });
  expect(await node(["--no-experimental-require-module", "main.cjs"], { cwd })).toMatchObject({
    out: '[Warning] from {"kind":"cjs"}\n',
    err: "",
  });
});

test("a logger has one type in CommonJS and in ES modules, under node16", () => {
  const cwd = project({
    "library.cts": `import { getLogger, type Logger } from "tacet/node"; export const log: Logger = getLogger();`,
    "main.mts": `import type { Logger } from "tacet/node"; import { log } from "./library.cjs";
      export const same: Logger = log;
      export const other: string = log;`,
  });
  expect(typeErrors(cwd, ["main.mts"], { module: ts.ModuleKind.Node16 })).toEqual([
    expect.stringMatching(/^main.mts:3: Type 'Logger' is not assignable to type 'string'/),
  ]);
});

test("a stack trace through tacet gives its source files", async () => {
  const cwd = project({ "main.mjs": `import { emit } from "tacet"; emit("no level");` });
  const { err } = await node(["--enable-source-maps", "main.mjs"], { cwd });
  expect(err).toMatch(/at levelOf .*packages\/core\/src\/levels\.ts:\d+/);
});

test("the run-time tarball is one small package, on which a server runs", async (context) => {
  const cwd = mkdtempSync(join(tmpdir(), "tacet-light-"));
  context.onTestFinished(() => rmSync(cwd, { recursive: true }));
  write(cwd, {
    "package.json": "{}",
    "main.cjs": `const { getLogger } = require("tacet/node"); getLogger("api").warn("listening");`,
    "named.mjs": `import { getLogger } from "./node_modules/tacet/dist/node.cjs"; getLogger().warn("by name");`,
    "types.cts": `import { getLogger } from "tacet/node"; getLogger().warn("typed");`,
  });
  const flags = ["--offline", "--no-audit", "--no-fund"];
  expect(await run("npm", ["install", ...flags, packRuntime(cwd)], { cwd })).toMatchObject({
    code: 0,
  });

  const modules = join(cwd, "node_modules");
  expect(readdirSync(modules).filter((name) => !name.startsWith("."))).toEqual(["tacet"]);
  expect(existsSync(join(modules, "tacet/dist/cli.js"))).toBe(false);
  const sizes = readdirSync(modules, { recursive: true }).map(
    (file) => statSync(join(modules, file)).size,
  );
  expect(sizes.reduce((sum, size) => sum + size)).toBeLessThan(1_500_000);
  for (const flag of ["--experimental-require-module", "--no-experimental-require-module"])
    expect((await node([flag, "main.cjs"], { cwd })).out).toMatch(/WARN.*listening/);
  expect((await node(["named.mjs"], { cwd })).out).toContain("by name");
  expect(typeErrors(cwd, ["types.cts"])).toEqual([]);
});
