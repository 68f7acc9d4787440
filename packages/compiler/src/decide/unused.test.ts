import { expect, test } from "vitest";
import { compiled } from "../../../../test/support/snippets.js";

// Each row is a program, and what is left of it with logging off.
test.for([
  ["const a = [1].map(String), b = a.length, c = 1; emit<Debug>().put(b).endl();", "const c = 1;"],
  ["export const a = 1; emit<Debug>().put(a).endl();", "export const a = 1;"],
  [
    "declare const read: () => number; const a = read(); emit<Debug>().put(a).endl();",
    "declare const read: () => number; const a = read();",
  ],
  [
    "{ const a = 1; emit<Debug>().put(a).endl(); Math.random(); } { const a = 2; }",
    "{ Math.random(); } { const a = 2; }",
  ],
  ['const a = 1; emit<Debug>().put(a).endl(); eval("a");', 'const a = 1; eval("a");'],
  [
    'class A { private say(t: string) { emit<Debug>().put(t).endl(); } f() { this.say("a"); return 1; } }',
    "class A { ; f() { return 1; } }",
  ],
  [
    'class A { private say(t: string) { emit<Debug>().put(t).endl(); } f(k: "f") { this.say("a"); return this[k]; } }',
    'class A { private say(t: string) { } f(k: "f") { return this[k]; } }',
  ],
  [
    'namespace N { export const NAME = "n"; export const keep = 1; } emit<Debug>().put(N.NAME).endl();',
    "namespace N { export const keep = 1; }",
  ],
  [
    'namespace N { export const NAME = "n"; } emit<Debug>().put(N.NAME).endl(); Object.keys(N);',
    'namespace N { export const NAME = "n"; } Object.keys(N);',
  ],
])("%s", ([source, output]) => {
  expect(compiled(source, { level: "off" }).code).toBe(output.replace("(nothing)", ""));
});

test("a script keeps its globals, but not its emit or its mixins", () => {
  const source = `function Loud(base: Output): Output { return { ...base }; } const log = createEmit(Loud(ConsoleOutput)); const NAME = "n"; log().put(NAME).endl();`;
  const { code } = compiled(source, { level: "off", host: { isScript: () => true } });
  expect(code).toBe('const NAME = "n";');
});

test.for([
  ['Log.say("a");', "export namespace Log { export const keep = 1; }"],
  ['Log.say("a"); [1].map(String).map(Log.say);', "function say"],
  ['Log.say("a"); Object.keys(Log);', "function say"],
])("a namespace that another file uses by %s", ([use, left]) => {
  const files = {
    "log.ts": `import { emit } from "tacet"; import "./main";
      export namespace Log { export function say(t: string) { emit().put(t).endl(); } export const keep = 1; }`,
    "main.ts": `import { Log } from "./log"; ${use}`,
  };
  expect(compiled(files, { level: "off", host: { entry: undefined } }).code).toContain(left);
});
