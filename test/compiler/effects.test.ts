// Off changes nothing else: what only looks harmless must stay.
import { expect, test } from "vitest";
import { build, refusal } from "../support/build.js";

const IMPORT = `import { Debug, emit } from "tacet";\n`;

/** Each sets `seen` through the argument that is logged, or through what stands around the statement. */
const PROGRAMS = {
  "an override of a pure method": `class A { name() { return "a"; } } class B extends A { override name() { seen++; return "b"; } }
    const show = (a: A) => LOG(a.name()); show(new B());`,
  "an object that only has the shape of a class": `class A { name() { return "a"; } }
    const show = (a: A) => LOG(a.name()); show({ name: () => "b" + seen++ });`,
  "a method that is replaced": `const o = { name() { return "a"; } }; o.name = () => "b" + seen++; LOG(o.name());`,
  "a function that is replaced": `let f = () => 1; f = () => seen++; LOG(f());`,
  "a getter behind an interface": `interface M { value: number } const show = (m: M) => LOG(m.value); show({ get value() { return seen++; } });`,
  "a getter from defineProperty": `const o = {} as { v: number }; Object.defineProperty(o, "v", { get: () => seen++ }); LOG(o.v);`,
  "a getter behind a computed key": `const o = { get v() { return seen++; } }; const key = "v" as const; LOG(o[key]);`,
  "a getter behind a spread": `const o = { get v() { return seen++; } }; LOG({ ...o });`,
  "a getter behind destructuring": `const o = { get v() { return seen++; } }; const pick = ({ v }: typeof o) => v; LOG(pick(o));`,
  "a setter on a fresh object": `class A { set v(n: number) { seen += n; } } const make = () => { const a = new A(); a.v = 1; return 0; }; LOG(make());`,
  "a constructor": `class A { id = seen++; } class B extends A {} LOG(new B());`,
  "a callback of a built-in": `LOG([1].map(() => seen++));`,
  "a callback of a user's function": `const run = (f: () => number) => f(); const pass = (g: () => number) => run(g); LOG(pass(() => seen++));`,
  "a function in an array": `const all = [() => seen++]; LOG(all.map((f) => f()));`,
  "a default value": `const f = (n = seen++) => n; LOG(f());`,
  "a sort in place": `const xs = [2, 1]; LOG(xs.sort()); seen = xs[0];`,
  "a helper that changes its argument": `const add = (to: number[]) => to.push(1); const xs: number[] = []; LOG(add(xs)); seen = xs.length;`,
  "a local that is an alias": `const xs: number[] = []; const add = () => { let to: number[] = []; to = xs; return to.push(1); }; LOG(add()); seen = xs.length;`,
  "what a function hands out": `const xs: number[] = []; const get = (own: boolean) => { if (own) return []; return xs; }; LOG(get(false).push(1)); seen = xs.length;`,
  "what a fresh object refers to": `const xs: number[] = []; const add = () => { const box = { xs }; return box.xs.push(1); }; LOG(add()); seen = xs.length;`,
  "an argument changed after a recursive call": `const xs: number[] = [];
    function fill(to: number[], n: number): number { if (n) fill(xs, 0); return to.push(1); } LOG(fill([], 1)); seen = xs.length;`,
  "mutual recursion": `const even = (n: number): number => (n ? odd(n - 1) : seen++); const odd = (n: number): number => even(n - 1); LOG(even(0) * 0); seen = 0; LOG(odd(1));`,
  "a view of a shared buffer": `const bytes = new Uint8Array(1); const poke = () => { const view = new Uint8Array(bytes.buffer); view[0] = 1; return 0; }; LOG(poke()); seen = bytes[0];`,
  "a global regular expression": `const word = /a/g; LOG(word.test("a")); seen = word.lastIndex;`,
  "a replace that resets a regular expression": `const word = /a/g; word.exec("aa"); LOG("a".replace(word, "b")); seen = 1 - word.lastIndex;`,
  "an iterator": `const items = [5, 1].values(); const first = ([x]: Iterable<number>) => x; LOG(first(items)); seen = items.next().value!;`,
  "an iterator that an AggregateError uses up": `const items = [5].values(); LOG(new AggregateError(items)); seen = items.next().done ? 1 : 0;`,
  "a closure's counter": `const counter = () => { let n = 0; return () => ++n; }; const next = counter(); LOG(next()); seen = next() - 1;`,
  "an optional call": `const o = [{ f: (n: number) => n }, undefined]; for (const each of o) LOG(each?.f(seen++));`,
  "a tagged template": `const tag = (parts: TemplateStringsArray) => parts[0] + seen++; LOG(tag\`a\`);`,
  "a delete": `const o: { a?: 1 } = { a: 1 }; LOG(delete o.a); seen = o.a ? 0 : 1;`,
  "a throw": `const no = (): never => { throw new Error(); }; try { LOG(no()); } catch { seen++; }`,
  "a parse that validates, beside the statement": `try { const parsed = JSON.parse("{"); LOG(parsed); } catch { seen++; }`,
  "a function that logs and waits": `function wait(ms: number): void { LOG(ms); const end = Date.now() + ms; while (Date.now() < end); }
    const start = Date.now(); wait(20); seen = Date.now() - start >= 19 ? 1 : 0;`,
  "a wrapper that is overridden": `class A { say(text: string): void { LOG(text); } } class B extends A { override say(): void { seen++; } }
    const use = (a: A) => { a.say("x"); }; use(new B());`,
  "an empty method that is replaced by a computed name": `class A { hook(): void { LOG("hook"); } idle(): void {} run() { this.hook(); this.idle(); } }
    const a = new A(); for (const name of ["hook", "idle"]) (a as any)[name] = () => (seen += 0.5); a.run();`,
  "a var in a guarded block": `if (emit.enabled<Debug>()) { var late = 2; } seen = late! ?? 1;`,
};

const expand = (program) =>
  `${IMPORT}let seen = 0;\n${program.replace(/LOG\((.*?)\)(?=;)/g, "emit<Debug>().put($1).endl()")}\nconsole.log("seen " + seen);`;

test.for(Object.entries(PROGRAMS))("%s", async ([, program]) => {
  const off = await build(expand(program), { level: "off" });
  expect(await off.run()).toBe("seen 1\n");
});

test("a module that is imported only for logging still does what loading it does", async () => {
  const files = {
    "names.ts": `console.log("loaded"); export const NAME = "n";`,
    "main.ts": `${IMPORT}import { NAME } from "./names"; emit<Debug>().put(NAME).endl();`,
  };
  expect(await (await build(files, { level: "off" })).run()).toBe("loaded\n");
});

test("statements nested in one another's arguments do not double the code at each step", async () => {
  const nested = Array.from({ length: 25 }).reduce(
    (inner) => `(emit<Debug>().every(2).put(${inner}).endl(), 1)`,
    "n++",
  );
  const built = await build(`${IMPORT}let n = 0; ${nested}; console.log(n);`);
  expect(await built.run()).toBe("1\n");
  expect(built.code.length).toBeLessThan(20_000);
});

const OPAQUE = `${IMPORT}declare function probe(): number;\n\nemit<Debug>().put("p=" + probe()).endl();\n`;

test("a call that cannot be seen into stays, and the build says where", async () => {
  const { code, notes } = await build(OPAQUE, { level: "off" });
  expect(code).toBe("probe();");
  expect(notes).toMatchObject([
    {
      kind: "leftover",
      place: { file: "main.ts", line: 4, column: 26 },
      cause: expect.stringMatching(/probe\(\).*cannot be seen into/),
    },
  ]);
});

test("a strict build refuses whatever stays, and nothing else", async () => {
  expect(await refusal(OPAQUE, { level: "off", strict: true })).toMatch(
    /^main.ts:4:26: probe\(\) stays/,
  );
  expect((await build(OPAQUE, { strict: true })).notes).toEqual([]);
  expect(
    (await build(OPAQUE.replace('"p=" +', "() =>"), { level: "off", strict: true })).code,
  ).toBe("");
});

test.for([undefined, "off"])(
  "a line that is passed on works whole, with a note (level %s)",
  async (level) => {
    const built = await build(
      `${IMPORT}import type { Line } from "tacet";
    let n = 0;
    const start = (): Line => emit<Debug>().put("n=").put(++n);
    const finish = (line: Line) => line.put("!").endl();
    finish(start());
    console.log(n);`,
      { level },
    );
    expect(await built.run()).toBe(level ? "1\n" : "[ DEBUG ] n=1!\n1\n");
    expect(built.notes).toContainEqual(
      expect.objectContaining({
        place: expect.objectContaining({ line: 4 }),
        cause: expect.stringContaining("passed on"),
      }),
    );
  },
);
