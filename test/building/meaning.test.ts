// Neither the bundler nor the minifier changes what code does.
import fc from "fast-check";
import { expect, test } from "vitest";
import { build, printed } from "../support/build.js";
import { uncompiled } from "../support/engines.js";

/** Each statement is the body of a function, which is called for nothing but what it does or throws. */
const programOf = (prelude, statements) => `let n = 0; ${prelude}
  const bad: any = process.argv[5] ?? "%(", nothing: any = process.argv[5];
  ${statements.map((each, i) => `function f${i}() { ${each}; }`).join("\n")}
  function attempt(what: string, work: () => void) {
    n = 0; try { work(); console.log(what, n); } catch (error: any) { console.log(what, error.name); }
  }
  ${statements.map((each, i) => `attempt(${JSON.stringify(each)}, () => { f${i}(); });`).join("\n")}`;

async function expectTheSame(program) {
  const wanted = await uncompiled(program);
  // A statement that did nothing would prove nothing.
  expect(wanted).not.toMatch(/ 0$/m);
  expect(await printed(program)).toBe(wanted);
  expect(await printed(program, { minify: false })).toBe(wanted);
}

test("iteration, getters and checks that throw stay", () =>
  expectTheSame(
    programOf(
      "function* g() { n++; yield 1; } class C { get v() { return n++; } } const all = () => [...g()];",
      [
        "[...g()]",
        "all()",
        "const unused = [...g()]",
        "const [a] = g()",
        "const [,] = g()",
        "const { list: [,] } = { list: g() }",
        "(([a]) => a)(g())",
        "(([a = 0]) => {})(g())",
        "function first([a]: any) { return a; } const unused = first(g())",
        "function skip({ list: [,] }: any) {} skip({ list: g() })",
        "const o = /o/g; o.lastIndex = 1; 'oo'.replace(o, 'a'); n = 1 - o.lastIndex",
        "let a; [a] = g()",
        "for (const a of g());",
        "Array.from(g())",
        "new Set(g())",
        "Math.max(...g())",
        "(() => {})(...g())",

        "function work(a: number, more = n++) { return a; } work(1)",
        "function give(a: number, more = n++) { return more; } give(1)",
        "((a = new C().v) => a)()",
        "n = ((a: number, more = a++) => a)(3)",
        "new C().v",
        "const c = new C(); c?.v",
        "const { v } = new C()",
        "const v = new C().v",
        "nothing.a",
        "const f = new Intl.DateTimeFormat('en', { timeZone: bad })",
        "new Intl.Locale('?')",
        "new URL(bad)",
        "JSON.stringify(1n)",
        "const r = new RegExp(bad)",
        "decodeURIComponent(bad)",
        "new Array(-bad.length)",
        "new Uint8Array(-bad.length)",
        "BigInt(bad)",
        "new Date(bad).toISOString()",
        "'a'.repeat(-bad.length)",
        "(1).toFixed(bad.length * 99)",
        "String.fromCodePoint(bad)",
        "const keys = Object.keys(nothing)",
        "'a' in nothing",
        "C instanceof nothing",
        "`${Object.create(null)}`",
        "'' + Symbol()",
      ],
    ),
  ));

test("conversions and traps stay", () =>
  expectTheSame(
    programOf(
      `const t: any = { toString() { return "" + n++; } }, v: any = { valueOf: () => ++n }, o = { get a() { return n++; } };
      const p: any = new Proxy({}, { get: () => n++, has: () => !!++n, ownKeys: () => (n++, []) });
      const text = (x: any) => "" + x, ignore = (x: any) => {};`,
      [
        "'' + t",
        "const u = `${t}`",
        "const u = +v, w = u",
        "v < 1",
        "const u = v * 2",
        "text(t)",
        "ignore(t + 1)",
        "String(t)",
        "const u = Number(v)",
        "let s = ''; s += t",
        "if (v > 5);",
        "const u = p.a",
        "const u = 'a' in p",
        "const u = { ...o }",
        "Object.keys(p)",
      ],
    ),
  ));

test("a conversion stays whose effect is in another function", () =>
  expectTheSame(
    programOf("const count = () => ++n, v = { valueOf: () => count() };", ["const u = +v"]),
  ));

test.for([
  "while (now() < end);",
  "do {} while (+new Date() < end);",
  "for (;;) if (performance.timeOrigin + performance.now() > end + 1) break;",
  "for (let i = 0; i < 1e12; i++) { if (now() >= end) return; }",
])("a loop waits: %s", async (loop) => {
  const program = `const now = () => Date.now(), end = now() + 40; function pause() { ${loop} }
    const waited = pause(); console.log(now() >= end - 5);`;
  expect(await printed(program)).toBe("true\n");
});

test("an object keeps the methods that only the language calls", async () => {
  const program = `const a: any = { n: 5, valueOf() { return this.n; } }, b = { toString: () => "b" }, c: any = { n: "c" };
    c.toString = function () { return this.n; };
    const d: any = { [Symbol.toPrimitive]: () => 7 }, e = { then: (done: any) => done(8) }, f = { __proto__: { toString: () => "f" } };
    console.log(+a, "" + b, "" + c, d * 1, await e, "" + f);`;
  expect(await printed(program)).toBe("5 b c 7 8 f\n");
});

test("a body that goes leaves the next statement where it is", async () => {
  const heads = [
    "for (const e of [1, more()])",
    "for (const e in [1, more()])",
    "while (more())",
    "for (; more(); )",
    "if (more())",
    "if (more()) more(); else",
    "label:",
  ];
  const program = `const DEBUG = false; let n = 0; const more = () => ++n % 3;
    ${heads.map((head, i) => `${head} if (DEBUG) console.log("never"); console.log(${i}, n);`).join("\n")}
    while (more()) (DEBUG, 1);
    do if (DEBUG) break; while (more()); console.log(n);`;
  expect(await printed(program)).toBe(await uncompiled(program));
});

test("sums keep their order, whatever is in them", async () => {
  const leaves = fc.constantFrom(
    "1",
    "2",
    "0.1",
    "ONE",
    "true",
    "null",
    '"a"',
    '""',
    "n",
    "s",
    "-n",
    "`${n}`",
    "+s",
  );
  const { sum } = fc.letrec((tie) => ({
    term: fc.oneof(
      { maxDepth: 3 },
      leaves,
      leaves,
      tie("sum").map((text) => `(${text})`),
    ),
    sum: fc.array(tie("term"), { minLength: 2, maxLength: 5 }).map((terms) => terms.join(" + ")),
  }));
  const sums = fc.sample(sum, {
    seed: Number(process.env.PROPERTY_SEED ?? 1),
    numRuns: Number(process.env.PROPERTY_RUNS ?? 400),
  });
  const program = `const ONE = 1, n = process.argv.length, s = String(n * 2);
    const key = (a: string, b: number, c: number) => a + b + c; console.log(key("cell" + n, 3, 4));
    ${sums.map((each) => `console.log(JSON.stringify(${each}));`).join("\n")}`;
  expect(await printed(program)).toBe(await uncompiled(program));
});

test("functions and classes keep their names on Node, also where two files have the same", async () => {
  const declarations = `export function handler() {} export const arrow = () => 1; export class Fault extends Error {}
    export const Anonymous = class { name: string; constructor() { this.name = new.target.name; } }; export const plain = function () {};`;
  const files = {
    "a.ts": declarations,
    "b.ts": declarations,
    "main.ts": `import * as a from "./a"; import * as b from "./b";
      console.log(a.handler.name, b.handler.name, a.arrow.name, b.arrow.name, a.plain.name, new a.Fault().constructor.name,
        b.Fault.name, new a.Anonymous().name, new b.Anonymous().name);`,
  };
  const wanted = "handler handler arrow arrow plain Fault Fault Anonymous Anonymous\n";
  expect(await printed(files)).toBe(wanted);
  expect(await printed(files, { minify: false })).toBe(wanted);
});

test("a decorated class keeps its name", async () => {
  const source = `function mark(_class: any, _context?: unknown) {}
    @mark export class Thing { static made = 1; title() { return this.constructor.name; } }
    @mark class Other {} console.log(new Thing().title(), Other.name);`;
  expect(await printed(source)).toBe("Thing Other\n");
});

test("what nothing uses still goes", async () => {
  const source = `import { getLogger } from "tacet/node"; const TABLE = new Uint8Array([1, 2]);
    function unused(list: number[]) { while (list.length) getLogger().info([...list]); }
    const marked = /*#__PURE__*/ new RegExp("a" + TABLE); console.log(1);`;
  expect((await build(source)).code).toBe("console.log(1);");
});
