import { mkdirSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { Builder } from "../../packages/cli/src/build/builder.js";
import { build, printed } from "../support/build.js";
import { project } from "../support/project.js";

const level = (name, severity) =>
  `export class ${name} { static level() { return ${severity}; } static desc() { return "${name} "; } }`;
const manifest = (name, more = {}) => JSON.stringify({ name, version: "1.0.0", ...more });

test("an ordinary project", async () => {
  const files = {
    "tsconfig.base.json": `{ "compilerOptions": { "baseUrl": ".", "paths": { "@/*": ["src/*"] }, "target": "es2020", "experimentalDecorators": true, }, } // comment`,
    "tsconfig.json": `{ "extends": "./tsconfig.base.json", "compilerOptions": { "moduleResolution": "node", "optionOfTheFuture": 1 } }`,
    "node_modules/old/package.json": manifest("old"),
    "node_modules/old/index.js": `const { EOL } = require("os"); exports.twice = (n) => n * require("./two.json") + EOL.length - 1;`,
    "node_modules/old/two.json": "2",
    "node_modules/typescript/package.json": manifest("typescript", { version: "7.0.0" }),
    "node_modules/typescript/index.js": `throw new Error("the user's TypeScript was loaded");`,
    "src/levels/index.ts": `export { Radio } from "./radio"; export { Shape } from "./shape"; export { Pin } from "./pins";`,
    "src/levels/radio.ts": level("Radio", 20),
    "src/levels/shape.ts": "export interface Shape { n: number }",
    "src/levels/pins.ts": "export const enum Pin { Led = 13 } export enum Mode { On }",
    "src/ambient.d.ts": "declare const enum Port { A = 7 }",
    "src/data.json": `{ "name": "data" }`,
    "main.ts": `#!/usr/bin/env node
      import { basename } from "node:path";
      import { twice } from "old";
      import { emit } from "tacet";
      import { Pin, Radio, Shape } from "@/levels";
      import data from "./src/data.json";
      const named = (target: object, key: string) => console.log(key);
      class Service { @named run() {} }
      const shape: Shape = await Promise.resolve({ n: twice(Pin.Led) + Port.A });
      const wrong: string = 1;
      const { Mode } = await import("./src/levels/pins.js");
      emit<Radio>().put(basename("/a/b")).put(shape).put(data.name).put(Mode[0]).put(wrong).endl();
      new Service();`,
  };
  const built = await build(files);
  expect(await built.run()).toBe('run\nRadio b{"n":33}dataOn1\n');
  expect(built.code).toMatch(/^#!\/usr\/bin\/env node\n/);
});

test("an engine's installed types are used, though no tsconfig names them", async () => {
  const files = {
    "node_modules/@types/espruino/index.d.ts": "declare function analogRead(pin: number): number;",
    "main.ts": `import { emit } from "tacet"; emit().put("v=").put(analogRead(0)).put(process.pid).endl();`,
  };
  expect((await build(files, { packages: ["@types/node"] })).code.trim()).toBe(
    "console.log(`v=${analogRead(0)}${process.pid}`);",
  );
  const hexDump = `import { emit } from "tacet"; export function f(data: Buffer) { emit().put(data.toString("hex")).put(Buffer.from("a").length).endl(); }`;
  expect((await build(hexDump, { packages: ["@types/node"], level: "off" })).notes).toEqual([]);
});

test("a module of import() runs at the start, and the build says so if that can be told", async () => {
  const main = `await import("./quiet");\nawait import("./loud"); await import("node:path");`;
  const { notes } = await build(
    {
      "main.ts": main,
      "quiet.ts": "export const n = 1;",
      "loud.ts": "export const n = 1; console.log(n);",
    },
    { strict: true },
  );
  expect(notes).toMatchObject([
    {
      kind: "early",
      place: { line: 2, column: 7 },
      cause: expect.stringContaining('"./loud" is bundled in'),
    },
  ]);
});

test("chains in .tsx, .mts, .cts, .js and .cjs", async () => {
  const typed = (name) =>
    `import { Debug, emit } from "tacet"; emit<Debug>().put("${name}").endl();`;
  const files = {
    "tsconfig.json": `{ "compilerOptions": { "jsx": "react", "jsxFactory": "h" } }`,
    "a.tsx": `${typed("in tsx")} const h = (tag: string) => console.log(tag); <b onClick={() => emit<Debug>().put("in a handler").endl()} />;`,
    "b.mts": typed("in mts"),
    "c.cts": typed("in cts"),
    "d.js": `import { Debug, emit } from "tacet"; emit(Debug).put("in js").put([1]).endl();`,
    "e.cjs": `"use strict"; const tacet_1 = require("tacet"); (0, tacet_1.emit)(tacet_1.Debug).put("in cjs").put([2]).endl(); exports.e = 1;`,
    "main.ts": `import "./a"; import "./b.mjs"; import "./c.cjs"; import "./d.js"; import "./e.cjs";`,
  };
  expect(await printed(files)).toBe(
    "[ DEBUG ] in tsx\nb\n[ DEBUG ] in mts\n[ DEBUG ] in cts\n[ DEBUG ] in js[1]\n[ DEBUG ] in cjs[2]\n",
  );
  const off = await build(files, { level: "info" });
  expect(await off.run()).toBe("b\n");
  expect(off.code).not.toMatch(/"in |DEBUG/);
});

test("emit under any name, and levels by any path", async () => {
  const files = {
    "logging.ts": `import * as tacet from "tacet"; export * from "tacet"; export * as all from "tacet"; export default tacet.emit;
      export class Base { static readonly SEVERITY = tacet.Severity.debug + 1; static level = () => Base.SEVERITY; static desc() { return \`<\${"base"}> \`; } }
      export class Derived extends Base { static override desc() { return "derived " + tacet.Debug.desc(); } }`,
    "main.ts": `import say, { all, Base, type Derived, emit as renamed } from "./logging";
      import { EventEmitter } from "node:events";
      const { emit } = all;
      const holder = { log: renamed, maybe: undefined as typeof renamed | undefined };
      say<Base>().put(1).endl();
      all.emit<Derived>().put(2).endl();
      emit<typeof Base>().put(3).endl();
      holder.log<import("./logging").Derived>()["put"](4).endl();
      (renamed<all.Debug>()!.put(5) as all.Line).endl();
      holder.maybe?.<Base>().put(console.log("never") as undefined).endl();
      new EventEmitter().on("x", () => console.log("event")).emit("x");`,
  };
  expect(await printed(files)).toBe(
    "<base> 1\nderived [ DEBUG ] 2\n<base> 3\nderived [ DEBUG ] 4\n[ DEBUG ] 5\nevent\n",
  );
  expect(await printed(files, { level: "21" })).toBe(
    "<base> 1\nderived [ DEBUG ] 2\n<base> 3\nderived [ DEBUG ] 4\nevent\n",
  );
  expect(await printed(files, { level: "info" })).toBe("event\n");
});

test("each file of a root of project references is resolved by its own project", async () => {
  const config = (folder) =>
    JSON.stringify({
      compilerOptions: { paths: { "#level": [`./${folder}/level.ts`] } },
      include: [folder],
    });
  const use = `import { emit } from "tacet"; import type { Own } from "#level"; emit<Own>().put("line").endl();`;
  const files = {
    "tsconfig.json": JSON.stringify({
      files: [],
      references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
    }),
    "tsconfig.app.json": config("app"),
    "tsconfig.node.json": config("tools"),
    "app/level.ts": level("Own", 40),
    "app/main.ts": `import "../tools/tool"; ${use}`,
    "tools/level.ts": level("Own", 10).replace('"Own "', '"tool "'),
    "tools/tool.ts": use,
  };
  expect(await printed(files, { entry: "app/main.ts" })).toBe("tool line\nOwn line\n");
  expect(await printed(files, { entry: "app/main.ts", level: "info" })).toBe("Own line\n");
});

test("a level behind a workspace link", async () => {
  const root = project({
    "packages/levels/package.json": manifest("levels", { exports: "./index.ts" }),
    "packages/levels/index.ts": level("Shared", 20),
    "main.ts": `import { emit } from "tacet"; import type { Shared } from "levels"; emit<Shared>().put("line").endl();`,
  });
  mkdirSync(join(root, "node_modules"));
  symlinkSync(join(root, "packages/levels"), join(root, "node_modules/levels"), "dir");
  expect((await new Builder("main.ts", { root }).build()).code).toBe('console.log("Shared line");');
});

test("a published library's lines and its own level follow the application's build", async () => {
  const files = {
    "node_modules/lib/package.json": manifest("lib", {
      type: "module",
      main: "index.js",
      dependencies: { tacet: "*" },
    }),
    "node_modules/lib/level.js": level("Wire", 20),
    "node_modules/lib/level.d.ts":
      "export declare class Wire { static level(): number; static desc(): string }",
    "node_modules/lib/index.js": `import { emit } from "tacet"; import { Wire } from "./level.js"; export { Wire };
      export function send(n) { emit(Wire).put("sending ").put(n).endl(); return n; }`,
    "node_modules/lib/index.d.ts": `export { Wire } from "./level.js"; export declare function send(n: number): number;`,
    "main.ts": `import { emit } from "tacet"; import { send, type Wire } from "lib"; emit<Wire>().put("mine").endl(); console.log(send(1));`,
  };
  expect(await printed(files)).toBe("Wire mine\nWire sending 1\n1\n");
  expect((await build(files, { disable: "Wire" })).code).toBe("console.log(1);");
});

test("a value is rendered by what it may hold, not by what it was last seen to hold", async () => {
  const program = `import { emit } from "tacet";
    let value: { n: number } | null = null;
    const box: { item: string | number[] } = { item: "" };
    box.item = "text";
    function fill() { value = { n: 1 }; box.item = [1, 2]; }
    fill();
    emit().put(value).put(box.item).endl();`;
  expect(await printed(program)).toBe('{"n":1}[1,2]\n');
});

test("a byte-order mark, CRLF, and text that looks like code", async () => {
  const program =
    '\uFEFFimport { emit } from "tacet";\r\nconst Error = 1, console = globalThis.console;\r\nemit().put("\\u2028`${x}` \\\\ \\" °").put(`a\r\nb${Error}`).endl();\r\n';
  expect(await printed(program)).toBe('\u2028`${x}` \\ " °a\nb1\n');
});
