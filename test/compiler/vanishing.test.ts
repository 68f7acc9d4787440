// Off is absent: each program, built with logging off, is byte for byte its twin. See `twinOf` for the marks.
import { expect, test } from "vitest";
import { build, expectToVanish, printed } from "../support/build.js";

const IMPORT = `import { Debug, emit, Info } from "tacet"; // log\n`;

/** Each is a program, and what it prints with logging on. */
const PROGRAMS = {
  "a wrapper, its calls and their text": [
    `function debug(text: string): void { // log
      emit<Debug>().put(text).endl(); // log
    } // log
    const twice = (text: string) => { debug(text); debug("again " + text); }; // log
    let n = 0;
    debug("secret " + JSON.stringify({ n })); // log
    twice(\`n is \${++n}\`); // log, leaves: ++n;
    console.log(n);`,
    '[ DEBUG ] secret {"n":0}\n[ DEBUG ] n is 1\n[ DEBUG ] again n is 1\n1\n',
  ],
  "wrappers in an object, a class and a private method": [
    `const log = { debug(text: string) { emit<Debug>().put(text).endl(); }, info: (text: string) => emit<Info>().put(text).endl() }; // log
    class Log { static say(text: string): void { if (!text) return; emit().put(text).endl(); } } // log
    class Pump {
      private trace(text: string): void { emit<Debug>().put("pump ").put(text).endl(); } // log
      run(): number {
        this.trace("runs"); // log
        return 1;
      }
    }
    log.debug("a"); // log
    log.info("b"); // log
    Log.say("c"); // log
    console.log(new Pump().run());`,
    "[ DEBUG ] a\n[ INFO  ] b\nc\n[ DEBUG ] pump runs\n1\n",
  ],
  "a wrapper with a rest parameter, and a spread in its call": [
    `function debug(...parts: unknown[]): void { emit<Debug>().put(parts.join(" ")).endl(); } // log
    function* count() { console.log("counted"); yield 1; }
    const list = [7, 8];
    debug("list", ...list); // log
    debug(...count()); // log, leaves: [...count()];
    emit<Debug>().put([0, ...list, ...count()]).endl(); // log, leaves: [...count()];
    console.log(list.length);`,
    "[ DEBUG ] list 7 8\ncounted\n[ DEBUG ] 1\ncounted\n[ DEBUG ] [0,7,8,1]\n2\n",
  ],
  "errors of every built-in kind, made for a line": [
    `const kinds = [new Error(), new TypeError(), new RangeError(), new SyntaxError(), new ReferenceError(), new EvalError(), new URIError()]; // log
    emit<Debug>().put(new AggregateError(kinds, "all").errors.length).endl(); // log
    console.log("done");`,
    "[ DEBUG ] 7\ndone\n",
  ],
  "conditions and loops that only log": [
    `const state = JSON.parse('{"items":[1,2],"deep":{"n":3}}') as { items: number[]; deep: { n: number } };
    if (state.deep.n > 2) emit<Debug>().put("deep").endl(); // log
    for (const item of state.items) { const twice = item * 2; emit<Debug>().put(twice).endl(); } // log
    state.items.forEach((item) => emit<Debug>().put(item).endl()); // log
    switch (state.deep.n) { case 3: emit<Debug>().put("three").endl(); break; default: } // log
    for (let i = 0; i < state.items.length; i++) emit<Debug>().put(i).endl(); // log
    console.log(state.items.length);`,
    ["deep", 2, 4, 1, 2, "three", 0, 1].map((each) => `[ DEBUG ] ${each}\n`).join("") + "2\n",
  ],
  "variables, tables and enums that only log statements use": [
    `enum Mode { Idle, Busy } // log
    const NAMES = new Map(["a", "b"].map((name, i) => [i, name.toUpperCase()])); // log
    function work(mode: number): number {
      const started = Date.now(); // log
      const label = NAMES.get(mode) + Mode[mode]; // log
      emit<Debug>().put(label).put(Date.now() - started < 1e6).endl(); // log
      return mode;
    }
    console.log(work(1));`,
    "[ DEBUG ] BBusytrue\n1\n",
  ],
  "helpers that change only what they made": [
    `class Text { private text = ""; add(more: string): this { this.text += more; return this; } get length() { return this.text.length; } } // log
    interface Tree { name: string; children: Tree[] }
    function walk(tree: Tree, out: string[]): void { out.push(tree.name); for (const child of tree.children) walk(child, out); } // log
    function names(tree: Tree): string { const out: string[] = []; walk(tree, out); return [...out].sort().reverse().join(); } // log
    const apply = (f: (n: number) => number, n: number) => f(f(n)); // log
    const tree: Tree = { name: "a", children: [{ name: "b", children: [] }] };
    emit().put(names(tree)).put(apply((n) => n * 2, 1)).put(new Text().add("xy").length).endl(); // log
    emit().put(Object.entries(tree).reduce((all, [key]) => { all.push(key); return all; }, [] as string[])).put(/b/.test(tree.name)).endl(); // log
    console.log(tree.name);`,
    'b,a42\n["name","children"]false\na\n',
  ],
  "copies, reflection and Node's formatters": [
    `import { inspect } from "node:util"; // log
    import * as path from "node:path"; // log
    const list = [2, 1];
    const copy = (items: number[]) => items.slice(); // log
    emit().put(copy(list).sort()).put(inspect(list)).put(path.basename("/a/b")).put(Object.prototype.toString.call(list)).endl(); // log
    console.log(list[0]);`,
    "[1,2][ 2, 1 ]b[object Array]\n2\n",
  ],
  "effects deep in an argument, with the pure operations around them peeled off": [
    `let n = 0;
    const next = (): number => { console.log("next"); return ++n; };
    emit<Debug>().put(JSON.stringify({ a: [Math.abs(-next()) + 1] }).toUpperCase()).endl(); // log, leaves: next();
    emit<Debug>().put(n > 0 ? next().toFixed(1) : "none").endl(); // log, leaves: n > 0 && next();
    emit<Debug>().put(n > 5 || "got " + next()).endl(); // log, leaves: n > 5 || next();
    emit<Debug>().put(await Promise.resolve(n)).endl(); // log, leaves: await Promise.resolve(n);
    emit<Debug>().put(/*#__PURE__*/ next()).endl(); // log
    console.log("end");`,
    'next\n[ DEBUG ] {"A":[2]}\nnext\n[ DEBUG ] 2.0\nnext\n[ DEBUG ] got 3\n[ DEBUG ] 3\nnext\n[ DEBUG ] 4\nend\n',
  ],
  "statements in a file without semicolons": [
    `let a = 1
    const f = (n: number) => n
    emit<Debug>().put("x").endl() // log
    ;[1].forEach((n) => console.log(n))
    a = f(a)
    emit<Debug>().put([a++][0]).endl() // log, leaves: a++
    a = f(a)
    emit<Debug>().when(a > 1).put("y").endl() // log
    a = f(a)
    emit<Debug>().every(1).put((a += 1)).endl() // log, leaves: a += 1
    console.log(a)`,
    "[ DEBUG ] x\n1\n[ DEBUG ] 1\n[ DEBUG ] y\n[ DEBUG ] 3\n3\n",
  ],
  "the sole body of else, a loop and a label, and a returned statement": [
    `let n = 0;
    function stop(at: number): void {
      if (at > 1) return emit<Debug>().put("stop").endl(); // log, leaves: if (at > 1) return;
      console.log("go " + at);
    }
    while (n++ < 2) emit<Debug>().put(n).endl(); // log, leaves: while (n++ < 2);
    do emit<Debug>().put("once").endl(); while (n++ < 0); // log, leaves: do; while (n++ < 0);
    if (n < 0) console.log("no"); else emit<Debug>().put("else").endl(); // log, leaves: if (n < 0) console.log("no");
    mark: emit<Debug>().put("label").endl(); // log
    stop(1);
    stop(n);`,
    "[ DEBUG ] 1\n[ DEBUG ] 2\n[ DEBUG ] once\n[ DEBUG ] else\n[ DEBUG ] label\ngo 1\n[ DEBUG ] stop\n",
  ],
  "guards in every form": [
    `const wanted = emit.enabled<Debug>(); // log
    function dump(): string { console.log("dumping"); return "all"; } // log
    function report(): void { if (!emit.enabled<Debug>()) return; emit<Debug>().put(dump()).endl(); } // log
    if (wanted) emit<Debug>().put(dump()).endl(); // log
    emit.enabled(Debug) && emit<Debug>().put(dump()).endl(); // log
    report(); // log
    console.log(emit.enabled<Debug>() ? dump() : "none"); // log, leaves: console.log("none");`,
    "dumping\n[ DEBUG ] all\n".repeat(3) + "dumping\nall\n",
  ],
  "a level that is a variable": [
    `function say(level: typeof Debug | typeof Info, text: string): void { emit(level).put(text).endl(); } // log
    say(Debug, "a"); // log
    say(Info, "b"); // log
    console.log("end");`,
    "[ DEBUG ] a\n[ INFO  ] b\nend\n",
  ],
  "class fields, default values and static blocks": [
    `class Box {
      first = (emit<Debug>().put("field").endl(), 1); // log, leaves: first = 1;
      static {
        emit<Info>().put("static").endl(); // log
        console.log("block");
      }
      constructor(public second = (emit<Info>().put("default").endl(), 2)) { // log, leaves: constructor(public second = 2) {
        emit().put("body").endl(); // log
      }
    }
    console.log(JSON.stringify(new Box()));`,
    '[ INFO  ] static\nblock\n[ DEBUG ] field\n[ INFO  ] default\nbody\n{"second":2,"first":1}\n',
  ],
};

test.for(Object.entries(PROGRAMS))("%s", async ([, [program, expected]]) => {
  expect(await printed(IMPORT + program)).toBe(expected);
  await expectToVanish(IMPORT + program);
});

test("an emit over a stack, made in one file and used in others", async () => {
  const files = {
    "device.ts": `export const uart = { send(text: string): void { console.log("<" + text + ">"); } };`,
    "logging.ts": `import { createEmit, type Output, OutputStream, RuntimeSwitch } from "tacet"; // log
      import { uart } from "./device"; // log
      const Loud = <V>(base: Output<V>): Output<V> => ({ ...base, write: (line, severity) => base.write(line.toUpperCase(), severity) }); // log
      export const output = RuntimeSwitch(Loud(OutputStream(uart.send.bind(uart)))); // log
      const log = createEmit(output); // log
      export const debug = (text: string) => log().put(text).endl(); // log
      export default log; // log`,
    "main.ts": `import log, { debug, output } from "./logging"; // log
      import { uart } from "./device";
      log().put("a").endl(); // log
      debug("b"); // log
      output.setLevel(40); // log
      debug("c"); // log
      uart.send("end");`,
  };
  const on = await build(files);
  expect(await on.run()).toBe("<A>\n<B>\n<end>\n");
  expect(on.code, "neither the line builder nor the renderer").not.toMatch(/endl|Circular/);
  await expectToVanish(files);
});

test("a level that is off leaves nothing while the others are on", async () => {
  const program = (marked) => `import { Debug, emit, Warning } from "tacet";
    const state = { n: 1 };
    ${marked ? "emit<Debug>().every(2).put(state).put(() => state.n).endl();" : ""}
    emit<Warning>().put("n=").put(state.n).endl();`;
  expect((await build(program(true), { level: "info" })).code).toBe(
    (await build(program(false))).code,
  );
});

test("statements on loggers, and the loggers themselves", async () => {
  await expectToVanish(`import { Info } from "tacet"; // log
    import { getLogger } from "tacet/node"; // log
    const log = getLogger("http"); // log
    class Service {
      private readonly log = getLogger("service").child({ id: 1 }); // log
      handle(path: string): string {
        this.log.debug({ path }, "handling %s", path); // log
        return path;
      }
    }
    let n = 0;
    log.emit<Info>().field("n", ++n).put("done").endl(); // log, leaves: ++n;
    log.child({ n }).info({ status: 200 }, "request done"); // log
    console.log(new Service().handle("/" + n));`);
});
