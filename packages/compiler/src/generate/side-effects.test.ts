import { expect, test } from "vitest";
import { compiled } from "../../../../test/support/snippets.js";

const DECLARED = "declare const f: any, g: any, items: Iterable<number>; let n = 0;";

// Each row is a value that a line puts, and what it leaves with that line off.
test.for([
  ["`took ${f()} of ${n}`", "f();"],
  ["JSON.stringify([f(), { a: g() }]).length", "f(); g();"],
  ["(n += 1)", "n += 1;"],
  ['n ? f().x : "none"', "n && f();"],
  ['n ? "some" : f()', "n || f();"],
  ["n ? f() : g()", "n ? f() : g();"],
  ['n > 1 && "got " + f() + g()', "(n > 1) && (f(), g());"],
  ["f() ?? n", "f();"],
  ["f?.(n++)", "f?.(n++);"],
  ["[0, ...items]", "[...items];"],
])("%s leaves %s", ([value, left]) => {
  const { code } = compiled(`${DECLARED} emit<Debug>().put(${value}).endl(); n;`, { level: "off" });
  expect(code).toBe(`${DECLARED} ${left} n;`);
});

test("what a bundler of the user's would drop is shielded", () => {
  const source = `${DECLARED} emit<Debug>().put([...items]).endl();`;
  const { code } = compiled(source, { level: "off", host: { wholeProgram: false } });
  expect(code).toBe(`${DECLARED} Boolean.call(0, [...items]);`);
});
