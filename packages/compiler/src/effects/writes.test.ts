import { expect, test } from "vitest";
import { effectOf } from "../../../../test/support/snippets.js";

// Each row is a program, and why its last expression must run.
test.for([
  ["let n = 0; n += 1", "changes a variable"],
  ["const o = { n: 0 }; o.n++", "changes an object"],
  ["const o: { n?: 1 } = {}; delete o.n", "changes an object"],
  [
    "const sum = (xs: number[]) => { let n = 0; for (const x of xs) n += x; return n; }; sum([1])",
    "none",
  ],
  ["const add = (to: number[]) => to.push(1); add([])", "none"],
  ["const add = (to: number[]) => to.push(1); const xs = [0]; add(xs)", "changes an object"],
  ["const swap = (a: number, b: number) => { [a, b] = [b, a]; return a; }; swap(1, 2)", "none"],
  ["class A { set v(_: number) {} } new A().v = 1", "runs a setter"],
  ["class A { set v(_: number) {} } Object.assign(new A(), { v: 1 })", "runs a setter"],
  ["class A { set v(_: number) {} } declare const key: 'v'; new A()[key] = 1", "runs a setter"],
  ["class A { set v(_: number) {} } Object.assign({ w: 1 }, { w: 2 })", "none"],
  ['class Text { text = ""; add() { this.text += "a"; } } new Text().add()', "none"],
  [
    'class Text { text = ""; add() { this.text += "a"; } } const t = new Text(); t.add()',
    "changes an object",
  ],
])("%s: %s", ([snippet, effect]) => {
  expect(effectOf(snippet)).toBe(effect);
});
