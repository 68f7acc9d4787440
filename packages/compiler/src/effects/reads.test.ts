import { expect, test } from "vitest";
import { effectOf } from "../../../../test/support/snippets.js";

// Each row is a program, and why its last expression must run.
test.for([
  ["const o = { v: 1 }; o.v", "none"],
  ["const o = { n: 1, get v() { return this.n; } }; o.v", "none"],
  ["let n = 0; const o = { get v() { return n++; } }; o.v", "runs a getter that has an effect"],
  [
    "let n = 0; class A { get v() { return n++; } } declare const m: { v: number }; m.v",
    "runs a getter that has an effect",
  ],
  [
    "let n = 0; const o = { get v() { return n++; } }; ({ ...o })",
    "runs a getter that has an effect",
  ],
  [
    'let n = 0; const o = { v: 0 }; Object.defineProperty(o, "v", { get: () => n++ }); o.v',
    "runs a getter that has an effect",
  ],
  ["declare class Library { get size(): number } new Library().size", "cannot be seen into"],
  [
    "declare const lazy: any; class A { @lazy v = 1; } declare const a: A; a.v",
    "is a getter that cannot be seen into",
  ],
  [
    "declare const lazy: any; class A { @lazy accessor v = 1; } declare const a: A; a.v",
    "is a getter that cannot be seen into",
  ],
  ["declare const traced: any; @traced class A { v = 1; } declare const a: A; a.v", "none"],
  [
    "declare const traced: any; @traced class A { get v() { return 1; } } declare const a: A; a.v",
    "is a getter that cannot be seen into",
  ],
  [
    "const o = { v: 1 }; for (const key in o) Object.defineProperty(o, key, { get: Math.random }); o.v",
    "is a getter that cannot be seen into",
  ],
  ["const o = new Proxy({ v: 1 }, {}); o.v", "cannot be seen into"],
  [
    'let n = 0; const o = { a: 1, get b() { return n++; } }; declare const key: "a"; o[key]',
    "none",
  ],
  [
    'let n = 0; const o = { a: 1, get b() { return n++; } }; declare const key: "a" | "b"; o[key]',
    "runs a getter that has an effect",
  ],
])("%s: %s", ([snippet, effect]) => {
  expect(effectOf(snippet)).toBe(effect);
});
