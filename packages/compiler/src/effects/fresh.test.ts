import { expect, test } from "vitest";
import { effectOf } from "../../../../test/support/snippets.js";

// Each row is a program, and why its last expression must run.
test.for([
  ["const xs = [2, 1]; xs.slice().sort().reverse()", "none"],
  ["const xs = [2, 1]; xs.sort()", "changes an object"],
  [
    "const xs = [1]; const pick = (own: boolean) => (own ? [] : xs); pick(true).push(1)",
    "changes an object",
  ],
  [
    "const f = (xs: number[]) => { let to: number[] = []; to = xs; return to.push(1); }; f([])",
    "has an effect",
  ],
  ["const bytes = new Uint8Array(1); new Uint8Array(bytes.buffer).fill(1)", "changes an object"],
  ["const bytes = new Uint8Array(1); bytes.slice().fill(1)", "none"],
  ["declare const mayBeBuffer: Uint8Array; mayBeBuffer.slice().fill(1)", "changes an object"],
  [
    "const one = { n: 0 }; class Single { n = 0; constructor() { return one; } } new Single().n++",
    "changes an object",
  ],
  ["const set = new Set([1]); set.values().next()", "none"],
  ["const values = new Set([1]).values(); values.next()", "changes an object"],
  ["const xs = [1]; [].push.call(xs)", "changes an object"],
])("%s: %s", ([snippet, effect]) => {
  expect(effectOf(snippet)).toBe(effect);
});
