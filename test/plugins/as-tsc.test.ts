// Wherever tacet translates TypeScript itself, all but the statements comes out as tsc gives it.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript";
import { expect, test } from "vitest";
import { Compiler } from "../../packages/compiler/src/index.js";
import { printed, twinOf } from "../support/build.js";
import { HOME } from "../support/paths.js";
import { project, write } from "../support/project.js";
import { tscOutputs, TYPED_OUTPUT, TYPED_PROJECT } from "./typed-project.js";

test.for([
  ["esm", ts.ModuleKind.Preserve],
  ["commonjs", ts.ModuleKind.CommonJS],
])("with logging off, each file is what tsc makes of its twin, as %s", ([module, kind]) => {
  const root = project(TYPED_PROJECT);
  const compiler = new Compiler({ root, level: "off" }, { unbundled: true });
  const expected = tscOutputs(project(twinOf(TYPED_PROJECT)), { module: kind, declaration: false });
  const bare = (code) =>
    code
      .replace(/\/\/ log$/gm, "")
      .replace(/[\s;]+/g, " ")
      .trim();
  expect(Object.keys(expected)).toHaveLength(4);
  for (const [path, code] of Object.entries(expected)) {
    const file = join(root, path.replace(/^dist(.*)js$/, "src$1ts"));
    const form = { module, lower: true, sourceMap: false };
    expect(bare(compiler.javascript(file, form).code)).toBe(bare(code));
  }
});

test("tacet build keeps decorator metadata and constant enums", async () => {
  expect(await printed(TYPED_PROJECT, { entry: "src/main.ts", level: "warning" })).toBe(
    TYPED_OUTPUT,
  );
});

test("a rebuild follows a type that only the metadata rests on, and the defaults of the user's TypeScript", () => {
  const tsconfig = TYPED_PROJECT["tsconfig.json"].replace('"strict":true,', "");
  const root = project({
    ...TYPED_PROJECT,
    "tsconfig.json": tsconfig,
    "node_modules/typescript/package.json": '{ "version": "5.9.3" }',
  });
  const compiler = new Compiler({ root });
  const typeOf = (field) =>
    new RegExp(`"design:type", (\\w+)\\)\\s+\\], Account.prototype, "${field}"`).exec(
      compiler.javascript(join(root, "src/main.ts")).code,
    )[1];
  expect([typeOf("role"), typeOf("nick")]).toEqual(["String", "String"]);
  write(root, { "src/kinds.ts": TYPED_PROJECT["src/kinds.ts"].replace('"admin"', "1") });
  compiler.refresh();
  expect(typeOf("role")).toBe("Number");
});

test("a file of a referenced project follows that project's paths, whoever imports it", async () => {
  const tsconfig = (paths, references = []) =>
    JSON.stringify({ compilerOptions: { lib: ["es2022"], paths }, references });
  const files = {
    "app/tsconfig.json": tsconfig({ "@/*": ["./*"], "@net/*": ["../net/*"] }, [{ path: "../net" }]),
    "app/settings.ts": "export const SEVERITY = 20;",
    "app/main.ts": `import { emit } from "tacet"; import type { Down } from "@net/levels"; emit<Down>().put("x").endl();`,
    "net/tsconfig.json": tsconfig({ "@/*": ["./*"] }),
    "net/settings.ts": "export const SEVERITY = 50;",
    "net/levels.ts": `import { SEVERITY } from "@/settings";
      export class Down { static level() { return SEVERITY; } static desc() { return "down "; } }`,
  };
  expect(await printed(files, { entry: "app/main.ts", level: "warning" })).toBe("down x\n");
});

test("a run-time package of another release is refused, and a dependency's own copy is named", () => {
  const statement = `import { emit, Info } from "tacet";\nemit(Info).put("x").endl();`;
  const root = project({
    "tsconfig.json": TYPED_PROJECT["tsconfig.json"],
    "src/main.ts": statement,
    "node_modules/library/index.mjs": statement,
  });
  const copy = join(root, "node_modules/tacet");
  cpSync(join(HOME, "node_modules/tacet"), copy, {
    recursive: true,
    filter: (path) => !/\.(map|c?js)$/.test(path),
  });
  const manifest = JSON.parse(readFileSync(join(copy, "package.json"), "utf8"));
  write(copy, { "package.json": JSON.stringify({ ...manifest, version: "99.0.0" }) });
  const compiler = new Compiler({ root });
  const mismatch = `runs on tacet 99.0.0, in node_modules/tacet, but the compiler is that of tacet ${manifest.version}.`;
  expect(() => compiler.compile(join(root, "src/main.ts"))).toThrow(
    `src/main.ts:1:28: this file ${mismatch}`,
  );
  expect(compiler.compile(join(root, "node_modules/library/index.mjs"))).toMatchObject({
    code: statement,
    notes: [{ cause: expect.stringContaining(mismatch) }],
  });
});
