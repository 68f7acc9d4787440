import { expect, test } from "vitest";
import { effectOf } from "../../../../test/support/snippets.js";

// Each row is a program, and why its last expression must run.
test.for([
  ["const xs = [1]; [...xs, ...new Map().keys(), ...Array.from({ length: 2 })]", "none"],
  [
    "declare const items: Iterable<number>; [...items]",
    "may be an iterator, which going through it uses up",
  ],
  [
    "declare const items: Iterable<number>; new Set(items)",
    "may be an iterator, which going through it uses up",
  ],
  [
    "function* walk(n: number): Generator<number> { if (n) yield* walk(n - 1); yield n; } [...walk(2)]",
    "none",
  ],
  [
    "function* drain(xs: number[]) { while (xs.length) yield xs.pop(); } const xs = [1]; [...drain(xs)]",
    "changes an object",
  ],
  [
    "let n = 0; class Counting extends Set<number> { *[Symbol.iterator](): any { n++; } } declare const s: Set<number>; [...s]",
    "may be an iterator, which going through it uses up",
  ],
])("%s: %s", ([snippet, effect]) => {
  expect(effectOf(snippet)).toBe(effect);
});
