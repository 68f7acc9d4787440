import { expect, test } from "vitest";
import { effectOf } from "../../../../test/support/snippets.js";

// Each row is a program, and why its last expression must run.
test.for([
  ["[1].map((x) => x * 2).filter(Boolean).join()", "none"],
  ["let n = 0; [1].map(() => n++)", "changes a variable"],
  ["declare const all: (() => void)[]; all.map((f) => f())", "cannot be seen into"],
  ["[1].reduce((all, x) => { all.push(x); return all; }, [] as number[])", "none"],
  [
    "const xs: number[] = []; [1].reduce((all, x) => { all.push(x); return all; }, xs)",
    "changes an object",
  ],
  ["const o = {}; Object.assign({}, o)", "none"],
  ["const o = {}; Object.assign(o, {})", "changes an object"],
  ["const xs = [1]; const ys = [2]; xs.map(ys.push)", "changes an object"],
  ["declare const text: string; JSON.parse(text)", "none"],
])("%s: %s", ([snippet, effect]) => {
  expect(effectOf(snippet)).toBe(effect);
});
