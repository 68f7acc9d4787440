import { spawn } from "node:child_process";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ProjectCompiler } from "../../packages/cli/src/compile/project.js";
import { tscOutputs, TYPED_OUTPUT, TYPED_PROJECT } from "../plugins/typed-project.js";
import { TACET } from "../support/paths.js";
import { project, write } from "../support/project.js";
import { node, tacet } from "../support/run.js";

const compile = (root, options = {}) =>
  new ProjectCompiler({ root, project: root, ...options }).run();
const read = (root, path) => readFileSync(join(root, path), "utf8");
const tsconfig = (options) =>
  JSON.stringify({
    compilerOptions: { lib: ["es2022"], types: [], skipLibCheck: true, outDir: "dist", ...options },
  });
const WARNS = `import { emit, type Warning } from "tacet";\nemit<Warning>().put("x").endl();\n`;

test("writes the files that tsc writes, which differ only in their statements", async () => {
  const root = project(TYPED_PROJECT);
  expect(compile(root, { level: "warning" }).typeErrors).toBe("");
  const expected = tscOutputs(root);
  expect(readdirSync(join(root, "dist")).map((name) => `dist/${name}`)).toEqual(
    Object.keys(expected).sort(),
  );
  for (const path of Object.keys(expected).filter((each) => /\.d\.ts$|kinds/.test(each)))
    expect(read(root, path)).toBe(expected[path]);
  expect(read(root, "dist/main.js")).not.toContain("saving");
  expect(await node(["dist/main.js"], { cwd: root })).toMatchObject({ out: TYPED_OUTPUT, err: "" });
});

test.for([
  ["module", { module: "nodenext", sourceMap: true }],
  ["commonjs", { module: "commonjs", inlineSourceMap: true }],
])(
  "as %s, it imports a sink by its new name, and maps to the lines that were written",
  async ([type, options]) => {
    const root = project({
      "package.json": JSON.stringify({ type }),
      "tsconfig.json": "{ this one is not read",
      "tsconfig.build.json": JSON.stringify({
        ...JSON.parse(tsconfig(options)),
        files: ["src/main.ts"],
      }),
      "src/sink.ts": `import { OutputStream } from "tacet"; declare const console: any;
      export default OutputStream((line) => console.log("> " + line));`,
      "src/main.ts": `${WARNS}emit()\n.put(1)\n.put(2)\n.endl();\nthrow new Error("line 7");`,
    });
    compile(root, {
      project: join(root, "tsconfig.build.json"),
      sink: "src/sink.ts",
      level: "warning",
    });
    const { out, err } = await node(["--enable-source-maps", "dist/main.js"], { cwd: root });
    expect(out).toBe("> [Warning] x\n");
    expect(err).toMatch(/at .*src\/main\.ts:7:7/);
  },
);

test("a type error is reported as by tsc, and a fault in a statement leaves nothing written", async () => {
  const root = project({
    "tsconfig.json": tsconfig({}),
    "main.ts": `${WARNS}const n: number = "";`,
  });
  const { code, err } = await tacet(["compile"], { cwd: root });
  expect({ code, err }).toEqual({
    code: 2,
    err: "main.ts(3,7): error TS2322: Type 'string' is not assignable to type 'number'.\n",
  });
  expect(read(root, "dist/main.js")).toContain("[Warning] x");

  write(root, { "tsconfig.json": tsconfig({ noEmitOnError: true, outDir: "other" }) });
  expect(compile(root).outputCount).toBe(0);
  write(root, {
    "tsconfig.json": tsconfig({ outDir: "other" }),
    "main.ts": WARNS.replace(".endl()", ""),
  });
  expect(() => compile(root)).toThrow("main.ts:2:1: this line is never ended");
  expect(existsSync(join(root, "other"))).toBe(false);
});

test("--watch follows a level that is only a type, and a new file", async (context) => {
  const audit = (desc) =>
    `export class Audit { static level() { return 45; } static desc() { return "${desc} "; } }`;
  const main = `import { emit } from "tacet"; import type { Audit } from "./levels"; emit<Audit>().put("x").endl();`;
  const root = project({ "tsconfig.json": tsconfig({}), "levels.ts": audit("A"), "main.ts": main });
  const child = spawn(TACET, ["compile", "--watch"], { cwd: root, stdio: "ignore" });
  context.onTestFinished(() => void child.kill());
  const comes = (path, text) =>
    expect.poll(() => read(root, path), { timeout: 60_000 }).toContain(text);
  await comes("dist/main.js", "A x");
  write(root, { "levels.ts": audit("B") });
  await comes("dist/main.js", "B x");
  write(root, { "other.ts": main });
  await comes("dist/other.js", "B x");
});
