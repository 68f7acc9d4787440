// Values that are rendered by their types print what the renderer prints, on every engine, plain and interned.
import { describe, expect, test } from "vitest";
import { build, decoded, printed } from "../support/build.js";
import { engine, TARGETS, uncompiled } from "../support/engines.js";

const IMPORTS = `import { emit, fixed, hex, Normal, padLeft, padRight } from "tacet";\n`;
const lines = (...values) => values.map((value) => `emit(Normal).put(${value}).endl();`).join("\n");
const hasRenderer = (code) => code.includes("[Circular]");

const BY_TYPE = `${IMPORTS}
interface Fix { lat: number; at?: Date; tags: string[]; raw: Uint8Array; kind: "gps" | null }
enum Mode { Idle, Busy }
class Reading { constructor(public value: number, private unit = "C") {} get twice() { return 2 * this.value; } }
class Point { constructor(private x: number) {} toLog() { return { x: this.x }; } }
class Risky { toLog(): string { throw new Error("no"); } }
class Address { toString() { return "0x" + (7).toString(16); } }
class LinkError extends Error { name = "LinkError"; }
const fix: Fix = { lat: NaN, at: new Date(0), tags: ['a"\\n'], raw: new Uint8Array([1, 2]), kind: null };
const find = (there: boolean): number[] | undefined => (there ? [1] : undefined);
const counts: Record<string, number> = { a: 1 };
const pair: [Mode, boolean] = [Mode.Busy, true];
const list = [1.5, 2];
let n = 3;
${lines("fix", "find(true)", "find(false)", "counts", "pair", "new Reading(2)", "new Point(1)")}
${lines("new Risky()", "new Address()", "new Date(0)", "new Int16Array([-1])", "new Float32Array([NaN, 0.5])")}
${lines('new LinkError("down")', 'new TypeError("")', "() => list", "() => n * 2", "() => find(false)!.concat(1)")}
${lines("fixed(n / 7, 2)", "fixed(-n, 0)", "padLeft(n, 3)", 'padRight("ab", 4, ".")', "`${fixed(n, 1)} V`")}
emit(Normal).put(find(false)).put(n).put(n).endl();
emit(Normal).field("first", list).put(list.push(n++)).field("then", list).endl();
emit(Normal).put(hex).put(list).put(255).endl();`;

const UNTYPED = `${IMPORTS}
const loop: any = { name: "a", list: [] };
loop.list.push(loop);
const failed: any = new TypeError('bad "port"');
failed.cause = { code: [1] };
const values: any[] = [1.5, NaN, "a\\"b", true, null, undefined, loop, failed, { failed }, new Error(), new Date(0),
  new Uint8Array([1]), [undefined, () => 1], { gone() {} }, () => [2], () => () => 1, () => { throw failed; }];
values.forEach((value) => emit(Normal).put(value).field("again", value).endl());
values.slice(0, 3).concat(255, () => 16).forEach((value) => emit(Normal).put(hex).put(value).endl());`;

describe.for(TARGETS)("on %s", (target) => {
  test("typed values print the same, and bring no renderer", async (context) => {
    engine(context, target);
    const expected = await uncompiled(BY_TYPE);
    const plain = await build(BY_TYPE, { target });
    expect(await plain.run()).toBe(expected);
    expect(hasRenderer(plain.code)).toBe(false);
    expect(await decoded(BY_TYPE, { target })).toBe(expected);
  });

  test("untyped values print the same, plain and interned", async (context) => {
    engine(context, target);
    const expected = await uncompiled(UNTYPED);
    expect(await printed(UNTYPED, { target })).toBe(expected);
    expect(await decoded(UNTYPED, { target, checksum: true })).toBe(expected);
  });
});

test("Maps and Sets of plain data bring only their own parts", async () => {
  const source = `${IMPORTS}${lines("new Map([[1, [2]]])", 'new Set(["a"])', "new Map<string, number[] | undefined>([['a', undefined]])")}`;
  const { code, run } = await build(source);
  expect(await run()).toBe(await uncompiled(source));
  expect(hasRenderer(code)).toBe(false);
});

test("a type is not trusted where the program shows that something else may stand behind it", async () => {
  const source = `${IMPORTS}
    interface User { login: string }
    class Account implements User { login = "ann"; password = "secret"; toLog() { return this.login; } }
    interface Named { title: string }
    interface Chapter extends Named { book: Book }
    interface Book { chapters: Chapter[] }
    interface Tree { children: Tree[] }
    const book: Book = { chapters: [] };
    book.chapters.push({ title: "one", book });
    const tree: Tree = { children: [] };
    tree.children.push(tree);
    const big = { serial: 1, count: 2n };
    const spread = { ...{ width: 1 }, get height(): number { throw new Error("no"); } };
    function show(user: User, named: Named, part: { serial: number }, size: { width: number }, failure: { message: string }, either: string | number[]) {
      ${lines("user", "[user]", "named", "part", "size", "failure", "either", "tree", "big")}
    }
    show(new Account(), book.chapters[0], big, spread, new Error("why"), "text");
    function hidden(JSON: number) { ${lines("[JSON]")} }
    hidden(1);
    ${lines('new Error("outer", { cause: new Map([[1, 2]]) })')}`;
  expect(await printed(source)).toBe(await uncompiled(source));
});

describe.for(["es5", "espruino"])("on %s, an interned value of no known type", (target) => {
  const options = { target, intern: "table.json" };

  test("brings no renderer", async () => {
    const { code, notes } = await build(UNTYPED, options);
    expect(hasRenderer(code)).toBe(false);
    expect(notes.map(({ cause }) => cause).join()).not.toContain("renderer");
  });

  test("is rendered on the device if the program has a toLog, which the host cannot run", async (context) => {
    engine(context, target);
    const source = `${IMPORTS}const user: any = { secret: 1, toLog: () => "ann" };${lines("[user]")}`;
    expect(await decoded(source, options)).toBe('["ann"]\n');
  });

  test("prints what it prints when it is not interned", async (context) => {
    engine(context, target);
    const parsed = `JSON.parse('{"stack":"tall","at":[{"t":"21 \\\\u00b0"}]}')`;
    const values = [parsed, "/a+/g", "[new Date(0), /b/]", "new Float32Array([0.5])"];
    const source = `${IMPORTS}${lines(...values.map((value) => `${value} as any`))}`;
    expect(await decoded(source, options)).toBe(await printed(source, { target }));
  });
});

test("on Espruino, an interned value may be a pin", async (context) => {
  engine(context, "espruino");
  const options = { target: "espruino" };
  const source = `${IMPORTS}declare const D1: number;${lines("D1", "D1 as any", "[D1]")}`;
  expect(await decoded(source, options)).toBe(await printed(source, options));
});
