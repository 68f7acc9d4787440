// A bundled program on a board: its globals, its modules, and what Espruino reads in its text.
import { describe, expect, test } from "vitest";
import { build, printed, refusal } from "../support/build.js";
import { largestPiece, onBoard, onNode } from "./board.js";

const target = "espruino";

describe("kept names", () => {
  test.for([
    ["function onInit () { print('up'); } export {};"],
    ["export const onInit = () => print('up');"],
    ["let onInit; onInit = () => print('up'); export {};"],
    ["function start() { print('up'); } export { start as onInit };"],
    ["export { start as onInit } from './part.js';"],
    ["export * from './part.js';"],
    ["'use strict'; export * from './part.js';"],
  ])("onInit stays in %s", async ([main]) => {
    const part = "export function start() { print('up'); } export const onInit = start;";
    const { code } = await build(
      { "main.js": main, "part.js": part },
      { target, entry: "main.js" },
    );
    expect(await onBoard(code, "onInit();")).toEqual(["up"]);
  });

  test("--keep makes globals of functions and variables in any file", async () => {
    const files = {
      "main.ts": `import { step } from "./part"; let presses = 0; function press() { return (presses += step); }`,
      "part.ts": "export let step = 1;",
    };
    const { code } = await build(files, { target, keep: ["presses,press", "step"] });
    expect(
      await onBoard(code, "press(); step = 5; presses += 10; print(press(), presses);"),
    ).toEqual(["16 16"]);
    expect(await refusal(files, { target, keep: "pres" })).toMatch("pres cannot be kept");
  });
});

test("--external leaves a module on the board, and without it the error has a place and the way out", async () => {
  const files = {
    "main.js": `import { half } from "unit_utils";\nprint(half(require("tools").n));`,
  };
  const options = { target, entry: "main.js" };
  const { code } = await build(files, { ...options, external: "unit_utils,tools" });
  const stored =
    "function require(name) { return name == 'tools' ? { n: 8 } : { half: (n) => n / 2 }; }";
  expect(onNode(stored, code).lines).toEqual(["4"]);
  expect(await refusal(files, { ...options, external: "unit_utils" })).toMatch(
    /^main.js:2:20: .*"tools".*\n.*--external tools/,
  );
});

test("a module that is nothing but exports is not built to nothing in silence", async () => {
  const { code, warnings } = await build("\nexport const half = (n: number) => n / 2;", { target });
  expect([code, warnings]).toMatchObject(["", [{ place: { file: "main.ts", line: 2 } }]]);
});

test("directives stay first, integers stay integers, and bytes stay bytes", async () => {
  const source = `declare const use: any;
    use(function (n: number) { "ram"; if (n) { var late = 1; } use(late); return late; });
    use((a = 1) => { "jit"; return a; }, function () { "compiled"; return 0x7d000; }, 1000, 1e21, "\xb0");`;
  const { code } = await build({ "main.ts": Buffer.from(source, "latin1") }, { target });
  for (const word of ["ram", "jit", "compiled"]) expect(code).toContain(`{"${word}"`);
  expect(code).toContain('return 512000},1000,1e21,"\\xb0"');
});

describe.for([true, false])("minified: %s", (minify) => {
  const firmware = (count, factor) => {
    const names = Array.from({ length: count }, (_, i) => `step${i}`);
    const step = (name, i) =>
      `function ${name}(v: number) { for (let k = 0; k < 2; k++) total += v * ${i} * ${factor} + k; }`;
    return `declare const later: any; let total = 0; const steps = [${names}];\n${names.map(step).join("\n")}
      later.push(() => { steps.forEach((f) => f(1)); console.log(total); });`;
  };

  test.for([2, 120])(
    "two programs of %i functions share no global, and come in small pieces",
    async (count) => {
      const [a, b] = [
        await build(firmware(count, 1), { target, minify }),
        await build(firmware(count, 2), { target, minify }),
      ];
      const sum = (count * (count - 1)) / 2;
      const lines = await onBoard(
        "var later = [];",
        a.code,
        b.code,
        "later.forEach(function (f) { f(); });",
      );
      expect(lines).toEqual([`${2 * sum + count}`, `${4 * sum + count}`]);
      expect(largestPiece(a.code)).toBeLessThan(2100);
    },
  );
});

test.for(["node", "browser", "es5"])("--no-minify keeps the names for %s", async (name) => {
  const source =
    "function greeting(person: string) { return [...person].length; }\nconsole.log(greeting('you'));";
  const { code } = await build(source, { target: name, minify: false });
  expect(code).toContain("function greeting(person)");
  expect(code).not.toContain("tacet$");
  expect(onNode(code).lines).toEqual(["3"]);
});

test("--external and --keep work for Node", async () => {
  const source = `import "tacet/decode"; let n = 1; setTimeout(() => console.log((globalThis as any).n));`;
  expect(await printed(source, { keep: "n" })).toBe("1\n");
  expect((await build(source, { external: "tacet" })).code).toContain('import"tacet/decode"');
});
