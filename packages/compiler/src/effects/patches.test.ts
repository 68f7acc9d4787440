import { expect, test } from "vitest";
import { effectOf } from "../../../../test/support/snippets.js";

// Each row is a program, and why its last expression must run.
test.for([
  ["const o = { f: () => 1, n: 1 }; Object.assign(o, { n: 2 }); o.f()", "none"],
  [
    "const o = { f: () => 1 }; const set = (given: Partial<typeof o>) => Object.assign(o, given); o.f()",
    "cannot be seen into",
  ],
  [
    'const o = { f: () => 1 }; const other = { g: () => 1 }; Object.assign(other, JSON.parse("{}")); o.f()',
    "none",
  ],
  [
    "const o = { f: () => 1 }; declare const key: string; (o as any)[key] = Math.random; o.f()",
    "cannot be seen into",
  ],
  [
    "const o = { f: () => 1 }; declare const key: string; const cache: any = {}; cache[key] = Math.random; o.f()",
    "none",
  ],
  [
    "const o = { f: () => 1 }; function merge(to: any, from: any) { for (const k in from) to[k] = from[k]; } merge(o, {}); o.f()",
    "cannot be seen into",
  ],
  [
    'class A { f() { return 1; } } declare const spyOn: any; const a = new A(); spyOn(a, "f"); a.f()',
    "cannot be seen into",
  ],
  [
    'class A { f() { return 1; } } function audit(c: Function, k: string) { c.prototype[k] = () => 2; } audit(A, "f"); new A().f()',
    "cannot be seen into",
  ],
  [
    "class A { f() { return 1; } } declare const audited: any; @audited class B extends A {} declare const a: A; a.f()",
    "cannot be seen into",
  ],
  [
    "class A { f() { return 1; } } declare const audited: any; @audited class Other { g() {} } new A().f()",
    "none",
  ],
  [
    'function pin(o: object, key: string) { Object.defineProperty(o, key, {}); } const o = { n: 1, f: () => 1 }; pin(o, "n"); o.f()',
    "none",
  ],
  ["const o = { get v() { return 1; } }; Object.assign(o, JSON.parse('{}')); o.v", "none"],
  [
    "class A { f() { return 1; } } const wrap = <T extends object>(t: T): T => new Proxy(t, {}); wrap(new A()); declare const a: A; a.f()",
    "is a getter that cannot be seen into",
  ],
  ["class A { f() { return 1; } } new Proxy({ other: 1 }, {}); declare const a: A; a.f()", "none"],
  [
    "declare const __decorate: any; class A { f() { return 1; } } __decorate([], A); new A().f()",
    "cannot be seen into",
  ],
  ...[
    'declare const __decorate: any, d: any; class A { n = 1; } __decorate([d], A.prototype, "n"); const a = new A(); a.n',
    'declare const __decorateClass: any, d: any; class A { n = 1; } __decorateClass([d], A.prototype, "n", 2); const a = new A(); a["n"]',
    "declare const keys: string[], get: () => number; function watched(c: any) { for (const k of keys) Object.defineProperty(c.prototype, k, { get }); } @watched class A { n = 1; } declare const a: A; a.n",
    "const spied = (handler: object) => (c: any): any => function () { return new Proxy(new c(), handler); }; @spied({}) class A { n = 1; } declare const a: A; a.n",
  ].map((snippet) => [snippet, "is a getter that cannot be seen into"]),
  ["function listed(c: any) {} @listed class A { n = 1; } declare const a: A; a.n", "none"],
  [
    "declare const __decorate: any; class A { n = 1; } __decorate([], A); const o = { m: 1 }; o.m",
    "none",
  ],
])("%s: %s", ([snippet, effect]) => {
  expect(effectOf(snippet)).toBe(effect);
});
