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

const referencing = (paths, options = {}) =>
  JSON.stringify({
    ...JSON.parse(tsconfig({ composite: true, module: "nodenext", ...options })),
    references: paths.map((path) => ({ path })),
  });
const auditLevel = (desc) =>
  `export class Audit { static level() { return 45; } static desc() { return "${desc} "; } }`;

/** `app` needs `lib`, which is listed after it, and whose tsconfig has a name of its own. */
const SOLUTION = {
  "package.json": JSON.stringify({ type: "module" }),
  "tsconfig.json": JSON.stringify({
    files: [],
    references: [{ path: "app" }, { path: "lib/tsconfig.lib.json" }],
  }),
  "lib/tsconfig.json": "{ this one is not read",
  "lib/tsconfig.lib.json": referencing([], { outDir: "../out/lib" }),
  "lib/levels.ts": auditLevel("A"),
  "lib/work.ts": `import { emit, type Debug } from "tacet";
    export function work(): number { emit<Debug>().put("working").endl(); return 7; }`,
  "app/tsconfig.json": referencing(["../lib/tsconfig.lib.json"], { outDir: "../out/app" }),
  "app/main.ts": `import { emit } from "tacet";
    import type { Audit } from "../lib/levels.js";
    import { work } from "../lib/work.js";
    emit<Audit>().put("got ").put(work()).endl();`,
};

test("--build compiles each project after those that it references", async () => {
  const root = project(SOLUTION);
  // The path matches in one project only.
  const flags = ["compile", "-b", "--level", "info,lib/**=debug"];
  expect(await tacet(flags, { cwd: root })).toMatchObject({ code: 0, err: "" });
  const { out } = await node(["out/app/main.js"], { cwd: root });
  expect(out).toBe("[ DEBUG ] working\nA got 7\n");
  expect(read(root, "out/lib/work.d.ts")).toContain("work(): number");

  write(root, { "lib/work.ts": `export const work = (): number => "";` });
  const { code, err } = await tacet(["compile", "--build", "app"], { cwd: root });
  expect([code, err]).toEqual([2, expect.stringMatching(/^lib\/work\.ts\(1,\d+\): error TS2322/)]);
});

test("--build writes one table for all projects, and refuses a name that none has", () => {
  const root = project(SOLUTION);
  compile(root, { build: true, intern: "table.json" });
  const { units } = JSON.parse(read(root, "table.json"));
  expect(units.map(({ file }) => file)).toEqual(["app/main.ts", "lib/work.ts"]);
  expect(() => compile(root, { build: true, disable: "Audt" })).toThrow("Did you mean Audit?");
});

test("--build --watch carries a change in one project to the next", async (context) => {
  const root = project(SOLUTION);
  const child = spawn(TACET, ["compile", "-b", "--watch"], { cwd: root, stdio: "ignore" });
  context.onTestFinished(() => void child.kill());
  const comes = (text) =>
    expect.poll(() => read(root, "out/app/main.js"), { timeout: 60_000 }).toContain(text);
  await comes("A got");
  write(root, { "lib/levels.ts": auditLevel("B") });
  await comes("B got");
});

test.for([
  [
    "a circle",
    { "lib/tsconfig.lib.json": referencing(["../app"]) },
    {},
    /in a circle: .*app.* -> .*lib.* -> .*app/,
  ],
  [
    "a missing project",
    { "app/tsconfig.json": referencing(["../gone"]) },
    {},
    /gone\/tsconfig.json, which does not exist/,
  ],
  ["--outDir", {}, { outDir: "other" }, /Set outDir in each tsconfig/],
  ["a sink of the user's", {}, { sink: "lib/work.ts" }, /must be an installed package/],
  ["--outFile", {}, { outFile: "all.js" }, /^tacet compile .* outFile.\n.*tacet build/],
  [
    "outFile",
    { "app/tsconfig.json": '{ "compilerOptions": {\n  "outFile": "all.js" } }' },
    {},
    /app\/tsconfig.json:2:3: .* outFile.\n.*tacet build/,
  ],
])("--build refuses %s, with the way out", ([, files, options, message]) => {
  const root = project({ ...SOLUTION, ...files });
  expect(() => compile(root, { build: true, ...options })).toThrow(message);
  expect(existsSync(join(root, "out"))).toBe(false);
});
