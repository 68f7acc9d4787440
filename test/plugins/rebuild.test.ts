import { rmSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Compiler } from "../../packages/compiler/src/index.js";
import { project, write } from "../support/project.js";
import { TSCONFIG } from "./fixture.js";

const audit = (severity) =>
  `export class Audit { static level() { return ${severity}; } static desc() { return "A "; } }`;

/** The versions of each file. Every one that is not the first changes what main.ts compiles to, alone or with another. */
const VERSIONS = {
  "levels/index.ts": [audit(45), audit(15), `import { N } from "../constants.js"; ${audit("N")}`],
  "levels.ts": [undefined, audit(46).replace("A ", "B ")],
  "constants.ts": [
    "export const N = 50; export type Id = number;",
    "export const N = 10; export type Id = number;",
    "export const N = 50; export type Id = object;",
  ],
  "through.ts": [
    `import type { Id } from "./constants.js"; type Own = Id; export declare const id: Own;`,
    "export declare const id: string;",
    `import { N as id } from "./constants.js"; export { id };`,
    `import { box as id } from "../outside/getter.js"; export { id };`,
  ],
  "label.ts": [
    "let n = 0; function inner(): number { return 1; } export function label(): number { return inner(); }",
    "let n = 0; function inner(): number { return n++; } export function label(): number { return inner(); }",
    "let n = 0; let inner = (): number => 1; export function label(): number { return inner(); } export function set(): void { n = 1; }",
    "let n = 0; let inner = (): number => 1; export function label(): number { return inner(); } export function set(): void { inner = () => n++; }",
    "let n = 0; export function label(): number; export function label(a?: number): number { return 1; }",
    "let n = 0; export function label(): number; export function label(a?: number): number { return n++; }",
  ],
  "wrapper.ts": [
    `import { Debug, emit } from "tacet"; export function debug(text: string): void { emit<Debug>().put(text).endl(); }`,
    `import { emit, Warning } from "tacet"; export function debug(text: string): void { emit<Warning>().put(text).endl(); }`,
  ],
  "shape.ts": [
    "export class Shape { area(): number { return 1; } }",
    "export class Shape { n = 0; area(): number { return this.n++; } }",
  ],
  "side.ts": [
    "export {};",
    `import { Shape } from "./shape.js"; export class Loud extends Shape { override area(): number { throw 1; } }`,
    `import { Shape } from "./shape.js"; export class Loud extends Shape { override area(): number { return 2; } }`,
    `import "../outside/getter.js";`,
    "export function make(): unknown { return { get width(): number { throw 1; } }; }",
    "export function make(): unknown { return { width: 1 }; }",
    "export function make(): unknown { return { width: 1, count: 1n }; }",
  ],
  "ambient.d.ts": [undefined, "declare const serial: number;", "declare const serial: object;"],
};

const MAIN = `import { Debug, emit, Warning } from "tacet"; import type { Audit } from "./levels"; import { id } from "./through.js";
import { label } from "./label.js"; import { debug } from "./wrapper.js"; import type { Shape } from "./shape.js"; import "./side.js";
export function run(shape: Shape, box: { width: number }) {
  emit<Audit>().put("audit").endl();
  emit<Warning>().put(id).put(serial).put(box).endl();
  emit<Debug>().put(label()).put(shape.area()).put(box.width).endl();
  debug("text");
}`;

function start() {
  const files = Object.entries(VERSIONS).flatMap(([name, [text]]) =>
    text === undefined ? [] : [[`src/${name}`, text]],
  );
  const root = project({
    ...Object.fromEntries(files),
    "src/main.ts": MAIN,
    "outside/getter.ts": "export const box = { get width(): number { throw 1; } };",
    "tsconfig.json": JSON.stringify({ ...TSCONFIG, include: ["src"] }),
  });
  const compile = (compiler) => compiler.compile(join(root, "src/main.ts")).code;
  const fresh = () => new Compiler({ root, level: "info" });
  const warm = fresh();
  compile(warm);
  const edit = (name, text) =>
    text === undefined
      ? rmSync(join(root, "src", name), { force: true })
      : write(root, { [`src/${name}`]: text });
  return { warm, edit, compile, fresh };
}

test("after any run of edits, a warm compiler gives what a cold one does", () => {
  const { warm, edit, compile, fresh } = start();
  const edits = Object.entries(VERSIONS).flatMap(([name, texts]) =>
    [...texts.slice(1), texts[0]].map((text) => [name, text]),
  );
  const results = new Set();
  for (const [name, text] of [
    ...edits,
    ...fc.sample(fc.constantFrom(...edits), { seed: 3, numRuns: 25 }),
  ]) {
    edit(name, text);
    warm.refresh();
    expect(compile(warm), `${name}: ${text}`).toBe(compile(fresh()));
    results.add(compile(warm));
  }
  expect(results.size).toBeGreaterThan(10);
});

test.for([
  [
    "a body that it never read",
    "shape.ts",
    `${VERSIONS["shape.ts"][0]} export function other(): void { console.log(1); }`,
  ],
  ["a comment", "constants.ts", `// The constants.\n${VERSIONS["constants.ts"][0]}`],
  ["a new export", "constants.ts", `${VERSIONS["constants.ts"][0]} export const UNRELATED = 1;`],
  [
    "a statement at the top level",
    "shape.ts",
    `import { emit } from "tacet";${VERSIONS["shape.ts"][0]} emit().put(1).endl();`,
  ],
])("a file is not compiled again for %s in one that it imports", ([, name, text]) => {
  const { warm, edit } = start();
  edit(name, text);
  expect(warm.refresh()).toEqual([]);
});
