import { expect, test } from "vitest";
import { effectOf } from "../../../../test/support/snippets.js";

// Each row is a program, and why its last expression must run.
test.for([
  ["declare const probe: () => number; probe()", "cannot be seen into"],
  ["declare const probe: () => number; /*#__PURE__*/ probe()", "none"],
  [
    "declare const probe: () => number; const f = () => probe(); f()",
    "calls code that cannot be seen into",
  ],
  [
    "const even = (n: number): boolean => !n || odd(n - 1); const odd = (n: number): boolean => !!n && even(n - 1); even(2)",
    "none",
  ],
  ["const twice = (f: () => number) => f() + f(); twice(() => 1)", "none"],
  [
    "let n = 0; const twice = (f: () => number) => f() + f(); twice(() => n++)",
    "changes a variable",
  ],
  ["let n = 0; const f = (x = n++) => x; f()", "has an effect"],
  ["let n = 0; class A { id = n++; } class B extends A {} new B()", "changes a variable"],
  [
    "let n = 0; class A { name() { return 0; } } class B extends A { name() { return n++; } } declare const a: A; a.name()",
    "has an effect",
  ],
  [
    "let n = 0; class A { id = 1; name() { return 0; } } const Counted = <T extends new (...a: any[]) => object>(Base: T) => class extends Base { calls = 0; name() { return n++; } }; declare const a: A; a.name()",
    "has an effect",
  ],
  ['declare const m: Map<string, number>; m.get("a")', "none"],
  [
    'const o = { get: (_: string) => Math.random() }; declare const m: Map<string, number>; m.get("a")',
    "none",
  ],
  [
    'class Lru extends Map<string, number> { get(k: string) { this.delete(k); return 1; } } declare const m: Map<string, number>; m.get("a")',
    "changes an object",
  ],
  [
    "let n = 0; class Tally extends Set<number> { add(x: number) { n++; return super.add(x); } } new Tally([1])",
    "cannot be seen into",
  ],
  [
    "const once = () => { const seen = new Set(); return (_: string, v: unknown) => { seen.add(v); return v; }; }; JSON.stringify({}, once())",
    "none",
  ],
  [
    "let n = 0; const via = (f: () => number) => () => f(); JSON.stringify({}, via(() => n++))",
    "changes a variable",
  ],
  [
    "const counter = () => { let n = 0; return () => ++n; }; const next = counter(); next()",
    "cannot be seen into",
  ],
  ["String.fromCharCode.apply(null, [65])", "none"],
  ["declare const value: any; value.toFixed(1).padStart(4)", "none"],
  ['declare const socket: any; socket.join("room")', "cannot be seen into"],
  [
    "let n = 0; class Cake { slice() { return n++; } } declare const value: any; value.slice()",
    "has an effect",
  ],
  [
    "class A { id = 1; count() { return 0; } } declare const count: any; [{ count }]; declare const a: A; a.count()",
    "none",
  ],
])("%s: %s", ([snippet, effect]) => {
  expect(effectOf(snippet)).toBe(effect);
});
