// A plain script for Espruino does after a build what it did as written.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { describe, expect, test } from "vitest";
import { build, refusal } from "../support/build.js";
import { engine } from "../support/engines.js";
import { largestPiece, onBoard, onEspruino, onNode } from "./board.js";

const OPTIONS = { target: "espruino", entry: "main.js" };
const script = (text, options = {}, files = {}) =>
  build({ "main.js": text, ...files }, { ...OPTIONS, ...options });

describe("minifying", () => {
  test.for([
    [
      "var presses = 0; // count\nfunction press() { presses++; }\n",
      "var presses=0\nfunction press(){presses++}",
    ],
    [
      "exports.half = function (value) { return value / 2; };",
      "exports.half=function(a){return a/2};",
    ],
    ["(function (back) {\n  back();\n})\n", "(function(a){a()})"],
    ["{ let minutes = 10; use(minutes); }", "{let minutes=10;use(minutes)}"],
    [
      "function f(x) { 'ram'; return 0x7d000 + 512000 + 1.0; }",
      "function f(x){'ram';return 0x7d000+512000+1.0}",
    ],
    [
      'delete settings; x = "\\10\\377" + 010; this.y = require("widget_utils");',
      'delete settings\nx="\\10\\377"+010\nthis.y=require("widget_utils");',
    ],
    [
      "a = b + +c - -d; e = 1 .toFixed() + /x/ / 2; f = typeof g",
      "a=b+ +c- -d\ne=1 .toFixed()+/x/ /2\nf=typeof g",
    ],
    [
      "function f() { if (a) return; }\nfunction g() { return\n1 }",
      "function f(){if(a)return;}\nfunction g(){return\n1}",
    ],
    ["function f() { a\n++b\nc() }", "function f(){a\n++b;c()}"],
    ["if (a) b\nelse c\n;[1].map(d)", "if(a)b;else c;[1].map(d)"],
    ["for (;;) ; while (a) ;; if (b) {}; 'c'.d()", "for(;;);\nwhile(a);\nif(b){};\n'c'.d()"],
    ["x = `a  ${ b + 1 }  ${`c ${d}`}`", "x=`a  ${b+1}  ${`c ${d}`}`"],
    [
      "function f(early) { use(late); var late, gone; delete gone; return { early } }",
      "function f(early){use(late);var late,gone;delete gone;return{early}}",
    ],
    ["function f(name) { return eval('name') }", "function f(name){return eval('name')}"],
    [
      "function f(flag) { if (flag) var some = 1; return some + a }",
      "function f(b){if(b)var some=1;return some+a}",
    ],
    [
      "function f() { var a = ((7)); g((a), (a, 1), (a)()); return(\n a.b)\n}",
      "function f(){var a=7;g(a,(a,1),(a)());return a.b}",
    ],
    ["o = { get a() {} }; o.a; o.b; o.a", "o={get a(){}};\n!o.a\no.b\no.a"],
    ["let a; let a;", "let a\nlet a;"],
  ])("%j", async ([written, wanted]) => {
    const { code } = await script(written);
    expect(code).toBe(wanted);
    expect((await script(code)).code.length).toBeLessThanOrEqual(code.length);
  });

  test("keeps bytes that are not UTF-8, beside text that is", async () => {
    const written = Buffer.concat([
      Buffer.from('a="\xb0\xff\xc2";', "latin1"),
      Buffer.from('b="°\uf790"'),
    ]);
    expect((await script(written)).bytes).toEqual(Buffer.from(written).fill("\n", 7, 8));
  });

  test("leaves the interpreter its own ways", async (context) => {
    engine(context, "espruino");
    const written = `var outer = 1, total = 0, later = [];
      function early() { var before = outer; var outer = 2; return before + "," + outer; }
      for (var count of { bolts: 4, nuts: 6 }) total += count;
      for (let i = 0; i < 2; i++) later.push(() => i);
      function twice() { return 1; } print(twice(), typeof last); function twice() { return 2; } function last() {}
      function sum(a = 1) { var all = a; for (var each of { x: 5 }) all += each; return all; }
      print(early(), total, later[0](), twice());`;
    const wanted = await onEspruino(written.replace("a = 1", "a"), "print(6)");
    expect(await onEspruino((await script(written)).code, "print(sum())")).toEqual(wanted);
  });

  test("is left out on request", async () => {
    const written = "// Counts.\nfunction count(list) {\n  return list.length;\n}\n";
    expect((await script(written, { minify: false })).code).toBe(written);
  });
});

describe("lowering", () => {
  const SHOW = "function show() { print(JSON.stringify([].slice.call(arguments))); }\n";
  const PROGRAMS = {
    parameters: `function f(a, b = a + 1, { c, d: [e] = [9] } = {}, ...rest) { "ram"; return [a, b, c, e, rest]; }
      show(f(1), f(1, 0, { c: 3, d: [4] }, 5, 6), ((x = 2) => x * x)(), { m([p, q] = "xy") { return q + p; } }.m());
      function outer(...all) { return [all, (function () { return arguments.length; })(1), ((...inner) => inner)(7)]; } show(outer(1, 2, 3));`,
    destructuring: `var key = "k", x = 1, y = 2, o = {}
      const { a, [key]: b = 5, "c d": c, ...others } = { a: 1, "c d": 2, e: 3 }, [first, , ...tail] = "abcd", {} = o
      ;[x, y] = [y, x]
      ;({ a: o.p, z: o.q = 8 } = { a })
      for (const [k, { v }] of [["k", { v: 1 }]]) show(k, v)
      try { throw { code: 7 }; } catch ({ code }) { show(code); }
      show(a, b, c, others, first, tail, x, y, o)`,
    spread: `var list = [1, 2], key = "k"; class P { constructor(x, y) { this.sum = x + y; } add(x, y) { return this.sum + x + y; } }
      show([0, ...list, [3], ..."ab", ...new Uint8Array([4])], Math.max(...list, 0), new P(...list).add(...list), new Date(...[5]).getTime());
      show({ a: 1, ...{ b: 2 }, [key + 1]: 3, key, m() { return 1; }, "x y": 4 }, { [key]() { return 6; } }.k());`,
    "spread to a base class": `class P { constructor(x, y) { this.sum = x + y; } add(x, y) { return this.sum + x + y; } }
      class Q extends P { constructor(...all) { super(...all); } add(...all) { return super.add(...all) * 2; } } show(new Q(1, 2).add(3, 4));`,
    operators: `var calls = 0, o = { a: { b: 0, f() { return this.b; } }, n: null }; function get() { calls++; return o; }
      get().n ??= 4; o["n"] ||= 5; get().n &&= o.n ** 2; o.n **= 2;
      var read = (value) => value?.a?.["b"];
      show(o.n, calls, read(o), read(), get()?.a.f(), o.a.f?.(), o.a.g?.(1).x, o.z?.x.y, delete o.z?.x, (-2) ** 3 ** 2);
      function tag(parts, n) { return parts.join("|") + parts.raw[1] + n; } show(tag\`a\${1}\\n\`, "\\u{41}");`,
    generators: `function* count(to) { try { for (let i = 0; i < to; i++) yield i; } finally { show("closed"); } }
      for (const n of count(3)) { if (n) break; show(n); } for (var m of [7]) show(m); const [one] = count(2); show([...count(2)], one);`,
    classes: `class A { #n = 2; static made; static { A.made = 1; } delete() { return this.#n; } ["x" + 1]() { return new.target; } }
      class B extends A { twice() { return this.delete() * 2; } } show(new B().twice(), A.made, typeof new A().x1);`,
    switches: `function f(n) { switch (n) { default: return "other"; case 1: return "one"; } } show(f(1), f(2));`,
  };

  test.for(Object.entries(PROGRAMS))("%s", async ([, program]) => {
    const { code } = await script(SHOW + program);
    expect(code).not.toMatch(/\.\.\.|\?\.|\*\*|\?\?=|function\*|#n|\\u\{/);
    // Only there is `arguments` an array, and a property of `global`.
    const portable = code.replaceAll("global.arguments", "[].slice.call(arguments)");
    const wanted = onNode(SHOW + program).lines;
    // And only there has an arrow its own, and can a class be called as a function.
    if (!/\(\.\.\.inner|super\(/.test(program)) expect(onNode(portable).lines).toEqual(wanted);
    if (process.env.ESPRUINO) expect(await onEspruino(code)).toEqual(wanted);
  });

  test("async functions share their support code", async (context) => {
    engine(context, "espruino");
    const { code } = await script(`var o = { n: 2, async get() { return await this.n; } };
      async function main() { var sum = 0; for (var each of { a: 1, b: 2 }) sum += each * await o.get(); return sum; }
      main().then(async (sum) => print(sum));`);
    expect(code.match(/already executing/g)).toHaveLength(1);
    expect(await onEspruino(code)).toEqual(["6"]);
  });

  test("leaves the value of a file that is one function", async () => {
    const { code } = await script(
      "(function (list) { return Math.max(0, ...list) + list?.length; })",
    );
    expect(onNode(code).value([4, 5])).toBe(7);
  });

  test("refuses what it cannot lower, and warns of a pattern that will not match", async () => {
    expect(await refusal({ "main.js": "\n a: for (;;) break a;" }, OPTIONS)).toMatch(
      /^main.js:2:2: .*a label/,
    );
    expect(await refusal({ "main.js": "\nvar = 1;" }, OPTIONS)).toMatch(
      /^main.js:2:5: syntax error/,
    );
    const { warnings } = await script("\nx = /a?/;");
    expect(warnings).toMatchObject([{ place: { file: "main.js", line: 2, column: 5 } }]);
  });
});

describe("with tacet", () => {
  const counting = (name, imports) => `${imports}
    var ${name} = function (value) { emit(Info).every(2).put("${name} ").put(+value).endl(); }; // log
    ${name}(0); // log
    (function () { return "${name}"; })`;
  const IMPORT = 'import { emit, Info } from "tacet"; // log';
  const REQUIRE = 'const { emit, Info } = require("tacet"); // log';

  test("two files keep their helpers apart, and their values", async () => {
    const [a, b] = [await script(counting("a", IMPORT)), await script(counting("b", REQUIRE))];
    const [ofA, ofB] = [onNode(a.code), onNode(b.code)];
    expect([ofA.value(), ofB.value()]).toEqual(["a", "b"]);
    expect(ofA.globals.filter((name) => ofB.globals.includes(name))).toEqual([]);
    expect(largestPiece(a.code)).toBeLessThan(2048);
    expect(await onBoard(a.code, ";", b.code, ";a(1); b(2); a(3);")).toEqual([
      "[ INFO  ] a 1",
      "[ INFO  ] b 2",
    ]);
  });

  test("what is off leaves the bytes of the script without it", async () => {
    const written = (line) =>
      `${line(IMPORT)}\nvar n = 0\nfunction tick(step) {\n  ${line('emit(Info).put("n ").put(n).endl()')}\n  n += step\n}\ntick(1)\n`;
    const off = await script(
      written((text) => text),
      { level: "off" },
    );
    expect(off.code).toBe((await script(written(() => ""))).code);
  });

  test("an output, a namespace, a sink and a required file are linked in, with a map", async () => {
    const { code, map } = await script(
      `import * as t from "tacet";
      var own = t.createEmit(t.OutputStream((line) => print("own " + line)));
      own(t.Info).put(t.zeroPad(7, 2)).endl();
      t.emit(t.Info).put(require("./part").text).endl();
      function last() { return missing(); }`,
      { sink: "sink.js", sourcemap: true },
      {
        "sink.js":
          'import { OutputStream } from "tacet"; export default OutputStream((line) => print("sink " + line));',
        "part.js": 'print("loaded"); exports.text = "b";',
      },
    );
    expect(await onBoard(code)).toEqual(["own [ INFO  ] 07", "loaded", "sink [ INFO  ] b"]);
    const before = code.slice(0, code.indexOf("missing")).split("\n");
    const position = { line: before.length, column: before.at(-1).length };
    const found = originalPositionFor(new TraceMap(map), position);
    expect([found.source.split("/").at(-1), found.line]).toEqual(["main.js", 5]);
    expect(map.sources.some((source) => source.includes("/dist/"))).toBe(true);
  });

  test("a function that is needed early moves up, but in a script that can run as it is written", async () => {
    const written = `function start() { return helper()(); }\nprint(start(), typeof spare);
      function helper() { return () => inner(); function inner() { return 4; } } function spare() {}`;
    const { code } = await script(`import "tacet";\n${written}`);
    expect(code).toMatch(
      /^function helper\(\)\{function .*\nfunction start.*\nprint.*\nfunction spare/,
    );
    const plain = await script(written);
    expect(plain.code).toMatch(/^function start/);
    expect(plain.warnings[0]).toMatchObject({ place: { line: 1, column: 27 } });
  });

  test("--format makes a script of TypeScript, and a module of JavaScript", async () => {
    const source = `import { emit, type Info } from "tacet"; class Box { list: number[] = []; }
      function size(): void { new Box().list.push(1); emit<Info>().put(new Box().list.length).endl(); }`;
    const { code } = await build(source, { target: "espruino", format: "script" });
    expect(await onBoard(code, ";size();")).toEqual(["[ INFO  ] 0"]);
    expect((await script("function unused() {}", { format: "module" })).code).toBe("");
    expect(
      await refusal("\nexport const a = 1;", { target: "espruino", format: "script" }),
    ).toMatch(/^main.ts:2:1: .*an export/);
    expect(await refusal("", { format: "script" })).toMatch("the target node builds no scripts");
  });
});
