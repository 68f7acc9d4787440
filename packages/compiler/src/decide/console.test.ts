import { expect, test } from "vitest";
import { compiled } from "../../../../test/support/snippets.js";

// Each row is a program, and its code with `--console --level warning`.
test.for([
  [
    "console.trace(1); console.debug(2); console.log(3); console.info(4); console.warn(5); console.error(6);",
    "console.warn(5); console.error(6);",
  ],
  ['console.table([1]); print("a");', 'console.table([1]); print("a");'],
  ['const q = [1]; globalThis.console.log("next " + q.shift());', "const q = [1]; q.shift();"],
  [
    "export function f(console: any) { console.log(1); }",
    "export function f(console: any) { console.log(1); }",
  ],
  [
    'const log = console.log.bind(console), { debug } = console; log("a"); debug("b");',
    "(nothing)",
  ],
  ['function log(...all: unknown[]) { console.log.apply(console, all); } log("a");', "(nothing)"],
  [
    "Promise.resolve().then(console.log, console.error);",
    "function $silent() { } Promise.resolve().then($silent, console.error);",
  ],
  [
    "function send(line: string) { console.log(line); } export default OutputStream(send);",
    "function send(line: string) { console.log(line); } export default (/*#__PURE__*/ OutputStream(send));",
  ],
  [
    "export const out: Output = { format: String, write: (line) => console.log(line) };",
    "export const out: Output = { format: String, write: (line) => console.log(line) };",
  ],
])("%s", ([source, output]) => {
  expect(compiled(source, { console: true, level: "warning" }).code).toBe(
    output.replace("(nothing)", ""),
  );
});

test.for([
  ["console.log = (text) => alert(text); console.log(1);", /replaces console.log at main.ts:2/],
  ["declare const name: 'log'; console[name](1);", /picks its method when it runs/],
  ["declare const use: any; use(console);", /console is passed on/],
  ["export const o = { log: console.log };", /used as a value/],
])("%s gets a note", ([source, cause]) => {
  const { causes } = compiled(source, { console: true, level: "off" });
  expect(causes).toEqual([expect.stringMatching(cause)]);
});

test("a script's own console, and a dependency's calls, are left alone", () => {
  const options = { console: true, level: "off" };
  const own = "var console = { log: print }; console.log(1);";
  expect(compiled({ "main.js": own }, options).code).toBe(own);
  const call = "console.log(1);";
  expect(compiled({ "node_modules/other/main.js": call }, options).code).toBe(call);
});

// Each row is a call's arguments, those arguments when interned with F for a frame, and the table's texts.
test.for([
  ['"the sensor says", x, "degrees"', '"F", x, "F"', ["the sensor says", "degrees"]],
  ['"level: " + x + " ms"', '"F " + x + " ms"', ["level:"]],
  ["'level' + x", `'F,""' + x`, ["level"]],
  ["`sensor ${x} is empty`", "`F ${x}F`", ["sensor", " is empty"]],
  ['x ? "charging" : "draining"', 'x ? "F" : "F"', ["charging", "draining"]],
  ['"first\\nsecond"', '"F\\nF"', ["first", "second"]],
  ['"battery at %d percent", x', '"F %dF", x', ["battery at", " percent"]],
  ['x.name("label")', 'x.name("label")', []],
])("console.log(%s) is interned", ([given, interned, texts]) => {
  const options = { console: true, intern: "table.json", target: "espruino" };
  const { code, unit } = compiled({ "main.js": `console.log(${given});` }, options);
  expect(code.replace(/\\x1e[\w-]{4}\d/g, "F")).toBe(`console.log(${interned});`);
  expect(unit?.entries.map(({ parts }) => parts[0]) ?? []).toEqual(texts);
});

test("text that Node may put into a placeholder stays, with a note", () => {
  const files = { "main.js": 'console.log("%j", "quoted text");' };
  const { code, causes } = compiled(files, { console: true, intern: "table.json" });
  expect(code).toBe(files["main.js"]);
  expect(causes).toEqual([expect.stringContaining("placeholder")]);
});
