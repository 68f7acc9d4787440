// The package as a stranger gets it.
import { cpSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { HOME, ROOT } from "./support/paths.js";
import { project } from "./support/project.js";
import { node, run } from "./support/run.js";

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
        !/^package\/(package\.json|README\.md|LICENSE|dist\/THIRD-PARTY\.txt|dist\/(chunks\/)?[\w-]+\.(js|d\.ts))$/.test(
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

test("Are the Types Wrong finds nothing", async () => {
  // That rule is for Node versions whose `require` cannot load an ES module, and we support none of them.
  expect(await tool("attw", tarball(), "--ignore-rules", "cjs-resolves-to-esm")).toMatchObject({
    code: 0,
    out: expect.stringContaining("No problems found"),
  });
});
