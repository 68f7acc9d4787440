// Everyday TypeScript prints on the small engines what it prints on Node.
import { describe, expect, test } from "vitest";
import { build, printed, refusal } from "../support/build.js";
import { engine, expectTheSameOnMujs, MUJS } from "../support/engines.js";
import { need } from "../support/run.js";

const PROGRAMS = {
  classes: `abstract class Shape { static count = 0; static make() { return "made"; } constructor(readonly name: string) { Shape.count++; }
      abstract area(): number; get label() { return this.name + ":" + this.area(); } set label(text: string) { show(text); } describe() { return "a " + this.label; } }
    class Square extends Shape { #side: number; static #made = 0; constructor(side = 2) { super("square"); this.#side = side; Square.#made++; }
      area() { return this.#twice() ** 2; } #twice() { return this.#side * 2; } override describe() { return super.describe() + "!" + Square.#made; } }
    class Failure extends Error { code = 7; }
    const square = new Square(); square.label = "set";
    show(square.describe(), square instanceof Shape, Square.make(), Shape.count, square, Object.keys(square));
    try { throw new Failure("bad"); } catch (error) { show((error as Failure).message, (error as Failure).code, error instanceof Error, error instanceof Failure); }`,
  "spread, rest and destructuring": `const sum = (first = 1, ...rest: number[]) => rest.reduce((a, b) => a + b, first);
    const list = [1, 2, 3]; const [head, ...tail] = list; const key = "k" + head;
    const { a, b: [c] = [9], ...others } = { a: 1, d: 4, [key]: 5 } as any;
    let x = 1, y = 2; [x, y] = [y, x];
    show(sum(), sum(...list), Math.max(0, ...tail), [0, ...list, ...new Uint8Array([4])], [..."ab"], { ...others, a, c }, x, y, new Date(...([5] as [number])).getTime());`,
  operators: `const o: { a?: { b?: number; f?(): number }; n: number | null } = { a: { b: 0 }, n: null };
    o.n ??= 4; o.n ||= 5; o.n &&= o.n ** 2;
    const tag = (parts: TemplateStringsArray, n: number) => parts.join("|") + n;
    show(o.a?.b ?? 1, o.a?.f?.() ?? "none", o.n, \`\${o.n} and \${[1, 2]}\`, tag\`a\${1}b\`, 0b101 + 0o7 + 1_000);`,
  "loops and closures": `const later: (() => number)[] = [];
    for (let i = 0; i < 4; i++) { if (i === 1) continue; if (i === 3) break; later.push(() => i); }
    for (const n of [7, 8]) later.push(() => n);
    for (const key in { p: 1 }) for (const char of key + "q") show(char);
    show(later.map((f) => f()), hoisted()); function hoisted() { return "up"; }
    function scoped(flag: boolean) { if (flag) { var v = 1; } else { v = 2; } return v; } show(scoped(false), scoped(true), scoped(false));`,
  switches: `function name(n: number) { let text = ""; switch (n) { case 0: text += "zero"; break; case 5: default: text += "many"; break; case 1: text += "one"; case 2: text += "two"; } return text; }
    enum Mode { Off, On = 5 } namespace Units { export const ms = 1000; }
    show([0, 1, 2, 5, 9].map(name), Mode[5], Mode.Off, Units.ms);`,
  "case labels that do something": `const at = (n: number) => (show("label", n), n);
    function pick(n: number) { switch (n) { case 0: show("zero"); break; case at(1): show("one"); default: show("other"); break;
      case (function () { switch (n) { case 2: return 2; case at(8): return 8; } return 3; })(): show("inner"); } }
    [0, 1, 2, 3, 8, 9].forEach(pick);`,
  "an assignment whose right side changes its left": `let a = 1; const box = { k: 1, list: [1], bump() { this.k = 20; return 2; } };
    function change() { a = 10; box.k = 10; box.list[0] = 10; return show("changed"), 1; }
    function local(n: number) { const inner = () => (n = 30, show("inner"), 1); n += n++; n *= (n = 3); n -= inner(); n -= inner(); return n; }
    a = a + change(); show(a); a += change(); show(a); box.k = 1; box.k -= change() - 2; show(box.k);
    box.k *= box.bump(); show(box.k); box.list[0] = 1; box.list[0] |= [4].map(change)[0] << 2; show(box.list, [1, 2].map(local));`,
  "forms that a minifier likes": `let i = 0; const table = [[1, 2], [3, 4]];
    do; while (++i < table.length);
    function pick(skip: boolean) { if (skip) return 0; return [1, , 3].length; }
    show(table[(show("key"), i - 1)], [true, false].map(pick));`,
  "a literal that starts a statement": `function step(state: number, event: string) {
      switch (state) { case 0: "go" === event && show("went"); break; case 1: "a".concat(event).length > 2 && show("long"); }
      try { show(state); } catch { show("never"); } "go".indexOf(event) || show("after");
      for (let i = 0; i < state; i++) /o/.test(event) && show("match"); }
    step(0, "go"); step(1, "go"); step(1, "");`,
  "a default that falls into a case, and a loop after a break": `function pick(n: number) { switch (n) { case 0: show("zero"); default: show("other");
        switch (n) { default: show("inner"); case 7: show("seven"); } case 1: show("one"); break; case 2: var left = 2; do show(left); while (--left); } }
    [0, 1, 2, 7, 9].forEach(pick);`,
  "functions in blocks, and rest parameters within one another": `function outer(...first: number[]) { show(first);
      if (first.length) { show(inner(7, 8, 9), inner()); function inner(...second: number[]) { return [first, second]; } } }
    outer(1, 2); outer();`,
  "a variable beside its own assignment, and in within a for": `function watch(value: number, next: () => number, o: object) {
      for (let i = ("k" in o) ? 1 : 0; i < 3; i++) { const old = value; value = next(); if (old !== value) show("changed", i); } }
    let n = 0; watch(1, () => ++n, { k: 1 }); watch(0, () => n >> 1, {});`,
  "a throw from the middle of an object literal": `function fail(n: number) { if (n) throw new Error("no " + n); return n; }
    class Reader { id = 4; read(n: number) { try { try { return { a: { b: fail(n), c: this.id }, d: arguments.length }; } finally { show("done"); } }
      catch (error) { return { why: (error as Error).message, id: this.id }; } } }
    show([0, 1].map((n) => new Reader().read(n)));
    try { try { fail(2); } catch { show({ a: fail(3), b: "b" }); } finally { show("last"); } } catch (error) { show((error as Error).message); }`,
  "the rest of a string or a typed array": `const [kind, ...payload] = new Uint8Array([7, 1, 171]); const [command, ...digits] = "S" + kind * 6;
    let first, others; [first, ...others] = "xyz" + command; const tail = ([, ...[a, ...more]]: string) => [a, more];
    show(payload.join("-"), digits.join("+"), others, tail("abcd"), Array.isArray(payload));`,
  "templates, and private members that nothing reads": `class A { #m() { return 1; } #unread = 2; field = 1; }
    const none = [][new A().field], both = { valueOf: () => 1, toString: () => "text" };
    show(\`\${none}\`, \`\${1}\${2}$\`, \`a\${both}\\n\${(0, \`<\${null}>\`)}\`.length, \`\${both}\`);`,
  "new with a spread": `class Point { constructor(readonly x: number, readonly y: number) {} sum() { return this.x + this.y; } }
    const pair: [number, number] = [3, Date.now() > 0 ? 4 : 5]; show(new Point(...pair).sum());`,
  "a subclass of Date": `class Stamp extends Date { unit = "s"; seconds() { return this.getTime() / 1000 + this.unit; } get double() { return this.getTime() * 2; } }
    class Late extends Stamp { constructor() { super(9000); } }
    show(new Stamp(5000).seconds(), new Late().seconds(), new Late().double, new Stamp(0).toISOString(), new Late() instanceof Date);`,
  "a return that ends a function": `function find(list: number[]) { for (const n of list) { show(n); if (n > 1) return; } } [[1, 2, 3], [0]].forEach(find);`,
  "sums beside text": `const ONE = 1, TWO = 2, n = Date.now() > 0 ? 7 : 8; show("v" + n + ONE + TWO, "v" + n + ONE + (TWO + ("w" + n)));`,
  "a throw from a loop in a generator": `function* one() { for (const n of [1].slice(0)) { if (Date.now()) throw new Error("no " + n); yield 7; } }
    try { show([...one()]); } catch (error) { show((error as Error).message); }`,
  "mixins over built-in classes": `function Mixed<T extends new (...v: any[]) => object>(Base: T) { return class extends Base { m() { return 1; } }; }
    class A extends Mixed(Object) {} class B extends Mixed(Error) {} class C extends Object { n() { return 2; } }
    show(new A().m(), new B("no").m(), new B("no").message, new C().n(), new A() instanceof A);`,
  "a spread and a conversion that suspend": `function* ask(): any { show([...(yield 1)].length); "" + (yield 2); }
    const asking = ask(); show(asking.next().value, asking.next("ab").value, asking.next().done);`,
  generators: `function* count(to: number) { try { for (let i = 0; i < to; i++) yield i; yield* [8, 9]; } finally { show("closed"); } }
    for (const n of count(2)) { if (n === 8) break; show(n); } const [first] = count(1); show([...count(1)], first, [...[1, 2]]);
    try { for (const n of count(1)) throw new Error("in the loop " + n); } catch (error) { show((error as Error).message); }`,
};

const SHOW = `function show(...values: unknown[]): void { console.log(JSON.stringify(values)); }\n`;

/** What a program prints on the target's engine. For `es5`, a second engine must agree. */
async function printedOn(target, program) {
  const built = await build(program, { target });
  const out = await built.run();
  if (target === "es5") await expectTheSameOnMujs(built.root, "out.js", out);
  return out;
}

describe.for(["es5", "espruino"])("%s", (target) => {
  test.for(Object.entries(PROGRAMS))("%s", async ([, program], context) => {
    engine(context, target);
    expect(await printedOn(target, SHOW + program)).toBe(await printed(SHOW + program));
  });

  test.for([
    ["console.log(1n);", "a BigInt"],
    ["console.log(/(?<=a)b/.test(String(Date.now())));", "a lookbehind"],
    ["console.log(/a/u);", "the regular expression flag u"],
    ["console.log(await 1);", "await outside a function"],
    ["console.log(import.meta.url);", "import.meta"],
  ])("refuses %s at its line", async ([statement, what]) => {
    expect(
      await refusal(
        { "main.ts": `import "./part";`, "part.ts": `export type T = 1;\n\n${statement}` },
        { target },
      ),
    ).toMatch(`part.ts:3:13: the target ${target} cannot run ${what}.\n  `);
  });
});

describe("es5", () => {
  const target = "es5";

  test("is also run on MuJS", (context) => {
    expect(need(context, "mujs", MUJS ?? "")).toMatch(/mujs/);
  });

  test("runs a break to a label, whatever statement has the label", async (context) => {
    engine(context, target);
    const program = `${SHOW}function leave(early: boolean) {
        first: { try { if (early) break first; show("stayed"); } finally { show("left"); } }
        second: third: try { throw early; } catch (error) { if (error) break second; show("caught"); }
        /s/.test(String(early)) && show("matched");
        rounds: for (let i = 0; i < 2; i++) inner: try { if (early) continue rounds; if (i) break inner; show(i); } finally { show("round"); } }
      [true, false].forEach(leave);`;
    expect(await printedOn(target, program)).toBe(await printed(program));
  });

  test("runs a subclass of Array", async (context) => {
    engine(context, target);
    const program = `${SHOW}class Stack extends Array<number> { top() { return this[this.length - 1]; } }
      const stack = new Stack(); stack.push(4, 5); show(stack.top(), stack.length, stack);`;
    expect(await printedOn(target, program)).toBe("[5,2,[4,5]]\n");
  });
});

describe("espruino", () => {
  const target = "espruino";

  test("refuses a subclass of Array, whose objects can have no methods there", async () => {
    const message = await refusal("class A extends Array {}\nconsole.log(new A());", { target });
    expect(message).toMatch(/^main.ts:1:17: .*cannot run a subclass of Array/);
  });

  test("refuses a label", async () => {
    expect(
      await refusal(
        `\nouter: for (;;) for (;;) if (Date.now()) break outer; else console.log(1);`,
        { target },
      ),
    ).toMatch(/^main.ts:2:1: .*cannot run a label/);
  });

  test("refuses a jump out of finally, which it would ignore, and none that stays inside", async () => {
    const inside =
      "for (;;) if (Date.now()) break; try { throw 1; } catch { console.log(() => { return 1; }); }";
    const message = await refusal(
      `for (let i = 0; i < 2; i++) try { console.log(i); } finally { ${inside}\nif (i) continue; }`,
      { target },
    );
    expect(message).toMatch(/^main.ts:2:8: .*cannot run a jump or a throw out of finally.\n.*$/);
  });

  test.for(["a?b", "a{2}", "(ab)+", "(a|b)c", "\\ba"])(
    "refuses /%s/, which it would take for other text",
    async (pattern) => {
      expect(await refusal(`console.log(/[?{]\\?a*|b+/, /${pattern}/);`, { target })).toMatch(
        /^main.ts:1:28: .* in a regular expression.\n.*$/,
      );
    },
  );

  test("runs async functions", async (context) => {
    engine(context, target);
    const program = `${SHOW}const wait = (n: number) => new Promise<number>((done) => setTimeout(() => done(n), 1));
      async function main() { let sum = 0; for (const n of [1, 2]) sum += await wait(n); try { await Promise.reject("no"); } catch (e) { show(e); } finally { show(sum); } return 5; }
      main().then(show);`;
    expect(await printed(program, { target })).toBe('["no"]\n[3]\n[5]\n');
  });

  test("leaves the firmware's modules to it, keeps onInit, and keeps bytes apart from text", async (context) => {
    engine(context, target);
    const built = await build(
      `import { readJSON } from "Storage"; declare function require(name: string): any; declare const global: any;
      function onInit() { console.log("init"); }
      console.log(typeof require("Storage").list, readJSON("none", true), "\\xb0", "°");
      setTimeout(() => global["on" + "Init"](), 1);`,
      { target },
    );
    expect(built.code).toContain('"\\xb0","°"');
    expect(await built.run()).toMatch(/^function undefined .* °\ninit\n$/);
  });
});
