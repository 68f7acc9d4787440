// Stacks that are applied at build time write what their run-time forms write.
import ts from "typescript";
import { describe, expect, test } from "vitest";
import { build, decoded, printed } from "../support/build.js";
import { engine, execute, TARGETS } from "../support/engines.js";
import { project } from "../support/project.js";

const IMPORTS = `import { AutoSpacing, Color, ColorByLevel, Colorizer, ConsoleOutput, createEmit, Debug, emit as toSink, FlightRecorder, Info,
  NullOutput, type Output, OutputStream, RuntimeSwitch, Severity, Timestamp, Warning } from "tacet";\n`;

/** The run-time forms of stacks are objects that have this member. */
const hasRunTimeForm = (code) => /\bformat:/.test(code);

function uncompiled(files) {
  const compilerOptions = { target: "es2022", module: "esnext" };
  const erased = Object.entries(files).map(([name, text]) => [
    name.replace(/\.ts$/, ".js"),
    ts.transpileModule(text, { compilerOptions }).outputText,
  ]);
  return execute("node", project(Object.fromEntries(erased)), "main.js");
}

const logs = (name) => `for (const n of [1, 2]) {
  ${name}(Debug).put("n=").put(n).put([n]).endl();
  ${name}(Warning).put(() => "late " + n).field("ticks", ticks).endl();
  if (${name}.enabled(Info)) ${name}(n > 1 ? Info : Error).put("either").endl();
}`;

const over = (stacks) =>
  stacks
    .map((stack, i) => `const emit${i} = createEmit(${stack});\n${logs(`emit${i}`)}`)
    .join("\n");

const MIXINS = `let ticks = 0;
const clock = () => ticks++;
function send(line: string, severity: number) { console.log(severity + " " + line); }
const Tagged = <V>(base: Output<V>, tag: string): Output<V> => ({ ...base, write: (line, severity) => base.write(\`\${tag}:\${line}\`, severity) });
const Counted = <V>(base: Output<V>, next: () => number): Output<V> => ({ ...base, write: (text, level) => base.write(next() + text + ticks, level) });
function Twice<V>(base: Output<V>): Output<V> {
  return { ...base, write(line, severity) { base.write(line + "!", Severity.fatal); base.write(({ line }).line.toUpperCase(), severity); } };
}
const Loud = <V>(base: Output<V>, least: number): Output<V> => ({ ...base, enabled: (severity) => severity >= least && (!base.enabled || base.enabled(severity)) });
const Shadowing = <V>(base: Output<V>, make: () => number): Output<V> => ({ ...base, write: (line, severity) => { const clock = "c"; base.write(clock + make() + line, severity); } });
`;

const APPLIED = `${IMPORTS}${MIXINS}
const device = OutputStream((line) => console.log(ticks + " uart " + line));
const control = RuntimeSwitch(Timestamp(device, clock));
control.setLevel(Severity.info);
${over([
  "control",
  "Loud(control, 0)",
  "Timestamp(Timestamp(device, clock), () => ticks++)",
  "Counted(Counted(OutputStream(send), clock), () => ticks++)",
  'Tagged(ColorByLevel(Twice(Tagged(OutputStream(send), "in"))), "out")',
  "AutoSpacing(Loud(Colorizer(ConsoleOutput), Severity.warning))",
  "Shadowing(OutputStream((line, severity) => { ticks += severity; console.log(line); }), clock)",
  "Timestamp(NullOutput)",
])}
[Severity.warning, Severity.trace].forEach((severity) => {
  const own = RuntimeSwitch(ConsoleOutput), local = createEmit(own);
  local(Debug).put("each call starts with all on").endl();
  own.setLevel(severity);
  ${logs("local")}
});
[Severity.off, Severity.trace].forEach((severity) => { control.setLevel(severity); ${logs("emit0")} });`;

const KEPT = `${IMPORTS}${MIXINS}
class Celsius { constructor(readonly degrees: number) {} }
const Units = <V>(base: Output<V>): Output<V> => ({ ...base, format: (value) => (Array.isArray(value) ? "<" + base.format(value) + ">" : base.format(value)) });
function Numbered<V>(base: Output<V>): Output<V> {
  let count = 0;
  return { ...base, write: (line, severity) => base.write(++count + line, severity) };
}
const patched = OutputStream(send);
const overridden = RuntimeSwitch(Numbered(ConsoleOutput));
overridden.setEnabled(Severity.warning, false);
const handed = RuntimeSwitch(ConsoleOutput);
((output) => output.setLevel(Severity.warning))(handed);
let swapped = (line: string) => console.log("first " + line);
const early = OutputStream(swapped);
swapped = (line) => console.log("second " + line);
patched.write = (line) => console.log("patched " + line);
patched.enabled = (severity) => severity > 20;
patched.format = () => "?";
${over([
  "Timestamp(patched, clock)",
  "patched",
  "overridden",
  "handed",
  "early",
  "Units(Colorizer(Units(ConsoleOutput)))",
  "Units(Numbered(Timestamp(ConsoleOutput, clock)))",
  'Tagged(FlightRecorder(Timestamp(ConsoleOutput, clock), 2), "kept")',
])}
const echo = createEmit(OutputStream((line): void => { console.log(line); echo(Debug).put("wrote").endl(); }));
echo(Info).endl();
let hook = (): void => {};
const hooked = createEmit(OutputStream((line) => { console.log(line); hook(); }));
hook = () => hooked(Debug).put("hook").endl();
hooked(Info).endl();
const colored = createEmit(Colorizer(ConsoleOutput));
colored(Info).put(ticks ? Color.red : Color.blue).put(Color.green as any).put(new Celsius(1)).endl();
// The line builder and compiled statements share one switch.
const mixed = RuntimeSwitch(ConsoleOutput);
const both = createEmit(mixed);
mixed.setLevel(Severity.info);
[Debug, Info].forEach((level) => ((line) => line.put("built").endl())(both(level)));`;

describe.for(TARGETS)("on %s", (target) => {
  test("stacks that are known leave no object behind, and write the same", async (context) => {
    engine(context, target);
    const { code, run } = await build(APPLIED, { target });
    expect(await run()).toBe(await uncompiled({ "main.ts": APPLIED }));
    expect(hasRunTimeForm(code)).toBe(false);
    expect(code).not.toContain("finally");
  });

  test("so do those that keep some of their run-time form", async (context) => {
    engine(context, target);
    const { run } = await build(KEPT, { target });
    expect(await run()).toBe(await uncompiled({ "main.ts": KEPT }));
  });
});

const FILES = {
  "mixins.ts": `import { type Output, Severity } from "tacet";
    const secret = "s";
    export const Marked = <V>(base: Output<V>): Output<V> => ({ ...base, write: (line, severity) => base.write(line + (severity >= Severity.warning ? " !" : ""), severity) });
    export const Private = <V>(base: Output<V>): Output<V> => ({ ...base, write: (line, severity) => base.write(secret.repeat(2) + line, severity) });`,
  "logging.ts": `${IMPORTS}import { Marked } from "./mixins.js";
    export const output = RuntimeSwitch(Marked(OutputStream((line) => console.log("uart " + line))));
    const emit = createEmit(output);
    export { emit as log };
    export default output;`,
  "main.ts": `${IMPORTS}import control, { log, output as renamed } from "./logging.js";
    import * as logging from "./logging.js";
    const ticks = 0;
    ${logs("log")}
    renamed.setLevel(Severity.warning);
    ${logs("log")}
    control.setLevel(Severity.off);
    ${logs("logging.log")}`,
};

test("a stack is applied across files, and as the sink", async () => {
  const expected = await uncompiled(FILES);
  const direct = await build(FILES);
  expect([await direct.run(), hasRunTimeForm(direct.code)]).toEqual([expected, false]);
  expect(await decoded(FILES, { checksum: true })).toBe(expected);

  const main = FILES["main.ts"].replace(/\b(logging\.)?log(?=[(.])/g, "toSink");
  const sunk = await build({ ...FILES, "main.ts": main }, { sink: "logging.ts" });
  expect([await sunk.run(), hasRunTimeForm(sunk.code)]).toEqual([expected, false]);
});

test("a mixin that uses what only its own file can name stays an object", async () => {
  const logging = FILES["logging.ts"].replaceAll("Marked", "Private");
  const files = { ...FILES, "logging.ts": logging };
  expect(await (await build(files)).run()).toBe(await uncompiled(files));
});

test("frames are numbered by one counter only where the program has one output", async () => {
  const sealsOf = async (statements) => {
    const source = `import { createEmit, emit, OutputStream } from "tacet";
      const make = () => createEmit(OutputStream((line) => console.log(line)));
      const first = createEmit(OutputStream((line) => console.log(line)));
      first().put("a").endl(); ${statements}; first().put("c").endl();`;
    const frames = await printed(source, { intern: "table.json", checksum: true });
    return frames.match(/\*.*(?=.{4}$)/gm);
  };
  expect(await sealsOf('first().put("b").endl()')).toEqual(["*0", "*1", "*2"]);
  expect(await sealsOf('emit().put("b").endl()')).toEqual(["*0.0", "*0", "*0.1"]);
  expect(await sealsOf('make()().put("b").endl()')).toEqual(["*0.0", "*1.0", "*0.1"]);
});
