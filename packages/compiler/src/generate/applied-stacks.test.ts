import { expect, test } from "vitest";
import { compiled } from "../../../../test/support/snippets.js";

const IMPORT = `import { ConsoleOutput, createEmit, Info, type Output, OutputStream, RuntimeSwitch, Timestamp } from "tacet";
declare function uart(text: string, more?: number): void; let n = 0;
const Tag = (base: Output, tag: string): Output => ({ ...base, write: (l, s) => base.write(tag + l, s) });\n`;

const codeOf = (source) => compiled({ "main.ts": IMPORT + source }).code;

test.for([
  ["OutputStream((line) => uart(line))", "($line) => uart($line)"],
  [
    "OutputStream((_, severity) => uart(`${severity}`))",
    "($line, $severity) => uart(`${$severity}`)",
  ],
  ["Timestamp(ConsoleOutput, () => n)", '($line) => console.log((n + " " + $line))'],
  ['Tag(OutputStream((text) => uart(text)), "a")', '($line) => uart((("a") + $line))'],
  // The device reads `n` first, and the clock may change it.
  [
    "Timestamp(OutputStream((line) => uart(n + line)), () => n++)",
    '($line) => ($line = ((n++) + " " + $line), uart(n + $line))',
  ],
])("%s writes by %s", ([stack, expected]) => {
  const code = codeOf(`const log = createEmit(${stack}); log().endl();`);
  expect(/\$log\$write = (.*), log = /.exec(code)[1]).toBe(expected);
});

test("a switch is a variable that statements test and setLevel assigns", () => {
  const code = codeOf(`const on = RuntimeSwitch(ConsoleOutput); const log = createEmit(on);
    on.setLevel(n); log<Info>().put(n).endl();`);
  expect(code).toContain('($on$lowest = n); 30 >= $on$lowest && console.log("[ INFO ] " + n);');
});
